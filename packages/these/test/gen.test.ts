import * as O from "@scope/these/outcome";
import { type Outcome, fail, ok, warn } from "@scope/these/outcome";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Sample = Outcome<number, number>;
type Steps = Generator<Outcome<number, unknown>, void, unknown>;
type AsyncSteps = AsyncGenerator<Outcome<number, unknown>, void, unknown>;

/** A generator: it runs `body` in a `try`, and `cleanUp` in its `finally`. */
interface Block {
  body: (Sample | Block)[];
  cleanUp: (Sample | Block)[];
  sync: boolean;
}

const sample: fc.Arbitrary<Sample> = fc
  .tuple(fc.nat(3), fc.nat(99))
  .map(([kind, n]) => (kind === 0 ? fail(n) : kind === 1 ? warn(n, n) : ok(n)));

function block(depth: number): fc.Arbitrary<Block> {
  const steps = fc.array(depth === 0 ? sample : fc.oneof(sample, block(depth - 1)), { maxLength: 3 });
  return fc.record({ body: steps, cleanUp: steps, sync: fc.boolean() });
}

/** What should happen, with a failure as an early return. */
function model(root: Block) {
  const log: number[] = [];
  const problems: number[] = [];
  const passes = (step: Sample | Block): boolean => {
    if ("body" in step) return [step.body.every(passes), step.cleanUp.every(passes)].every(Boolean);
    problems.push(...(step.left ?? []));
    if (step.tag !== "This") log.push(step.right);
    return step.tag !== "This";
  };
  return { outcome: passes(root) ? warn(undefined, ...problems) : { tag: "This", left: problems }, log };
}

function* inSync($: O.Unwrap, { body, cleanUp }: Block, log: number[]): Steps {
  function* each(steps: Block["body"]) {
    for (const step of steps) {
      if ("body" in step) yield* inSync($, step, log);
      else log.push(yield* $(step));
    }
  }
  try {
    yield* each(body);
  } finally {
    yield* each(cleanUp);
  }
}

async function* inAsync($: O.UnwrapAsync, { body, cleanUp }: Block, log: number[]): AsyncSteps {
  async function* each(steps: Block["body"]) {
    for (const step of await Promise.resolve(steps)) {
      if ("body" in step) yield* (step.sync ? inSync : inAsync)($, step, log);
      else log.push(yield* $(log.length % 2 === 0 ? Promise.resolve(step) : step));
    }
  }
  try {
    yield* each(body);
  } finally {
    yield* each(cleanUp);
  }
}

describe("a failure ends the body, and every finally runs and keeps its problems", () => {
  test("in gen, however the generators nest", () => {
    fc.assert(
      fc.property(block(2), (root) => {
        const log: number[] = [];
        expect({ outcome: O.gen(($) => inSync($, root, log)), log }).toStrictEqual(model(root));
      }),
      { numRuns: 500 },
    );
  });

  test("in genAsync, with sync and async generators and promised outcomes", async () => {
    await fc.assert(
      fc.asyncProperty(block(2), async (root) => {
        const log: number[] = [];
        expect({ outcome: await O.genAsync(($) => inAsync($, root, log)), log }).toStrictEqual(model(root));
      }),
      { numRuns: 500 },
    );
  });

  test("in genAsync, where a sync generator cleans up with a promise", async () => {
    const log: string[] = [];
    function* close($: O.UnwrapAsync, name: string) {
      log.push(yield* $(Promise.resolve(warn(name, `${name} was slow`))));
    }
    function* step($: O.UnwrapAsync) {
      try {
        yield* $(fail("e"));
      } finally {
        yield* close($, "inner");
      }
    }
    const outcome = await O.genAsync(async function* ($) {
      try {
        yield* step($);
        log.push(await Promise.resolve("went on"));
      } finally {
        yield* close($, "outer");
      }
    });
    expect(outcome).toStrictEqual(fail("e", "inner was slow", "outer was slow"));
    expect(log).toEqual(["inner", "outer"]);
  });

  test("and no catch block sees it", () => {
    const log: unknown[] = [];
    const outcome = O.gen(function* ($) {
      try {
        yield* inSync($, { body: [fail(1)], cleanUp: [ok(2)], sync: true }, log as number[]);
      } catch (error) {
        log.push(error);
      }
    });
    expect([outcome, log]).toStrictEqual([fail(1), [2]]);
  });
});

test("an error in a finally is thrown, after a failure too", async () => {
  const failingThen = (cleanUp: unknown): Block => ({
    body: [fail(1)],
    cleanUp: [cleanUp as Sample],
    sync: true,
  });
  expect(() => O.gen(($) => inSync($, failingThen({}), []))).toThrow(
    "Outcome.gen: expected an Outcome, got {}",
  );
  const offline = { then: (_: unknown, reject: (error: Error) => void) => reject(new Error("offline")) };
  await expect(O.genAsync(($) => inAsync($, failingThen(offline), []))).rejects.toThrow("offline");
});

test("gen refuses what is async, and names genAsync", () => {
  const idle: Block = { body: [], cleanUp: [], sync: false };
  expect(() => O.gen((($: O.UnwrapAsync) => inAsync($, idle, [])) as never)).toThrow(
    new TypeError("Outcome.gen: got an async generator; use genAsync"),
  );
  expect(() =>
    O.gen(function* ($) {
      yield* $(Promise.resolve(ok(1)) as never);
    }),
  ).toThrow(/^Outcome.gen: .*use genAsync/);
});
