// A game passes all its units and all its trees to every query. These leave out the ones too far away to matter.
import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Trip } from "./trip.js";

/** How many steps from `start` a way that costs at most `limit` can get; or `Infinity`, if it may take a link. */
export function stepsWithin({ graph, box }: Board, start: number, limit: number): number {
  if (limit === Infinity || graph.ground.toNearestLink(box.at(start)) <= limit + 2 * graph.lowest.value)
    return Infinity;
  // The step out of a wall may have any cost.
  return limit / graph.lowest.value + 1;
}

/** The cells of `points` that can make a difference to a mover at most `steps` from the box around some nodes. */
export function cellsNear(
  { layout, box, rules }: Board,
  points: readonly PointLike[],
  nodes: readonly number[],
  steps: number,
): number[] {
  if (points.length === 0 || nodes.length === 0) return [];
  const cells = layout.nodesAt(points);
  if (steps === Infinity) return cells;
  box.around(nodes);
  // A cell closes the positions that cover it, and those rule out the diagonal steps that pass them.
  const margin = steps + rules.footprint.span;
  return cells.filter((cell) => box.isNear(cell, margin));
}

/** The cells of `points` that a mover can come to without going over a limit. */
export function blockedNear(
  board: Board,
  points: readonly PointLike[],
  { start, limit }: Pick<Trip, "start" | "limit">,
): number[] {
  return points.length === 0 ? [] : cellsNear(board, points, [start], stepsWithin(board, start, limit));
}
