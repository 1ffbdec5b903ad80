import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { goalAt, grouped } from "../graph/goal.js";
import type { Query } from "../options.js";
import { MANY_GOALS } from "../tuning.js";
import type { Path } from "../types.js";
import { blockedNear, stepsWithin } from "./nearby.js";
import { shortestPath } from "./shortest-path.js";
import { type Trip, tripFrom } from "./trip.js";
import { goalsWithin } from "./within.js";

export function findNearest(
  board: Board,
  from: PointLike,
  points: readonly PointLike[],
  query: Query,
): Path | undefined {
  const start = board.rules.start(from);
  if (start < 0) return undefined;
  const { within } = query;
  const trip = tripFrom(board, start, query);
  const nodes = board.layout.nodesAt(points);
  const blocked = blockedNear(board, query.blocked, trip);
  if (within === undefined) {
    const ends = blocked.length === 0 ? nodes : [start, ...nodes];
    return board.run(blocked, ends, () => shortestPath(board, trip, grouped(nodes).map(goalAt)));
  }
  const find = (some: readonly number[], limited: Trip): Path | undefined =>
    shortestPath(board, limited, goalsWithin(board, start, some, within));
  return board.run(blocked, [start], () => {
    const nearby = nodes.length >= MANY_GOALS ? nearbyFirst(board, trip, nodes, within) : undefined;
    if (nearby === undefined) return find(nodes, trip);
    const found = find(nearby.nodes, { ...trip, limit: nearby.limit });
    return found !== undefined || nearby.limit === trip.limit ? found : find(nodes, trip);
  });
}

/** A limit so low that only a few goals near the start can matter, and those goals; unless trying that would not pay. */
function nearbyFirst(
  board: Board,
  { start, limit }: Trip,
  goals: readonly number[],
  within: number,
): { nodes: number[]; limit: number } | undefined {
  const { graph, box } = board;
  box.at(start);
  const distances = goals.map((goal) => graph.ground.length(box, goal));
  // A path round a few obstacles is seldom more than three times as long as the line.
  const near = Math.min(limit, graph.lowest.value * 3 * (distances.reduce((a, b) => Math.min(a, b)) + 2));
  // A goal further off than that could still be arrived at. A step is at most 2 long.
  const margin = stepsWithin(board, start, near) + 2 * (within + board.rules.footprint.span) + 1;
  const nodes = goals.filter((_, i) => distances[i] <= margin);
  return 2 * nodes.length <= goals.length ? { nodes, limit: near } : undefined;
}
