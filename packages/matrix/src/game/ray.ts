// The way from a viewer to one cell that it sees.
import { pointAt } from "../internal/position.js";
import type { Point, PointLike } from "../types.js";
import { alongOf, laneOf, wrappedIndex } from "./adjacency.js";
import { type Place, alongAt, nearestColumn, placeIn, sectorsOf } from "./sectors.js";
import { cast } from "./shadowcast.js";
import { type View, isHalfWay, offsetTo } from "./view.js";

/** A line from the viewer that meets no wall before the row of `target`, moving `rise / over` columns in each row. */
export interface Ray {
  readonly target: Place;
  readonly rise: number;
  readonly over: number;
  /** By how much its slope misses the centre of the target. Only a wall can be seen by a ray that does. */
  readonly miss: number;
}

/** Whether the line to the centre of a cell is clear. It may touch the corners of walls, but only on one side. */
function centerIsClear<A>(view: View<A>, { sector, depth, column }: Place): boolean {
  let lowClear = true;
  let highClear = true;
  for (let row = 1; row < depth && (lowClear || highClear); row++) {
    const exact = (row * column) / depth;
    const high = Math.floor(exact + 0.5) | 0;
    if (high - exact === 0.5) {
      lowClear &&= view.isClear(sector, row, high - 1);
      highClear &&= view.isClear(sector, row, high);
    } else if (view.isOpaque(sector, row, high)) return false;
  }
  return lowClear || highClear;
}

/** The ray to a cell of one sector that passes nearest its centre, unless `best` is as near. */
function rayIn<A>(view: View<A>, target: Place, best: Ray | undefined): Ray | undefined {
  const { sector, depth, column } = target;
  if (centerIsClear(view, target)) return { target, rise: column, over: depth || 1, miss: 0 };
  // An open cell is seen only by its centre, but a wall may still show a part of itself.
  if (!view.isOpaque(sector, depth, column)) return best;
  // Only the slopes that the target covers, so it is the same sweep as the field of view's, narrowed.
  const beam = {
    depth: 1,
    low: Math.max(2 * column - 1, 2 * depth * sector.low),
    lowOver: 2 * depth,
    high: Math.min(2 * column + 1, 2 * depth * sector.high),
    highOver: 2 * depth,
  };
  cast(view, sector, beam, { maxDepth: depth, maxSquare: Infinity }, (first, last, by) => {
    if (by.depth < depth || column < first || column > last) return;
    const below = column * by.lowOver < depth * by.low;
    const above = column * by.highOver > depth * by.high;
    const rise = below ? by.low : above ? by.high : column;
    const over = below ? by.lowOver : above ? by.highOver : depth;
    const miss = Math.abs(rise / over - column / depth);
    if (!best || miss < best.miss) best = { target, rise, over, miss };
  });
  return best;
}

function rayAlong<A>(view: View<A>, along: number, lanes: number, best: Ray | undefined): Ray | undefined {
  const sectors = sectorsOf(view.adjacency);
  for (let i = 0; i < sectors.length && best?.miss !== 0; i++) {
    const target = placeIn(sectors[i], along, lanes);
    if (target) best = rayIn(view, target, best);
  }
  return best;
}

/** Of the rays that reach a cell by a shortest way, the one that passes nearest its centre. */
export function rayTo<A>(view: View<A>, to: PointLike): Ray | undefined {
  const { adjacency } = view;
  const index = wrappedIndex(adjacency, to[0], to[1]);
  if (index < 0) return undefined;
  const at = pointAt(adjacency, index);
  const along = offsetTo(view.along, alongOf(adjacency, at[0], at[1]));
  const lanes = offsetTo(view.lanes, laneOf(adjacency, at[0], at[1]));
  const alongTies = isHalfWay(view.along, along);
  const lanesTie = isHalfWay(view.lanes, lanes);
  let best = rayAlong(view, along, lanes, undefined);
  if (lanesTie) best = rayAlong(view, along, -lanes, best);
  if (alongTies) best = rayAlong(view, -along, lanes, best);
  return alongTies && lanesTie ? rayAlong(view, -along, -lanes, best) : best;
}

/** The cells that a ray crosses. Where it runs between two, that is the one that `line` takes, if it is clear. */
export function pointsOn<A>(view: View<A>, { target, rise, over }: Ray): Point[] {
  const { sector } = target;
  const start = view.along.at;
  const end = start + alongAt(sector, target.depth, target.column);
  const points: Point[] = [];
  for (let depth = 0; depth <= target.depth; depth++) {
    const exact = depth < target.depth ? (depth * rise) / over : target.column;
    let column = nearestColumn(exact, view.adjacency, start, end) | 0;
    const between = Math.abs(column - exact) === 0.5;
    if (between && !view.isClear(sector, depth, column)) column = (2 * exact - column) | 0;
    points.push(pointAt(view.adjacency, view.index(sector, depth, column)));
  }
  return points;
}
