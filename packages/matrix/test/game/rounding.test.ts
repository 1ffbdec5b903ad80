// Prices whose sums must be rounded, and prices that lie very far apart.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";

const cost = (price: number) => price;

test.each([1e6, 1e10, 1e14])("behind a door that costs %d, every kind of path is a cheapest one", (door) => {
  const random = randomFrom(1);
  const ground = M.square(128, () => 1 + Math.floor(2 * random()));
  const moat = (price: number) =>
    M.paste(
      ground,
      0,
      0,
      M.fromList([
        [1, price],
        [Infinity, 1],
      ]),
    );
  const maxCost = door - 1 + (pathfinder(moat(1), { cost }).findPath([0, 0], [127, 127])?.cost ?? NaN);
  const finder = pathfinder(moat(door), { cost });
  for (const style of [{}, { fewestTurns: true }, { direct: true }])
    for (const query of [style, { ...style, maxCost }])
      expect(finder.findPath([0, 0], [127, 127], query)?.cost).toBe(maxCost);
});

test("links that cost far less than any tile are still told apart", () => {
  const links = [
    [
      [1, 0, 3],
      [2, 0, 1],
    ],
    [[3, 0, 1]],
    [[3, 0, 2]],
    [],
  ] as const;
  const finder = pathfinder(M.repeat(4, 1, 1e15), { cost, linksFrom: (_, x) => links[x] });
  expect(finder.findPath([0, 0], [3, 0])).toEqual({
    path: [
      [0, 0],
      [2, 0],
      [3, 0],
    ],
    cost: 3,
  });
});

test.each([5e-324, 1e-310, 1e300, 1e305])("a map where every tile costs %d has paths", (price) => {
  const finder = pathfinder(M.set(M.repeat(3, 3, price), 1, 0, Infinity), { cost });
  expect(finder.findPath([0, 0], [2, 0])?.path.length).toBe(5);
  expect(finder.precompute().findPath([0, 0], [2, 0])?.path.length).toBe(5);
});

test.each([
  [[0.2, 1, 0.1, 0.1]],
  [[1, 1, 1 / 3, 1 / 3, 1 / 3]],
  [[0.3, 1, 0.1, 0.1, 0.1]],
  [[0.1 + 0.2, 1, 0.3]],
])("goals that differ only by rounding are equal, so the first one wins: %j", (row) => {
  for (const prices of [row, [...row].reverse()]) {
    const from: M.Point = [prices === row ? 1 : row.length - 2, 0];
    const ends: M.Point[] = [
      [row.length - 1, 0],
      [0, 0],
    ];
    expect(
      pathfinder(M.fromList([prices]), { cost })
        .findNearest(from, ends)
        ?.path.at(-1),
    ).toEqual([0, 0]);
  }
});

test.each([
  [0.2, 0.1, 2],
  [1, 1 / 3, 3],
  [0.7, 0.1, 7],
])("the same goes for long jumps, over %d on one side and %d on the other", (dear, cheap, times) => {
  const row = [...upTo(30).map(() => dear), 1, ...upTo(30 * times).map(() => cheap)];
  for (const prices of [row, [...row].reverse()]) {
    const finder = pathfinder(
      M.fromList(upTo(9).map((y) => prices.map((price, x) => (y !== 4 && x === 0 ? Infinity : price)))),
      { cost },
    );
    const found = finder.findNearest(
      [prices === row ? 30 : row.length - 31, 4],
      [
        [row.length - 1, 4],
        [0, 4],
      ],
    );
    expect(found?.path.at(-1)).toEqual([0, 4]);
  }
});

test("a path does not ramble where its steps are too cheap to change its cost", () => {
  const moat = M.paste(M.repeat(40, 40, 1), 0, 0, M.set(M.repeat(2, 2, 1e20), 0, 0, 1));
  const finder = pathfinder(M.set(M.set(moat, 0, 9, Infinity), 9, 0, Infinity), { cost });
  expect(finder.findPath([0, 0], [20, 20])?.path.length).toBeLessThan(100);
});

test("step says so when a field's costs are too far apart to add", () => {
  const finder = pathfinder(M.fromList([[1, Number.MAX_SAFE_INTEGER, 1, 1, 1]]), { cost });
  const field = finder.distanceField([[0, 0]]);
  expect(() => finder.step(field, [4, 0])).toThrow(RangeError);
  expect(() => finder.step(field, [4, 0])).toThrow("too far apart to add");
  expect([finder.step(field, [2, 0]), finder.step(field, [0, 0])]).toEqual([[1, 0], undefined]);
});

test("step goes through a soft wall of 1e9, and stops on level or unreachable ground", () => {
  const finder = pathfinder(M.fromList([[1, 1e9, 1, 1, Infinity, 1, 1]]), { cost });
  const field = finder.distanceField([[0, 0]]);
  expect([finder.step(field, [3, 0]), finder.step(field, [6, 0])]).toEqual([[2, 0], undefined]);
  expect(finder.step(M.repeat(7, 1, 1e9), [2, 0])).toBeUndefined();
});
