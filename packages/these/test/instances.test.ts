import { monoidString, ordNumber, ordReverse } from "@scope/constraint";
import * as T from "@scope/these";
import { Both, That, This, type These } from "@scope/these";
import * as O from "@scope/these/outcome";
import { expect, test } from "vitest";

const cases = <A>(left: A, right: A): These<A, A>[] => [This(left), That(right), Both(left, right)];

test("semigroupThese combines each side with its like, in order", () => {
  const { concat } = T.semigroupThese(monoidString, { concat: (x: string, y) => `${x}-${y}` });
  expect(cases("a", "b").map((x) => cases("c", "d").map((y) => concat(x, y)))).toStrictEqual([
    [This("ac"), Both("a", "d"), Both("ac", "d")],
    [Both("c", "b"), That("b-d"), Both("c", "b-d")],
    [Both("ac", "b"), Both("a", "b-d"), Both("ac", "b-d")],
  ]);
});

test("semigroupThese takes undefined as a value", () => {
  const pair = { concat: (x: unknown, y: unknown): unknown => [x, y] };
  const { concat } = T.semigroupThese(pair, pair);
  expect(concat(This(undefined), That(undefined))).toStrictEqual(Both(undefined, undefined));
  expect(concat(This(undefined), Both(1, 2))).toStrictEqual(Both([undefined, 1], 2));
});

test("eqThese and ordThese ask each side's own record, and only about a side that is there", () => {
  const eq = T.eqThese<number, number>(
    { eq: (x, y) => x.toFixed() === y.toFixed() },
    { eq: (x, y) => x.toFixed(1) === y.toFixed(1) },
  );
  const equalTo = (left: number, right: number) => cases(1, 1).map((x, i) => eq.eq(x, cases(left, right)[i]));
  expect([equalTo(1.2, 1), equalTo(2, 1), equalTo(1, 1.2)]).toEqual([
    [true, true, true],
    [false, true, false],
    [true, false, false],
  ]);
  const ord = T.ordThese(ordNumber, ordReverse(ordNumber));
  const against = (left: number, right: number) =>
    cases(1, 1).map((x, i) => ord.compare(x, cases(left, right)[i]));
  expect([against(1, 1), against(2, 2), against(0, 0), against(1, 2)]).toEqual([
    [0, 0, 0],
    [-1, 1, -1],
    [1, -1, 1],
    [0, 1, 1],
  ]);
});

test("the sorted joins take an Ord, and call it as a method", async () => {
  const descending = {
    sign: -1,
    compare(a: number, b: number) {
      return this.sign * (a - b);
    },
  };
  const joined = [This(3), Both(2, 2), That(1)];
  expect([...T.alignSorted([3, 2], [2, 1], descending)]).toStrictEqual(joined);
  const streamed = [];
  for await (const t of T.alignSortedAsync([3, 2], [2, 1], ordReverse(ordNumber))) streamed.push(t);
  expect(streamed).toStrictEqual(joined);
});

test("a call that has its subject but lacks an argument is refused, not taken as piped", () => {
  const short =
    (f: unknown, ...args: unknown[]) =>
    () =>
      (f as (...args: unknown[]) => unknown)(...args);
  expect(short(T.mapThis, This(1))).toThrow("These.mapThis: expected a function, got undefined");
  expect(short(T.andThen, That(1), That)).toThrow(
    "These.andThen: expected an object with concat(), got undefined",
  );
  expect(short(O.map, O.ok(1))).toThrow("Outcome.map: expected a function, got undefined");
  expect(T.toPair(This(0), 0)(That(1))).toEqual([This(0), 1]);
});

test("strict fails on one warning, and not on none", () => {
  expect([O.strict(Both(["w"], 1)).tag, O.strict(Both([], 1)).tag]).toEqual(["This", "Both"]);
});

test("from plain JavaScript, match needs only the case that occurs", () => {
  for (const t of cases(1, 2)) {
    expect(T.match(t, { [t.tag]: () => 0 } as never)).toBe(0);
    const others = { This: String, That: String, Both: String, [t.tag]: undefined };
    expect(() => T.match(t, others as never)).toThrow(`These.match: expected a function for ${t.tag}`);
  }
});
