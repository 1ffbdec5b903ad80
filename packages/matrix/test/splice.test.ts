import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Model, matrixOf, model, transposed } from "./model.js";

// Sides that put the rows on, and off, the borders of the chunks.
const side = fc.oneof(fc.nat(40), fc.constantFrom(0, 1, 16, 32, 64));
const numbers = (width: number, height: number, sign = 1) =>
  model(width, height, (x, y) => sign * (1 + x + 100 * y));

function spliced<A>({ width, rows }: Model<A>, y: number, count: number, added: A[][] = []): Model<A> {
  return { width, rows: [...rows.slice(0, y), ...added, ...rows.slice(y + count)] };
}

test("inserting and removing lines is an array's splice", () => {
  fc.assert(
    fc.property(side, side, side, fc.nat(), (width, height, count, place) => {
      const [old, added] = [numbers(width, height), numbers(width, count, -1)];
      const at = place % (height + 1);
      const [longer, shorter] = [spliced(old, at, 0, added.rows), spliced(old, at, count)];
      expect(M.insertRows(matrixOf(old), at, matrixOf(added))).toStrictEqual(matrixOf(longer));
      expect(M.removeRows(matrixOf(old), at, count)).toStrictEqual(matrixOf(shorter));
      const turned = (grid: Model<number>) => matrixOf(transposed(grid));
      expect(M.insertCols(turned(old), at, turned(added))).toStrictEqual(turned(longer));
      expect(M.removeCols(turned(old), at, count)).toStrictEqual(turned(shorter));
    }),
    { numRuns: 50 },
  );
});

test("a wrong place, count or size is a RangeError that says what is right", () => {
  const m = M.numbered(3, 2);
  const wrong: [() => unknown, string][] = [
    [() => M.insertRows(m, 3, m), "insertRows: y must be a whole number from 0 to 2, got 3"],
    [() => M.insertCols(m, -1, m), "insertCols: x must be a whole number from 0 to 3, got -1"],
    [() => M.insertRows(m, 0, M.transpose(m)), "insertRows: the widths differ, 3×2 and 2×3"],
    [() => M.insertCols(m, 0, M.transpose(m)), "insertCols: the heights differ, 3×2 and 2×3"],
    [() => M.removeRows(m, 3, 1), "removeRows: y must be a whole number from 0 to 2, got 3"],
    [() => M.removeCols(m, 0, -1), "removeCols: count must be 0 or more, got -1"],
  ];
  for (const [call, message] of wrong) expect(call).toThrow(new RangeError(`Matrix.${message}`));
  expect(M.size(M.removeCols(m, 1, Infinity))).toEqual([1, 2]);
});

test("an edit that changes nothing gives the same matrix", () => {
  const m = M.numbered(3, 2);
  for (const same of [
    M.insertRows(m, 1, M.numbered(3, 0)),
    M.insertCols(m, 1, M.numbered(0, 2)),
    M.removeRows(m, 2, 5),
    M.removeCols(m, 1, 0),
    M.roll(m, -3, 4),
  ])
    expect(same).toBe(m);
});

test("roll moves every cell right and down, round the edges", () => {
  expect(M.toText(M.roll(M.fromText("abc\ndef"), 1, 0))).toBe("cab\nfde");
  fc.assert(
    fc.property(side, side, fc.integer(), fc.integer(), (width, height, dx, dy) => {
      const old = numbers(width, height);
      const moved = model(width, height, (x, y) => old.rows.at((y - dy) % height)?.at((x - dx) % width));
      expect(M.roll(matrixOf(old), dx, dy)).toStrictEqual(matrixOf(moved));
    }),
  );
});

test("filterRows and filterCols pass the index", () => {
  const m = M.fromText("abc\ndef\nghi");
  expect(M.toText(M.filterRows(m, (_, y) => y !== 1))).toBe("abc\nghi");
  expect(M.toText(M.filterCols(m, (_, x) => x !== 1))).toBe("ac\ndf\ngi");
});
