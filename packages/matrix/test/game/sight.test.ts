import * as M from "@scope/matrix";
import { canSee, fieldOfView, line } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matrixOf, models } from "../model.js";

const isWall = (tile: string) => tile === "#";
const levels = fc
  .constantFrom(".#", "...#", ".........#")
  .chain((tiles) => models(fc.constantFrom(...tiles.split("")), 11, 1))
  .map(matrixOf);
const pointsOf = (m: M.Matrix<string>) => M.toIndexedList(m).map(([x, y]): M.Point => [x, y]);

test("sight is symmetric, and canSee agrees with fieldOfView", () => {
  fc.assert(
    fc.property(levels, (m) => {
      const points = pointsOf(m);
      const clear = points.filter((p) => M.get(m, ...p) !== "#");
      for (const from of points) {
        expect(fieldOfView(m, from, Infinity, isWall).join(" ")).toBe(
          points.filter((to) => canSee(m, from, to, isWall)).join(" "),
        );
      }
      expect(
        clear.filter((a) => clear.some((b) => canSee(m, a, b, isWall) !== canSee(m, b, a, isWall))),
      ).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test("a radius only cuts the view to a circle", () => {
  fc.assert(
    fc.property(
      levels,
      fc.nat(),
      fc.constantFrom(0, 0.9, 1, Math.SQRT2, 2.5, 5, Math.sqrt(13), 7),
      (m, pick, radius) => {
        const [x, y] = pointsOf(m)[pick % pointsOf(m).length];
        const within = ([px, py]: M.Point) => (px - x) ** 2 + (py - y) ** 2 <= radius * radius;
        expect(fieldOfView(m, [x, y], radius, isWall)).toEqual(
          fieldOfView(m, [x, y], Infinity, isWall).filter(within),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test("walls show, with nothing behind them, and a pillar casts a shadow", () => {
  const level = M.fromText(["#########.", "#.......#.", "#@.#....#.", "#.......#.", "#########."].join("\n"));
  const seen = M.setManyWith(
    M.map(level, () => " "),
    fieldOfView(level, [1, 2], Infinity, isWall),
    (p) => p,
    (p) => M.get(level, ...p) ?? "",
  );
  expect(M.toText(seen).split("\n")).toEqual([
    "########  ",
    "#.....    ",
    "#@.#      ",
    "#.....    ",
    "########  ",
  ]);
});

test("both ends agree where a line grazes a wall", () => {
  const m = M.fromText(".#..\n....");
  expect(canSee(m, [0, 0], [3, 1], isWall)).toBe(canSee(m, [3, 1], [0, 0], isWall));
});

test("the outside sees nothing and is not seen, a bad radius is refused, and a long view does not overflow", () => {
  const m = M.repeat(200_000, 1, ".");
  expect([fieldOfView(m, [-1, 0], 5, isWall), canSee(m, [0, 0], [0, 1], isWall)]).toEqual([[], false]);
  expect(() => fieldOfView(m, [0, 0], NaN, isWall)).toThrow(
    new RangeError("Matrix.fieldOfView: radius must be 0 or more, got NaN"),
  );
  expect(fieldOfView(m, [0, 0], Infinity, isWall)).toHaveLength(200_000);
});

test("a line holds both ends, steps singly, stays straight and is reversible", () => {
  const point = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
  fc.assert(
    fc.property(point, point, (from, to) => {
      const points = line(from, to);
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const steps = Math.max(Math.abs(dx), Math.abs(dy));
      expect([points[0], points.at(-1), points.length]).toEqual([from, to, steps + 1]);
      expect(
        points
          .slice(1)
          .every(([x, y], i) => Math.max(Math.abs(x - points[i][0]), Math.abs(y - points[i][1])) === 1),
      ).toBe(true);
      expect(points.every(([x, y]) => Math.abs((x - from[0]) * dy - (y - from[1]) * dx) <= steps / 2)).toBe(
        true,
      );
      expect(line(to, from).reverse()).toEqual(points);
    }),
  );
  expect(() => line([0, 0], [0.5, 1])).toThrow(RangeError);
  expect(() => line([0, 0], [1e12, 1])).toThrow(/over the limit/);
});
