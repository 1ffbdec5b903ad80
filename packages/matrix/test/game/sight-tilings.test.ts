// Sight on hexagons, and across joined edges.
import * as M from "@scope/matrix";
import {
  canSee,
  distance,
  fieldOfView,
  floodFill,
  line,
  lineOfSight,
  neighbors,
  ring,
} from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SHAPES, WRAPS, isWall, pointsOf, scenes } from "./tilings.js";

// Sight on squares goes eight ways.
const EVERY = SHAPES.slice(1);
const HEXAGONS = SHAPES.slice(2);

test("a pillar casts a shadow on hexagons", () => {
  const m = M.fromText(".....\n.....\n.@#..\n.....\n.....");
  const seen = M.pipe(m, fieldOfView([1, 2], 3, isWall, { hexagons: "odd-r" }));
  expect(
    M.toText(
      M.setMany(
        M.map(m, () => " "),
        seen,
        M.getMany(m, seen),
      ),
    ).split("\n"),
  ).toEqual([".... ", "...  ", ".@#  ", "...  ", ".... "]);
});

test("on open hexagons, everything within the radius is seen", () => {
  fc.assert(
    fc.property(
      scenes(HEXAGONS, WRAPS, 12, [0]),
      fc.constantFrom(0, 1, 2.5, 4, 7, Infinity),
      ({ m, at, options }, radius) => {
        expect(fieldOfView(m, at, radius, isWall, options)).toEqual(
          pointsOf(ring(m, at, 0, radius, options)),
        );
      },
    ),
    { numRuns: 500 },
  );
});

test("on hexagons, a radius only cuts the view, and nothing is seen past a closed ring of walls", () => {
  fc.assert(
    fc.property(scenes(HEXAGONS, WRAPS, 14), fc.nat(6), ({ m, at, options }, radius) => {
      const all = fieldOfView(m, at, Infinity, isWall, options);
      expect(fieldOfView(m, at, radius, isWall, options)).toEqual(
        all.filter((p) => distance(m, at, p, options) <= radius),
      );
      const room = floodFill(M.set(m, ...at, "."), at, "~", options);
      const touchesRoom = (p: M.Point) =>
        M.get(room, ...p) === "~" || neighbors(room, ...p, options).some((cell) => cell[2] === "~");
      expect(all.filter((p) => !touchesRoom(p))).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("the three functions agree, sight is symmetric, and an arrow takes a shortest clear way", () => {
  fc.assert(
    fc.property(scenes(EVERY, WRAPS, 12), ({ m, at, points, options }) => {
      const isOpen = (p: M.Point) => !isWall(M.get(m, ...p));
      const steps = (a: M.Point, b: M.Point) => distance(m, a, b, options);
      const seen = points.filter((to) => canSee(m, at, to, isWall, options));
      expect(fieldOfView(m, at, Infinity, isWall, options)).toEqual(seen);
      const wrong = points.filter((to) => {
        const way = lineOfSight(m, at, to, isWall, options);
        const back = lineOfSight(m, to, at, isWall, options)?.reverse();
        if (isOpen(at) && isOpen(to) && String(way) !== String(back)) return true;
        if (!way || !seen.includes(to)) return Boolean(way) !== seen.includes(to);
        return (
          String([way[0], way.at(-1), way.length]) !== String([at, to, steps(at, to) + 1]) ||
          !way.every((p, i) => M.inBounds(m, ...p) && (i === 0 || steps(p, way[i - 1]) === 1)) ||
          !way.slice(1, -1).every(isOpen)
        );
      });
      expect(wrong).toEqual([]);
    }),
    { numRuns: 600 },
  );
});

test("on hexagons, an arrow follows the line where that is clear", () => {
  fc.assert(
    fc.property(scenes(HEXAGONS, [{}], 12, [0, 0.1]), ({ m, at, points, options }) => {
      const clear = points.filter((to) => !M.getMany(m, line(at, to, options)).some(isWall));
      const other = clear.filter(
        (to) => String(lineOfSight(m, at, to, isWall, options)) !== String(line(at, to, options)),
      );
      expect(other).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("across joined edges, a cell is seen if its nearest copy is, on a map that repeats", () => {
  fc.assert(
    fc.property(
      scenes(EVERY, WRAPS.slice(1), 9),
      fc.constantFrom(1, 3, Infinity),
      ({ m, at, options }, radius) => {
        const { hexagons, diagonal, wrap, wrapX = wrap, wrapY = wrap } = options;
        const [width, height] = M.size(m);
        const copies = M.matrix(wrapX ? 3 * width : width, wrapY ? 3 * height : height, (x, y) =>
          M.get(m, x % width, y % height),
        );
        const middle: M.Point = [at[0] + (wrapX ? width : 0), at[1] + (wrapY ? height : 0)];
        const shift = (lane: number) => (lane % 2 === (hexagons?.startsWith("odd") ? 1 : 0) ? 0.5 : 0);
        const center = ([x, y]: M.Point) =>
          !hexagons ? [x, y] : hexagons.endsWith("r") ? [x + shift(y), y] : [x, y + shift(x)];
        const isNearest = (p: M.Point) =>
          (!wrapX || Math.abs(center(p)[0] - center(middle)[0]) <= width / 2) &&
          (!wrapY || Math.abs(center(p)[1] - center(middle)[1]) <= height / 2);
        // A line to the side of a hexagonal wall can stray beyond half way round, where only the copies let it go on.
        const counts = (p: M.Point) => !hexagons || !isWall(M.get(copies, ...p));
        const expected = fieldOfView(copies, middle, radius, isWall, { hexagons, diagonal })
          .filter((p) => isNearest(p) && counts(p))
          .map(([x, y]) => (y % height) * width + (x % width));
        expect(
          fieldOfView(m, at, radius, isWall, options)
            .filter(counts)
            .map(([x, y]) => y * width + x),
        ).toEqual([...new Set(expected)].sort((a, b) => a - b));
      },
    ),
    { numRuns: 1000 },
  );
});

test("sight does not go the long way round a wall", () => {
  const m = M.fromText(".#.....");
  expect(canSee(m, [0, 0], [2, 0], isWall, { wrapX: true })).toBe(false);
  expect(M.pipe(m, lineOfSight([0, 0], [5, 0], isWall, { wrapX: true }))?.join(" ")).toBe("0,0 6,0 5,0");
  expect(M.pipe(m, canSee([0, 0], [4, 0], isWall, { wrap: true }))).toBe(true);
});
