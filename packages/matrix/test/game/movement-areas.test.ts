// A pathfinder remembers which places are cut off from each other. It must notice every way in which that can end.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect, test } from "vitest";

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 5 : 1);

test("the far end of a link is dug out", () => {
  const finder = pathfinder(M.fromText(".>##."), {
    cost,
    linksFrom: (tile) => (tile === ">" ? [[3, 0, 1]] : undefined),
  }).precompute();
  expect(finder.findPath([0, 0], [4, 0])).toBeUndefined();
  expect(finder.sync(M.fromText(".>#..")).findPath([0, 0], [4, 0])?.cost).toBe(3);
});

test.each([0, 99])("the whole map changes at once, and a gap opens in row %i", (row) => {
  const divided = (ground: string) => M.square(100, (x) => (x === 50 ? "#" : ground));
  const finder = pathfinder(divided("~"), { cost }).precompute();
  expect(finder.findPath([0, row], [99, row])).toBeUndefined();
  expect(finder.sync(M.set(divided("."), 50, row, ".")).findPath([0, row], [99, row])?.cost).toBe(99);
});

test("one door stays open while another opens and shuts for a long time", () => {
  const finder = pathfinder(M.fromText("..#..#.."), { cost }).precompute();
  const [shut, open] = [M.fromText(".....#.."), M.fromText("........")];
  for (let i = 0; i < 100; i++) expect(finder.sync(shut).sync(open).findPath([0, 0], [7, 0])?.cost).toBe(7);
});
