// A monster that finds its way, on a map that changes.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const COST = { ".": 1, "~": 3, "#": Infinity };
type Tile = keyof typeof COST;
let map = M.map(M.fromText(".#.\n.~.\n..."), (tile) => tile as Tile);
export const options: G.PathOptions<Tile> = { cost: (tile) => COST[tile] };
export let finder = G.pathfinder(map, options);

export const route = finder.findPath([0, 0], [2, 0]);
same([route?.cost, route?.path[0], route?.path.at(-1)], [6, [0, 0], [2, 0]]);
same(M.firstRow(finder.distanceField([[0, 0]])), [0, Infinity, 6]);
const teams: M.Point[][] = [[[0, 0]], [[2, 2]]];
same(teams.map((team) => finder.distanceField(team)).map(M.get(0, 2)), [2, 2]);

map = M.setMany(
  map,
  [
    [1, 1],
    [1, 2],
  ],
  ["#", "#"],
);
finder = finder.sync(map);
const { findPath } = finder;
same(findPath([0, 0], [2, 0]), undefined);
same(
  [M.set(map, 1, 0, ".")].map(finder.sync).map((next) => next.findPath([0, 0], [2, 0])?.cost),
  [2],
);

const open = M.repeat(3, 3, 1);
const diagonals: G.Diagonal[] = ["never", "no-corner-cutting", "always"];
same(
  diagonals.map(
    (diagonal) => G.findPath<number>(open, [0, 0], [2, 2], { cost: Number, diagonal })?.path.length,
  ),
  [5, 3, 3],
);
same(M.pipe(open, G.findPath([0, 0], [2, 0], { cost: (n) => n * 2 }))?.cost, 4);

// One object holds the game's settings, of which the pathfinder knows only some.
const settings = { cost: (n: number) => n, speed: 3, name: "orc" };
same(G.pathfinder(open, settings).findPath([0, 0], [0, 0]), { path: [[0, 0]], cost: 0 });
const mock: Pick<G.Pathfinder<Tile>, "findPath"> = {
  findPath: (from, to) => ({
    path: [
      [from[0], from[1]],
      [to[0], to[1]],
    ],
    cost: 1,
  }),
};
same(mock.findPath([0, 0], [1, 0])?.cost, 1);
