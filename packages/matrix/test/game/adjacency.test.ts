import { expect, test } from "vitest";
import { adjacency, directionsAt, heading, squaredGap, stepsBetween } from "../../src/game/adjacency.js";
import { DX, DY } from "../../src/game/directions.js";
import { LAYOUTS, SHAPES, WRAPS } from "./tilings.js";

const members = (set: number) => [0, 1, 2, 3, 4, 5, 6, 7].filter((d) => (set >> d) & 1);

test.each(SHAPES.flatMap((shape) => WRAPS.map((wrap) => ({ ...shape, ...wrap }))))(
  "stepsBetween is what a breadth-first search counts, with %o",
  (options) => {
    const [width, height] = [8, 6];
    const cells = adjacency("test", { width, height }, options);
    for (let start = 0; start < width * height; start++) {
      const steps = new Map([[start, 0]]);
      for (const [index, count] of steps) {
        const [x, y] = [index % width, Math.floor(index / width)];
        expect(stepsBetween(cells, start % width, Math.floor(start / width), x, y)).toBe(count);
        for (const d of members(directionsAt(cells, x, y))) {
          const nx = cells.wrapX ? (x + DX[d] + width) % width : x + DX[d];
          const ny = cells.wrapY ? (y + DY[d] + height) % height : y + DY[d];
          if (nx < 0 || ny < 0 || nx >= width || ny >= height) continue;
          if (cells.hexagons) expect(squaredGap(cells, x, y, nx, ny)).toBe(1);
          if (!steps.has(ny * width + nx)) steps.set(ny * width + nx, count + 1);
        }
      }
      expect(steps.size).toBe(width * height);
    }
  },
);

test.each(LAYOUTS)("steps with one heading make a straight run on %s", (hexagons) => {
  const cells = adjacency("test", { width: 1, height: 1 }, { hexagons });
  for (const first of members(directionsAt(cells, 0, 0))) {
    let [x, y] = [0, 0];
    for (let steps = 1; steps < 6; steps++) {
      const same = members(directionsAt(cells, x, y)).filter(
        (d) => heading(cells, x, y, d) === heading(cells, 0, 0, first),
      );
      expect(same).toHaveLength(1);
      [x, y] = [x + DX[same[0]], y + DY[same[0]]];
      expect(squaredGap(cells, 0, 0, x, y)).toBe(steps * steps);
    }
  }
});

test("squaredGap takes a second point that is between cells, or far outside", () => {
  const hexes = adjacency("test", { width: 4, height: 4 }, { hexagons: "odd-r" });
  expect(squaredGap(hexes, 0, 0, 0, 0.5)).toBe(0.25);
  expect(squaredGap(hexes, 0, 0, 0, Infinity)).toBe(Infinity);
  expect(squaredGap(adjacency("test", { width: 4, height: 4 }, { wrapX: true }), 0, 0, -41, 9)).toBe(82);
});
