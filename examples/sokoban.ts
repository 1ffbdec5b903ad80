// A Sokoban solver: breadth-first search over pushes, with whole boards as the items of a sorted set.
import { ordString } from "@scope/constraint";
import * as SortedSet from "@scope/constraint/set";
import * as M from "@scope/matrix";
import { findPath, region } from "@scope/matrix/game";

/** `#` wall, `.` goal, `$` box, `@` player; `*` and `+` are a box and the player on a goal. */
export type Board = M.Matrix<string>;

export const MOVES = { u: [0, -1], d: [0, 1], l: [-1, 0], r: [1, 0] } as const;
export type Move = keyof typeof MOVES;

const isBox = (tile = "#"): boolean => tile === "$" || tile === "*";
const isFree = (tile = "#"): boolean => tile === " " || tile === ".";
const isGoal = (tile: string): boolean => ".*+".includes(tile);

/** The levels of an `.xsb` file. Lines that start with `;` or `'` are comments, and empty lines part the levels. */
export function readLevels(text: string): Board[] {
  const blocks = text
    .replace(/\r\n?/g, "\n")
    .replace(/^[;'].*$/gm, "")
    .split(/\n\s*\n/);
  return blocks.filter((block) => block.includes("#")).map((block) => M.fromText(block, { pad: " " }));
}

/** The cells from which a lone box can reach a goal, found by pulling boxes back from the goals. */
function liveCells(board: Board): M.Matrix<boolean> {
  const isFloor = (x: number, y: number): boolean => (M.get(board, x, y) ?? "#") !== "#";
  const queue = M.findAll(board, isGoal).map(([x, y]) => [x, y]);
  return M.edit(M.map(board, isGoal), (live) => {
    for (const [x, y] of queue) {
      for (const [dx, dy] of Object.values(MOVES)) {
        if (live.get(x + dx, y + dy) || !isFloor(x + dx, y + dy) || !isFloor(x + 2 * dx, y + 2 * dy))
          continue;
        live.set(x + dx, y + dy, true);
        queue.push([x + dx, y + dy]);
      }
    }
  });
}

/** The position after a push. The board has no player on it. */
interface State {
  readonly board: Board;
  readonly player: M.Point;
  readonly push?: { readonly before: State; readonly from: M.Point };
}

function movesTo({ player, push }: State): string {
  if (!push) return "";
  const { before, from } = push;
  const walk = findPath(before.board, before.player, from, { cost: (tile) => (isFree(tile) ? 1 : Infinity) });
  const path = [...(walk?.path ?? []), player];
  const letter = ([x, y]: M.Point, i: number): Move =>
    x > path[i][0] ? "r" : x < path[i][0] ? "l" : y > path[i][1] ? "d" : "u";
  return movesTo(before) + path.slice(1).map(letter).join("");
}

/** Moves that solve a level in the fewest pushes, as letters of {@link MOVES}; or `undefined` if there are none. */
export function solve(level: Board): string | undefined {
  const start = M.find(level, (tile) => tile === "@" || tile === "+");
  if (!start) throw new RangeError("The level has no player, @ or +");
  const vacated = (tile: string): string => (isGoal(tile) ? "." : " ");
  const live = liveCells(level);
  let seen = SortedSet.empty(M.ordMatrix(ordString));
  const queue: State[] = [
    { board: M.update(level, start[0], start[1], vacated), player: [start[0], start[1]] },
  ];

  for (const state of queue) {
    const { board, player } = state;
    if (!M.some(board, (tile) => tile === "$")) return movesTo(state);
    // Wherever the player can walk counts as one position, marked at the first cell of that area.
    const area = region(board, player, isFree);
    const position = M.set(board, ...area[0], "@");
    if (SortedSet.member(seen, position)) continue;
    seen = SortedSet.insert(seen, position);

    for (const [x, y] of area) {
      for (const [dx, dy] of Object.values(MOVES)) {
        const box: M.Point = [x + dx, y + dy];
        const beyond: M.Point = [x + 2 * dx, y + 2 * dy];
        if (!isBox(M.get(board, ...box)) || !isFree(M.get(board, ...beyond)) || !M.get(live, ...beyond))
          continue;
        const pushed = M.pipe(
          board,
          M.update(...box, vacated),
          M.update(...beyond, (tile) => (isGoal(tile) ? "*" : "$")),
        );
        queue.push({ board: pushed, player: box, push: { before: state, from: [x, y] } });
      }
    }
  }
  return undefined;
}
