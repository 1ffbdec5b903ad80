import * as M from "@scope/matrix";
import { fieldOfView, findPath, lineOfSight, pathfinder } from "@scope/matrix/game";

export function make(): M.Matrix<string> {
  return M.fromText(".#.\n...");
}

export function use(level: M.Matrix<string>): unknown {
  const opened = M.pipe(level, M.set(1, 0, "+"));
  const finder = pathfinder(level, { cost: (tile) => (tile === "#" ? Infinity : 1) }).precompute();
  // @ts-expect-error -- the types are real: these cells are strings
  M.set(level, 0, 0, 1);
  return [
    M.diff(make(), opened),
    M.toText(M.sortCols(opened, { compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) })),
    findPath(level, [0, 0], [2, 0], { cost: (tile) => (tile === "#" ? Infinity : 1) })?.cost,
    fieldOfView(level, [0, 0], 1, (tile) => tile === "#").length,
    findPath(
      M.fromList([
        [1, 9],
        [1, 1],
      ]),
      [0, 0],
      [1, 1],
      { cost: (price) => price },
    )?.cost,
    M.size(M.fromJSON(JSON.parse(JSON.stringify(level)))),
    finder.reachable([0, 0], { maxCost: 2 }).cells.length,
    finder.findPath([0, 0], [2, 1], { blocked: [[1, 1]], nearest: true })?.path.at(-1),
    finder.step(finder.distanceField([[2, 0]]), [0, 0]),
    lineOfSight(level, [0, 1], [2, 1], (tile) => tile === "#"),
    M.toText(M.crop(level, 2, 0, 2, 1, "?")),
  ];
}

export const expected = [
  [[1, 0]],
  "+..\n...",
  4,
  3,
  2,
  [3, 2],
  3,
  [0, 1],
  [0, 1],
  [
    [0, 1],
    [1, 1],
    [2, 1],
  ],
  ".?",
];

export const mistake = (): unknown => M.repeat(-1, 1, ".");
