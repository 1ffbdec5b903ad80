// Judges that share no code with what they judge.
import * as M from "@scope/matrix";
import { type Board, MOVES, type Move } from "../sokoban.js";

/** The length of a path by the Moving AI rules, or `NaN` if any step breaks them. */
export function walk(open: M.Matrix<boolean | number>, path: readonly M.Point[]): number {
  return path.slice(1).reduce((length, [x, y], i) => {
    const [lastX, lastY] = path[i];
    const adjacent = Math.max(Math.abs(x - lastX), Math.abs(y - lastY)) === 1;
    const clear = M.get(open, x, y) && M.get(open, lastX, y) && M.get(open, x, lastY);
    return adjacent && clear ? length + Math.hypot(x - lastX, y - lastY) : NaN;
  }, 0);
}

/** Whether Sokoban moves are all legal, and leave every box on a goal. */
export function replay(board: Board, moves: string): boolean {
  const where = (tiles: string): M.Cell<string>[] => M.findAll(board, (tile) => tiles.includes(tile));
  const [walls, boxes, goals] = ["#", "$*", ".*+"].map(
    (tiles) => new Set(where(tiles).map(([x, y]) => `${x},${y}`)),
  );
  let [[x, y]] = where("@+");
  for (const move of moves) {
    const [dx, dy] = MOVES[move as Move];
    [x, y] = [x + dx, y + dy];
    const [here, beyond] = [`${x},${y}`, `${x + dx},${y + dy}`];
    if (walls.has(here)) return false;
    if (!boxes.delete(here)) continue;
    if (walls.has(beyond) || boxes.has(beyond)) return false;
    boxes.add(beyond);
  }
  return [...boxes].every((box) => goals.has(box));
}
