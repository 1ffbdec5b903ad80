import * as M from "@scope/matrix";
import { type PathOptions, type Pathfinder, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";

const cost = (tile: string) => (tile === "#" ? Infinity : 1);
const open = (side: number, options: Partial<PathOptions<string>> = {}) =>
  pathfinder(M.repeat(side, side, "."), { cost, ...options });

describe("nearest", () => {
  test.each([
    [
      [1e9, 4],
      [4, 4],
    ],
    [
      [3, -1e12],
      [3, 0],
    ],
    [
      [-1e15, 2],
      [0, 2],
    ],
    [
      [1e300, 3],
      [4, 3],
    ],
    [
      [1e9, 1e9],
      [4, 4],
    ],
  ] as const)("towards %j, which is very far away, ends at %j", (to, end) => {
    expect(open(5).findPath([0, 0], to, { nearest: true })?.path.at(-1)).toEqual(end);
  });

  test("takes the cheapest of the cells round a wall, on any side and at any radius", () => {
    for (const radius of [1, 2, 3, 4, 8, 9, 16, 32]) {
      const middle = radius + 2;
      const pond = M.square(2 * middle + 1, (x, y) =>
        Math.hypot(x - middle, y - middle) < radius ? "#" : ".",
      );
      const finder = pathfinder(pond, { cost });
      for (const [dx, dy] of [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ]) {
        const out = (far: number): M.Point => [middle + far * dx, middle + far * dy];
        expect(finder.findPath(out(middle), out(0), { nearest: true })?.path.at(-1)).toEqual(out(radius));
      }
    }
  });
});

test("a four-way range leads to each cell of open ground by the same path as findPath", () => {
  const finder = open(9);
  const range = finder.reachable([4, 4]);
  for (const cell of range.cells) expect(range.pathTo(cell)).toEqual(finder.findPath([4, 4], cell));
});

test("a number in place of a query is refused, with the option to write", () => {
  const finder = open(3);
  const path: M.Point[] = [
    [1, 0],
    [2, 0],
  ];
  const field = finder.distanceField(path);
  const two = 2 as never;
  for (const call of [
    () => finder.findPath([0, 0], [1, 1], two),
    () => finder.findNearest([0, 0], path, two),
    () => finder.reachable([0, 0], two),
    () => finder.follow(path, two),
    () => finder.smooth(path, two),
    () => finder.distanceField(path, two),
    () => finder.step(field, [0, 0], two),
  ])
    expect(call).toThrow("must be an object such as { maxCost: 2 }, got 2");
});

test("a point between cells is refused, except as the goal of nearest", () => {
  const finder = open(3);
  const between: M.Point = [1.5, 0];
  for (const call of [
    () => finder.findPath(between, [0, 0]),
    () => finder.findPath([0, 0], between),
    () => finder.findPath([0, 0], [2, 0], { blocked: [between] }),
    () => finder.findNearest([0, 0], [between]),
    () => finder.reachable([0, 0]).pathTo(between),
    () => finder.follow([between]),
    () => finder.distanceField([between]),
    () => pathfinder(M.repeat(3, 3, 1), { cost: () => 1, linksFrom: () => [[1.5, 0, 1]] }),
  ])
    expect(call).toThrow(/round/);
  expect(finder.findPath([0, 0], [1.6, 0], { nearest: true })?.cost).toBe(2);
});

test("a query's option among a pathfinder's own is refused", () => {
  const options = { cost: () => 1, direct: true };
  expect(() => pathfinder(M.repeat(3, 3, 1), options)).toThrow("direct is an option of one query");
});

test("an endless list of points is refused", () => {
  function* endless(): Generator<M.Point> {
    for (;;) yield [1, 1];
  }
  const finder = open(3);
  const calls = [
    () => finder.findPath([0, 0], [2, 2], { blocked: endless() }),
    () => finder.findNearest([0, 0], endless()),
    () => finder.distanceField(endless()),
    () => finder.follow(endless()),
    () => finder.smooth(endless()),
  ];
  for (const call of calls) expect(call).toThrow(RangeError);
  expect(finder.findPath([0, 0], [2, 2])?.cost).toBe(4);
});

test.each(["cost", "canStep", "linksFrom"] as const)(
  "a sync from inside %s is refused, and changes nothing",
  (name) => {
    const rules = { cost, canStep: () => true, linksFrom: () => undefined };
    const finder: Pathfinder<string> = pathfinder(M.fromText("...."), {
      ...rules,
      [name]: (tile: string) => {
        if (tile === "!") finder.sync(M.fromText("..#."));
        return rules[name](tile);
      },
    });
    expect(() => finder.sync(M.fromText(".!.."))).toThrow("Matrix.sync: ");
    expect(finder.findPath([0, 0], [3, 0])?.cost).toBe(3);
    expect(finder.sync(M.fromText(".#..")).findPath([0, 0], [3, 0])).toBeUndefined();
    expect(finder.sync(M.fromText("....")).findPath([0, 0], [3, 0])?.cost).toBe(3);
  },
);

test("a click far above flat hexagons finds a column that sticks out, however few cells it looks at", () => {
  const finder = pathfinder(M.set(M.repeat(9, 4, 1), 1, 0, Infinity), {
    cost: (price) => price,
    hexagons: "even-q",
  });
  expect(finder.findPath([0, 3], [0, -1000], { nearest: true })?.path.at(-1)).toEqual([3, 0]);
});
