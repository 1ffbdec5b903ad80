import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Entry, type Version, edited, edits, evens, faultOf, sizes } from "./versions.js";

const descending = C.ordReverse(C.ordNumber);
const sorted = (entries: Iterable<Entry>): Entry[] => [...new Map(entries)].sort((a, b) => a[0] - b[0]);

function changesOf(before: readonly Entry[], after: readonly Entry[]) {
  const [lefts, rights] = [new Map(before), new Map(after)];
  return sorted([...before, ...after]).flatMap(([key]): [number, object][] => {
    const [left, right] = [lefts.get(key), rights.get(key)];
    if (left === right) return [];
    if (left === undefined) return [[key, { tag: "That", right }]];
    return [[key, right === undefined ? { tag: "This", left } : { tag: "Both", left, right }]];
  });
}

test("two versions of one Dict, one perhaps cut or rebuilt, against sorted arrays", () => {
  const ways: Record<string, (version: Version) => Version> = {
    kept: (version) => version,
    cut: ({ dict, model }) => ({ dict: Dict.slice(dict, 40, 700), model: model.slice(40, 700) }),
    rebuilt: ({ model }) => ({ dict: Dict.fromList(model, C.ordNumber), model }),
  };
  fc.assert(
    fc.property(
      sizes,
      edits,
      edits,
      fc.constantFrom(...Object.keys(ways)),
      fc.boolean(),
      (size, xs, ys, way, swap) => {
        const base = evens(size);
        const pair = [edited(base, xs), edited(ways[way](base), ys)];
        const [a, b] = swap ? pair.reverse() : pair;
        const expected = changesOf(a.model, b.model);
        const inB = new Map(b.model);
        const common = a.model.filter(([k]) => inB.has(k));
        const sums = common.map(([k, v]): Entry => [k, k + v - Number(inB.get(k))]);
        for (const other of size > 3000 ? [b.dict] : [b.dict, Dict.fromList(b.model, descending)]) {
          expect(JSON.stringify(Dict.changes(a.dict, other))).toBe(JSON.stringify(expected));
          expect(Dict.eqDict(C.eqStrict).eq(a.dict, other)).toBe(expected.length === 0);
          expect(C.eqStructural.eq(a.dict, other)).toBe(expected.length === 0);
          expect(
            faultOf({ dict: Dict.union(a.dict, other), model: sorted([...b.model, ...a.model]) }),
          ).toBeUndefined();
          expect(
            faultOf({ dict: Dict.intersectWith(a.dict, other, (l, r, k) => k + l - r), model: sums }),
          ).toBeUndefined();
        }
      },
    ),
    { numRuns: 40 },
  );
});

test("two versions of one set, against sorted arrays", () => {
  const items = fc.array(fc.nat(1300), { maxLength: 6 });
  fc.assert(
    fc.property(fc.nat(1200), items, items, fc.boolean(), (size, added, removed, reorder) => {
      const before = Sorted.fromList(Array(size).keys(), C.ordNumber);
      const grown = added.reduce((set, x) => Sorted.insert(set, x), before);
      const after = removed.reduce((set, x) => Sorted.remove(set, x), grown);
      const other = reorder ? Sorted.fromList(after, descending) : after;
      const kept = new Set(after);
      const expected = {
        added: [...after].filter((x) => x >= size),
        removed: [...before].filter((x) => !kept.has(x)),
      };
      expect(Sorted.changes(before, other)).toEqual(expected);
      expect(Sorted.isSubset(before, other)).toBe(expected.removed.length === 0);
      expect(C.pipe(other, Sorted.isSubset(before))).toBe(expected.added.length === 0);
      const same = expected.added.length + expected.removed.length === 0;
      expect([Sorted.eqSet().eq(before, other), C.eqStructural.eq(before, other)]).toEqual([same, same]);
    }),
  );
});

test("values are compared by Object.is, and undefined is a value", () => {
  const dictOf = (...values: unknown[]) => Dict.fromList(values.entries(), C.ordNumber);
  expect(C.pipe(dictOf(NaN, 0), Dict.changes(dictOf(NaN, -0, undefined)))).toStrictEqual([
    [1, { tag: "Both", left: 0, right: -0 }],
    [2, { tag: "That", right: undefined }],
  ]);
});

test("the left's Ord decides, and its keys stay", () => {
  const caseless = C.ordBy((s: string) => s.toLowerCase(), C.ordString);
  const [upper, lower] = [Dict.singleton("A", 1, caseless), Dict.singleton("a", 2, C.ordString)];
  expect([...Dict.applyChanges(upper, Dict.changes(upper, lower))]).toEqual([["a", 2]]);
  expect([...Dict.intersectWith(upper, lower, (l, r, key) => `${key}${l}${r}`)]).toEqual([["A", "A12"]]);
  const [left, right] = [Sorted.singleton("A", caseless), Sorted.singleton("a", C.ordString)];
  expect([Sorted.isSubset(left, right), Sorted.isSubset(right, left)]).toEqual([true, false]);
});

test("a key that was replaced by an equal one has changed, if its content has", () => {
  const before = Dict.singleton("readme", 1, new Intl.Collator("en", { sensitivity: "base" }));
  const after = Dict.insert(Dict.remove(before, "readme"), "README", 1);
  expect(Dict.changes(before, after)).toStrictEqual([
    ["readme", { tag: "This", left: 1 }],
    ["README", { tag: "That", right: 1 }],
  ]);
  expect([...Dict.applyChanges(before, Dict.changes(before, after))]).toEqual([["README", 1]]);
  const ord = C.ordTuple(C.ordNumber, C.ordDate);
  const [a, b] = [1, 1].map((value) => Dict.singleton([0, new Date(0)], value, ord));
  expect(Dict.changes(a, b)).toEqual([]);
});

