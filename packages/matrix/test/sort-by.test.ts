import { ordMaybe, ordNumber, ordString } from "@scope/constraint";
import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matrixOf, models } from "./model.js";

test("a sheet is sorted by its second column, which may have gaps", () => {
  const sheet = M.fromList([
    ["az", "pear"],
    ["ba", "apple"],
  ]);
  expect(M.firstCol(M.sortRowsBy(sheet, (row) => row[1], ordString))).toEqual(["ba", "az"]);
  const gaps = M.fromList([[2], [undefined], [1]]);
  expect(M.flatten(M.sortRowsBy(gaps, (row) => row[0], ordMaybe(ordNumber)))).toEqual([undefined, 1, 2]);
});

test("sorting by a key is an array's stable sort, and asks for each key once", () => {
  fc.assert(
    fc.property(models(fc.nat(3), 12, 1).map(matrixOf), (m) => {
      let calls = 0;
      const key = (line: number[]) => (calls++, line[0]);
      const expected = M.fromList(M.rows(m).sort((a, b) => a[0] - b[0]));
      expect(M.sortRowsBy(m, key, ordNumber)).toStrictEqual(expected);
      expect(calls).toBe(M.height(m));
      expect(M.sortColsBy(M.transpose(m), key, ordNumber)).toStrictEqual(M.transpose(expected));
      expect(M.sortRowsBy(expected, key, ordNumber)).toBe(expected);
    }),
  );
});
