import * as C from "@scope/constraint";
import fc from "fast-check";
import { expect, test } from "vitest";

const keyed = fc.array(fc.nat(9), { size: "medium" }).map((keys) => keys.map((key, id) => ({ key, id })));
const byKey = C.ordBy((item: { key: number }) => item.key, C.ordNumber);

test("sort and sortBy are stable, and leave their input alone", () => {
  fc.assert(
    fc.property(keyed, (items) => {
      Object.freeze(items);
      const expected = items.toSorted((a, b) => a.key - b.key);
      let calls = 0;
      expect(C.run(C.sort(items), byKey)).toEqual(expected);
      expect(
        C.run(
          C.sortBy(items, (item) => (calls++, item.key)),
          C.ordNumber,
        ),
      ).toEqual(expected);
      expect(calls).toBe(items.length);
    }),
  );
});

test("sorting with ordNumber is stable for zeros of both signs, and puts NaN last", () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(fc.array(number), (xs) => {
      expect(C.run(C.sort(xs), C.ordNumber)).toEqual(xs.toSorted(C.ordNumber.compare));
    }),
    { numRuns: 500 },
  );
});

test("long lists of number keys sort stably, whatever their signs, sizes and NaNs", () => {
  const negativeNaN = new DataView(Uint8Array.of(0xff, 0xf8, 0, 0, 0, 0, 0, 1).buffer).getFloat64(0);
  const edge = fc.constantFrom(0, -0, NaN, negativeNaN, Infinity, -Infinity, 5e-324, -5e-324);
  const nearOne = fc.integer({ min: -9, max: 9 }).map((n) => Math.sign(n) * (1 + n * Number.EPSILON));
  const kinds = [fc.nat(50), fc.integer(), nearOne, fc.oneof(fc.double(), nearOne, edge)];
  for (const kind of kinds) {
    for (const length of [999, 1000, 3000]) {
      fc.assert(
        fc.property(fc.array(kind, { minLength: length, maxLength: length }), (keys) => {
          const items = keys.map((key, id) => ({ key, id }));
          const expected = items.toSorted((a, b) => C.ordNumber.compare(a.key, b.key));
          const sorting = C.sortBy(items, (item) => item.key);
          expect(C.run(sorting, C.ordNumber).map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
          expect(C.run(C.sort(keys), C.ordNumber)).toEqual(expected.map(({ key }) => key));
          expect(C.run(C.unique(keys), C.ordNumber).map((key) => key + 0)).toEqual([...new Set(keys)]);
        }),
        { numRuns: 3, endOnFailure: true },
      );
    }
  }
});

test("the Ord decides where undefined goes", () => {
  expect(C.run(C.sort([2, undefined, 1]), C.ordMaybe(C.ordNumber))).toEqual([undefined, 1, 2]);
  expect(C.run(C.maximum([undefined, 1]), C.ordMaybe(C.ordNumber))).toBe(1);
  expect(C.run(C.member([undefined], undefined), C.eqStrict)).toBe(true);
});

test("extremes give the first of equals, or undefined", () => {
  fc.assert(
    fc.property(keyed, (items) => {
      const keys = items.map((item) => item.key);
      const expected = [Math.min(...keys), Math.max(...keys)].map((key) =>
        items.find((item) => item.key === key),
      );
      expect(C.run(C.all([C.minimum(items), C.maximum(items)]), byKey)).toEqual(expected);
      expect(
        C.run(C.all([C.minimumBy(items, (x) => x.key), C.maximumBy(items, (x) => x.key)]), C.ordNumber),
      ).toEqual(expected);
    }),
  );
  expect(C.run(C.minimum<number>([]), C.ordNumber)).toBeUndefined();
});

test("unique, member and binarySearch", () => {
  fc.assert(
    fc.property(keyed, fc.nat(10), (items, x) => {
      const keys = items.map((item) => item.key);
      expect(C.run(C.unique(items), byKey)).toEqual(items.filter((item, i) => keys.indexOf(item.key) === i));
      expect(C.run(C.member(keys, x), C.eqStrict)).toBe(keys.includes(x));
      const sorted = keys.toSorted();
      expect(C.run(C.binarySearch(sorted, x), C.ordNumber) ?? -1).toBe(sorted.indexOf(x));
    }),
  );
});

test("unique takes O(n log n) comparisons on a million items", () => {
  let calls = 0;
  const items = Array.from({ length: 1e6 }, (_, i) => (i * 7919) % 500_009);
  expect(C.run(C.unique(items), { compare: (a, b) => (calls++, a - b) })).toHaveLength(500_009);
  expect(calls).toBeLessThan(22e6);
});

test("a boolean comparator is refused", () => {
  const boolean = { compare: (a: number, b: number) => a > b } as unknown as C.Ord<number>;
  expect(() => C.run(C.sort([2, 1]), boolean)).toThrow(/^Constraint.sort: compare\(2, 1\) returned true/);
});

test("a search of a long array sees every item, as it was when the Constraint was made", () => {
  for (const at of [0, 1, 4095, 4096, 9999]) {
    const items = Array.from({ length: 10_000 }, (_, i) => (i === at ? -1 : i));
    const searches = C.all([C.minimum(items), C.maximumBy(items, (n) => -n), C.member(items, -1)]);
    items.fill(0);
    expect(C.run(searches, { ...C.ordNumber, ...C.eqStrict })).toEqual([-1, -1, true]);
  }
});
