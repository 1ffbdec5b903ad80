import { type Grid, read } from "../../../internal/storage/grid.js";
import type { Point, PointLike } from "../../../types.js";
import { alongOf, laneOf } from "../../adjacency.js";
import { DX, DY, isDiagonal } from "../../directions.js";
import type { Board } from "./board.js";
import type { Layout } from "../graph/layout.js";
import { clearlyLess } from "../graph/rounding.js";
import { FORWARDS } from "../graph/ways.js";
import type { Query } from "../options.js";
import { checkFieldValue } from "./field-values.js";
import { cellsNear } from "./nearby.js";

export function step(board: Board, field: Grid<number>, from: PointLike, query: Query): Point | undefined {
  const { graph, layout } = board;
  const start = board.rules.start(from);
  if (start < 0) return undefined;
  const valueAt = (node: number): number => {
    const index = layout.index(node);
    return checkFieldValue("step", field, index, read(field, index));
  };
  const here = valueAt(start);
  const limit = graph.limitFor(query.maxCost);
  let best = -1;
  let bestStep = -1;
  let least = Infinity;
  let lostCost = 0;
  const consider = (next: number, cost: number, d: number): void => {
    const value = valueAt(next);
    if (value === here && here < Infinity && cost <= limit && here + cost === here) lostCost = cost;
    if (!(value < here && cost <= limit) || clearlyLess(least, cost + value)) return;
    if (
      !clearlyLess(cost + value, least) &&
      (d < 0 || best < 0 || !looksStraighter(layout, start, d, bestStep))
    )
      return;
    best = next;
    bestStep = d;
    least = cost + value;
  };
  // A link may end anywhere, so then every blocked point counts.
  const blocked = cellsNear(board, query.blocked, [start], graph.links.has(start, FORWARDS) ? Infinity : 1);
  board.run(blocked, [start], () => graph.eachMove(start, FORWARDS, consider));
  if (best >= 0) return layout.point(best);
  if (lostCost === 0) return undefined;
  throw new RangeError(
    `Matrix.step: the costs are too far apart to add, ${lostCost} and ${here}; use Infinity for a wall`,
  );
}

/**
 * Chooses between two steps that are equally good. A field does not say where its goal is, so on hexagons a unit takes them
 * by turns, which leads straight between the two.
 */
function looksStraighter(layout: Layout, node: number, d: number, other: number): boolean {
  if (layout.squares) return isDiagonal(other) && !isDiagonal(d);
  const { adjacency } = layout;
  const [x, y] = layout.point(node);
  const along = alongOf(adjacency, x, y);
  const lane = laneOf(adjacency, x, y);
  const lanesOf = (one: number): number => laneOf(adjacency, DX[one], DY[one]);
  // Two steps that both change lane zigzag along a line of the matrix.
  if (lanesOf(d) === lanesOf(other)) return lanesOf(d) !== 0 && !isDiagonal(d);
  // Otherwise, there is one cube coordinate that both of them change, and its parity says whose turn it is.
  const slanted = lanesOf(d) === 0 ? other : d;
  const sign = (alongOf(adjacency, x + DX[slanted], y + DY[slanted]) - along) * lanesOf(slanted);
  return (((along + sign * lane) >> 1) & 1) === (slanted === d ? 1 : 0);
}
