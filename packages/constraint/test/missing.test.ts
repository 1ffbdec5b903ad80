import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import { describe, expect, test } from "vitest";

const anyhow = (value: unknown) => value as never;
const many = [...Array(100).keys()];
const MISSING = [undefined, null];
const byOperators = {
  compare: (a: string | number | Date, b: string | number | Date) => (a < b ? -1 : a > b ? 1 : 0),
};
const bySubtraction = { compare: (a: number, b: number) => a - b };

describe.each<[string, C.Ord<never>, unknown[]]>([
  ["ordNumber", C.ordNumber, many],
  ["ordString", C.ordString, ["null", "undefined"]],
  ["< and > on strings", byOperators, ["a", "b", "c"]],
  ["< and > on numbers", byOperators, many],
  ["a - b", bySubtraction, many],
  ["a Collator", new Intl.Collator("en"), ["null", "undefined"]],
  ["ordDate", C.ordDate, [new Date(0)]],
  ["ordRank", C.ordRank(["a"]), ["a"]],
  ["ordBy", C.ordBy((row: { id: number }) => row.id, C.ordNumber), [{ id: 0 }]],
  ["ordTuple", C.ordReverse(C.ordTuple(C.ordNumber, C.ordNumber)), many.map((n) => [0, n])],
])("a missing key under %s", (_, anyOrd, keys) => {
  const ord = anyOrd as C.Ord<unknown>;
  const dict = Dict.fromList(
    keys.map((key) => [key, 1] as const),
    ord,
  );
  const set = Sorted.fromList(keys, ord);

  test.each(MISSING.map((key) => [key]))("%j is absent", (key) => {
    for (const find of [Dict.get, Dict.indexOf, Dict.floor, Dict.ceiling, Dict.lower, Dict.higher])
      expect(find(dict, key)).toBeUndefined();
    for (const find of [Sorted.indexOf, Sorted.floor, Sorted.ceiling, Sorted.lower, Sorted.higher])
      expect(find(set, key)).toBeUndefined();
    expect([Dict.member(dict, key), Sorted.member(set, key)]).toEqual([false, false]);
    expect(C.run(C.member(keys, key), C.eqFromOrd(ord))).toBe(false);
    expect(C.run(C.binarySearch(keys, key), ord)).toBeUndefined();
    expect(Dict.remove(dict, key)).toBe(dict);
    expect(Sorted.remove(set, key)).toBe(set);
    expect(Dict.update(dict, key, (value) => value)).toBe(dict);
  });

  test.each(MISSING.map((key) => [key]))("%j cannot be stored", (key) => {
    expect(() => Dict.insert(dict, key, 1)).toThrow();
    expect(() => Dict.update(dict, key, () => 1)).toThrow();
    expect(() => Sorted.insert(set, key)).toThrow();
    expect(() => Sorted.fromList([key, ...keys], ord)).toThrow();
    expect(() => Sorted.union(set, Sorted.singleton(key, ord))).toThrow();
    expect(() => Dict.groupBy([key, ...keys], (item: unknown) => item, ord)).toThrow();
    expect(() => C.run(C.unique([...keys, key]), ord)).toThrow();
  });
});

test("a missing key is found where the Ord takes it", () => {
  const set = Sorted.fromList([null, 1], C.ordMaybeLast(C.ordNumber));
  expect([Sorted.indexOf(set, undefined), Sorted.size(Sorted.remove(set, null))]).toEqual([1, 1]);
  expect([...Sorted.range(set, 0, undefined)]).toEqual([1]);
});

test("NaN and an invalid Date do not pass for another key", () => {
  const set = Sorted.fromList([1, 2, 3], byOperators as C.Ord<number | Date>);
  for (const blank of [NaN, new Date(NaN)])
    for (const f of [Sorted.member, Sorted.insert, Sorted.remove] as ((
      set: unknown,
      key: unknown,
    ) => unknown)[])
      expect(() => f(set, blank)).toThrow(/the Ord cannot tell (NaN|Invalid Date) from 2/);
  expect(Sorted.member(Sorted.fromList([1, NaN], C.ordNumber), NaN)).toBe(true);
  expect(Sorted.member(Sorted.singleton(new Date(NaN), C.ordDate), new Date(NaN))).toBe(true);
});

