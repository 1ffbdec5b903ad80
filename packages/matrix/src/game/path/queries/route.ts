// The way from one place to the nearest of some others.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { clearLine } from "../graph/lines.js";
import type { Query } from "../options.js";
import { EXHAUSTED } from "../search/pursuit.js";
import type { Zone } from "../search/zone.js";
import type { Path } from "../types.js";
import { hopeful, mayReach, zonesFor } from "./goals.js";
import { pointsNear, stepsWithin } from "./nearby.js";
import { clearlyLess, limitFor } from "./rounding.js";
import { straighten } from "./straighten.js";
import { trace, turnsTo } from "./trace.js";

/** From this many goals and blocked positions on, it pays to try with only the nearby ones first. */
const CROWD = 24;

/** The path to a node that the search has just given. Where a line does as well, it is the line. */
export function pathTo({ graph, search, box }: Board, start: number, node: number): Path {
  const { frontier } = search;
  const beaten =
    graph.links.count > 0 &&
    clearlyLess(frontier.costs[node], graph.lowest.value * box.at(start).fromNode(node));
  return trace(graph, (beaten ? undefined : clearLine(graph, start, node)) ?? turnsTo(frontier, node));
}

/** A cheapest path to any of the zones, whose nodes must be open. It must run inside `board.pursuing`. */
export function route(board: Board, start: number, zones: readonly Zone[], limit: number): Path | undefined {
  const { graph, search, box } = board;
  for (let left = zones; left.length > 0; left = left.slice(1)) {
    let nearest = left[0];
    let goal = -1;
    let distance = Infinity;
    box.at(start);
    for (const zone of left) {
      for (const node of zone.nodes) {
        const length = box.fromNode(node);
        if (length >= distance) continue;
        nearest = zone;
        goal = node;
        distance = length;
      }
    }
    const direct = graph.lowest.value * distance;
    const bound = graph.links.count === 0 ? direct : search.estimate.aim(left).at(start);
    if (bound > limit) return undefined;
    const line = direct > limit || clearlyLess(bound, direct) ? undefined : clearLine(graph, start, goal);
    if (line !== undefined) return trace(graph, line);

    if (nearest !== left[0]) left = [nearest, ...left.filter((zone) => zone !== nearest)];
    const end = board.pursuit.find(start, left, distance, limit);
    if (end >= 0) return pathTo(board, start, end);
    if (end === EXHAUSTED) break;
  }
  return undefined;
}

function routeAmong(
  board: Board,
  start: number,
  goals: readonly number[],
  blocked: readonly PointLike[],
  limit: number,
  { within, fewestTurns }: Query,
): Path | undefined {
  const zones = hopeful(board, start, zonesFor(board, start, goals, within));
  if (zones.length === 0) return undefined;
  const ends = within === undefined && blocked.length > 0 ? [start, ...goals] : [start];
  return board.pursuing(blocked, ends, () => {
    const open = within === undefined || blocked.length === 0 ? zones : hopeful(board, start, zones);
    const found = route(board, start, open, limit);
    return found !== undefined && fewestTurns ? straighten(board, start, open, found) : found;
  });
}

/** Looks for a path so cheap that only the goals and blocked points near the start can matter. */
export function routeNearby(
  board: Board,
  start: number,
  points: readonly PointLike[],
  limit: number,
  query: Query,
): Path | undefined {
  const { graph, layout, box } = board;
  const { footprint } = board.rules;
  const crowd = points.length + query.blocked.length * footprint.area;
  if (crowd < CROWD) return undefined;
  box.at(start);
  let distance = Infinity;
  for (const point of points) {
    const goal = layout.nodeAt(point);
    if (goal >= 0) distance = Math.min(distance, box.fromNode(goal));
  }
  // Further than this, a search that fails would waste more than leaving out the rest can save.
  const radius = Math.min(4 * Math.sqrt(crowd), 4 * distance + 12);
  const near = Math.min(limit, graph.lowest.value * radius);
  const steps = stepsWithin(board, start, near);
  if (steps === Infinity || radius < 1.25 * distance) return undefined;
  // A goal further off than the blocked points could still spare one of them.
  const margin = steps + (query.within ?? 0) + Math.max(footprint.columns, footprint.rows) + 1;
  const goals = pointsNear(board, points, [start], margin).map((point) => layout.nodeAt(point));
  const blocked = pointsNear(board, query.blocked, [start], steps);
  if (2 * (goals.length + blocked.length * footprint.area) > crowd) return undefined;
  return routeAmong(board, start, goals, blocked, near, query);
}

export function findNearest(
  board: Board,
  from: PointLike,
  points: readonly PointLike[],
  query: Query,
): Path | undefined {
  const start = board.rules.start(from);
  if (start < 0) return undefined;
  const { layout } = board;
  // A goal that is known to be cut off is answered before anything is set up.
  if (points.length === 1 && query.within === undefined && !mayReach(board, start, layout.nodeAt(points[0])))
    return undefined;
  const limit = limitFor(board.graph, query.maxCost);
  return (
    routeNearby(board, start, points, limit, query) ??
    routeAmong(
      board,
      start,
      points.map((point) => layout.nodeAt(point)),
      query.blocked,
      limit,
      query,
    )
  );
}
