import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import fc from "fast-check";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { type Entry, type Version, edited, edits, evens, faultOf, sizes } from "./versions.js";

const d = Dict.fromList(
  [
    [1, "a"],
    [2, "b"],
    [3, "c"],
  ],
  C.ordNumber,
);
const keysOf = (entries: Iterable<readonly [number, unknown]>) => Array.from(entries, ([key]) => key);
const setOf = ({ model }: Version) => Sorted.fromList(keysOf(model), C.ordNumber);

test("small cases, in both styles", () => {
  expect(keysOf(Dict.scan(d))).toEqual([1, 2, 3]);
  expect(keysOf(C.pipe(d, Dict.scan()))).toEqual([1, 2, 3]);
  expect(keysOf(C.pipe(d, Dict.scan({ gte: 2, reverse: true })))).toEqual([3, 2]);
  expect(keysOf(Dict.scan(d, { gt: undefined, lte: 2 }))).toEqual([1, 2]);
  expect([Dict.lower(d, 1), C.pipe(d, Dict.higher(1))]).toEqual([undefined, [2, "b"]]);
  expect([Dict.slice(d, 1), C.pipe(d, Dict.slice(1)), C.pipe(d, Dict.slice(0, -1))].map(Dict.keys)).toEqual([
    [2, 3],
    [2, 3],
    [1, 2],
  ]);
  expect(C.pipe(d, Dict.split(2)).map(Dict.keys)).toEqual([[1], [2, 3]]);
  expect(Dict.slice(d, 0)).toBe(d);
});

test("a page is saved and logged as its own entries, and shows no others", () => {
  const set = Sorted.fromList(["a", "b", "c"], C.ordString);
  const pages: [Iterable<unknown>, unknown[]][] = [
    [Dict.range(d, 2, 3), [[2, "b"]]],
    [Dict.scan(d, { gt: 1, lt: 3, reverse: true }), [[2, "b"]]],
    [Sorted.range(set, "b", "c"), ["b"]],
    [Sorted.scan(set, { gt: "c" }), []],
  ];
  for (const [page, entries] of pages) {
    expect(JSON.stringify({ page })).toBe(JSON.stringify({ page: entries }));
    expect(inspect({ page })).toBe(inspect({ page: entries }));
    for (const part of [page, page[Symbol.iterator]()])
      expect(inspect(part, { customInspect: false, showHidden: true, depth: null })).not.toMatch(/'[ac]'/);
  }
});

test("null is a bound, where it is a key", () => {
  const set = Sorted.fromList([1, null], C.ordMaybe(C.ordNumber));
  expect([...Sorted.scan(set, { gt: null })]).toEqual([1]);
});

test("a misspelt bound is refused", () => {
  expect(() => Dict.scan(d, { from: 2 } as never)).toThrow(
    /^Dict.scan: .*gt, gte, lt, lte, reverse, got {"from":2}/,
  );
});

test("slice reads odd bounds as an array does", () => {
  const bounds = [-Infinity, -4, -3, -1.5, -0.5, NaN, 0, 0.5, 1.5, 3, 4, Infinity];
  for (const start of bounds)
    for (const end of [...bounds, undefined])
      expect(Dict.keys(Dict.slice(d, start, end))).toEqual([1, 2, 3].slice(start, end));
});

