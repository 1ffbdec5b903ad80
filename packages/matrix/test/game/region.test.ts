import * as M from "@scope/matrix";
import { evolve, findPath, floodFill, neighbors, region, regions } from "@scope/matrix/game";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cellsOf, matrixOf, models } from "../model.js";

describe("neighbours", () => {
  const m = M.numbered(3, 3);
  const values = (cells: M.Cell<number>[]) => cells.map((cell) => cell[2]);

  test("four by default; eight, and wrapped, on request", () => {
    expect(neighbors(m, 1, 1)).toEqual([
      [1, 0, 1],
      [0, 1, 3],
      [2, 1, 5],
      [1, 2, 7],
    ]);
    expect(values(neighbors(m, 0, 0, { diagonal: true }))).toEqual([1, 3, 4]);
    expect(M.pipe(m, neighbors(0, 0, { wrap: true }))).toEqual([
      [0, 2, 6],
      [2, 0, 2],
      [1, 0, 1],
      [0, 1, 3],
    ]);
    expect(values(M.pipe(m, neighbors(2, 2)))).toEqual([5, 7]);
    expect(neighbors(m, 3, 0, { wrapY: true })).toEqual([]);
  });

  test("evolve shows each cell its neighbours of the step before", () => {
    fc.assert(
      fc.property(
        models(fc.option(fc.nat(99), { nil: undefined })).map(matrixOf),
        fc.record({ diagonal: fc.boolean(), wrap: fc.boolean() }),
        (grid, options) => {
          const expected = M.indexedMap(grid, (x, y, value) => [
            value,
            ...neighbors(grid, x, y, options).map((cell) => cell[2]),
          ]);
          expect(evolve(grid, (value, around) => [value, ...around], options)).toStrictEqual(expected);
        },
      ),
      { numRuns: 300 },
    );
    expect(
      M.pipe(
        m,
        evolve((value) => value),
      ),
    ).toBe(m);
  });
});

test("regions are the connected groups, in row-major order", () => {
  fc.assert(
    fc.property(models(fc.nat(2)), (g) => {
      const m = matrixOf(g);
      const cells = cellsOf(g).filter((cell) => cell[2] === 0);
      // Neighbours take the lower of their labels, until nothing changes.
      const labels = cells.map((_, i) => i);
      for (let before = ""; before !== labels.join();) {
        before = labels.join();
        cells.forEach(([x, y], i) =>
          cells.forEach(([u, v], j) => {
            if (Math.abs(x - u) + Math.abs(y - v) === 1) labels[i] = Math.min(labels[i], labels[j]);
          }),
        );
      }
      const groups = [...new Set(labels)].map((label) =>
        cells.filter((_, i) => labels[i] === label).map(([x, y]): M.Point => [x, y]),
      );
      expect(regions(m, (n) => n === 0)).toEqual(groups);
      for (const group of groups) {
        const inside = group[group.length - 1];
        expect(region(m, inside, (n) => n === 0)).toEqual(group);
        expect(M.diff(m, floodFill(m, inside, 9))).toEqual(group);
      }
    }),
  );
});

test("nothing to fill", () => {
  const m = M.repeat(8192, 8192, NaN);
  expect(floodFill(m, [0, 0], NaN) === m && floodFill(m, [-1, 0], 1) === m).toBe(true);
  expect([region(m, [0, 0], () => false), region(m, [-1, 0], () => true)]).toEqual([[], []]);
});

describe("at 2048×2048", () => {
  const SIDE = 2048;

  test("a flood fill", () => {
    expect(M.count(floodFill(M.repeat(SIDE, SIDE, 0), [1000, 1000], 1), (n) => n === 1)).toBe(SIDE * SIDE);
  });

  test("a spiral is filled, and walked to its end", () => {
    let [x, y, dx, dy, length] = [0, 0, 1, 0, 1];
    const spiral = M.edit(M.repeat(SIDE, SIDE, "#"), (draft) => {
      draft.set(0, 0, ".");
      for (let leg = 0, run = SIDE - 1; run > 1; run -= ++leg >= 3 && leg % 2 === 1 ? 2 : 0) {
        for (let i = 0; i < run; i++) draft.set((x += dx), (y += dy), ".");
        length += run;
        [dx, dy] = [-dy, dx];
      }
    });
    expect(length).toBeGreaterThan(2e6);
    expect(M.count(floodFill(spiral, [0, 0], "~"), (tile) => tile === "~")).toBe(length);
    const route = findPath(spiral, [0, 0], [x, y], { cost: (tile) => (tile === "." ? 1 : Infinity) });
    expect([route?.cost, route?.path.length]).toEqual([length - 1, length]);
  });
});

test.each([{}, { diagonal: true }, { hexagons: "odd-r" }, { hexagons: "even-q" }] as const)(
  "the rule of evolve may keep the list of neighbours, with %j",
  (options) => {
    const m = M.numbered(6, 5);
    const expected = M.indexedMap(m, (x, y) => neighbors(m, x, y, options).map((cell) => cell[2]));
    expect(evolve(m, (_, around) => around, options)).toEqual(expected);
  },
);
