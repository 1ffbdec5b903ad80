import type { Board } from "../board.js";
import { type Goal, nodesOf } from "../graph/goal.js";
import { stopAt } from "../jps/jump.js";
import { FIRST_REVERSE_TURN, REVERSE_TURN, SEARCH_TURN } from "../tuning.js";
import { work } from "../work.js";

/** In place of a node: the search has run out of nodes; or the reverse check has found the first goal to be enclosed. */
const EXHAUSTED = -1;
const ENCLOSED = -2;

/**
 * Runs the search that `begin` starts until it settles a node of a goal, and gives that node; or a negative number. A goal
 * that is enclosed would draw the search to the wrong place, so it begins again without it.
 */
export function searchFor(
  board: Board,
  start: number,
  goals: readonly Goal[],
  jumps: boolean,
  begin: (goals: readonly Goal[]) => void,
): number {
  const { graph, search, components, reverseCheck, box } = board;
  const distance = ({ nodes }: Goal): number => graph.ground.length(box.at(start), nodes[0]);
  let left = goals.length === 1 ? goals : [...goals].sort((a, b) => distance(a) - distance(b));
  for (; left.length > 0; left = left.slice(1)) {
    const before = work.effort;
    const undo = jumps ? stopAt(graph, nodesOf(left)) : undefined;
    let outcome: number;
    try {
      begin(left);
      reverseCheck.begin(start, left[0].nodes, distance(left[0]));
      outcome = settleGoal(board, nodesOf(left));
    } finally {
      undo?.();
    }
    if (outcome >= 0) return outcome;
    if (outcome === ENCLOSED)
      components.noteFailure(
        left[0].nodes,
        FIRST_REVERSE_TURN + ((work.effort - before) * REVERSE_TURN) / SEARCH_TURN,
      );
    else {
      if (!search.open.isCutShort) components.noteFailure(graph.firstOpenNodes(start), work.effort - before);
      break;
    }
  }
  return EXHAUSTED;
}

function settleGoal({ search, reverseCheck, nodes }: Board, ends: readonly number[]): number {
  const only = ends.length === 1 ? ends[0] : -1;
  nodes.clear();
  if (only < 0) for (const end of ends) nodes.add(end);
  for (let node; (node = search.next()) >= 0;) {
    if (node === only || nodes.has(node)) return node;
    if (reverseCheck.takeTurn(node)) return ENCLOSED;
  }
  return EXHAUSTED;
}
