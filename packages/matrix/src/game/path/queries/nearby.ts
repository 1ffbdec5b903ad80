// A game passes all its units and all its trees to every query. These leave out the ones too far away to matter.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { MOST_LINKS } from "../graph/links.js";

/** How many steps from `start` a way that costs at most `limit` can get; or `Infinity`, if it may take a link. */
export function stepsWithin({ graph, box }: Board, start: number, limit: number): number {
  const { links } = graph;
  const lowest = graph.lowest.value;
  if (limit === Infinity || links.count > MOST_LINKS) return Infinity;
  box.at(start);
  for (let link = 1; link <= links.last; link++)
    if (lowest * box.fromNode(links.starts[link]) + links.costs[link] <= 1.001 * limit) return Infinity;
  return limit / lowest;
}

/** Those of `points` that can make a difference to a mover at most `steps` from the box around some nodes. */
export function pointsNear(
  { box, rules }: Board,
  points: readonly PointLike[],
  nodes: readonly number[],
  steps: number,
): readonly PointLike[] {
  if (steps === Infinity || points.length === 0) return points;
  const inside = nodes.filter((node) => node >= 0);
  if (inside.length === 0) return [];
  box.around(inside);
  // A point closes the positions that cover it, and those rule out the diagonal steps that pass them.
  const margin = steps + rules.footprint.span;
  const near: PointLike[] = [];
  for (const point of points) if (box.isNear(point[0], point[1], margin)) near.push(point);
  return near;
}
