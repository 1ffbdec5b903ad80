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

describe.each([
  ["gen", O.gen],
  [
    "genAsync",
    ((body: ($: O.Unwrap) => Steps) =>
      O.genAsync(async function* ($) {
        return yield* await Promise.resolve(body($));
      })) as unknown as typeof O.gen,
  ],
])("%s", (name, gen) => {
  const run = (body: ($: O.Unwrap) => Generator) => Promise.resolve().then(() => gen(body as never));

  test.each([fail("x"), warn(1, "w"), ok(1)])("refuses a body that returns a $tag", async (outcome) => {
    const result = run(function* ($) {
      yield* $(ok(1));
      return outcome;
    });
    await expect(result).rejects.toThrow(TypeError);
    await expect(result).rejects.toThrow(
      `Outcome.${name}: the body returned an Outcome; write return yield* $(…)`,
    );
  });

  test("gives an Outcome as the value if it came through $, as it may in generic code", async () => {
    const result = run(function* ($) {
      const value = yield* $(ok(fail("x")));
      yield* $(warn(0, "w"));
      return value;
    });
    expect(await result).toStrictEqual(warn(fail("x"), "w"));
  });

  test("refuses $ without yield*, which would lose a failure", async () => {
    await expect(
      run(function* ($) {
        $(fail("lost"));
        return yield* $(ok(1));
      }),
    ).rejects.toThrow("$ was called without yield*");
    await expect(
      run(function* ($) {
        yield $(fail("lost"));
      }),
    ).rejects.toThrow("yield lacks its *");
  });

  test("never goes on after a failure because of a yield without $", async () => {
    const log: string[] = [];
    function* step($: O.Unwrap) {
      try {
        yield* $(fail("e"));
      } finally {
        yield ok(1);
      }
    }
    await expect(
      run(function* ($) {
        yield* step($);
        log.push("went on");
      }),
    ).rejects.toThrow("a finally block used yield without $");
    expect(log).toEqual([]);
  });
});

test("genAsync never goes on after a failure because a function* cleans up with a promise", async () => {
  const log: string[] = [];
  function* inner($: O.UnwrapAsync) {
    try {
      yield* $(Promise.resolve(fail("e")));
    } finally {
      yield* $(Promise.reject<Sample>(new Error("nobody waits for this")));
    }
  }
  function* middle($: O.UnwrapAsync) {
    yield* inner($);
    log.push("went on");
  }
  await expect(
    O.genAsync(async function* ($) {
      yield* await Promise.resolve(middle($));
    }),
  ).rejects.toThrow("make it an async function*");
  expect(log).toEqual([]);
});
