import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Model, expectModel, matrixOf, model, models } from "./model.js";

const cellOf = <A>({ rows }: Model<A>, x: number, y: number) => (rows[y] as A[] | undefined)?.[x];
const offset = fc.integer({ min: -45, max: 45 });

test("crop always has its size, with the fill outside", () => {
  expect(M.rows(M.crop(M.numbered(2, 1), -1, 0, 3, 1, 9))).toEqual([[9, 0, 1]]);
  fc.assert(
    fc.property(
      fc.nat(70),
      fc.nat(40),
      offset,
      offset,
      fc.nat(90),
      fc.nat(50),
      (w, h, left, top, width, height) => {
        const g = model(w, h, (x, y) => x + 100 * y);
        expectModel(
          M.crop(matrixOf(g), left, top, width, height, -1),
          model(width, height, (x, y) => cellOf(g, left + x, top + y) ?? -1),
        );
      },
    ),
    { numRuns: 300 },
  );
});

test("crop far away is all fill, crop of the whole is the same matrix, and fractions are refused", () => {
  const m = M.numbered(2, 2);
  for (const far of [2 ** 32, -(2 ** 32), 1e300])
    expect([...M.crop(m, far, 0, 2, 1, 9), ...M.crop(m, 0, far, 2, 1, 9)]).toEqual([9, 9, 9, 9]);
  expect(M.crop(m, 0, 0, 2, 2, 9)).toBe(m);
  expect(() => M.crop(m, 0.5, 0, 1, 1, 9)).toThrow(
    new RangeError("Matrix.crop: x and y must be whole numbers, got 0.5, 0; round them, as with Math.floor"),
  );
  expect(() => M.crop(m, 0, 0, -1, 1, 9)).toThrow("Matrix.crop: size -1×1");
});

test("a block falls over a well, and its holes leave the well alone", () => {
  const well = M.fromText("#...#\n##..#");
  const over = (under: string, block: string) => (block === " " ? under : block);
  expect(M.toText(M.pasteWith(well, 1, 0, M.fromText("ooo\n o "), over))).toBe("#ooo#\n##o.#");
  expect(M.pasteWith(well, 0, 0, M.fromText("# "), over)).toBe(well);
});

test("pasteWith combines the cells that the piece covers", () => {
  const near = fc.integer({ min: -8, max: 12 });
  fc.assert(
    fc.property(models(fc.nat(9)), models(fc.nat(9)), near, near, (g, piece, left, top) => {
      expectModel(
        M.pasteWith(matrixOf(g), left, top, matrixOf(piece), (under, over) => under + 10 * over),
        model(g.width, g.rows.length, (x, y) => g.rows[y][x] + 10 * (cellOf(piece, x - left, y - top) ?? 0)),
      );
    }),
  );
});

test("Cells serve as points, whatever their values", () => {
  const m = M.fromText("a#\n#b");
  const walls = M.findAll(m, (tile) => tile === "#");
  expect(M.getMany(M.fromText("12\n34"), walls)).toEqual(["2", "3"]);
  expect(
    [
      M.setMany(m, walls, "xy"),
      M.setManyWith(
        m,
        walls,
        (cell) => cell,
        () => "x",
      ),
      M.updateMany(m, walls, () => "y"),
      M.updateManyWith(m, walls, "yx", (_, item) => item),
    ].map((result) => M.toText(result)),
  ).toEqual(["ax\nyb", "ax\nxb", "ay\nyb", "ay\nxb"]);
});
