import { readFileSync } from "node:fs";
import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matrixOf, models } from "./model.js";

test("the saved-game format never changes", () => {
  const saved = readFileSync(new URL("fixtures/matrix.json", import.meta.url), "utf8").trim();
  const m = M.fromList<unknown>([
    ["#", 1.5, null],
    [true, { hp: 7 }, ["é"]],
  ]);
  expect(M.fromJSON(JSON.parse(saved))).toStrictEqual(m);
  expect([JSON.stringify(m), JSON.stringify(M.toJSON(structuredClone(m)))]).toEqual([saved, saved]);
});

test("every size round-trips, empty ones too", () => {
  fc.assert(
    fc.property(models(fc.string()).map(matrixOf), (m) => {
      expect(M.fromJSON(JSON.parse(JSON.stringify(m)))).toStrictEqual(m);
    }),
  );
});

test("JSON text has no undefined, NaN or Infinity", () => {
  expect([...M.fromJSON(JSON.parse(JSON.stringify(M.rowVector([undefined, NaN, Infinity, -0]))))]).toEqual([
    null,
    null,
    null,
    0,
  ]);
});

test.each<[unknown, ErrorConstructor, string]>([
  [null, TypeError, "expected { width, height, cells }, got null"],
  [[[1]], TypeError, "expected { width, height, cells }, got [[1]]"],
  ["{}", TypeError, "call JSON.parse first"],
  [{ width: "1", height: 1, cells: [1] }, TypeError, 'width must be a number, got "1"'],
  [{ width: 1, cells: [1] }, TypeError, "height must be a number, got undefined"],
  [{ width: 1, height: 1, cells: "a" }, TypeError, "cells must be an array"],
  [{ width: -1, height: -1, cells: [1] }, RangeError, "must be in whole numbers"],
  [{ width: 8192, height: 8192, cells: [] }, RangeError, "needs 67108864 cells, got 0"],
  [{ width: 1e9, height: 1e9, cells: [] }, RangeError, "over the limit"],
])("%j is refused", (value, kind, message) => {
  expect(() => M.fromJSON(value)).toThrow(kind);
  expect(() => M.fromJSON(value)).toThrow(message);
});

test("cells keep their values when whole numbers give way to others", () => {
  const odd = fc.constantFrom<unknown>(-0, 0.5, NaN, 2 ** 31, -(2 ** 31), "1", undefined, [1, 2]);
  fc.assert(
    fc.property(fc.nat(300), fc.array(fc.oneof(odd, fc.integer())), (leading, rest) => {
      const cells = [...Array<number>(leading).fill(7), ...rest];
      const m = M.rowVector(cells);
      expect([M.toJSON(m).cells, m.toJSON().cells, M.flatten(m)]).toStrictEqual([cells, cells, cells]);
    }),
  );
});
