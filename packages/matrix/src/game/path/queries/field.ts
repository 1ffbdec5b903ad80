// Fields: a cost for every cell, which any number of movers can walk down.
import { describe } from "../../../internal/describe.js";
import { fromNumbers } from "../../../internal/storage/build.js";
import { type Grid, read } from "../../../internal/storage/grid.js";
import { scan } from "../../../internal/storage/walk.js";
import type { Matrix, Point, PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { first } from "../../directions.js";
import { NONE } from "../graph/links.js";
import type { Query } from "../options.js";
import { around } from "./goals.js";
import { pointsNear } from "./nearby.js";
import { clearlyLess, limitFor } from "./rounding.js";
import { smallField } from "./small-field.js";

function toMatrix({ layout, rules }: Board, costs: Float64Array): Matrix<number> {
  return fromNumbers(
    rules.cells.grid.width,
    rules.cells.grid.height,
    costs,
    layout.node(0, 0),
    layout.stride,
  );
}

function checkValue(caller: string, { width }: Grid<unknown>, index: number, value: unknown): number {
  if (typeof value === "number" && value > -Infinity) return value;
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Matrix.${caller}: cell (${index % width}, ${(index / width) | 0}) is ${describe(value)}; it must be a finite number, or Infinity for no goal`,
  );
}

export function distanceField(board: Board, points: readonly PointLike[], query: Query): Matrix<number> {
  const { graph, layout, search } = board;
  const goals = points.map((point) => layout.nodeAt(point));
  const limit = limitFor(graph, query.maxCost);
  const reach = graph.links.count > 0 ? Infinity : limit / graph.lowest.value;
  const steps = reach + (query.within ?? 0);
  // With `within`, a large mover can also arrive up to its own size away.
  const blocked = pointsNear(board, query.blocked, goals, steps + board.rules.footprint.span);
  return board.without(blocked, query.within === undefined ? goals : [], () => {
    const arrivals = query.within === undefined ? goals : around(board, goals, query.within).list();
    const sources = arrivals.filter((node) => graph.isOpen(node));
    const small = smallField(board, sources, limit, reach);
    if (small !== undefined) return small;
    const costs = search.blank();
    for (const source of sources) costs[source] = 0;
    search.flood(sources, limit);
    return toMatrix(board, costs);
  });
}

export function relax(board: Board, values: Grid<number>): Matrix<number> {
  const { graph, layout } = board;
  const { prices, lengths, moves } = graph;
  const costs = board.search.blank();
  scan(values, (value, index) => {
    const y = (index / values.width) | 0;
    const node = layout.node(index - y * values.width, y);
    checkValue("relax", values, index, value);
    if (graph.isOpen(node)) costs[node] = value;
  });
  // A value that one step already beats is no source. In a field to flee by, that is nearly all of them.
  const isBeaten = (node: number): boolean => {
    for (let left = moves[node]; left !== 0; left &= left - 1) {
      const d = first(left);
      const next = layout.next(node, d);
      if (costs[next] + prices[next] * lengths[d] < costs[node]) return true;
    }
    return false;
  };
  const sources: number[] = [];
  for (let node = 0; node < costs.length; node++)
    if (costs[node] < Infinity && !isBeaten(node)) sources.push(node);
  board.search.flood(sources);
  return toMatrix(board, costs);
}

export function step(board: Board, field: Grid<number>, from: PointLike, query: Query): Point | undefined {
  const { graph, layout } = board;
  const start = board.rules.start(from);
  if (start < 0) return undefined;
  const valueAt = (node: number): number => {
    const index = layout.index(node);
    return checkValue("step", field, index, read(field, index));
  };
  const here = valueAt(start);
  const limit = limitFor(graph, query.maxCost);
  let best = -1;
  let least = Infinity;
  const consider = (next: number, price: number): void => {
    const value = valueAt(next);
    if (value < here && price <= limit && clearlyLess(price + value, least)) {
      best = next;
      least = price + value;
    }
  };
  if (graph.links.from(start) === NONE) {
    const beside = pointsNear(board, query.blocked, [start], 1);
    for (let left = board.without(beside, [start], () => graph.exits(start)); left !== 0; left &= left - 1) {
      const next = layout.next(start, first(left));
      consider(next, graph.prices[next] * graph.lengths[first(left)]);
    }
  } else {
    // A link may end anywhere, so every blocked point counts.
    const moves: [to: number, price: number][] = [];
    board.without(query.blocked, [start], () => graph.eachMoveFrom(start, (...move) => moves.push(move)));
    for (const move of moves) consider(...move);
  }
  return best < 0 ? undefined : layout.point(best);
}
