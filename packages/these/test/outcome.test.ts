import { pipe } from "@scope/constraint";
import { Both, That, This } from "@scope/these";
import * as O from "@scope/these/outcome";
import { type Outcome, fail, ok, warn } from "@scope/these/outcome";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Sample = Outcome<number, number>;
const problems = fc.array(fc.nat(), { minLength: 1, maxLength: 3 });
const succeeding = fc.oneof(
  fc.nat().map(ok),
  fc.tuple(problems, fc.nat()).map(([es, n]) => warn(n, ...es)),
);
const outcome: fc.Arbitrary<Sample> = fc.oneof(
  { arbitrary: succeeding, weight: 5 },
  { arbitrary: problems.map((es) => This(es)), weight: 1 },
);
const same = <T>(value: T) => value;

test("constructors", () => {
  expect([ok(1), warn(1), warn(1, "a", "b"), fail("a", "b")]).toStrictEqual([
    That(1),
    That(1),
    Both(["a", "b"], 1),
    This(["a", "b"]),
  ]);
  expect(() => (fail as () => unknown)()).toThrow(RangeError);
});

test("andThen keeps the monad laws, and map agrees with it", () => {
  const step = fc.func<[number], Sample>(outcome);
  fc.assert(
    fc.property(fc.nat(), outcome, step, step, (n, o, f, g) => {
      expect(O.andThen(ok(n), f)).toStrictEqual(f(n));
      expect(O.andThen(o, ok)).toStrictEqual(o);
      expect(pipe(o, O.andThen(f), O.andThen(g))).toStrictEqual(O.andThen(o, (x) => O.andThen(f(x), g)));
      expect(O.map(o, (x) => x + n)).toStrictEqual(O.andThen(o, (x) => ok(x + n)));
    }),
    { numRuns: 500 },
  );
});

test("recover keeps the failure's problems, and leaves successes alone", () => {
  expect(O.recover(fail("a"), (es) => warn(es.length, "b"))).toStrictEqual(warn(1, "a", "b"));
  expect(
    pipe(
      fail("a"),
      O.recover(() => fail("b")),
    ),
  ).toStrictEqual(fail("a", "b"));
  expect(O.recover(warn(1, "w"), () => ok(2))).toStrictEqual(warn(1, "w"));
});

test("only the tag says whether there are problems, so those that a store left on a That are not revived", () => {
  const merged = { ...warn(0, "old"), ...ok(1) };
  expect([O.map(merged, same), O.mapProblems(merged, same), O.andThen(merged, ok)]).toStrictEqual(
    Array(3).fill(ok(1)),
  );
});

test("to and from Result", () => {
  const three = [ok(1), warn(1, "w"), fail("e")];
  expect(three.map((o) => O.toResult(o))).toEqual([
    { ok: true, value: 1 },
    { ok: true, value: 1 },
    { ok: false, error: ["e"] },
  ]);
  expect(three.map((o) => O.strict(o))).toStrictEqual([ok(1), fail("w"), fail("e")]);
  expect([O.fromResult({ ok: true, value: 1 }), O.fromResult({ ok: false, error: ["e"] })]).toStrictEqual([
    ok(1),
    This([["e"]]),
  ]);
});

