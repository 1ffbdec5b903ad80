// `findPath` and `findNearest`.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Query } from "../options.js";
import { zoneOf } from "../search/zone.js";
import type { Path } from "../types.js";
import { hopeful, mayReach, zonesFor } from "./goals.js";
import { pointsNear, stepsWithin } from "./nearby.js";
import { limitFor } from "./rounding.js";
import { route } from "./route.js";
import { straighten } from "./straighten.js";

/** From this many goals and blocked positions on, it pays to try with only the nearby ones first. */
const CROWD = 24;

function findAmong(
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
export function findNearby(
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
  const radius = Math.min(4 * Math.sqrt(crowd), 3 * distance + 8);
  const near = Math.min(limit, graph.lowest.value * radius);
  const steps = stepsWithin(board, start, near);
  if (steps === Infinity || radius < 1.25 * distance) return undefined;
  // A goal further off than the blocked points could still spare one of them.
  const margin = steps + (query.within ?? 0) + Math.max(footprint.columns, footprint.rows) + 1;
  const goals = pointsNear(board, points, [start], margin).map((point) => layout.nodeAt(point));
  const blocked = pointsNear(board, query.blocked, [start], steps);
  if (2 * (goals.length + blocked.length * footprint.area) > crowd) return undefined;
  return findAmong(board, start, goals, blocked, near, query);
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
  const limit = limitFor(board.graph, query.maxCost);
  if (points.length === 1 && query.within === undefined) {
    // The commonest query of all is often over in less time than sorting out goals and blocked points would take.
    const goal = layout.nodeAt(points[0]);
    if (!mayReach(board, start, goal)) return undefined;
    if (query.blocked.length === 0 && !query.fewestTurns) {
      const before = board.search.effort;
      const found = route(board, start, [zoneOf([goal])], limit);
      board.tidy(before, false);
      return found;
    }
  }
  return (
    findNearby(board, start, points, limit, query) ??
    findAmong(
      board,
      start,
      points.map((point) => layout.nodeAt(point)),
      query.blocked,
      limit,
      query,
    )
  );
}
