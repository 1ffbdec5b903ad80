// A game passes all its units as `blocked`, but few of them are in the way of any one path. So a query first ignores
// them. A best path that then passes none is also best with them all, as walls only ever take paths away.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Path } from "../types.js";
import { Swath } from "./swath.js";

/** With less effort than this to save, it is not worth trying. */
const WORTH_TRYING = 96;
/** With a point in every so many open cells, few paths pass none. It is then quicker to wall off all, if each is one node. */
const DENSE = 32;

/** About how much effort it takes to wall off some points, and to open them again. */
function effortToWall({ layout, rules }: Board, count: number): number {
  const { columns, rows, area } = rules.footprint;
  return count * (columns + rows) + Math.min(count * (2 * (columns + rows) + area / 8), layout.nodes / 8);
}

/**
 * Runs `find` as if `blocked` were walls, except where the mover stands at one of `ends`. It may run several times, with
 * more and more of the points. Once that has taken a quarter as long as walling off all of them would, it does that instead.
 */
export function avoiding(
  board: Board,
  blocked: readonly PointLike[],
  ends: readonly number[],
  find: () => Path | undefined,
): Path | undefined {
  const { graph, search, rules } = board;
  let left = effortToWall(board, blocked.length) / 4;
  const dense = rules.footprint.area === 1 && DENSE * blocked.length > graph.open;
  if (dense || left < WORTH_TRYING) return board.pursuing(blocked, ends, find);
  const walled = new Set<PointLike>();
  for (let margin = 4; left >= WORTH_TRYING; margin *= 4) {
    const deadline = search.effort + left;
    const found = board.pursuing([...walled], ends, find, deadline);
    if (search.effort >= deadline) break;
    if (found === undefined) return undefined;
    const met = new Swath(board, found.path, 0).filter(blocked).filter((point) => !walled.has(point));
    if (met.length === 0 || rules.unspared(met, ends).length === 0) return found;
    // The next path will probably be near this one.
    for (const point of new Swath(board, found.path, margin).filter(blocked)) walled.add(point);
    const checking = found.path.length / 2 + blocked.length / 4;
    left = deadline - search.effort - checking - effortToWall(board, walled.size);
  }
  return board.pursuing(blocked, ends, find);
}
