import { expect, test } from "vitest";
import { adjacency, directionsAt, gapsTo, heading, stepsBetween } from "../../src/game/adjacency.js";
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
          if (cells.hexagons) expect(gapsTo(cells, nx, ny)(x, y)).toBe(1);
          if (!steps.has(ny * width + nx)) steps.set(ny * width + nx, count + 1);
        }
      }
      expect(steps.size).toBe(width * height);
    }
  },
);

test.each(LAYOUTS)("steps with one heading make a straight run on %s", (hexagons) => {
  const cells = adjacency("test", { width: 40, height: 40 }, { hexagons, wrap: true });
  for (const first of members(directionsAt(cells, 0, 0))) {
    let [x, y] = [0, 0];
    for (let steps = 1; steps < 6; steps++) {
      const same = members(directionsAt(cells, x, y)).filter(
        (d) => heading(cells, x, y, d) === heading(cells, 0, 0, first),
      );
      expect(same).toHaveLength(1);
      [x, y] = [x + DX[same[0]], y + DY[same[0]]];
      const gap = gapsTo(cells, x, y);
      expect(gap(0, 0)).toBe(steps * steps);
    }
  }
});

test("gapsTo takes a point that is between cells, or far outside", () => {
  const hexes = adjacency("test", { width: 4, height: 4 }, { hexagons: "odd-r" });
  expect(gapsTo(hexes, 0, 0.5)(0, 0)).toBe(0.25);
  const far = gapsTo(adjacency("test", { width: 4, height: 4 }, { wrapX: true }), -41, 9);
  expect(far(0, 0) - far(3, 3)).toBe(82 - 36);
  const vast = gapsTo(hexes, 1e300, 3);
  expect(vast(3, 1) - vast(3, 3)).toBe(3);
});
