// Array.from and map pass an index after the item.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "../check.js";

const finder = G.pathfinder(M.repeat(3, 1, 1), { cost: Number });
const teams = new Set<M.Point[]>([[[0, 0]], [[2, 0]]]);
same(Array.from(teams, finder.distanceField).map(M.flatten), [
  [0, 1, 2],
  [2, 1, 0],
]);
const goals: M.Point[] = [
  [1, 0],
  [2, 0],
];
same(
  goals.map(finder.findPath.bind(null, [0, 0])).map((route) => route?.cost),
  [1, 2],
);
