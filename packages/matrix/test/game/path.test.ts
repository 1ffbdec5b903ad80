import * as M from "@scope/matrix";
import { type Diagonal, type Path, type Pathfinder, findPath, pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";

const cost = (price: number) => price;
const WALL = Infinity;

/** The price of one step, straight from the rules; Infinity if it is not allowed. */
function stepCost(rows: number[][], diagonal: Diagonal, [x, y]: M.Point, [nx, ny]: M.Point) {
  if (nx < 0 || ny < 0 || ny >= rows.length || nx >= rows[0].length) return Infinity;
  if (Math.max(Math.abs(nx - x), Math.abs(ny - y)) !== 1) return Infinity;
  if (x === nx || y === ny) return rows[ny][nx];
  const cutsCorner = rows[y][nx] === WALL || rows[ny][x] === WALL;
  return diagonal === "never" || (diagonal === "no-corner-cutting" && cutsCorner)
    ? Infinity
    : rows[ny][nx] * Math.SQRT2;
}

/** Plain Dijkstra: the cost from `from` to every cell. */
function dijkstra(rows: number[][], diagonal: Diagonal, from: M.Point) {
  const costs = rows.map((row) => row.map(() => Infinity));
  costs[from[1]][from[0]] = 0;
  const waiting: M.Cell<number>[] = [[...from, 0]];
  for (let next; (next = waiting.sort((a, b) => b[2] - a[2]).pop());) {
    const [x, y, sofar] = next;
    for (const i of upTo(9)) {
      const [nx, ny] = [x + (i % 3) - 1, y + Math.floor(i / 3) - 1];
      const total = sofar + stepCost(rows, diagonal, [x, y], [nx, ny]);
      if (total < Infinity && total < costs[ny][nx] - 1e-12) waiting.push([nx, ny, (costs[ny][nx] = total)]);
    }
  }
  return costs;
}

const close = (a: number, b: number) => a === b || Math.abs(a - b) < 1e-9;

function isOptimal(
  rows: number[][],
  diagonal: Diagonal,
  from: M.Point,
  to: M.Point,
  best: number,
  found: Path | undefined,
) {
  if (best === Infinity || rows[to[1]][to[0]] === WALL) return found === undefined;
  if (!found) return false;
  const walked = found.path
    .slice(1)
    .reduce((sum, point, i) => sum + stepCost(rows, diagonal, found.path[i], point), 0);
  return (
    close(found.cost, best) &&
    close(walked, best) &&
    [found.path[0], found.path.at(-1)].join() === [from, to].join()
  );
}

function expectOptimal(
  finder: Pathfinder<number>,
  m: M.Matrix<number>,
  diagonal: Diagonal,
  random: () => number,
) {
  const rows = M.rows(m);
  const point = (): M.Point => [Math.floor(random() * M.width(m)), Math.floor(random() * M.height(m))];
  const from = point();
  const costs = dijkstra(rows, diagonal, from);
  const wrong = upTo(40)
    .map(point)
    .filter((to) => !isOptimal(rows, diagonal, from, to, costs[to[1]][to[0]], finder.findPath(from, to)));
  expect(wrong).toEqual([]);

  const goals = [point(), point(), point()];
  const reachable = goals.filter(([x, y]) => rows[y][x] !== WALL).map(([x, y]) => costs[y][x]);
  const nearest = M.get(m, ...from) === WALL ? Infinity : Math.min(...reachable);
  expect(M.get(finder.distanceField(goals), ...from)).toSatisfy((got: number) => close(got, nearest));
}

describe.each<Diagonal>(["never", "no-corner-cutting", "always"])("diagonal: %s", (diagonal) => {
  describe.each([
    ["uniform", [1]],
    ["uniform, below 1", [0.25]],
    ["weighted", [0.1, 1, 1, 3.5]],
  ])("%s, against Dijkstra", (_, prices) => {
    // Long thin maps take jumps across several words of bits.
    const size = fc.oneof(
      fc.tuple(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 1, max: 24 })),
      fc.constantFrom([30, 5], [31, 5], [100, 6], [5, 62], [6, 100]),
    );
    const scene = fc
      .tuple(size, fc.constantFrom(0, 0.01, 0.05, 0.15, 0.3, 0.45), fc.integer())
      .map(([[width, height], walls, seed]) => {
        const random = randomFrom(seed);
        const price = () => (random() < walls ? WALL : prices[Math.floor(random() * prices.length)]);
        return { m: M.matrix(width, height, price), random };
      });

    test("paths and distances, also after sync", () => {
      fc.assert(
        fc.property(scene, ({ m, random }) => {
          const finder = pathfinder(m, { cost, diagonal });
          expectOptimal(finder, m, diagonal, random);
          const pick = (n: number) => Math.floor(random() * n);
          // The new prices can make a uniform map weighted, and going back makes it uniform again.
          const edited = M.applyChanges(
            m,
            upTo(1 + pick(6)).map(() => [
              pick(M.width(m)),
              pick(M.height(m)),
              [WALL, WALL, prices[0], 0.05, 7][pick(5)],
            ]),
          );
          for (const next of [edited, m]) expectOptimal(finder.sync(next), next, diagonal, random);
        }),
        { numRuns: 100 },
      );
    });

    test("whole distance fields", () => {
      fc.assert(
        fc.property(scene, ({ m: large }) => {
          const m = M.slice(large, 0, 7, 0, 7);
          const [rows, last] = [M.rows(m), [M.width(m) - 1, M.height(m) - 1] as const];
          const goals = [[0, 0] as const, last].filter(([x, y]) => rows[y][x] !== WALL);
          const field = pathfinder(m, { cost, diagonal }).distanceField([[0, 0], last, [-1, 0]]);
          const expected = M.indexedMap(m, (x, y, price) => {
            const costs = dijkstra(rows, diagonal, [x, y]);
            return price === WALL ? Infinity : Math.min(...goals.map(([gx, gy]) => costs[gy][gx]));
          });
          expect(M.compare(field, expected, (a, b) => !close(a, b))).toEqual([]);
        }),
        { numRuns: 20 },
      );
    });
  });
});

