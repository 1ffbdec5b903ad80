// Windows on a map, and searches that narrow their cells.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { same } from "./check.js";

interface Unit {
  hp: number;
}
const board = M.fromList<Unit | null>([
  [null, { hp: 3 }],
  [{ hp: 5 }, null],
]);
const isUnit = (cell: Unit | null): cell is Unit => cell !== null;
const units = M.findAll(board, isUnit);
same(
  units.map(([, , unit]) => unit.hp),
  [3, 5],
);
same(M.pipe(board, M.find(isUnit))?.[2].hp, 3);
same(
  M.count(
    M.updateMany(board, units, () => null),
    isUnit,
  ),
  0,
);

export let map = M.fromText("\n  ab\n  cd\n", { dedent: true });
map = M.crop(map, -1, 0, 3, 1, ".");
map = M.pasteWith(map, 0, 0, M.rowVector([1, 0]), (under, over) => (over ? "#" : under));
same(M.toText(map), "#ab");
same(G.regions(M.fromText("x.\n.x"), (tile) => tile === "x", { diagonal: true }).length, 1);
same(M.toText(G.floodFill(M.fromText(".#."), [0, 0], "~", { wrap: true })), "~#~");
export const shot = G.lineOfSight(map, [0, 0], [2, 0], (tile) => tile === "?");
same(shot, [
  [0, 0],
  [1, 0],
  [2, 0],
]);
const targets: M.PointLike[] = [
  [1, 0],
  [2, 0, "a cell"],
];
same(
  targets.map((to) => G.canSee(map, [0, 0], to, (tile) => tile === "a")),
  [true, false],
);