test("an Ord of your own may place missing keys, and a sort may tie them with others", () => {
  const orZero = { compare: (a: number | null, b: number | null) => (a ?? 0) - (b ?? 0) };
  const set = Sorted.insert(Sorted.fromList([1, -1], orZero as C.Ord<number | null>), null);
  expect([[...set], Sorted.indexOf(set, null), Sorted.size(Sorted.remove(set, null))]).toEqual([
    [-1, null, 1],
    1,
    2,
  ]);
  expect(C.run(C.sort([1, 0, null]), orZero)).toEqual([0, null, 1]);
});

test("a key with a missing part cannot be stored, even if its first part decides its place", () => {
  const ord = C.ordTuple(C.ordString, C.ordDate);
  const [good, bad] = [
    ["a", new Date(0)],
    ["b", anyhow(undefined)],
  ] as const;
  const dict = Dict.singleton(good, 1, ord);
  const lenient = C.ordTuple(C.ordString, C.ordMaybe(C.ordDate));
  for (const store of [
    () => Dict.insert(dict, bad, 1),
    () => Dict.update(dict, bad, () => 1),
    () => Dict.applyChanges(dict, [[bad, { tag: "That", right: 1 }]]),
    () => Dict.union(dict, anyhow(Dict.singleton(bad, 1, lenient))),
    () => Dict.groupBy([good, bad], (key) => key, ord),
    () => Sorted.fromList([good, bad], ord),
    () => Sorted.fromList([bad, good], ord),
  ])
    expect(store).toThrow(/cannot compare undefined with undefined; use ordMaybe/);
  expect([...Sorted.remove(Sorted.fromList([good, bad], lenient), ["b", undefined])]).toEqual([good]);
});

test("a missing index, or a missing item to search for, is absent", () => {
  for (const missing of MISSING.map(anyhow)) {
    expect(Sorted.at(Sorted.singleton(1, C.ordNumber), missing)).toBeUndefined();
    expect(C.run(C.binarySearch([0, 1], missing), C.ordNumber)).toBeUndefined();
  }
});

test("a missing end of a range is no bound", () => {
  const set = Sorted.fromList([1, 2, 3], C.ordNumber);
  for (const missing of MISSING.map(anyhow)) {
    expect([...Sorted.range(set, missing, 3)]).toEqual([1, 2]);
    expect([...Sorted.range(set, 2, missing)]).toEqual([2, 3]);
  }
});

test("other faults in a lookup are errors", () => {
  const one = Sorted.singleton(1, C.ordNumber);
  expect(() => Sorted.member(one, anyhow("1"))).toThrow(TypeError);
  expect(() => C.run(C.binarySearch([1, anyhow(undefined), 2], 2), C.ordNumber)).toThrow(/ordMaybe/);
  const points = Sorted.singleton([0, 0], C.ordTuple(C.ordNumber, C.ordNumber));
  expect(() => Sorted.member(points, [0, anyhow(undefined)])).toThrow(/ordMaybe/);
  expect(() => Sorted.remove(points, [0, anyhow(undefined)])).toThrow(/ordMaybe/);
});

test("eqFromOrd is false for values that a partial order cannot compare", () => {
  const { eq } = C.eqFromOrd({ compare: (a: number, b: number) => a - b });
  expect([eq(1, NaN), eq(1, 2), eq(1, 1), eq(Infinity, Infinity)]).toEqual([false, false, true, true]);
  expect(C.eqFromOrd(C.ordString).eq(anyhow(undefined), anyhow(undefined))).toBe(true);
});

test("an error tells apart values that print alike", () => {
  expect(() => C.ordNumber.compare(3, anyhow(2n))).toThrow("3 with 2n");
  expect(() => C.ordString.compare("a", anyhow(Object("a")))).toThrow("got string with object");
  expect(() => C.ordString.compare("a", anyhow(new Date(0)))).toThrow('"a" with 1970-01-01T00:00:00.000Z;');
  expect(() => C.ordNumber.compare(3, anyhow({ at: [1n, Infinity, undefined, new Date(NaN)] }))).toThrow(
    '3 with {"at":[1n,Infinity,undefined,Invalid Date]};',
  );
  expect(() => C.monoidSum.concat(3, anyhow(2n))).toThrow("expected a number, got 2n");
});
