// Prices that lie very far apart.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test } from "vitest";
import { randomFrom } from "../model.js";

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
  for (const one of [finder, finder.precompute()]) expect(one.findPath([0, 0], [2, 0])?.path.length).toBe(5);
});
