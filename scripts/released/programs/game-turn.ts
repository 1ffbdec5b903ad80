// A turn of a tactics game.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const map = M.fromText("....\n.##.\n....");
const cost = (tile: string) => (tile === "#" ? Infinity : 1);
export let finder = G.pathfinder<string>(map, { cost });
finder = finder.precompute();
const query: G.QueryOptions = { blocked: [[1, 0]], maxCost: 20 };
const toward: G.FindPathOptions = { ...query, nearest: true };

same(finder.findPath([0, 0], [3, 0], query)?.cost, 7);
same(finder.findPath([0, 2], [1, 1], toward)?.cost, 1);
same(finder.findPath([0, 0], [3, 0], { maxCost: 2 }), undefined);
same(
  finder
    .findNearest(
      [0, 0],
      new Set<M.Point>([
        [3, 2],
        [0, 2],
      ]),
    )
    ?.path.at(-1),
  [0, 2],
);
export const range = finder.reachable([0, 0], { maxCost: 1 });
same(
  range.cells
    .map(range.pathTo)
    .map((route) => route?.cost)
    .sort(),
  [0, 1, 1],
);

let field = finder.distanceField([[3, 0]], { maxCost: 3 });
same(finder.step(field, [0, 0]), [1, 0]);
field = finder.relax(M.map(field, (d) => (d === 0 ? 0 : Infinity)));
same(M.get(field, 0, 2), 5);

const open = M.repeat(4, 4, ".");
const costOf = (options: Omit<G.PathOptions<string>, "cost">) =>
  G.findPath(open, [0, 0], [2, 2], { cost, ...options })?.cost;
same(costOf({ diagonal: "no-squeezing", diagonalCost: 1 }), 2);
same(costOf({ size: 2 }), 4);
same(costOf({ canStep: (_from, _to, dx, dy) => dx + dy < 0 }), undefined);
same(costOf({ canStep: (_from, _to, dx, dy) => dx + dy < 0, wrap: true }), 4);

// Wrappers that take their types from the pathfinder's own.
const logged = (...args: Parameters<typeof finder.findPath>) => finder.findPath(...args);
const limited = (from: M.Point, more: Parameters<typeof finder.reachable>[1] = {}) =>
  finder.reachable(from, { maxCost: 0, ...more });
const budget = (options: Parameters<typeof finder.findPath>[2]) => options?.maxCost;
same([logged([0, 0], [1, 0])?.cost, limited([0, 0]).cells.length, budget(query)], [1, 1, 20]);
const patient: Pick<G.Pathfinder<string>, "findPath"> = {
  findPath: (from, to, options) => finder.findPath(from, to, { ...options, maxCost: options?.maxCost ?? 99 }),
};
same(patient.findPath([0, 0], [0, 1])?.cost, 1);