test("costs below 1 are worth a detour", () => {
  const route = findPath(
    M.fromList([
      [1, 1, 1, 1],
      [0.1, 0.1, 0.1, 0.1],
    ]),
    [0, 0],
    [3, 0],
    { cost },
  );
  expect(route?.cost).toBeCloseTo(1.4, 12);
  expect(route?.path).toHaveLength(6);
});

test("the ends of a path", () => {
  const { findPath: find } = pathfinder(M.rowVector([WALL, 1, WALL, 1]), { cost });
  expect(find([0, 0], [1, 0])).toEqual({
    path: [
      [0, 0],
      [1, 0],
    ],
    cost: 1,
  });
  expect(find([1, 0], [1, 0])).toEqual({ path: [[1, 0]], cost: 0 });
  const hopeless: M.Point[] = [
    [0, 0],
    [3, 0],
    [4, 0],
    [-1, 0],
    [1, Infinity],
  ];
  expect(hopeless.map((to) => find([1, 0], to))).toEqual(hopeless.map(() => undefined));
  expect([
    find([0, 0], [0, 0]),
    find([-1, 0], [1, 0]),
    findPath(M.empty<number>(), [0, 0], [0, 0], { cost }),
  ]).toEqual([undefined, undefined, undefined]);
});

test.each([0, -1, NaN])("a cost of %d names its cell, and a refused sync changes nothing", (bad) => {
  const m = M.repeat(3, 2, 1);
  expect(() => pathfinder(M.set(m, 2, 1, bad), { cost })).toThrow(RangeError);
  const finder = pathfinder(m, { cost });
  expect(() =>
    finder.sync(
      M.setMany(
        m,
        [
          [1, 0],
          [2, 1],
        ],
        [WALL, bad],
      ),
    ),
  ).toThrow(`Matrix.sync: the cost of cell (2, 1), ${bad}, is ${bad}`);
  expect(finder.findPath([0, 0], [2, 0])?.cost).toBe(2);
});

test("wrong options are named", () => {
  expect(() => pathfinder(M.repeat(1, 1, 1), { cost, diagonal: true as never })).toThrow(
    /diagonal must be one of .*, got true/,
  );
  expect(() => pathfinder(M.repeat(1, 1, 1), undefined as never)).toThrow(
    "cost must be a function, got undefined",
  );
  expect(() => pathfinder(M.repeat(1, 1, "?"), { cost: () => undefined as never })).toThrow(TypeError);
});

test("sync prices only what changed, and follows a change of size", () => {
  let calls = 0;
  const m = M.repeat(100, 100, 1);
  const finder = pathfinder(m, { cost: (price) => (calls++, price) });
  calls = 0;
  expect([finder.sync(M.set(m, 1, 0, WALL)).findPath([0, 0], [2, 0])?.cost, calls]).toEqual([4, 1]);
  expect(finder.sync(M.repeat(200, 1, 2)).findPath([0, 0], [199, 0])?.cost).toBe(398);
});

test("queries never disturb each other", () => {
  const finder = pathfinder(M.repeat(4, 1, 1), { cost });
  const [path, field] = [finder.findPath([0, 0], [1, 0]), finder.distanceField([[0, 0]])];
  const nested = finder.distanceField(
    (function* () {
      yield [3, 0] as const;
      finder.findPath([0, 0], [3, 0]);
    })(),
  );
  expect([path?.path, [...field], [...nested]]).toEqual([
    [
      [0, 0],
      [1, 0],
    ],
    [0, 1, 2, 3],
    [3, 2, 1, 0],
  ]);
});
