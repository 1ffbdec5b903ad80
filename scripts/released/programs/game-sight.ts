// Sight, fills and the Game of Life.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

const map = M.fromText("..#..\n..#..");
const isWall = (tile: string) => tile === "#";
export const seen = G.fieldOfView(map, [0, 0], 9, isWall);
same(
  seen.some(([x]) => x > 2),
  false,
);
same([G.canSee(map, [0, 0], [1, 1], isWall), G.canSee<string>(map, [0, 0], [4, 0], isWall)], [true, false]);
same(M.pipe(map, G.fieldOfView([0, 0], 0, isWall)), [[0, 0]]);
same(G.line([0, 0], [2, 2]), [
  [0, 0],
  [1, 1],
  [2, 2],
]);
same(M.toText(G.floodFill(map, [0, 0], "~")), "~~#..\n~~#..");
same(
  [G.region(map, [4, 1], (tile) => !isWall(tile)).length, G.regions(map, (tile) => !isWall(tile)).length],
  [4, 2],
);
same(G.neighbors(map, 0, 0, { diagonal: true }).length, 3);

const around: G.NeighborOptions = { diagonal: true, wrap: true };
let life = M.matrix(5, 5, (x, y) => y === 2 && x > 0 && x < 4);
const blinker = life;
life = G.evolve(life, (alive, cells) => [3, alive ? 2 : 3].includes(cells.filter(Boolean).length), around);
same(M.rows(life), M.cols(blinker));

// Corners, smoke, cones and hills, with one object of options for moving and seeing.
const rules = { diagonal: "no-squeezing", cost: (tile: string) => (isWall(tile) ? Infinity : 1) } as const;
const gap = M.fromText(".#\n#.");
same(
  [G.canSee(gap, [0, 0], [1, 1], isWall, rules), G.findPath(gap, [0, 0], [1, 1], rules)],
  [false, undefined],
);
same(G.canSee(gap, [0, 0], [1, 1], isWall, around), true);
same(G.fieldOfView(M.fromText("@sss."), [0, 0], 9, (tile) => (tile === "s" ? 0.5 : isWall(tile))).length, 3);
export const guard: G.SightOptions = { cone: { facing: "W", angle: 90 } };
same(G.canSee(map, [0, 0], [1, 0], isWall, guard), false);
const hills = M.rowVector([{ height: 0 }, { height: 1 }, { height: 0 }]);
same(
  G.canSee(hills, [0, 0], [2, 0], () => false, { heights: { ground: (tile) => tile.height, eye: 0.5 } }),
  false,
);
same(
  M.pipe(
    hills,
    G.canSee([0, 0], [2, 0], () => false, { heights: { ground: (tile) => tile.height, eye: 1 } }),
  ),
  true,
);
