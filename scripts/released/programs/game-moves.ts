// A unit among friends and zones of control plans its way in turns.
import * as M from "@scope/matrix";
import { type MoveOptions, type PlanOptions, pathfinder, ring } from "@scope/matrix/game";
import { same } from "./check.js";

const lane = M.fromText(".......");
const finder = pathfinder(lane, { cost: () => 1 });
const friends = new Set<M.Point>([[1, 0]]);
const among: MoveOptions = { passThrough: friends, endsMove: ring(lane, [4, 0], 1, 1) };
const rules: PlanOptions = { ...among, maxCost: 4 };

same(
  finder.reachable([0, 0], rules).cells.map(([x]) => x),
  [0, 2, 3],
);
same(finder.follow(finder.findPath([0, 0], [6, 0])?.path ?? [], rules)?.cost, 3);

export const plan = finder.planMoves([0, 0], [[6, 0]], rules);
same(
  plan?.map((move) => move.cost),
  [3, 2, 1],
);
