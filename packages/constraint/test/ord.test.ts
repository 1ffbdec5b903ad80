import * as C from "@scope/constraint";
import type { Ord, Result } from "@scope/constraint";
import { expect, test } from "vitest";

/** Each inner array holds values that tie; the arrays ascend. */
function expectOrder<A>(ord: Ord<A>, ranks: NoInfer<A>[][]) {
  const ranked = ranks.flatMap((values, rank) => values.map((value) => ({ value, rank })));
  for (const x of ranked)
    for (const y of ranked) expect(ord.compare(x.value, y.value)).toBe(Math.sign(x.rank - y.rank));
}

test("instances", () => {
  expectOrder(C.ordNumber, [[-Infinity], [-1], [-0, 0], [0.5], [Infinity], [NaN]]);
  expectOrder(C.ordString, [[""], ["Z"], ["a"], ["ä"], ["😀"], ["\uffff"]]);
  expectOrder(C.ordBigInt, [[-1n], [2n], [10n ** 30n]]);
  expectOrder(C.ordBoolean, [[false], [true]]);
  expectOrder(C.ordDate, [[new Date(0), new Date(0)], [new Date(1)], [new Date(NaN), new Date("no")]]);
  expectOrder(C.ordComparable, [[[]], [[2018]], [[2018, 5]], [[2018, 10]], [[2018, NaN]]]);
  expectOrder(C.ordComparable, [[[["a"], 2]], [[["b"], 1]]]);
});

test("ordComparable refuses mixed kinds", () => {
  expect(() => C.ordComparable.compare([1], ["1"])).toThrow(
    /^Constraint.ordComparable: cannot compare 1 with "1"/,
  );
  expect(() => C.ordComparable.compare([1], 1)).toThrow(TypeError);
});

test("builders order as documented, and return an Order whatever they are built on", () => {
  const wide: Ord<number> = { compare: (a, b) => (a - b) * 7 };
  expectOrder(C.ordMaybe(wide), [[undefined, null], [-1], [0]]);
  expectOrder(C.ordList(wide), [
    [[]],
    [[1]],
    [
      [1, 0],
      [1, 0],
    ],
    [[2]],
  ]);
  const [bad, good] = [
    (error: number): Result<number, number> => ({ ok: false, error }),
    (value: number): Result<number, number> => ({ ok: true, value }),
  ];
  expectOrder(C.ordEither(wide, C.ordReverse(wide)), [[bad(1)], [bad(9)], [good(9)], [good(1)]]);
  expectOrder(C.ordTuple(wide, C.ordString), [
    [[1, "b"]],
    [[2, "a"]],
    [[2, "b"]],
    [[Infinity, "a"]],
    [[Infinity, "b"]],
  ]);
  expectOrder(C.ordStruct({ b: wide, a: wide }), [[{ a: 9, b: 1 }], [{ a: 1, b: 2 }], [{ a: 2, b: 2 }]]);
  expectOrder(
    C.ordBy((s: string) => s.length, wide),
    [["z", "a"], ["aa"]],
  );
  expectOrder(C.ordThen(C.ordBy(Math.abs, wide), wide), [[0], [-1], [1], [-2]]);
  expectOrder(C.ordThen<number>(), [[1, 2]]);
});

test("a builder does not turn a boolean comparator into a tie", () => {
  const boolean = { compare: (a: number, b: number) => a > b } as unknown as Ord<number>;
  expect(() => C.ordTuple(boolean).compare([1], [2])).toThrow(/ordTuple: compare\(1, 2\) returned false/);
});

test("min and max give y on a tie", () => {
  const byLength = C.ordBy((s: string) => s.length, C.ordNumber);
  expect(
    C.run(C.all([C.min("x", "y"), C.max("x", "y"), C.min("x", "yy"), C.max("xx", "y")]), byLength),
  ).toEqual(["y", "y", "x", "xx"]);
  expect(C.run(C.min<number | undefined>(3, undefined), C.ordMaybe(C.ordNumber))).toBeUndefined();
});

test("compare and clamp", () => {
  expect(
    C.run(
      C.traverse([1, 5, 9], (x) => C.compare(x, 5)),
      { compare: (a, b) => a - b },
    ),
  ).toEqual([C.LT, C.EQ, C.GT]);
  expect(
    C.run(
      C.traverse([1, 5, 9], (x) => C.clamp(x, 2, 8)),
      C.ordNumber,
    ),
  ).toEqual([2, 5, 8]);
  expect(() => C.run(C.clamp(1, 8, 2), C.ordNumber)).toThrow(
    new RangeError("Constraint.clamp: low 8 is above high 2"),
  );
});
