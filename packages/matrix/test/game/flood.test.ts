import * as M from "@scope/matrix";
import { type NeighborOptions, floodFill, region, regions } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Model, cellsOf, matrixOf, model, randomFrom } from "../model.js";

/** The groups of zeros, by a breadth-first search. */
function groupsOf(g: Model<number>, { diagonal, wrap }: NeighborOptions) {
  const left = g.rows.map((row) => row.map((value) => value === 0));
  const take = (x: number, y: number, group: M.Point[]) => {
    if (wrap) [x, y] = [(x + g.width) % g.width, (y + left.length) % left.length];
    if (!left[y]?.[x]) return;
    left[y][x] = false;
    group.push([x, y]);
  };
  return cellsOf(g).flatMap(([startX, startY]) => {
    const group: M.Point[] = [];
    take(startX, startY, group);
    for (const [x, y] of group)
      for (const dy of [-1, 0, 1])
        for (const dx of [-1, 0, 1]) if (diagonal || dx * dy === 0) take(x + dx, y + dy, group);
    return group.length > 0 ? [group.sort((a, b) => a[1] - b[1] || a[0] - b[0])] : [];
  });
}

test("a diagonal fill passes between two cells", () => {
  const m = M.fromText("#.\n.#");
  expect(M.toText(floodFill(m, [0, 0], "~", { diagonal: true }))).toBe("~.\n.~");
  expect(M.toText(M.pipe(m, floodFill([0, 0], "~", { diagonal: true })))).toBe("~.\n.~");
  expect(M.toText(floodFill(m, [0, 0], "~"))).toBe("~.\n.#");
});

test("regions, region and floodFill connect cells as the options say", () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 45 }));
  const options = fc.record({ diagonal: fc.boolean(), wrap: fc.boolean() });
  const isZero = (n: number) => n === 0;
  fc.assert(
    fc.property(side, side, fc.nat(), fc.constantFrom(0.1, 0.4, 0.6), options, (w, h, seed, walls, how) => {
      const random = randomFrom(seed);
      const g = model(w, h, () => Number(random() < walls));
      const m = matrixOf(g);
      const groups = groupsOf(g, how);
      expect(regions(m, isZero, how).join(" ")).toBe(groups.join(" "));
      for (const group of groups.slice(0, 5)) {
        const [x, y] = group[seed % group.length];
        expect(M.pipe(m, region([x, y, "a Cell"], isZero, how)).join()).toBe(group.join());
        expect(M.diff(m, floodFill(m, [x, y, "a Cell"], 9, how)).join()).toBe(group.join());
      }
      expect(M.flatten(m).join()).toBe(g.rows.join());
    }),
    { numRuns: 500 },
  );
});

test("a region tests its own cells and those beside them, once each", () => {
  const tested: number[] = [];
  region(M.numbered(5, 5), [2, 2], (n) => tested.push(n) > 0 && (n === 12 || n === 13));
  expect(tested.sort((a, b) => a - b)).toEqual([7, 8, 11, 12, 13, 14, 17, 18]);
});

test("a fill tells 0 from -0, and matches NaN", () => {
  expect([...floodFill(M.rowVector([0, 0, -0, 0]), [0, 0], 1)]).toEqual([1, 1, -0, 0]);
  expect([...floodFill(M.rowVector([NaN, NaN, 0]), [0, 0], 1)]).toEqual([1, 1, 0]);
});
