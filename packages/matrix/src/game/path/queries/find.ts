// `findPath` and `findNearest`.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Query } from "../options.js";
import { zoneOf } from "../search/zone.js";
import type { Path } from "../types.js";
import { avoiding } from "./blocked.js";
import { hopeful, mayReach, zonesFor } from "./goals.js";
import { stepsWithin } from "./nearby.js";
import { limitFor } from "./rounding.js";
import { route } from "./route.js";
import { straighten } from "./straighten.js";

/** From this many goals on, it pays to try with only the nearby ones first. Listing the cells `within` reach takes longer. */
const CROWD = 400;
const CROWD_WITHIN = 24;

function findAmong(
  board: Board,
  start: number,
  goals: readonly number[],
  limit: number,
  { blocked, within, fewestTurns }: Query,
): Path | undefined {
  const zones = zonesFor(board, start, goals, within);
  if (zones.length === 0) return undefined;
  const ends = within === undefined && blocked.length > 0 ? [start, ...goals] : [start];
  return avoiding(board, blocked, ends, () => {
    const open = within === undefined || blocked.length === 0 ? zones : hopeful(board, start, zones);
    const found = route(board, start, open, limit);
    return found !== undefined && fewestTurns ? straighten(board, start, open, found) : found;
  });
}

/** With many goals, it first looks for a path so cheap that only those near the start can matter. */
function findInCrowd(
  board: Board,
  start: number,
  goals: readonly number[],
  limit: number,
  query: Query,
): Path | undefined {
  const { graph, box } = board;
  box.at(start);
  const distances = goals.map((goal) => (goal < 0 ? Infinity : box.fromNode(goal)));
  const distance = distances.reduce((a, b) => Math.min(a, b));
  // Further than this, a search that fails would waste more than leaving out the rest can save.
  const radius = Math.min(4 * Math.sqrt(goals.length), 3 * distance + 8);
  const near = Math.min(limit, graph.lowest.value * radius);
  // A goal further off than that could still be arrived at, or spare a blocked point. A step is at most 2 long.
  const margin = stepsWithin(board, start, near) + 2 * ((query.within ?? 0) + board.rules.footprint.span) + 1;
  const few = goals.filter((_, i) => distances[i] <= margin);
  if (2 * few.length <= goals.length && (near === limit || radius >= 1.25 * distance)) {
    const found = findAmong(board, start, few, near, query);
    if (found !== undefined || near === limit) return found;
  }
  return findAmong(board, start, goals, limit, query);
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
  const goals = points.map((point) => layout.nodeAt(point));
  const crowded = goals.length >= (query.within === undefined ? CROWD : CROWD_WITHIN);
  return (crowded ? findInCrowd : findAmong)(board, start, goals, limit, query);
}