describe("against a sorted array", () => {
  test("scan, lower and higher", () => {
    const key = fc.integer({ min: -3, max: 3000 });
    const bounds = fc.record(
      { gt: key, gte: key, lt: key, lte: key, reverse: fc.boolean() },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.nat(1500), edits, bounds, key, (size, list, within, x) => {
        const version = edited(evens(size), list);
        const { dict, model } = version;
        const set = setOf(version);
        const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity, reverse } = within;
        const expected = model.filter(([k]) => k > gt && k >= gte && k < lt && k <= lte);
        if (reverse) expected.reverse();
        const scan = Dict.scan(dict, within);
        expect([[...scan].join(), [...scan].join()]).toEqual([expected.join(), expected.join()]);
        expect([...Sorted.scan(set, within)].join()).toBe(keysOf(expected).join());
        const near = [model.findLast(([k]) => k < x), model.find(([k]) => k > x)];
        expect([Dict.lower(dict, x), Dict.higher(dict, x)]).toEqual(near);
        expect([Sorted.lower(set, x), Sorted.higher(set, x)]).toEqual(near.map((entry) => entry?.[0]));
      }),
    );
  });

  test("slices and splits, with writes after each, and every older version rechecked", () => {
    const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
    const step = fc.record({
      how: fc.constantFrom("slice", "below", "rest"),
      a: share,
      b: share,
      list: edits,
    });
    fc.assert(
      fc.property(sizes, fc.array(step, { minLength: 1, maxLength: 4 }), (size, steps) => {
        let version = evens(size);
        const versions = [version];
        for (const { how, a, b, list } of steps) {
          const { dict, model } = version;
          const [from, to] = [Math.min(a, b), Math.max(a, b)].map((x) => Math.round(x * model.length));
          const key = (model.at(from)?.[0] ?? 0) - (to % 2);
          const side = how === "below" ? 0 : 1;
          const part: Version =
            how === "slice"
              ? { dict: Dict.slice(dict, from, to), model: model.slice(from, to) }
              : {
                  dict: Dict.split(dict, key)[side],
                  model: model.filter(([k]) => Number(k >= key) === side),
                };
          versions.push(part, (version = edited(part, list)));
        }
        expect(versions.map(faultOf).filter(Boolean)).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  test("a cut at every position of a tree with the narrowest nodes", () => {
    const thinned = evens(4200).model.filter((_, i) => i % 4 !== 0);
    const dict = thinned.reduce((rest, [key]) => Dict.remove(rest, key), evens(4200).dict);
    const model: Entry[] = [...dict];
    const faults = model.flatMap((_, i) => [
      faultOf({ dict: Dict.slice(dict, i), model: model.slice(i) }),
      faultOf({ dict: Dict.slice(dict, 0, i), model: model.slice(0, i) }),
    ]);
    expect([faults.length, faults.filter(Boolean)]).toEqual([2100, []]);
  });

  test("a set's slice and split", () => {
    fc.assert(
      fc.property(fc.nat(300), fc.integer({ min: -300, max: 300 }), fc.nat(600), (size, start, x) => {
        const set = setOf(evens(size));
        const model = [...set];
        expect([...Sorted.insert(Sorted.slice(set, start, x), -1)]).toEqual([-1, ...model.slice(start, x)]);
        expect(Sorted.split(set, x).map(Sorted.toList)).toEqual([
          model.filter((y) => y < x),
          model.filter((y) => y >= x),
        ]);
      }),
    );
  });
});

test("a deep tree scans backwards to its start", () => {
  const { dict, model } = evens(40_000);
  expect(keysOf(Dict.scan(dict, { reverse: true })).join()).toBe(keysOf(model).reverse().join());
});

describe("removeRange", () => {
  test("in both styles, for a Dict and a set", () => {
    expect(Dict.keys(Dict.removeRange(d, { gt: 1, lte: 2 }))).toEqual([1, 3]);
    expect(Dict.keys(C.pipe(d, Dict.removeRange({ gte: 2, reverse: true })))).toEqual([1]);
    expect([...C.pipe(Sorted.fromList([1, 2, 3], C.ordNumber), Sorted.removeRange({ lt: 3 }))]).toEqual([3]);
    expect(Dict.removeRange(d, { gt: 3, lt: 1 })).toBe(d);
    expect(Dict.size(Dict.removeRange(d, {}))).toBe(0);
  });

  test.each(["gt", "gte", "lt", "lte"])("a bound %s that is missing is refused", (name) => {
    const dates = Sorted.singleton(new Date(0), C.ordDate);
    for (const blank of [undefined, NaN]) {
      const error = new TypeError(
        `Dict.removeRange: the bound ${name} is ${String(blank)}; to leave that end open, leave ${name} out`,
      );
      expect(() => Dict.removeRange(d, { [name]: blank })).toThrow(error);
      expect(() => Dict.removeRange(Dict.slice(d, 0, 0), { [name]: blank })).toThrow(error);
    }
    expect(() => Sorted.removeRange(dates, { [name]: new Date(NaN) })).toThrow("is Invalid Date");
    expect([...Sorted.scan(dates, { [name]: undefined })]).toHaveLength(1);
  });

  test("null is a bound where it is a key, and is not taken for 0", () => {
    const maybe = Sorted.fromList([null, 0, 1], C.ordMaybe(C.ordNumber));
    const present = Sorted.removeRange(maybe, { lte: null });
    expect([...Sorted.removeRange(present, { lte: null })]).toEqual([0, 1]);
    expect([...Sorted.removeRange(maybe, { gt: 0, lt: Infinity })]).toEqual([null, 0]);
    const numbers = Sorted.fromList([1, 2], { compare: (a: number, b: number) => a - b });
    expect(() => Sorted.removeRange(numbers, { gt: null as never })).toThrow("the bound gt is null");
  });

  test("a key in place of the bounds is refused", () => {
    const dates = Sorted.singleton(new Date(0), C.ordDate);
    expect(() => Sorted.removeRange(dates, new Date(1) as never)).toThrow(
      /^Set.removeRange: expected bounds/,
    );
    expect(() => Sorted.scan(dates, new Date(1) as never)).toThrow(/^Set.scan: expected bounds/);
  });

  test("leaves a sound tree of what scan does not read", () => {
    // Cuts close to an end leave parts of very different heights.
    const depth = fc.oneof(fc.nat(20), fc.nat(700), fc.nat(40_000));
    const cuts = fc.array(fc.tuple(depth, depth, fc.boolean()), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(sizes, edits, cuts, (size, list, cuts) => {
        let { dict, model } = edited(evens(size), list);
        for (const [low, fromEnd, open] of cuts) {
          const high = 2 * size - fromEnd;
          dict = Dict.removeRange(dict, open ? { gt: low, lt: high } : { gte: low, lte: high });
          model = model.filter(([k]) => (open ? k <= low || k >= high : k < low || k > high));
          expect(faultOf({ dict, model })).toBeUndefined();
        }
      }),
    );
  });
});
