import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import fc from "fast-check";
import * as Honeycomb from "honeycomb-grid";
import { describe, expect, test } from "vitest";
import { upTo } from "../model.js";
import { LAYOUTS, SHAPES, WRAPS, isWall, pointsOf, scenes } from "./tilings.js";

const open = M.repeat(9, 9, ".");
const oddRows = { hexagons: "odd-r" } as const;
const rowMajor = (a: M.PointLike, b: M.PointLike) => a[1] - b[1] || a[0] - b[0];

test("neighbours, distances and rings in open space", () => {
  expect(pointsOf(G.neighbors(open, 1, 1, oddRows)).join(" ")).toBe("1,0 2,0 0,1 2,1 1,2 2,2");
  const shapes = [undefined, { diagonal: true }, oddRows];
  expect(shapes.map((how) => G.distance(open, [0, 0], [2, 2], how))).toEqual([4, 2, 3]);
  expect(shapes.map((how) => G.ring(open, [4, 4], 1, 2, how).length)).toEqual([12, 24, 18]);
  expect(M.pipe(open, G.distance([0, 0], [2, 2], oddRows))).toBe(3);
  expect(M.pipe(open, G.ring([4, 4], 1, 2, oddRows))).toHaveLength(18);
  expect([M.pipe(open, G.distance([0, 0], [2, 2])), M.pipe(open, G.ring([4, 4], 0, 0))]).toEqual([
    4,
    [[4, 4, "."]],
  ]);
});

test("a pixel and its hexagon", () => {
  const shape = { ...oddRows, width: 14, height: 12 };
  expect([G.hexCenter([0, 1], shape), G.hexAt(13, 16, shape)]).toEqual([
    [14, 15],
    [0, 1],
  ]);
  expect([G.hexAt(0, 0, shape), G.hexAt(7, 6, shape), G.hexAt(1, 15, shape)]).toEqual([
    [-1, -1],
    [0, 0],
    [-1, 1],
  ]);
});

