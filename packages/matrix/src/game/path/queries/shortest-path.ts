// The way from one node to the cheapest of some goals. `findPath` and `findNearest` both end up here.
//
// The answer must not depend on landmarks or on labels, which only some pathfinders have. So it is defined without them. The
// goal is the cheapest one, and of equals the first in the matrix. The path is the one from `withNoDetour`, if there is one.
// If not, it is the one that the jumps lead back along, or else the one that `chooseRoute` picks.
import { Box } from "../graph/box.js";
import { type Goal, nodesOf } from "../graph/goal.js";
import { MARGIN, ROUNDED_TIE, Rounding, TIE, clearlyLess, tolerance } from "../graph/rounding.js";
import { FoundWays } from "../routes/cheapest-ways.js";
import { chooseRoute } from "../routes/choose.js";
import { fewestTurns } from "../routes/fewest-turns.js";
import { jumpPath } from "../routes/jump-path.js";
import { pathAlong } from "../routes/path-builder.js";
import { stopAt, suitsJumps } from "../search/jumper.js";
import { MAX_ROUNDING_FACTOR, ROUNDING_SHARE } from "../tuning.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import { withNoDetour } from "./no-detour.js";
import type { PathRequest } from "./request.js";
import { searchFor } from "./search-for.js";

/** It must be called inside `board.run`. Goals on walls are ignored. */
export function shortestPath(board: Board, request: PathRequest, given: readonly Goal[]): Path | undefined {
  const { graph, layout } = board;
  const { start, direct } = request;
  const goals = given
    .map((goal) => goal.filter((node) => board.mayReach(start, node)))
    .filter((goal) => goal.length > 0);
  if (goals.length === 0) return undefined;
  const nodes = nodesOf(given);
  const box = new Box(layout, [start]);
  const nearest = nearestNode(board, box, nodes);
  if (nearest === start) return pathAlong(graph, start, []);
  const easy = board.mayReach(start, nearest) ? withNoDetour(board, request, nodes, nearest) : undefined;
  if (easy !== undefined) return easy;

  const jumps = !direct && !request.fewestTurns && graph.isOpen(start) && suitsJumps(graph);
  const found = jumps
    ? byJumps(board, request, goals, request.distance ?? box.distance(nearest))
    : bySteps(board, request, goals);
  if (found === undefined || nodes.length === 1 || request.fewestTurns) return found;
  // Goals that are cut off may have stood in the way of the quick try. Another pathfinder may already have left them out.
  const end = layout.nodeAt(found.path[found.path.length - 1]);
  const hasDetour = found.cost > box.distance(end) * graph.lowest.value * (1 + MARGIN);
  return (hasDetour ? undefined : withNoDetour(board, request, [end], end)) ?? found;
}

/** The open node that would be cheapest on open ground. */
function nearestNode({ graph }: Board, box: Box, nodes: readonly number[]): number {
  if (nodes.length === 1) return nodes[0];
  let nearest = Infinity;
  let least = Infinity;
  for (const node of nodes) {
    const length = box.distance(node);
    if (!graph.isOpen(node) || !(node < nearest ? !clearlyLess(least, length) : clearlyLess(length, least)))
      continue;
    nearest = node;
    least = length;
  }
  return nearest;
}

function bySteps(board: Board, request: PathRequest, goals: readonly Goal[]): Path | undefined {
  const { graph, layout, search, visited } = board;
  const { start, limit, direct } = request;
  const cost = searchFor(board, start, goals, limit);
  if (cost === Infinity) return undefined;
  const tied = goalsAt(board, goals, cost, TIE);
  const ways = new FoundWays(graph, search);
  // Where steps are too cheap to change the sum, all of them are tight, and only the count of turns keeps a path from rambling.
  const route =
    request.fewestTurns || cost + graph.lowest.value === cost
      ? fewestTurns(layout, ways, visited, start, request.fewestTurns ? tied : [tied[0]])
      : chooseRoute(layout, ways, visited, { start, goal: tied[0], direct });
  return route && pathAlong(graph, start, route);
}

/** Jumps add up rounded costs. Where those cannot settle the question, it takes steps after all. */
function byJumps(
  board: Board,
  request: PathRequest,
  goals: readonly Goal[],
  distance: number,
): Path | undefined {
  const { graph, search, jumper } = board;
  const { start, limit } = request;
  // One very cheap cell, somewhere on the map, must not shorten the range of exact sums.
  const lowest = graph.lowest.value;
  const rounding = new Rounding(
    Math.max(lowest, Math.min(graph.prices[start] * ROUNDING_SHARE, lowest * MAX_ROUNDING_FACTOR)),
  );
  const { quantum, exactUpTo } = rounding;
  if (quantum === 0) return bySteps(board, request, goals);
  const roundedLimit = Math.min(exactUpTo, limit + quantum * graph.layout.nodes);
  const undo = stopAt(graph, nodesOf(goals));
  let cost: number;
  try {
    cost = searchFor(board, start, goals, roundedLimit, jumper.begin(start, distance, rounding));
  } finally {
    undo();
  }
  if (cost === Infinity) {
    const isCutOff =
      search.isExhausted || nodesOf(goals).every((node) => board.reverseCheck.isEnclosed(node));
    return isCutOff || roundedLimit < exactUpTo ? undefined : bySteps(board, request, goals);
  }
  const path = jumpPath(graph, jumper, start, goalsAt(board, goals, cost, ROUNDED_TIE)[0]);
  // Where most moves are far cheaper than that price, too much of the sum is rounding error.
  return path.cost <= limit && cost >= ((path.path.length - 1) * rounding.price) / 2
    ? path
    : bySteps(board, request, goals);
}

/** The nodes of the goals that the search has reached at about this cost, in ascending order. */
function goalsAt({ graph, search }: Board, goals: readonly Goal[], cost: number, share: number): number[] {
  const most = cost + tolerance(cost, share, graph.lowest.value);
  return nodesOf(goals)
    .filter((node) => search.costs[node] <= most)
    .sort((a, b) => a - b);
}
