import type { Board } from "../board.js";
import { type Goal, nodesOf } from "../graph/goal.js";
import { stopAt } from "../jps/jump.js";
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
  const { graph, search, components, box } = board;
  box.at(start);
  let left =
    goals.length === 1 ? goals : [...goals].sort((a, b) => box.from(a.nodes[0]) - box.from(b.nodes[0]));
  for (; left.length > 0; left = left.slice(1)) {
    const before = work.effort;
    const undo = jumps ? stopAt(graph, nodesOf(left)) : undefined;
    let outcome: number;
    try {
      begin(left);
      outcome = settleGoal(board, start, left);
    } finally {
      undo?.();
    }
    if (outcome >= 0) return outcome;
    if (outcome === ENCLOSED) components.noteFailure(left[0].nodes, work.effort - before);
    else {
      if (!search.open.isCutShort) components.noteFailure(graph.firstOpenNodes(start), work.effort - before);
      break;
    }
  }
  return EXHAUSTED;
}

function settleGoal({ search, reverseCheck, nodes }: Board, start: number, goals: readonly Goal[]): number {
  const ends = nodesOf(goals);
  const only = ends.length === 1 ? ends[0] : -1;
  nodes.clear();
  if (only < 0) for (const end of ends) nodes.add(end);
  reverseCheck.begin(start, goals[0].nodes);
  for (let node; (node = search.next()) >= 0;) {
    if (node === only || nodes.has(node)) return node;
    if (reverseCheck.takeTurn(node)) return ENCLOSED;
  }
  return EXHAUSTED;
}
