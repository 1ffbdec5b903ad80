// The way from one node to the cheapest of some goals. `findPath` and `findNearest` both end up here.
//
// The answer must not depend on landmarks or on labels, which only some pathfinders have. So it is defined without them. The
// goal is the cheapest one, and of equals the first in the matrix. The path is the one from `withNoDetour`, if that is
// as cheap as any other. If not, it is the one that `jumpPath` or `Backtrack` picks.
import { Backtrack } from "../astar/backtrack.js";
import { fewestTurns } from "../astar/fewest-turns.js";
import type { Board } from "../board.js";
import { type Goal, filterGoals, nodesOf } from "../graph/goal.js";
import { clearLine, straightened } from "../graph/lines.js";
import { pathAlong, pathThrough } from "../graph/path-builder.js";
import { jumpPath } from "../jps/jump-path.js";
import { stopAt, suitsJumps } from "../jps/jump.js";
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
  const jumps = !trip.direct && !trip.fewestTurns && suitsJumps(graph);
  const reach = jumps
    ? JUMP_MARGIN + Math.ceil(trip.distance ?? graph.ground.length(box.at(start), nearest))
    : 0;
  const easy = isUnbeatable(board, trip, given, nearest)
    ? withNoDetour(board, trip, nearest, reach)
    : undefined;
  if (easy !== undefined && easy.cost <= limit) return easy;

  const found = withRoundedCosts(board, trip, goals, reach);
  return found === INEXACT ? withRealCosts(board, trip, goals) : found;
}

/** The open node of any goal that would be cheapest on open ground. */
function nearestNode({ graph, box }: Board, start: number, goals: readonly Goal[]): number {
  const nodes = nodesOf(goals);
  if (nodes.length === 1) return nodes[0];
  box.at(start);
  let nearest = Infinity;
  let least = Infinity;
  for (const node of nodes) {
    const cost = graph.ground.between(box, node);
    if (!graph.isOpen(node) || cost > least || (cost === least && node > nearest)) continue;
    nearest = node;
    least = cost;
  }
  return nearest;
}

/** Whether a way to the nearest goal with no detour would be the answer. Looking for one first only saves time. */
function isUnbeatable(board: Board, trip: Trip, goals: readonly Goal[], nearest: number): boolean {
  const { graph, box, search, components } = board;
  const { start } = trip;
  const isOnlyGoal = goals.length === 1 && goals[0].nodes.length === 1;
  const cost = graph.ground.between(box.at(start), nearest);
  if (cost > Math.min(graph.rounding.exactUpTo, 2 * trip.limit) || !components.mayReach(start, nearest))
    return false;
  // A step out of a wall may be cheaper than the lowest price, and a link may be a shortcut.
  if (graph.stepCosts !== undefined && !graph.isOpen(start)) return false;
  if (graph.links.count > 0 && (!isOnlyGoal || search.heuristic.aim(goals).atNode(start) < cost))
    return false;
  // A line turns only if it has to, and then once. But a way to another goal, or by another route, may not turn at all.
  return !trip.fewestTurns || (isOnlyGoal && graph.links.count === 0 && !graph.layout.wraps);
}

/** A way that costs what open ground would: the line if that is clear, or else the first that jumps towards the goal find. */
function withNoDetour(
  { graph, box, search }: Board,
  { start, direct }: Trip,
  goal: number,
  reach: number,
): Path | undefined {
  const cost = graph.ground.between(box.at(start), goal);
  const steps = clearLine(graph, start, goal, direct, cost);
  if (steps !== undefined) return pathAlong(graph, start, steps);
  if (reach === 0) return undefined;
  const undo = stopAt(graph, [goal]);
  search.beginAlong(start, goal, cost, reach);
  let node = search.next();
  while (node >= 0 && node !== goal) node = search.next();
  undo();
  return node < 0 ? undefined : jumpPath(graph, search.open, goal);
}

function withRoundedCosts(
  board: Board,
  trip: Trip,
  goals: readonly Goal[],
  reach: number,
): Path | undefined | typeof INEXACT {
  const { graph, search, landmarks, box } = board;
  const { start, limit } = trip;
  const { quantum, exactUpTo } = graph.rounding;
  if (quantum === 0) return INEXACT;
  const roundedLimit = Math.min(exactUpTo, limit + quantum * graph.layout.nodes);
  const reached = searchFor(board, start, goals, reach > 0, (left) => {
    search.begin(start, left, roundedLimit, reach, landmarks);
  });
  if (reached < 0) return search.open.isCutShort && roundedLimit === exactUpTo ? INEXACT : undefined;
  const cost = search.open.costs[reached];
  // A path of nothing but tiny moves is mostly rounding error.
  if (reached !== start && cost < graph.lowest.value / 2) return INEXACT;

  let path: Path;
  if (trip.fewestTurns) path = withFewestTurns(board, start, goals, reached);
  else {
    const nodes =
      reach > 0 ? undefined : new Backtrack(board, start, cost).toFirstOf(nodesOf(goals), trip.direct);
    const goal = nodes?.[nodes.length - 1] ?? firstTied(board, goals, reached);
    path = nodes === undefined ? jumpPath(graph, search.open, goal) : through(board, trip, nodes);
    if (cost === graph.ground.between(box.at(start), goal))
      path = withNoDetour(board, trip, goal, reach) ?? path;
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
    if (node < best && open.isReached(node) && open.costs[node] === open.costs[reached]) best = node;
  return best;
}

function through({ graph }: Board, { direct }: Trip, nodes: readonly number[]): Path {
  return pathThrough(graph, direct ? straightened(graph, nodes) : nodes);
}

function withFewestTurns(board: Board, start: number, goals: readonly Goal[], reached: number): Path {
  const { graph, search, nodes } = board;
  return pathThrough(graph, fewestTurns(graph, search, nodes, start, nodesOf(goals), reached));
}
