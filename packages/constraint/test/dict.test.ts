import { inspect } from "node:util";
import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

type Entry = readonly [number, number];
/** The model: a sorted array, with the last value of each key. */
const sorted = (entries: Iterable<Entry>): Entry[] => [...new Map(entries)].sort((a, b) => a[0] - b[0]);
const entries = fc.array(fc.tuple(fc.nat(1500), fc.nat(9)), { maxLength: 1200, size: "max" });
const dictOf = (list: Iterable<Entry>, ord: C.Ord<number> = C.ordNumber) => Dict.fromList(list, ord);
const descending = C.ordReverse(C.ordNumber);

describe("against a sorted array", () => {
  test("inserts and removals, with every older version rechecked", () => {
    // Runs of neighbouring keys, so that nodes fill up and drain at every level.
    const run = fc.record({ from: fc.nat(1500), length: fc.nat(400), value: fc.option(fc.nat(9)) });
    fc.assert(
      fc.property(entries, fc.array(run, { maxLength: 8 }), (start, runs) => {
        let dict = dictOf(start);
        let model = sorted(start);
        const versions = [{ dict, model }];
        for (const { from, length, value } of runs) {
          for (let key = from; key < from + length; key++) {
            dict = value === null ? Dict.remove(dict, key) : Dict.insert(dict, key, value);
            const at = model.filter(([k]) => k < key).length;
            const added: Entry[] = value === null ? [] : [[key, value]];
            model = model.toSpliced(at, model.at(at)?.[0] === key ? 1 : 0, ...added);
            versions.push({ dict, model });
          }
        }
        const intact = ({ dict, model }: (typeof versions)[0]) =>
          Dict.size(dict) === model.length &&
          Dict.toList(dict).every(
            ([k, v], i) => k === model[i][0] && v === model[i][1] && Dict.get(dict, k) === v,
          );
        expect(versions.findIndex((version) => !intact(version))).toBe(-1);
        expect([...dict]).toEqual(model);
      }),
      { numRuns: 25 },
    );
  });

  test("lookups and positions", () => {
    fc.assert(
      fc.property(entries, fc.integer({ min: -5, max: 1505 }), fc.nat(1505), (list, key, to) => {
        // Removals leave keys in the branches that the leaves no longer have.
        const gone = list.slice(0, list.length >> 2).map(([k]) => k);
        const dict = gone.reduce((d, k) => Dict.remove(d, k), dictOf(list));
        const model = sorted(list).filter(([k]) => !gone.includes(k));
        expect(Dict.get(dict, key)).toBe(new Map(model).get(key));
        expect(Dict.member(dict, key)).toBe(new Map(model).has(key));
        expect(Dict.indexOf(dict, key) ?? -1).toBe(model.findIndex(([k]) => k === key));
        expect(Dict.floor(dict, key)).toEqual(model.findLast(([k]) => k <= key));
        expect(Dict.ceiling(dict, key)).toEqual(model.find(([k]) => k >= key));
        expect([Dict.at(dict, key), Dict.at(dict, -to)]).toEqual([model.at(key), model.at(-to)]);
        expect([Dict.first(dict), Dict.last(dict)]).toEqual([model.at(0), model.at(-1)]);
        expect([...Dict.range(dict, key, to)]).toEqual(model.filter(([k]) => k >= key && k < to));
      }),
    );
  });

  test("transformations", () => {
    fc.assert(
      fc.property(entries, (list) => {
        const [dict, model] = [dictOf(list), sorted(list)];
        const test = (k: number, v: number) => (k + v) % 3 === 0;
        const parts = [true, false].map((side) => model.filter(([k, v]) => test(k, v) === side));
        expect([Dict.keys(dict), Dict.values(dict)]).toEqual([
          model.map(([k]) => k),
          model.map(([, v]) => v),
        ]);
        expect([...Dict.map(dict, (k, v) => k - v)]).toEqual(model.map(([k, v]) => [k, k - v]));
        expect([...Dict.filter(dict, test)]).toEqual(parts[0]);
        expect(Dict.partition(dict, test).map(Dict.toList)).toEqual(parts);
        expect(Dict.foldl(dict, "", (k, v, s) => `${s}${k},${v};`)).toBe(
          model.map((e) => `${e.join()};`).join(""),
        );
        expect(Dict.foldr(dict, "", (k, v, s) => `${k},${v};${s}`)).toBe(
          model.map((e) => `${e.join()};`).join(""),
        );
      }),
      { numRuns: 30 },
    );
  });

  test("two Dicts combine under the left one's Ord", () => {
    fc.assert(
      fc.property(entries, entries, fc.constantFrom(C.ordNumber, descending), (as, bs, rightOrd) => {
        const [a, b] = [dictOf(as), dictOf(bs, rightOrd)];
        const [inA, inB] = [new Map(as), new Map(bs)];
        const union = sorted([...bs, ...as]);
        expect([...Dict.union(a, b)]).toEqual(union);
        expect([...Dict.unionWith(a, b, (l, r, k) => l - r + k)]).toEqual(
          union.map(([k, v]) => [k, inA.has(k) && inB.has(k) ? v - Number(inB.get(k)) + k : v]),
        );
        expect([...Dict.intersect(a, b)]).toEqual(sorted(as).filter(([k]) => inB.has(k)));
        expect([...Dict.diff(a, b)]).toEqual(sorted(as).filter(([k]) => !inB.has(k)));
      }),
      { numRuns: 40 },
    );
  });
});

