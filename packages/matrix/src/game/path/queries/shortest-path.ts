// The way from one node to the cheapest of some goals. `findPath` and `findNearest` both end up here.
//
// The answer must not depend on landmarks or on labels, which only some pathfinders have. So it is defined without them. The
// goal is the cheapest one, and of equals the first in the matrix. The path is the line to it, if that is as cheap as any
// other way. If not, it is the one that `jumpPath` or `Backtrack` picks.
import { Backtrack } from "../astar/backtrack.js";
import { fewestTurns } from "../astar/fewest-turns.js";
import type { Board } from "../board.js";
import { type Goal, filterGoals, nodesOf } from "../graph/goal.js";
import { clearLine, straightened } from "../graph/lines.js";
import { pathAlong, pathThrough } from "../graph/path-builder.js";
import { jumpPath } from "../jps/jump-path.js";
import { suitsJumps } from "../jps/jump.js";
import { JUMP_MARGIN } from "../tuning.js";
import type { Path } from "../types.js";
import { searchFor } from "./search-for.js";
import type { Trip } from "./trip.js";

/** In place of a path: rounded costs cannot settle this one. */
const INEXACT = "inexact";

/** It must be called inside `board.run`. Goals on walls are ignored. */
export function shortestPath(board: Board, trip: Trip, given: readonly Goal[]): Path | undefined {
  const { graph, components, box } = board;
  const { start, limit } = trip;
  const goals = filterGoals(given, (node) => graph.isOpen(node) && components.mayReach(start, node));
  if (goals.length === 0) return undefined;

  const nearest = nearestNode(board, start, given);
  const line = openLine(board, trip, given, nearest);
  if (line !== undefined && line.cost <= limit) return line;

  const jumps = !trip.direct && !trip.fewestTurns && suitsJumps(graph);
  const reach = jumps ? JUMP_MARGIN + Math.ceil(trip.distance ?? box.at(start).from(nearest)) : 0;
  const found = withRoundedCosts(board, trip, goals, reach);
  return found === INEXACT ? withRealCosts(board, trip, goals) : found;
}

/** The open node of any goal that would be cheapest on open ground. */
function nearestNode({ graph, box }: Board, start: number, goals: readonly Goal[]): number {
  const nodes = nodesOf(goals);
  if (nodes.length === 1) return nodes[0];
  box.at(start);
  let nearest = -1;
  let least = Infinity;
  for (const node of nodes) {
    const cost = graph.isOpen(node) ? graph.ground.between(box, node) : NaN;
    if (!(cost < least || (cost === least && (node < nearest || nearest < 0)))) continue;
    nearest = node;
    least = cost;
  }
  return nearest;
}

/** The line to the nearest goal, if it is all at the lowest price. A search would then give the same, but take longer. */
function openLine(board: Board, trip: Trip, goals: readonly Goal[], nearest: number): Path | undefined {
  const { graph, box, search } = board;
  const { start } = trip;
  const isOnlyGoal = goals.length === 1 && goals[0].nodes.length === 1;
  const cost = graph.ground.between(box.at(start), nearest);
  if (cost > Math.min(graph.rounding.exactUpTo, 2 * trip.limit)) return undefined;
  // A step out of a wall may be cheaper than the lowest price, and a link may be a shortcut.
  if (graph.stepCosts !== undefined && !graph.isOpen(start)) return undefined;
  if (graph.links.count > 0 && (!isOnlyGoal || search.heuristic.aim(goals).atNode(start) < cost))
    return undefined;
  // A line turns only if it has to, and then once. But a way to another goal, or by another route, may not turn at all.
  if (trip.fewestTurns && (!isOnlyGoal || graph.links.count > 0 || graph.layout.wraps)) return undefined;
  const steps = clearLine(graph, start, nearest, trip.direct, cost);
  return steps && pathAlong(graph, start, steps);
}

function withRoundedCosts(
  board: Board,
  trip: Trip,
  goals: readonly Goal[],
  reach: number,
): Path | undefined | typeof INEXACT {
  const { graph, search, landmarks } = board;
  const { start, limit } = trip;
  const { quantum, exactUpTo } = graph.rounding;
  if (quantum === 0) return INEXACT;
  const roundedLimit = Math.min(exactUpTo, limit + quantum * graph.layout.nodes);
  const reached = searchFor(board, start, goals, reach > 0, (left) => {
    search.begin(start, left, roundedLimit, reach, landmarks);
  });
  if (reached < 0) return search.open.isCutShort && roundedLimit === exactUpTo ? INEXACT : undefined;
  const cost = search.open.costOf(reached);
  // A path of nothing but tiny moves is mostly rounding error.
  if (reached !== start && cost < graph.lowest.value / 2) return INEXACT;

  let path: Path;
  if (trip.fewestTurns) path = withFewestTurns(board, start, goals, reached);
  else if (reach > 0) {
    const goal = firstTied(board, goals, reached);
    path = lineTo(board, trip, goal, cost) ?? jumpPath(graph, search.open, goal);
  } else {
    const nodes = new Backtrack(board, start, cost, trip.direct).toFirstOf(nodesOf(goals));
    path = lineTo(board, trip, nodes[nodes.length - 1], cost) ?? through(board, trip, nodes);
  }
  return path.cost <= limit ? path : INEXACT;
}

/** Dijkstra's search has no heuristic, so it settles the same nodes in the same order, whatever the goals are. */
function withRealCosts(board: Board, trip: Trip, goals: readonly Goal[]): Path | undefined {
  const { search } = board;
  const { start, limit } = trip;
  const reached = searchFor(board, start, goals, false, () => search.beginUnguided(start, limit));
  if (reached < 0) return undefined;
  const cheapest = through(board, trip, search.open.ancestry(firstTied(board, goals, reached)));
  if (!trip.fewestTurns) return cheapest;
  const straightest = withFewestTurns(board, start, goals, reached);
  return straightest.cost <= limit ? straightest : cheapest;
}

/** The first goal in the matrix that the search has reached as cheaply as `reached`. */
function firstTied({ search: { open } }: Board, goals: readonly Goal[], reached: number): number {
  let best = reached;
  for (const node of nodesOf(goals))
    if (node < best && open.isReached(node) && open.costOf(node) === open.costOf(reached)) best = node;
  return best;
}

function lineTo({ graph }: Board, { start, direct }: Trip, goal: number, cost: number): Path | undefined {
  const steps = clearLine(graph, start, goal, direct, cost);
  return steps && pathAlong(graph, start, steps);
}

function through({ graph }: Board, { direct }: Trip, nodes: readonly number[]): Path {
  return pathThrough(graph, direct ? straightened(graph, nodes) : nodes);
}

function withFewestTurns(board: Board, start: number, goals: readonly Goal[], reached: number): Path {
  const { graph, search, nodes } = board;
  return pathThrough(graph, fewestTurns(graph, search, nodes, start, nodesOf(goals), reached));
}
