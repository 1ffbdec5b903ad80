// A hex map, with one object that says how its cells touch.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const grid = { hexagons: "odd-r" } as const;
const map = M.repeat(7, 7, ".");
const isWall = (tile: string) => tile === "#";

same(
  G.neighbors(map, 1, 1, grid).map(([x, y]) => [x, y]),
  [
    [1, 0],
    [2, 0],
    [0, 1],
    [2, 1],
    [1, 2],
    [2, 2],
  ],
);
same([G.distance(map, [0, 0], [2, 2], grid), M.pipe(map, G.distance([0, 0], [2, 2]))], [3, 4]);
export const blast = G.ring<string>(map, [3, 3], 1, 2, grid);
same([blast.length, [map].map(G.ring([3, 3], 1, 1, grid))[0]?.length], [18, 6]);
same(G.pathfinder(map, { ...grid, cost: () => 1 }).findPath([0, 0], [2, 2])?.cost, 3);
same([G.line([0, 0], [2, 2], grid).length, G.lineOfSight(map, [0, 0], [2, 2], isWall, grid)?.length], [4, 4]);
same(
  [G.fieldOfView(map, [3, 3], 1, isWall, grid).length, G.canSee(map, [0, 0], [6, 6], isWall, grid)],
  [7, true],
);

const layout: G.Hexagons = "odd-r";
const shape: G.HexShape = { hexagons: layout, width: 14, height: 12 };
export const center = G.hexCenter([0, 1], shape);
same([center, G.hexAt(13, 16, shape), G.hexCorners([0, 0], shape).length], [[14, 15], [0, 1], 6]);
