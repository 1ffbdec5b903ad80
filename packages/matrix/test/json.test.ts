import { readFileSync } from "node:fs";
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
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

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();
const reloaded = (m: M.Matrix<unknown>) => M.fromJSON(JSON.parse(JSON.stringify(m)));

test("the values that JSON lacks come back", () => {
  const saved = fixture("matrix-null-means.json");
  const m = M.fromList<unknown>([
    [Infinity, null, undefined, "NaN"],
    [NaN, 1.5, -Infinity, Infinity],
  ]);
  expect(M.fromJSON(JSON.parse(saved))).toStrictEqual(m);
  expect([JSON.stringify(m), JSON.stringify(M.toJSON(structuredClone(m)))]).toEqual([saved, saved]);
  expect(M.fromJSON(structuredClone(M.toJSON(m)))).toStrictEqual(m);
});

test("a saved distance field keeps its walls", () => {
  const finder = pathfinder(M.fromText("..#"), { cost: (tile) => (tile === "#" ? Infinity : 1) });
  expect([...reloaded(finder.distanceField([[0, 0]]))]).toEqual([0, 1, Infinity]);
});

test("a cell that was edited in the saved form keeps its new value", () => {
  expect([...M.fromJSON({ ...M.toJSON(M.repeat(2, 1, NaN)), cells: [null, 5] })]).toEqual([NaN, 5]);
});

test("the JSON of a clone loads, at any size, and with arrays as cells", () => {
  expect(M.rows(M.fromJSON(JSON.parse(fixture("matrix-clone.json"))))).toEqual(M.rows(M.numbered(11, 3)));
  for (const width of [0, 1, 32, 33, 512, 513, 8193]) {
    const m = M.matrix(width, 1, (x) => [[x]]);
    expect(reloaded(structuredClone(m))).toStrictEqual(m);
  }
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
  [{ width: 2, height: 1, shift: 5, root: [[1]] }, RangeError, "root does not hold the cells of a 2×1"],
  [{ width: 8192, height: 8192, shift: 25, root: [[], []] }, RangeError, "root does not hold"],
  ...[7, { NaN: 0 }, { NaN: [1] }, { NaN: ["0"] }, { wall: [0] }, { 5: [0] }].map(
    (nullMeans): [unknown, ErrorConstructor, string] => [
      { width: 1, height: 1, cells: [null], nullMeans },
      TypeError,
      "nullMeans must be lists of places",
    ],
  ),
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

const blank = M.repeat<unknown>(4, 2, 0);
const edited = M.fromList<unknown>([
  [undefined, NaN, Infinity, -Infinity],
  [null, "NaN", { hp: 7 }, 0],
]);
const sent = <T>(value: T) => JSON.parse(JSON.stringify(value)) as T;

test("the JSON of changes never changes, and keeps the values that JSON lacks", () => {
  const saved = fixture("changes.json");
  expect(JSON.stringify(M.changes(blank, edited))).toBe(saved);
  expect(M.applyChanges(blank, JSON.parse(saved) as M.Cell<unknown>[])).toStrictEqual(edited);
});

test("changes arrive after they were filtered, joined or passed on, and are still plain Cells", () => {
  const delta = M.changes(blank, edited);
  const joined = [...delta.filter(([x]) => x < 2), ...delta.filter(([x]) => x >= 2)];
  expect(M.applyChanges(blank, sent(sent({ joined })).joined)).toStrictEqual(edited);
  expect(M.applyChanges(blank, structuredClone(delta))).toStrictEqual(edited);
  expect(delta).toStrictEqual(M.toIndexedList(edited).slice(0, -1));
});

test("a Cell may still carry a fourth item of the user's own", () => {
  const cells = JSON.parse('[[0,0,null,"Ann"],[1,0,5,"NaN"],[2,0,null,7]]') as M.Cell<unknown>[];
  expect(M.firstRow(M.applyChanges(blank, cells))).toEqual([null, 5, null, 0]);
});
