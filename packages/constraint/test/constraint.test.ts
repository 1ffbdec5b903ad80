import * as C from "@scope/constraint";
import type { Constraint, Ord } from "@scope/constraint";
import { Order, pipe as effectPipe } from "effect";
import { pipe as fpPipe } from "fp-ts/lib/function.js";
import * as N from "fp-ts/lib/number.js";
import { pipe as remedaPipe } from "remeda";
import { describe, expect, test } from "vitest";

const MILLION = 1_000_000;
const boom = C.asks((): number => {
  throw new Error("boom");
});

describe("core", () => {
  test("ask, asks and pure", () => {
    const smaller = <A>(x: A, y: A) => C.map(C.ask<Ord<A>>(), (c) => (c.compare(x, y) < 0 ? x : y));
    expect(C.run(smaller(3, 4), C.ordNumber)).toBe(3);
    expect(
      C.run(
        C.asks((r: { n: number }) => r.n),
        { n: 7 },
      ),
    ).toBe(7);
    expect(C.run(C.pure(1), undefined)).toBe(1);
  });

  test("both call styles agree, and undefined is an argument like any other", () => {
    const double = C.pure((n: number) => n * 2);
    expect(C.run(C.ap(double, C.min(3, 4)), C.ordNumber)).toBe(6);
    expect(
      C.pipe(
        double,
        C.ap(C.min(3, 4)),
        C.andThen((n) => C.max(n, 5)),
        C.run(C.ordNumber),
      ),
    ).toBe(6);
    expect(C.pipe(C.pure(1), C.run(undefined))).toBe(1);
    expect(C.pipe(1)).toBe(1);
  });

  test("all keeps the shape, and traverse the order", () => {
    expect(C.run(C.all([C.min(1, 2), C.pure("a")]), C.ordNumber)).toEqual([1, "a"]);
    expect(C.run(C.all({ a: C.min(1, 2), b: C.max(1, 2) }), C.ordNumber)).toEqual({ a: 1, b: 2 });
    expect(C.run(C.all([]), {})).toEqual([]);
    expect(Object.keys(C.run(C.all({ ["__proto__"]: C.pure({}) }), {}))).toEqual(["__proto__"]);
    expect(
      C.run(
        C.traverse(["a", "b"], (s, i) => C.pure(`${s}${i}`)),
        {},
      ),
    ).toEqual(["a0", "b1"]);
  });

  test("a Constraint runs many times, even one made from a one-shot iterable", () => {
    const c = C.gen(function* () {
      return yield* C.traverse(new Set([1, 9]).values(), (x) => C.min(x, 5));
    });
    expect(C.run(c, C.ordNumber)).toEqual([1, 5]);
    expect(C.run(c, C.ordReverse(C.ordNumber))).toEqual([5, 9]);
  });

  test("local changes the record only inside", () => {
    const reversed = C.local(C.min(1, 2), (ord: Ord<number>) => C.ordReverse(ord));
    expect(C.run(C.all([C.min(1, 2), reversed, C.min(1, 2)]), C.ordNumber)).toEqual([1, 2, 1]);
  });

  test("provide wins over the rest, and keeps what instances inherit", () => {
    const both = C.all([C.min("z", "ä"), C.concat("a", "b")]);
    const german = new Intl.Collator("de");
    expect(C.run(C.provide(both, german), { ...C.monoidString, ...C.ordString })).toEqual(["ä", "ab"]);
    expect(C.run(C.provide(both, C.monoidString), german)).toEqual(["ä", "ab"]);
    expect(C.run(C.provide(C.provide(both, new ByLength(1)), C.monoidString), {})).toEqual(["ä", "ab"]);
  });

  test("an error reaches a generator's catch and finally, with the outer record back in place", () => {
    const log: string[] = [];
    const c = C.gen(function* () {
      try {
        return yield* C.local(
          C.map(boom, (n) => n + 1),
          () => ({}),
        );
      } catch {
        return yield* C.min(1, 2);
      } finally {
        log.push("finally");
      }
    });
    expect(C.run(c, C.ordNumber)).toBe(1);
    expect(log).toEqual(["finally"]);
    expect(() =>
      C.run(
        C.gen(function* () {
          return yield* boom;
        }),
        {},
      ),
    ).toThrow("boom");
  });

  test("something that is not a Constraint is named", () => {
    expect(() =>
      C.run(
        C.andThen(C.pure(1), () => 5 as unknown as typeof boom),
        {},
      ),
    ).toThrow(new TypeError("Constraint.run: expected a Constraint, got 5"));
  });
});

describe("a million steps do not overflow the stack", () => {
  const grow = (step: (c: Constraint<unknown, number>) => Constraint<unknown, number>) => {
    let c = C.pure(0);
    for (let i = 0; i < MILLION; i++) c = step(c);
    return c;
  };
  const right = (n: number): Constraint<unknown, number> =>
    n === MILLION ? C.pure(n) : C.andThen(C.pure(n + 1), right);
  const recursive = (n: number): Constraint<unknown, number> =>
    C.gen(function* () {
      return n === 0 ? 0 : 1 + (yield* recursive(n - 1));
    });

  test.each<[string, () => Constraint<unknown, number>]>([
    ["map", () => grow((c) => C.map(c, (n) => n + 1))],
    ["andThen, nested left", () => grow((c) => C.andThen(c, (n) => C.pure(n + 1)))],
    ["andThen, nested right", () => right(0)],
    ["gen, recursive", () => recursive(MILLION)],
    [
      "local",
      () =>
        grow((c) =>
          C.local(
            C.map(c, (n) => n + 1),
            (r) => r,
          ),
        ),
    ],
    ["traverse", () => C.map(C.traverse(new Uint8Array(MILLION), C.pure), (xs) => xs.length)],
  ])("%s", (_, make) => {
    expect(C.run(make(), {})).toBe(MILLION);
  });
});

class ByLength {
  readonly #direction: number;
  constructor(direction: number) {
    this.#direction = direction;
  }
  compare(x: string, y: string) {
    return (x.length - y.length) * this.#direction * 100;
  }
}

describe("foreign values", () => {
  test("an fp-ts Ord, an Effect Order, a Collator and a class instance", () => {
    expect(C.run(C.sort([10, 9]), N.Ord)).toEqual([9, 10]);
    expect(C.run(C.sort([9, 10]), { compare: Order.reverse(Order.number) })).toEqual([10, 9]);
    expect(C.pipe(C.sort(["z", "ä"]), C.with(new Intl.Collator("de")))).toEqual(["ä", "z"]);
    expect(C.pipe(C.sort(["ä", "z"]), C.with(new Intl.Collator("sv")))).toEqual(["z", "ä"]);
    expect(C.run(C.compare("a", "bb"), new ByLength(-1))).toBe(C.GT);
    expect(C.run(C.sort([["bb"], [undefined], ["a"]]), C.ordList(C.ordMaybe(new ByLength(1))))).toEqual([
      [undefined],
      ["a"],
      ["bb"],
    ]);
  });

  test("Remeda's, Effect's and fp-ts's pipe", () => {
    expect(
      remedaPipe(
        C.min(3, 4),
        C.map((n) => n + 1),
        C.with(N.Ord),
      ),
    ).toBe(4);
    expect(
      effectPipe(
        C.min(3, 4),
        C.map((n) => n + 1),
        C.run(N.Ord),
      ),
    ).toBe(4);
    expect(
      fpPipe(
        C.min(3, 4),
        C.map((n) => n + 1),
        C.with(N.Ord),
      ),
    ).toBe(4);
  });
});
