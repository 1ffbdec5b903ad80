import { ordNumber, pipe } from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import * as Sorted from "@scope/constraint/set";
import fc from "fast-check";
import { expect, test } from "vitest";

const key = fc.integer({ min: 0, max: 400 });
const dicts = fc
  .array(fc.tuple(key, fc.constantFrom(1, 2, undefined)), { maxLength: 300, size: "max" })
  .map((entries) => Dict.fromList(entries, ordNumber));

test("rank counts the lower keys, whether or not the key is there", () => {
  fc.assert(
    fc.property(dicts, key, (dict, k) => {
      const set = Sorted.fromList(Dict.keys(dict), ordNumber);
      const lower = Dict.keys(dict).filter((other) => other < k).length;
      expect([Dict.rank(dict, k), pipe(dict, Dict.rank(k))]).toEqual([lower, lower]);
      expect([Sorted.rank(set, k), pipe(set, Sorted.rank(k))]).toEqual([lower, lower]);
    }),
  );
});

test("rank takes O(log n) comparisons", () => {
  let count = 0;
  const set = Sorted.fromList(Array(2 ** 15).keys(), { compare: (a: number, b: number) => (count++, a - b) });
  count = 0;
  expect(Sorted.rank(set, 20_000.5)).toBe(20_001);
  expect(count).toBeLessThan(20);
});

test("applyChanges turns one Dict into the other, after JSON too", () => {
  fc.assert(
    fc.property(dicts, dicts, (before, after) => {
      const changes = Dict.changes(before, after);
      const sent = JSON.parse(JSON.stringify(changes)) as typeof changes;
      expect(Dict.toList(Dict.applyChanges(before, changes))).toEqual(Dict.toList(after));
      expect(Dict.toList(pipe(before, Dict.applyChanges(sent)))).toEqual(Dict.toList(after));
      expect(Dict.applyChanges(after, changes)).toBe(after);
    }),
  );
});
