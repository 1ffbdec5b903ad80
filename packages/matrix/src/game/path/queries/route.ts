// The way from one place to the nearest of some others.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { first } from "../../directions.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { limitFor } from "./rounding.js";
import { isClear, trace, turnsTo } from "./trace.js";

/** The open nodes where a way from `start` begins: itself, unless it is a wall. */
function footholds({ graph, layout }: Board, start: number): number[] {
  if (graph.isOpen(start)) return [start];
  const nodes: number[] = [];
  for (let left = graph.exits(start); left !== 0; left &= left - 1)
    nodes.push(layout.next(start, first(left)));
  return nodes;
}

/** Whether a node is open, and not known to be cut off from `start`. */
export function mayReach(board: Board, start: number, node: number): boolean {
  const { graph, areas } = board;
  if (!graph.isOpen(node)) return false;
  return graph.isOpen(start)
    ? !areas.apart(start, node)
    : footholds(board, start).some((from) => !areas.apart(from, node));
}

/** The path to a node that the search has just given. Where a line does as well, it is the line. */
export function pathTo({ graph, search }: Board, start: number, node: number): Path {
  return trace(graph, isClear(graph, start, node) ? [node, start] : turnsTo(search.frontier.parents, node));
}

function searchFor(board: Board, start: number, goals: readonly number[], limit: number): Path | undefined {
  const { graph, layout, search } = board;
  if (goals.length === 1) {
    const [goal] = goals;
    const across = Math.abs(layout.across(layout.x(start), layout.x(goal)));
    const down = Math.abs(layout.down(layout.y(start), layout.y(goal)));
    search.settled = 0;
    if (graph.lowest.value * layout.distance(across, down) > limit) return undefined;
    if (isClear(graph, start, goal)) return trace(graph, [goal, start]);
  }
  const wanted = goals.length === 1 ? undefined : new Set(goals);
  search.begin(start, goals, limit);
  for (let node; (node = search.next()) >= 0;) {
    if (wanted === undefined ? node === goals[0] : wanted.has(node)) return pathTo(board, start, node);
  }
  return undefined;
}

/** A cheapest path to any of `goals`. Blocked points under the mover at one of `ends` do not count. */
export function route(
  board: Board,
  start: number,
  goals: readonly number[],
  query: Query,
  ends: readonly number[],
): Path | undefined {
  const { blocked, maxCost } = query;
  const hopeful = goals.filter((goal) => mayReach(board, start, goal));
  if (hopeful.length === 0) return undefined;
  const found = board.without(blocked, ends, () =>
    searchFor(board, start, hopeful, limitFor(board.graph, maxCost)),
  );
  if (found === undefined && maxCost === Infinity) {
    // A search that `blocked` hemmed in has seen only a part of its area, and learning must not take much longer.
    const budget = blocked.length === 0 ? Infinity : 4096 + 16 * board.search.settled;
    for (const from of footholds(board, start)) board.areas.learn(from, hopeful[0], budget);
  }
  return found;
}

export function findNearest(
  board: Board,
  from: PointLike,
  points: readonly PointLike[],
  query: Query,
): Path | undefined {
  const start = board.rules.start(from);
  const goals = points.map((point) => board.layout.nodeAt(point));
  return start < 0
    ? undefined
    : route(board, start, goals, query, query.blocked.length > 0 ? [start, ...goals] : goals);
}
