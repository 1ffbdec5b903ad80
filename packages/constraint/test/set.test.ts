import { inspect } from "node:util";
import * as C from "@scope/constraint";
import * as Sorted from "@scope/constraint/set";
import fc from "fast-check";
import { expect, test } from "vitest";

const sorted = (items: number[]) => [...new Set(items)].sort((a, b) => a - b);
const items = fc.array(fc.nat(200), { maxLength: 300, size: "max" });
const setOf = (list: number[]) => Sorted.fromList(list, C.ordNumber);

test("inserts and removals match a sorted array, with every older version rechecked", () => {
  fc.assert(
    fc.property(items, items, (added, removed) => {
      let [set, model] = [Sorted.empty(C.ordNumber), [] as number[]];
      const versions = [
        ...added.map((x) => [(set = Sorted.insert(set, x)), (model = sorted([...model, x]))] as const),
        ...removed.map(
          (x) => [(set = Sorted.remove(set, x)), (model = model.filter((y) => y !== x))] as const,
        ),
      ];
      for (const [version, expected] of versions) expect([...version].join()).toBe(expected.join());
    }),
    { numRuns: 40 },
  );
});

test("reads and transformations match a sorted array", () => {
  fc.assert(
    fc.property(items, fc.nat(200), (list, x) => {
      const [set, model] = [setOf(list), sorted(list)];
      const odd = (n: number) => n % 2 === 1;
      expect([Sorted.size(set), Sorted.isEmpty(set), Sorted.member(set, x)]).toEqual([
        model.length,
        list.length === 0,
        list.includes(x),
      ]);
      expect([Sorted.first(set), Sorted.last(set), Sorted.at(set, x)]).toEqual([
        model.at(0),
        model.at(-1),
        model.at(x),
      ]);
      expect([Sorted.floor(set, x), Sorted.ceiling(set, x)]).toEqual([
        model.findLast((y) => y <= x),
        model.find((y) => y >= x),
      ]);
      expect(Sorted.indexOf(set, x) ?? -1).toBe(model.indexOf(x));
      expect([...Sorted.range(set, x, 150)]).toEqual(model.filter((y) => y >= x && y < 150));
      expect([...Sorted.map(set, (y) => y % 7, C.ordNumber)]).toEqual(sorted(list.map((y) => y % 7)));
      expect([...Sorted.filter(set, odd)]).toEqual(model.filter(odd));
      expect(Sorted.partition(set, odd).map(Sorted.toList)).toEqual([
        model.filter(odd),
        model.filter((y) => !odd(y)),
      ]);
      expect(Sorted.foldl(set, [] as number[], (y, acc) => [...acc, y])).toEqual(model);
      expect(Sorted.foldr(set, [] as number[], (y, acc) => [y, ...acc])).toEqual(model);
    }),
  );
});

test("two sets combine under the left one's Ord", () => {
  fc.assert(
    fc.property(items, items, fc.constantFrom(C.ordNumber, C.ordReverse(C.ordNumber)), (as, bs, ord) => {
      const [a, b] = [setOf(as), Sorted.fromList(bs, ord)];
      expect([...Sorted.union(a, b)]).toEqual(sorted([...as, ...bs]));
      expect([...Sorted.intersect(a, b)]).toEqual(sorted(as).filter((x) => bs.includes(x)));
      expect([...C.pipe(a, Sorted.diff(b))]).toEqual(sorted(as).filter((x) => !bs.includes(x)));
      expect(Sorted.eqSet().eq(Sorted.union(a, b), Sorted.union(b, a))).toBe(true);
      expect(Sorted.eqSet().eq(a, b)).toBe(sorted(as).join() === sorted(bs).join());
    }),
  );
});

test("undefined can be an item, and constrained code gets a set through asks", () => {
  const distinct = <A>(list: A[]) => C.asks((ord: C.Ord<A>) => Sorted.fromList(list, ord));
  const set = C.run(distinct([2, undefined, 2]), C.ordMaybe(C.ordNumber));
  expect([Sorted.member(set, undefined), Sorted.size(set)]).toEqual([true, 2]);
  expect(Sorted.insert(set, undefined)).toBe(set);
  expect([...Sorted.singleton(undefined, C.ordMaybe(C.ordNumber))]).toEqual([undefined]);
  expect(inspect(set)).toBe("SortedSet(2) { undefined, 2 }");
});