test.each<[() => unknown, typeof TypeError, string]>([
  [() => G.neighbors(open, 0, 0, { ...oddRows, diagonal: true }), TypeError, "hexagons have no diagonals"],
  [() => G.regions(open, isWall, { ...oddRows, wrapY: true }), RangeError, "needs an even height, got 9"],
  [
    () => G.canSee(open, [0, 0], [1, 1], isWall, { hexagons: "even-q", wrap: true }),
    RangeError,
    "even width, got 9",
  ],
  [
    () => G.line([0, 0], [1, 1], { hexagons: "odd" as "odd-r" }),
    TypeError,
    'must be one of "odd-r", "even-r"',
  ],
  [() => G.line([-1e308, 0], [1e308, 1]), RangeError, "over the limit"],
  [() => G.distance(open, [0, 0], [0.5, 1]), RangeError, "must be whole numbers, got 0.5"],
  [() => G.ring(open, [0, 0], -1, 2), RangeError, "min must be 0 or more, got -1"],
  [() => G.ring(open, [0, 0], 1, NaN), RangeError, "max must be 0 or more, got NaN"],
  [() => G.hexAt(NaN, 0, { ...oddRows, width: 1, height: 1 }), RangeError, "px must be a finite number"],
  [
    () => G.hexAt(0, 0, { ...oddRows, width: 9, height: 2, side: 3 }),
    RangeError,
    "from 0 to the height, got 3",
  ],
])("says what is wrong (%#)", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

describe.each(LAYOUTS)("%s agrees with honeycomb-grid", (hexagons) => {
  const flat = hexagons.endsWith("q");
  const shape = { hexagons, width: 30, height: 22 };
  const Hex = Honeycomb.defineHex({
    dimensions: { width: shape.width, height: shape.height },
    orientation: flat ? Honeycomb.Orientation.FLAT : Honeycomb.Orientation.POINTY,
    offset: hexagons.startsWith("odd") ? -1 : 1,
  });
  const grid = new Honeycomb.Grid(Hex);
  const hex = ([col, row]: M.Point) => new Hex({ col, row });
  const around = upTo(81).map((i): M.Point => [(i % 9) - 4, Math.floor(i / 9) - 4]);
  // Its pixels count from the centre of hexagon (0, 0), and ours from the corner of the map.
  const shifted = hexagons.startsWith("even") ? 2 : 1;
  const [left, top] = flat ? [15, 11 * shifted] : [15 * shifted, 11];
  const rounded = (x: number, y: number) => [x, y].map((n) => Math.round(n * 1e6) / 1e6).join();

  test("on neighbours", () => {
    const { N, NE, E, SE, S, SW, W, NW } = Honeycomb.Direction;
    const directions = [NE, SE, SW, NW, ...(flat ? [N, S] : [E, W])];
    for (const at of pointsOf(M.toIndexedList(open))) {
      const theirs = directions
        .map((d) => grid.neighborOf(hex(at), d))
        .map(({ col, row }): M.Point => [col, row]);
      expect(pointsOf(G.neighbors(open, ...at, { hexagons })).join(" ")).toBe(
        theirs
          .filter((point) => M.inBounds(open, ...point))
          .sort(rowMajor)
          .join(" "),
      );
    }
  });

  test("on distances", () => {
    for (const a of around) {
      expect(around.map((b) => G.distance(open, a, b, { hexagons }))).toEqual(
        around.map((b) => grid.distance(hex(a), hex(b))),
      );
    }
  });

  test("on centres and corners", () => {
    for (const at of around) {
      const { x, y, corners } = hex(at);
      expect(rounded(...G.hexCenter(at, shape))).toBe(rounded(x + left, y + top));
      // Theirs go clockwise too, from the corner after our first.
      const [first, ...rest] = G.hexCorners(at, shape).map((corner) => rounded(...corner));
      expect([...rest, first]).toEqual(corners.map((corner) => rounded(corner.x + left, corner.y + top)));
    }
  });

  test("on the hexagon under a pixel", () => {
    const pixels = upTo(3000).map((i): M.Point => [
      ((i * Math.SQRT2) % 1) * 200 - 100,
      ((i * Math.PI) % 1) * 199 - 99.3,
    ]);
    const theirs = pixels.map(([x, y]) => grid.pointToHex({ x: x - left, y: y - top }));
    expect(pixels.map((pixel) => G.hexAt(...pixel, shape)).join(" ")).toBe(
      theirs.map(({ col, row }) => [col, row]).join(" "),
    );
  });
});

test("with any length of side, a pixel lies inside the corners of its hexagon", () => {
  const pixel = fc.integer({ min: -400, max: 400 }).map((n) => n / 4);
  fc.assert(
    fc.property(fc.constantFrom(...LAYOUTS), fc.nat(12), pixel, pixel, (hexagons, side, px, py) => {
      const shape = { hexagons, width: 12, height: 12, side };
      const at = G.hexAt(px, py, shape);
      const corners = G.hexCorners(at, shape);
      const sides = corners.map(([x0, y0], i) => {
        const [x1, y1] = corners[(i + 1) % 6];
        return (x1 - x0) * (py - y0) - (y1 - y0) * (px - x0);
      });
      expect(sides.filter((inwards) => inwards < 0)).toEqual([]);
      expect(G.hexAt(...G.hexCenter(at, shape), shape)).toEqual(at);
    }),
    { numRuns: 1000 },
  );
});

test("a line of hexagons is straight, unbroken and reversible, and stays between its ends", () => {
  const coordinate = fc.integer({ min: -6, max: 6 });
  const point = fc.tuple(coordinate, coordinate);
  fc.assert(
    fc.property(fc.constantFrom(...LAYOUTS), point, point, (hexagons, from, to) => {
      const points = G.line(from, to, { hexagons });
      const steps = (a: M.Point, b: M.Point) => G.distance(open, a, b, { hexagons });
      expect([points[0], points.at(-1), points.length]).toEqual([from, to, steps(from, to) + 1]);
      expect(points.slice(1).filter((p, i) => steps(p, points[i]) !== 1)).toEqual([]);
      expect(G.line(to, from, { hexagons }).reverse()).toEqual(points);
      expect(points.filter((p) => [0, 1].some((i) => (p[i] - from[i]) * (p[i] - to[i]) > 0))).toEqual([]);

      // On regular hexagons one wide, no centre is more than half a cell from its share of the true line.
      const tall = 2 / Math.sqrt(3);
      const shape = hexagons.endsWith("r")
        ? { hexagons, width: 1, height: tall }
        : { hexagons, width: tall, height: 1 };
      const centers = points.map((p) => G.hexCenter(p, shape));
      const last = centers.length - 1;
      const miss = (i: number, axis: number) =>
        centers[i][axis] - centers[0][axis] - ((centers[last][axis] - centers[0][axis]) * i) / (last || 1);
      expect(Math.max(...centers.map((_, i) => Math.hypot(miss(i, 0), miss(i, 1))))).toBeLessThan(0.5001);
    }),
    { numRuns: 1000 },
  );
});

test("a ring is the cells at those distances, in row-major order", () => {
  const steps = fc.oneof(fc.nat(5), fc.nat(16), fc.constantFrom(0.5, 2.5, Infinity));
  fc.assert(
    fc.property(scenes(SHAPES, WRAPS, 12), steps, steps, ({ m, at, options }, min, max) => {
      const expected = M.toIndexedList(m).filter((cell) => {
        const distance = G.distance(m, at, cell, options);
        return distance >= min && distance <= max;
      });
      expect(G.ring(m, at, min, max, options).join(" ")).toBe(expected.join(" "));
    }),
    { numRuns: 3000 },
  );
});

test("a thin ring far out on the longest map reads only its own cells", () => {
  const far = 2 ** 24;
  expect(G.ring(M.repeat(1, 2 ** 26, 0), [0, far], far, far, oddRows)).toEqual([
    [0, 0, 0],
    [0, 2 * far, 0],
  ]);
});

test("fills, regions and automata follow neighbors", () => {
  fc.assert(
    fc.property(scenes(SHAPES, WRAPS, 14, [0.3, 0.5, 0.6]), ({ m, at, points, options }) => {
      const tile = M.get(m, ...at);
      const group = new Map([[at.join(), at]]);
      for (const point of group.values())
        for (const [x, y, value] of G.neighbors(m, ...point, options))
          if (value === tile) group.set(`${x},${y}`, [x, y]);
      const expected = [...group.values()].sort(rowMajor).join(" ");
      expect(G.region(m, at, (value) => value === tile, options).join(" ")).toBe(expected);
      expect(M.diff(m, G.floodFill(m, at, "~", options)).join(" ")).toBe(expected);
      expect(G.regions(m, (value) => value === tile, options).map((found) => found.join(" "))).toContain(
        expected,
      );

      const numbers = M.numbered(...M.size(m));
      expect([...G.evolve(numbers, (_, around) => around.join(), options)]).toEqual(
        points.map((point) => M.getMany(numbers, G.neighbors(m, ...point, options)).join()),
      );
    }),
    { numRuns: 600 },
  );
});

test("wrapX and wrapY each join one pair of edges, and wrap joins both whatever they say", () => {
  const around = (options: G.NeighborOptions) => pointsOf(G.neighbors(open, 0, 0, options)).join(" ");
  expect([around({ wrapX: true }), around({ wrapY: true })]).toEqual(["8,0 1,0 0,1", "0,8 1,0 0,1"]);
  expect(around({ wrap: true, wrapX: false, wrapY: false })).toBe("0,8 8,0 1,0 0,1");
});
