import { Box } from "../graph/box.js";
import { type Goal, nodesOf } from "../graph/goal.js";
import { MARGIN } from "../graph/rounding.js";
import { FORWARDS } from "../graph/ways.js";
import { Heuristic } from "../search/heuristic.js";
import type { Jumper } from "../search/jumper.js";
import type { Board } from "./board.js";

/**
 * Searches until every node on a cheapest way to the cheapest of some goals has its final cost, and gives that goal's cost; or
 * `Infinity`, if none is within the limit.
 *
 * It heads for one goal at a time, the most promising first. Each later goal only has to be ruled out, which is quick, since
 * the search keeps what it has found.
 */
export function searchFor(
  board: Board,
  start: number,
  goals: readonly Goal[],
  limit: number,
  jumper?: Jumper,
): number {
  const { graph, search, components, reverseCheck, landmarks } = board;
  const before = search.effort;
  search.begin({ way: FORWARDS, limit, jumper, terminals: nodesOf(goals) });
  search.addSource(start);
  const enough = (): number => Math.min(limit, search.cheapestTerminal) * (1 + MARGIN);

  const box = new Box(board.layout, [start]);
  const ranked = goals.map((goal) => ({
    goal,
    least: goals.length > 1 && graph.isOpen(start) && landmarks?.aim(start, goal) ? landmarks.at(start) : 0,
  }));
  ranked.sort((a, b) => a.least - b.least || box.distance(a.goal[0]) - box.distance(b.goal[0]));

  for (const { goal, least } of ranked) {
    if (least > enough()) break;
    search.aim(new Heuristic(graph, start, goal, landmarks));
    reverseCheck.begin(start, goal, search.effort, box.distance(goal[0]));
    const unchecked = reverseCheck.effort;
    while (search.advance(enough())) {
      if (!reverseCheck.takeTurn(search.effort, search.batch[0])) continue;
      components?.noteFailure(goal, reverseCheck.effort - unchecked);
      break;
    }
  }
  if (search.cheapestTerminal === Infinity && search.isExhausted)
    components?.noteFailure(graph.firstOpenNodes(start), search.effort - before);
  return search.cheapestTerminal;
}