describe("traversals", () => {
  const traversals = [O.traverse, O.validate, O.upToFailure, O.salvage];

  test("the four readings of one list", () => {
    const items = [warn(1, "w"), fail("e1"), ok(3), fail("e2")];
    expect(traversals.map((t) => t(items, same))).toStrictEqual([
      This(["w", "e1"]),
      This(["w", "e1", "e2"]),
      Both(["w", "e1"], [1]),
      Both(["w", "e1", "e2"], [1, 3]),
    ]);
    expect(traversals.map((t) => t(["a", "b"], (_, i) => ok(i)))).toStrictEqual(Array(4).fill(That([0, 1])));
  });

  test("no traversal or generator loses or reorders a problem", async () => {
    const gathered = (items: Sample[], sinks: boolean) => {
      const found = items.flatMap((o) => o.left ?? []);
      return sinks && items.some((o) => o.tag === "This")
        ? This(found)
        : warn(
            items.flatMap((o) => o.right ?? []),
            ...found,
          );
    };
    await fc.assert(
      fc.asyncProperty(fc.array(outcome), async (items) => {
        const upTo = items.slice(0, items.findIndex((o) => o.tag === "This") + 1 || undefined);
        expect(traversals.map((t) => t(items, same))).toStrictEqual([
          gathered(upTo, true),
          gathered(items, true),
          gathered(upTo, false),
          gathered(items, false),
        ]);
        expect(O.all(items)).toStrictEqual(gathered(items, true));
        expect(
          O.map(O.all(Object.fromEntries(items.entries())), (record) => Object.values(record)),
        ).toStrictEqual(gathered(items, true));
        expect(
          O.gen(function* ($) {
            const values = [];
            for (const o of items) values.push(yield* $(o));
            return values;
          }),
        ).toStrictEqual(gathered(upTo, true));
        expect(
          await O.genAsync(async function* ($) {
            const values = [];
            for (const o of await Promise.resolve(items)) values.push(yield* $(Promise.resolve(o)));
            return values;
          }),
        ).toStrictEqual(gathered(upTo, true));
      }),
    );
  });

  test("all keeps every field of a record, whatever its key", () => {
    const symbol = Symbol();
    expect(O.all({ a: ok(1), [symbol]: fail("e") })).toStrictEqual(fail("e"));
    expect(O.all({ ["__proto__"]: ok(1), [symbol]: ok(2) })).toStrictEqual(
      ok({ ["__proto__"]: 1, [symbol]: 2 }),
    );
  });

  test("those that stop read no further", () => {
    for (const t of [O.traverse, O.upToFailure]) {
      const items = [1, 2, 3].values();
      t(items, (n) => (n === 2 ? fail("e") : ok(n)));
      expect(items.next().value).toBe(3);
    }
  });

  test("a million problems, one by one or all at once", () => {
    const many = O.validate(new Uint8Array(1e6), (n, i) => warn(n, i));
    expect(O.all([many, O.andThen(many, () => many)]).left).toHaveLength(3e6);
  });

  test("a failure without problems is still a failure, and a bare value is no success", () => {
    expect(O.validate([This([])], same)).toStrictEqual(This([]));
    expect(() => O.validate([5], same as never)).toThrow(
      new TypeError("Outcome.validate: expected an Outcome, got 5"),
    );
    expect(() => O.andThen(ok(1), () => This("text") as never)).toThrow(TypeError);
  });
});

describe("generators", () => {
  function* cleaningUp($: O.Unwrap, log: string[]) {
    try {
      yield* $(warn(1, "w"));
      yield* $(fail("e"));
      log.push("unreachable");
    } finally {
      log.push(yield* $(warn("closed", "slow to close")));
    }
  }

  test("finally blocks run on failure, and their problems count", async () => {
    const log: string[] = [];
    expect(O.gen(($) => cleaningUp($, log))).toStrictEqual(fail("w", "e", "slow to close"));
    const outcome = await O.genAsync(async function* ($) {
      try {
        yield* cleaningUp($, log);
      } finally {
        log.push(await Promise.resolve("awaited"));
      }
    });
    expect(outcome).toStrictEqual(fail("w", "e", "slow to close"));
    expect(log).toEqual(["closed", "closed", "awaited"]);
  });

  test("exceptions and rejections pass through", async () => {
    expect(() =>
      O.gen(function* ($) {
        return yield* $<string, number>(5 as never);
      }),
    ).toThrow("Outcome.gen: expected an Outcome, got 5");
    await expect(
      O.genAsync(async function* ($) {
        await Promise.resolve();
        return yield* $(Promise.reject<Sample>(new Error("offline")));
      }),
    ).rejects.toThrow("offline");
  });
});
