// A price for each step, directions, cliffs at corners, and joined edges.
import * as M from "@scope/matrix";
import { type Direction, neighborAt, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";

const flat = () => 1;
const slope = (from: number, to: number, _: Direction, usual: number) => usual + Math.max(0, to - from);

describe("stepCost", () => {
  test("makes the way up dearer than the way down", () => {
    const finder = pathfinder(M.fromList([[0, 2, 2]]), { cost: flat, stepCost: slope });
    expect([finder.findPath([0, 0], [2, 0])?.cost, finder.findPath([2, 0], [0, 0])?.cost]).toEqual([4, 2]);
    expect(M.rows(finder.distanceField([[2, 0]]))).toEqual([[4, 1, 0]]);
  });

  test("finds a road that is far cheaper than any tile, before and after precompute", () => {
    const map = M.fromText("=========\n=.......=\n=.......=");
    const finder = pathfinder(map, {
      cost: flat,
      stepCost: (from, to, _, usual) => (from === "=" && to === "=" ? 0.125 : usual),
    });
    expect(finder.findPath([0, 2], [8, 2])?.cost).toBe(1.5);
    expect(finder.precompute().findPath([0, 2], [8, 2])?.cost).toBe(1.5);
  });

  test("gets the usual cost, and hears of no step into a wall", () => {
    const asked: string[] = [];
    pathfinder(
      M.fromList([
        [1, Infinity],
        [3, 5],
      ]),
      {
        cost: (price) => price,
        diagonal: "always",
        diagonalCost: 1.5,
        stepCost: (from, to, direction, usual) => (asked.push([from, to, direction, usual].join()), usual),
      },
    );
    expect(asked.sort()).toEqual(["1,3,S,3", "1,5,SE,7.5", "3,1,N,1", "3,5,E,5", "5,1,NW,1.5", "5,3,W,3"]);
  });

  test("is asked about the top left cell of a large mover, whose usual cost is that of its dearest cell", () => {
    const finder = pathfinder(
      M.fromList([
        [1, 2, 1],
        [1, 1, 7],
      ]),
      {
        cost: (price) => price,
        size: 2,
        stepCost: (from, to, _, usual) => 100 * from + 10 * to + usual,
      },
    );
    expect(finder.findPath([0, 0], [1, 0])?.cost).toBe(127);
  });

  test.each([0, -1, NaN, undefined, "1"])(
    "refuses %s, names the step, and leaves the pathfinder as it was",
    (bad) => {
      const map = M.fromText("...");
      const finder = pathfinder(map, { cost: flat, stepCost: (_, to) => (to === "!" ? (bad as number) : 2) });
      const broken = () => finder.sync(M.set(map, 1, 0, "!"));
      expect(broken).toThrow(typeof bad === "number" ? RangeError : TypeError);
      expect(broken).toThrow('Matrix.sync: the stepCost from cell (0, 0), ".", to the E is');
      expect(finder.findPath([0, 0], [2, 0])?.cost).toBe(4);
    },
  );

  test("keeps smooth from drawing a line across a step that is not the usual", () => {
    const path: M.Point[] = [
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 0],
      [4, 0],
    ];
    const finder = pathfinder(M.fromList([[0, 0, 0, 1, 1]]), { cost: flat, stepCost: slope });
    expect(finder.smooth(path).join(" ")).toBe("0,0 2,0 3,0 4,0");
  });
});

test.each(["odd-r", "even-r", "odd-q", "even-q", undefined] as const)(
  "with hexagons: %s, both callbacks get the direction that neighborAt means",
  (hexagons) => {
    const map = M.matrix(4, 4, (x, y): M.Point => [x, y]);
    const grid = { hexagons, wrap: true };
    let asked = 0;
    const check = (from: M.Point, to: M.Point, direction: Direction) => {
      expect(neighborAt(map, from, direction, grid)?.[2]).toBe(to);
      return ++asked;
    };
    pathfinder(map, {
      ...grid,
      cost: flat,
      canStep: (from, to, _dx, _dy, way) => check(from, to, way) > 0,
      stepCost: check,
    });
    expect(asked).toBe(2 * 16 * (hexagons ? 6 : 4));
  },
);

describe.each([
  ["canStep", { canStep: (from: number, to: number) => to - from <= 1 }],
  ["stepCost", { stepCost: (from: number, to: number) => (to - from <= 1 ? 1 : Infinity) }],
])("a step that %s refuses counts as a corner", (_, cliffs) => {
  test.each([
    ["no-corner-cutting", [undefined, 3]],
    ["no-squeezing", [undefined, 2]],
    ["always", [2, 2]],
  ] as const)("with %s", (diagonal, cells) => {
    const lengths = [9, 0].map((other) => {
      const finder = pathfinder(
        M.fromList([
          [0, 9],
          [other, 0],
        ]),
        { cost: flat, diagonal, ...cliffs },
      );
      return finder.findPath([0, 0], [1, 1])?.path.length;
    });
    expect(lengths).toEqual(cells);
  });
});

test("along a joined axis, a point is taken modulo the size", () => {
  const finder = pathfinder(M.repeat(10, 3, 1), {
    cost: flat,
    wrapX: true,
    linksFrom: (_, x, y) => (x === 0 && y === 0 ? [[-5, 0, 1]] : undefined),
  });
  expect(finder.findPath([-9, 2], [13, 2])).toEqual({
    path: [
      [1, 2],
      [2, 2],
      [3, 2],
    ],
    cost: 2,
  });
  expect(finder.findPath([1, 2], [3, 2], { blocked: [[22, 2]] })?.cost).toBe(4);
  expect(finder.findPath([0, 0], [5, 0])?.cost).toBe(1);
  expect(finder.findPath([0, 0], [0, 3])).toBeUndefined();
});
