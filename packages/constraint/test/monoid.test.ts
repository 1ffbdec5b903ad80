import * as C from "@scope/constraint";
import { expect, test } from "vitest";

test("semigroups", () => {
  const semigroups = [
    C.semigroupFirst<number>(),
    C.semigroupLast<number>(),
    C.semigroupMin(C.ordNumber),
    C.semigroupMax(C.ordNumber),
  ];
  expect(semigroups.map((s) => C.run(C.concat(2, 1), s))).toEqual([2, 1, 1, 2]);
  expect(semigroups.map((s) => C.run(C.concat(1, 2), s))).toEqual([1, 2, 1, 2]);
});

test("concatAll keeps the order, and gives the identity for nothing", () => {
  expect(C.run(C.concatAll("abcdefg"), C.monoidString)).toBe("abcdefg");
  expect(C.run(C.concatAll([2, 3, 4]), C.monoidSum)).toBe(9);
  expect(C.run(C.concatAll([2, 3, 4]), C.monoidProduct)).toBe(24);
  expect([C.monoidAll, C.monoidAny].map((m) => C.run(C.concatAll([true, false]), m))).toEqual([false, true]);
  expect([C.monoidAll, C.monoidAny].map((m) => C.run(C.concatAll<boolean>([]), m))).toEqual([true, false]);
  expect(C.run(C.concatAll([undefined, 2, undefined, 3]), C.monoidMaybe(C.monoidSum))).toBe(5);
});

test("concatAll of 100,000 arrays copies O(n log n) items", () => {
  let copied = 0;
  const { concat, identity } = C.monoidList<number>();
  const counting = {
    identity,
    concat: (x: number[], y: number[]) => ((copied += x.length + y.length), concat(x, y)),
  };
  const numbers = Array.from({ length: 100_000 }, (_, i) => i);
  expect(C.run(C.concatAll(numbers.map((i) => [i])), counting)).toEqual(numbers);
  expect(copied).toBeLessThanOrEqual(100_000 * 17);
});

test("nTimes", () => {
  expect([-Infinity, -1, 0, 0.9, 1, 2.9, 5].map((n) => C.run(C.nTimes(n, "a"), C.monoidString))).toEqual([
    "",
    "",
    "",
    "",
    "a",
    "aa",
    "aaaaa",
  ]);
  let calls = 0;
  expect(C.run(C.nTimes(2 ** 40 + 1, 1), { identity: 0, concat: (x, y) => (calls++, x + y) })).toBe(
    2 ** 40 + 1,
  );
  expect(calls).toBeLessThanOrEqual(42);
  expect(() => C.nTimes(Infinity, 1)).toThrow(RangeError);
  expect(() => C.nTimes(NaN, 1)).toThrow("Constraint.nTimes: cannot repeat a value NaN times");
});

test("changing an identity that was handed out harms nobody", () => {
  const monoid = C.monoidStruct({ xs: C.monoidList<number>(), n: C.monoidSum });
  C.run(C.concatAll<{ xs: number[]; n: number }>([]), monoid).xs.push(1);
  expect(monoid.identity).toEqual({ xs: [], n: 0 });
  expect(monoid.concat({ xs: [1], n: 1 }, { xs: [2], n: 2 })).toEqual({ xs: [1, 2], n: 3 });
});

test("concatAll of one item gives a result of its own", () => {
  const item = [1];
  const joined = C.run(C.concatAll([item]), C.monoidList());
  expect(joined).toEqual([1]);
  expect(joined).not.toBe(item);
});

test("monoidMaybe skips null", () => {
  const sum = (items: (number | null)[]) => C.run(C.concatAll(items), C.monoidMaybe(C.monoidSum));
  expect([[1, null, 2], [null], []].map(sum)).toEqual([3, null, undefined]);
});

test("monoidStruct takes a field of any name", () => {
  const monoid = C.monoidStruct({ ["__proto__"]: C.monoidSum });
  expect(JSON.stringify(monoid.concat({ ["__proto__"]: 1 }, { ["__proto__"]: 2 }))).toBe('{"__proto__":3}');
});
