// A game passes all its units and all its trees to every query. These leave out the ones too far away to matter.
import type { PointLike } from "../../../types.js";
import { Box } from "../graph/box.js";
import { FORWARDS } from "../graph/ways.js";
import type { Board } from "./board.js";
import type { PathRequest } from "./request.js";

/** How many steps from `start` a way that costs at most `limit` can get; or `Infinity`, if it may take a link. */
export function stepsWithin({ graph, layout }: Board, start: number, limit: number): number {
  // The step out of a wall may have any cost.
  const steps = graph.stepsFor(limit) + 1;
  if (steps === Infinity || graph.links.count === 0) return steps;
  return graph.links.distanceTo(new Box(layout, [start]), FORWARDS) <= steps + 1 ? Infinity : steps;
}

/** The cells of `points` that can make a difference to a mover at most `steps` from the box around some nodes. */
export function cellsNear(
  { layout, rules }: Board,
  points: readonly PointLike[],
  nodes: readonly number[],
  steps: number,
): number[] {
  if (points.length === 0 || nodes.length === 0) return [];
  const box = new Box(layout, nodes);
  // A cell closes the positions that cover it, and those rule out the diagonal steps that pass them.
  const margin = steps + rules.footprint.span;
  const cells: number[] = [];
  for (const point of points) {
    const cell = layout.nodeAt(point);
    if (cell >= 0 && box.isNear(cell, margin)) cells.push(cell);
  }
  return cells;
}

/** The cells of `points` that a mover can come to without going over a limit. */
export function blockedNear(
  board: Board,
  points: readonly PointLike[],
  { start, limit }: PathRequest,
): number[] {
  return points.length === 0 ? [] : cellsNear(board, points, [start], stepsWithin(board, start, limit));
}