describe.each<[string, (i: number, n: number) => number]>([
  ["ascending", (i) => i],
  ["descending", (i, n) => n - i],
  ["scattered", (i, n) => (i * 7919) % n],
])("comparisons on %s keys", (_, keyAt) => {
  test.each([2 ** 10, 2 ** 16])("are O(log n) for each operation, at n = %i", (n) => {
    let calls = 0;
    let worst = 0;
    const counted = <T>(operation: () => T) => {
      calls = 0;
      const result = operation();
      worst = Math.max(worst, calls);
      return result;
    };
    let dict = Dict.empty<number, number>({ compare: (a, b) => (calls++, a - b) });
    for (let i = 0; i < n; i++) dict = counted(() => Dict.insert(dict, keyAt(i, n), i));
    expect(Dict.size(dict)).toBe(n);
    for (let i = 0; i < n; i++) {
      counted(() => Dict.get(dict, keyAt(i, n)));
      counted(() => Dict.floor(dict, keyAt(i, n)));
      counted(() => Dict.indexOf(dict, keyAt(i, n)));
      dict = counted(() => Dict.remove(dict, keyAt(i, n)));
    }
    expect(Dict.isEmpty(dict)).toBe(true);
    expect(worst).toBeLessThanOrEqual(1.6 * Math.log2(n));
  });
});

test("a million entries", () => {
  const dict = dictOf(Array.from({ length: 1e6 }, (_, i) => [1e6 - i, i] as const));
  expect([Dict.size(dict), Dict.at(dict, 499_999)]).toEqual([1e6, [500_000, 500_000]]);
});

test("undefined is a value, but update removes with it", () => {
  const dict = Dict.singleton<string, number | undefined>("a", undefined, C.ordString);
  expect([Dict.member(dict, "a"), Dict.size(Dict.insert(dict, "b", undefined))]).toEqual([true, 2]);
  expect([...Dict.union(dict, Dict.insert(dict, "a", 1))]).toEqual([["a", undefined]]);
  expect([
    ...C.pipe(
      dict,
      Dict.update("b", (n = 0) => n + 1),
      Dict.update("a", () => undefined),
    ),
  ]).toEqual([["b", 1]]);
});

test("a write that changes nothing gives the same Dict", () => {
  const dict = dictOf([[1, NaN]]);
  expect(Dict.insert(dict, 1, NaN)).toBe(dict);
  expect(Dict.remove(dict, 2)).toBe(dict);
  expect(Dict.at(dict, 0.5)).toBeUndefined();
});

