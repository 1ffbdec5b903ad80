// Paths that look straight.
import * as M from "@scope/matrix";
import { type PathOptions, hexCenter, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";
import { upTo } from "../model.js";

type Mover = Partial<PathOptions<number>>;

const open = (options: Mover, map = M.repeat(41, 41, 1)) =>
  pathfinder(map, { cost: (price) => price, ...options });

/** How far the path gets from the line between its ends, in cells. */
function swing(path: M.Point[] = [], { hexagons }: Mover = {}) {
  const [width, height] = hexagons?.endsWith("r") ? [1, 2 / Math.sqrt(3)] : [2 / Math.sqrt(3), 1];
  const points = path.map((at) => (hexagons ? hexCenter(at, { hexagons, width, height }) : at));
  const [[x0, y0], [x1, y1]] = [points[0], points[points.length - 1]];
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  return Math.max(...points.map(([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length));
}

const MOVERS: Mover[] = [
  {},
  { diagonal: "no-corner-cutting" },
  { diagonal: "always", diagonalCost: 1 },
  { diagonal: "always", diagonalCost: 2 },
  ...(["odd-r", "even-r", "odd-q", "even-q"] as const).map((hexagons) => ({ hexagons })),
];

describe.each(MOVERS)("with %j", (mover) => {
  test.each([
    ["the lowest price", M.repeat(41, 41, 1)],
    ["a higher price than one far cell", M.set(M.repeat(41, 41, 0.3), 0, 0, 0.1)],
    ["a far higher price than one far cell", M.set(M.repeat(41, 41, 1), 40, 0, 1e-7)],
  ])("a direct path over open ground of %s stays within a cell of the line", (_, map) => {
    const finder = open(mover, map);
    for (const i of upTo(12 * 12)) {
      const to: M.Point = [4 + 3 * (i % 12), 4 + 3 * Math.floor(i / 12)];
      const found = finder.findPath([19, 21], to, { direct: true });
      expect(swing(found?.path, mover), String(to)).toBeLessThanOrEqual(1);
      expect(found?.cost).toBeCloseTo(finder.findPath([19, 21], to, { direct: false })?.cost ?? NaN, 9);
    }
  });
});

test("on hexagons, paths are direct unless you say otherwise", () => {
  const finder = open({ hexagons: "odd-r" });
  const columns = (query = {}) => new Set(finder.findPath([10, 0], [10, 20], query)?.path.map(([x]) => x));
  expect([...columns()].every((x) => Math.abs(x - 10) <= 1)).toBe(true);
  expect([columns({ direct: false }).size, columns({ fewestTurns: true }).size]).toEqual([6, 6]);
});

test("on squares, paths keep their long runs unless you ask", () => {
  const finder = open({});
  expect(swing(finder.findPath([0, 0], [30, 12])?.path)).toBeGreaterThan(10);
  expect(swing(finder.findNearest([0, 0], [[30, 12]], { direct: true })?.path)).toBeLessThan(1);
});

test("a direct path goes straight to the end of a wall, and straight on from there", () => {
  const map = M.paste(M.repeat(41, 41, 1), 20, 0, M.repeat(1, 30, Infinity));
  const path = open({ diagonal: "always" }, map).findPath([0, 20], [40, 22], { direct: true })?.path ?? [];
  expect(Math.max(swing(path.slice(0, 21)), swing(path.slice(20)))).toBeLessThanOrEqual(1);
});

test("direct and fewestTurns cannot be combined", () => {
  expect(() => open({}).findPath([0, 0], [1, 1], { direct: true, fewestTurns: true })).toThrow(TypeError);
});

describe("step", () => {
  function walk(mover: Mover, from: M.Point, to: M.Point) {
    const finder = open(mover);
    const field = finder.distanceField([to]);
    const path = [from];
    for (let next; (next = finder.step(field, path[path.length - 1]));) path.push(next);
    return path;
  }

  test("goes along the row when diagonals cost no more", () => {
    expect(walk({ diagonal: "always", diagonalCost: 1 }, [10, 15], [20, 15])).toEqual(
      upTo(11).map((i) => [10 + i, 15]),
    );
  });

  test("goes straight up between hexagons", () => {
    expect(walk({ hexagons: "odd-r" }, [10, 20], [10, 0]).map(([x]) => x)).toEqual(upTo(21).fill(10));
  });

  test.each(["odd-r", "even-r", "odd-q", "even-q"] as const)(
    "goes straight between any two directions of %s",
    (hexagons) => {
      const offsets = [
        [0, 16],
        [0, -16],
        [12, 8],
        [12, -8],
        [-12, 8],
        [-12, -8],
      ];
      for (const [along, across] of offsets) {
        for (const start of [20, 21]) {
          const to: M.Point = hexagons.endsWith("r")
            ? [start + along, start + across]
            : [start + across, start + along];
          expect(swing(walk({ hexagons }, [start, start], to), { hexagons })).toBeLessThanOrEqual(1);
        }
      }
    },
  );
});
