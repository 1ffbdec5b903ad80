// Orders for a worker: go next to a tree, part of the way, smoothly, by the stairs.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 5 : 1);
const finderOn = (text: string, more: Partial<G.PathOptions<string>> = {}) =>
  G.pathfinder(M.fromText(text), { cost, ...more });

const nextTo: G.GoalOptions = { within: 1 };
same(
  finderOn("...#")
    .findNearest([0, 0], [[3, 0]], nextTo)
    ?.path.at(-1),
  [2, 0],
);
same(M.flatten(finderOn("...#").distanceField([[3, 0]], nextTo)), [2, 1, 0, Infinity]);

const swamp = finderOn("..~.");
let route = swamp.findPath([0, 0], [3, 0]);
route = swamp.follow(route?.path ?? [], { maxCost: 5 });
same(route, {
  path: [
    [0, 0],
    [1, 0],
  ],
  cost: 1,
});

const open = finderOn(".....\n.....\n.....");
const paths = [open.findPath([0, 0], [4, 2])?.path ?? []];
export const waypoints = paths.map((path) => open.smooth(path));
same(waypoints, [
  [
    [0, 0],
    [4, 2],
  ],
]);
same(
  paths.map((path) => open.follow(path)?.cost),
  [6],
);
same(finderOn("...\n...\n.#.").findPath([0, 0], [2, 2], { fewestTurns: true })?.path, [
  [0, 0],
  [1, 0],
  [2, 0],
  [2, 1],
  [2, 2],
]);

const stairs = finderOn(".>#<.", { linksFrom: (tile, x, y) => (tile === ">" ? [[x + 2, y, 3]] : undefined) });
same([stairs.findPath([0, 0], [4, 0])?.cost, stairs.findPath([4, 0], [0, 0])], [5, undefined]);
same(finderOn("..#..", { wrapX: true }).precompute().findPath([0, 0], [4, 0])?.cost, 1);