test("unionWith combines what two versions share, too", () => {
  const ones = Dict.map(evens(2000).dict, () => 1);
  expect(new Set(Dict.values(Dict.unionWith(ones, ones, (a, b) => a + b)))).toEqual(new Set([2]));
});

test("what versions share is passed over, even when it has moved", () => {
  let reads = 0;
  // Even reading a key counts, since equal keys are not always handed to the Ord.
  const watched = (node: unknown): unknown =>
    Array.isArray(node)
      ? new Proxy(node, { get: (leaf, key) => (reads++, Reflect.get(leaf, key) as unknown) })
      : { ...(node as object), children: (node as { children: unknown[] }).children.map(watched) };
  const before = evens(100_000).dict;
  Object.assign(before, { root: watched(Reflect.get(before, "root")) });
  const after = Dict.insert(Dict.remove(Dict.insert(before, -1, 1), -1), 150_000, 1);
  const restored = Dict.insert(after, 150_000, 0);
  const cost = (work: () => unknown, expected: unknown) => {
    reads = 0;
    expect(work()).toBe(expected);
    return reads;
  };
  const costs = [
    cost(() => Dict.changes(before, after).length, 1),
    cost(() => Dict.changes(before, Dict.slice(before, 50)).length, 50),
    cost(() => Dict.size(Dict.union(before, after)), 100_000),
    cost(() => Dict.eqDict(C.eqStrict).eq(before, restored), true),
    cost(() => C.eqStructural.eq(before, restored), true),
  ];
  expect(Math.min(...costs)).toBeGreaterThan(0);
  expect(Math.max(...costs)).toBeLessThan(10_000);
});

test("an item of a set that was replaced by an equal one has changed, if its content has", () => {
  const byId = C.ordStruct<{ id: number; name: string }>({ id: C.ordNumber });
  const setOf = (...names: string[]) =>
    Sorted.fromList(
      names.map((name, id) => ({ id, name })),
      byId,
    );
  expect(Sorted.changes(setOf("Ann", "Bo"), setOf("Ann", "Cy"))).toEqual({
    added: [{ id: 1, name: "Cy" }],
    removed: [{ id: 1, name: "Bo" }],
  });
});

test("Dicts that overlap in any way, against Maps", () => {
  const run = fc.record({
    start: fc.oneof(fc.nat(60), fc.nat(3000)),
    length: fc.oneof(fc.nat(80), fc.nat(2500)),
    step: fc.constantFrom(1, 1, 2, 50),
  });
  const runs = fc.array(run, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(runs, runs, fc.boolean(), (lefts, rights, sameOrd) => {
      const entries = (list: typeof lefts, value: number) =>
        sorted(
          list.flatMap(({ start, length, step }) =>
            Array.from({ length }, (_, i): Entry => [start + i * step, value]),
          ),
        );
      const [xs, ys] = [entries(lefts, 5), entries(rights, 2)];
      const [a, b] = [
        Dict.fromList(xs, C.ordNumber),
        Dict.fromList(ys, sameOrd ? C.ordNumber : { ...C.ordNumber }),
      ];
      const inRight = new Map(ys);
      const both = xs.filter(([key]) => inRight.has(key));
      const subtracted = both.map(([key]): Entry => [key, 3]);
      const results: Version[] = [
        { dict: Dict.union(a, b), model: sorted([...ys, ...xs]) },
        { dict: Dict.unionWith(a, b, (x, y) => x - y), model: sorted([...ys, ...xs, ...subtracted]) },
        { dict: Dict.intersect(a, b), model: both },
        { dict: Dict.intersectWith(a, b, (x, y) => x - y), model: subtracted },
        { dict: Dict.diff(a, b), model: xs.filter(([key]) => !inRight.has(key)) },
      ];
      expect(results.map(faultOf)).toEqual(results.map(() => undefined));
      expect(Dict.union(results[0].dict, b)).toBe(results[0].dict);
    }),
    { numRuns: 300 },
  );
});

test("union at a seam, and diff and intersect of versions, compare few keys", () => {
  let comparisons = 0;
  const counting = { compare: (x: number, y: number) => (comparisons++, x - y) };
  const whole = Dict.fromList(evens(100_000).model, counting);
  const cost = (work: () => Dict.Dict<number, number>, size: number) => {
    comparisons = 0;
    expect(Dict.size(work())).toBe(size);
    return comparisons;
  };
  const [low, high] = Dict.split(whole, 90_000);
  const [middle, ends] = [
    Dict.slice(whole, 30_000, 70_000),
    Dict.removeRange(whole, { gte: 60_000, lt: 140_000 }),
  ];
  const edit = Dict.insert(Dict.remove(whole, 500), 99_999, 1);
  const costs = [
    cost(() => Dict.union(high, low), 100_000),
    cost(() => Dict.union(ends, middle), 100_000),
    cost(() => Dict.diff(whole, edit), 1),
    cost(() => Dict.intersect(whole, edit), 99_999),
  ];
  expect(Math.max(...costs)).toBeLessThan(500);
});
