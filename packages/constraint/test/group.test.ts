import * as C from "@scope/constraint";
import * as Dict from "@scope/constraint/dict";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

test("groups are in key order, and hold their items in the order given", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(999), { size: "large" }), fc.integer({ min: 1, max: 99 }), (items, n) => {
      const keys = [...new Set(items.map((item) => item % n))].sort((a, b) => a - b);
      expect(Dict.toList(Dict.groupBy(items.values(), (item) => item % n, C.ordNumber))).toEqual(
        keys.map((key) => [key, items.filter((item) => item % n === key)]),
      );
    }),
  );
});

test("keys that the Ord calls equal share a group, under the first of them", () => {
  const key = vi.fn((name: string) => name);
  const groups = Dict.groupBy(["bo", "Ann", "BO"], key, new Intl.Collator("en", { sensitivity: "base" }));
  expect(Dict.toList(groups)).toEqual([
    ["Ann", ["Ann"]],
    ["bo", ["bo", "BO"]],
  ]);
  expect(key.mock.calls).toEqual([["bo"], ["Ann"], ["BO"]]);
});

test("a missing key needs ordMaybe", () => {
  const rows = [{ team: "a" }, {}, { team: undefined }];
  const groups = Dict.groupBy(rows, (row) => row.team, C.ordMaybeLast(C.ordString));
  expect(Dict.values(groups)).toEqual([rows.slice(0, 1), rows.slice(1)]);
  for (const list of [rows, rows.slice(1, 2)])
    expect(() => Dict.groupBy(list, (row) => row.team as string, C.ordString)).toThrow(/use ordMaybe/);
});