test("the left's key stays, also where its Ord ties keys that the right's tells apart", () => {
  const caseless = C.ordBy((s: string) => s.toLowerCase(), C.ordString);
  const left = Dict.singleton("A", 1, caseless);
  const right = Dict.fromList(
    [
      ["a", 2],
      ["B", 3],
      ["b", 4],
    ],
    C.ordString,
  );
  expect([...Dict.unionWith(left, right, (l, r) => l + r)]).toEqual([
    ["A", 3],
    ["B", 7],
  ]);
  expect([...Dict.union(left, Dict.fromList(right, caseless))]).toEqual([
    ["A", 1],
    ["B", 4],
  ]);
  expect([[...Dict.intersect(left, right)], [...Dict.diff(left, right)]]).toEqual([[["A", 1]], []]);
  const { eq } = Dict.eqDict(C.eqStrict);
  const lower = Dict.singleton("a", 1, C.ordString);
  expect([eq(left, lower), eq(lower, left)]).toEqual([false, false]);
});

test("equality goes by content, whatever the history", () => {
  const list = Array.from({ length: 200 }, (_, i) => [i, i] as const);
  const grown = list.reduceRight((d, [k, v]) => Dict.insert(d, k, v), dictOf([]));
  for (const { eq } of [Dict.eqDict(C.eqStrict), C.eqStructural]) {
    const others = [dictOf(list), dictOf(list, descending), Dict.insert(grown, 5, 0), Dict.remove(grown, 5)];
    expect(others.map((other) => eq(grown, other))).toEqual([true, true, false, false]);
  }
});

test("range is lazy and can be read twice", () => {
  const range = Dict.range(
    dictOf([
      [1, 1],
      [2, 2],
      [3, 3],
    ]),
    1,
    3,
  );
  const [first] = range;
  expect([first, [...range]]).toEqual([
    [1, 1],
    [
      [1, 1],
      [2, 2],
    ],
  ]);
});

test("it shows entries, not nodes", () => {
  const dict = Dict.fromList(
    [
      ["b", 2],
      ["a", 1],
    ],
    C.ordString,
  );
  expect(inspect(dict)).toBe("Dict(2) { 'a' => 1, 'b' => 2 }");
  expect(JSON.stringify(dict)).toBe('[["a",1],["b",2]]');
});

describe("bad input", () => {
  const subtract = { compare: (a: number, b: number) => a - b };

  test("a boolean or NaN from the comparator is a TypeError", () => {
    const boolean = { compare: (a: number, b: number) => a > b } as unknown as C.Ord<number>;
    expect(() => Dict.insert(dictOf([[2, 0]], boolean), 1, 0)).toThrow(
      /^Dict.insert: compare\(1, 2\) returned false/,
    );
    expect(() =>
      dictOf(
        [
          [1, 0],
          [2, 0],
        ],
        boolean,
      ),
    ).toThrow(TypeError);
    expect(() => Dict.insert(dictOf([[2, 0]], subtract), NaN, 0)).toThrow(/compare\(NaN, 2\) returned NaN/);
  });

  test("a - b with Infinity twice gives one entry that can be found", () => {
    const dict = Dict.insert(
      dictOf(
        [
          [Infinity, 1],
          [0, 0],
          [Infinity, 2],
        ],
        subtract,
      ),
      Infinity,
      3,
    );
    expect([Dict.size(dict), Dict.get(dict, Infinity)]).toEqual([2, 3]);
  });

  test("a bare function is not an Ord, and a Map is not a Dict", () => {
    expect(() => Dict.empty(subtract.compare as never)).toThrow(
      "Dict.empty: expected an Ord, which is { compare }, got a function",
    );
    expect(() => Dict.get(new Map() as never, 1)).toThrow(/^Dict.get: expected a Dict/);
  });
});
