// The way from a viewer to one cell that it sees.
import { indexAt, pointAt } from "../internal/position.js";
import type { Point, PointLike } from "../types.js";
import { type Place, nearestColumn, placesOf } from "./sectors.js";
import { cast } from "./shadowcast.js";
import type { View } from "./view.js";

/** A line from the viewer that meets no wall before the row of `target`, moving `rise / over` columns in each row. */
export interface Ray {
  readonly target: Place;
  readonly rise: number;
  readonly over: number;
}

/** Of the rays that reach a cell, the one nearest its centre. Only a wall can be seen by a ray that misses that. */
export function rayTo<A>(view: View<A>, to: PointLike): Ray | undefined {
  if (indexAt(view.adjacency, to[0], to[1]) < 0) return undefined;
  let best: Ray | undefined;
  let leastMiss = Infinity;
  for (const way of view.waysTo(to[0], to[1])) {
    for (const target of placesOf(view.adjacency, way[0], way[1])) {
      const { sector, depth, column } = target;
      if (depth === 0) return { target, rise: 0, over: 1 };
      // Only the slopes that the target covers, so it is the same sweep as the field of view's, narrowed.
      const beam = {
        depth: 1,
        low: Math.max(2 * column - 1, 2 * depth * sector.low) | 0,
        lowOver: 2 * depth,
        high: Math.min(2 * column + 1, 2 * depth * sector.high) | 0,
        highOver: 2 * depth,
      };
      cast(view, sector, beam, { maxDepth: depth, maxSquare: Infinity }, (first, last, by) => {
        if (by.depth < depth || column < first || column > last) return;
        let [rise, over] = [column, depth];
        if (column * by.lowOver < depth * by.low) [rise, over] = [by.low, by.lowOver];
        else if (column * by.highOver > depth * by.high) [rise, over] = [by.high, by.highOver];
        const miss = Math.abs(rise / over - column / depth);
        if (miss < leastMiss) [best, leastMiss] = [{ target, rise, over }, miss];
      });
      if (leastMiss === 0) return best;
    }
  }
  return best;
}

/** The cells that a ray crosses. Where it runs between two, that is the one that `line` takes, if it is clear. */
export function pointsOn<A>(view: View<A>, { target, rise, over }: Ray): Point[] {
  const { outAlong, outLane, acrossAlong, acrossLane } = target.sector;
  const along = (depth: number, column: number): number =>
    view.along.at + depth * outAlong + column * acrossAlong;
  const lane = (depth: number, column: number): number =>
    view.lanes.at + depth * outLane + column * acrossLane;
  const isClear = (along: number, lane: number): boolean =>
    view.has(along, lane) && !view.isOpaque(along, lane);
  const end = along(target.depth, target.column);
  const points: Point[] = [];
  for (let depth = 0; depth <= target.depth; depth++) {
    const exact = depth < target.depth ? (depth * rise) / over : target.column;
    let column = nearestColumn(exact, view.adjacency, view.along.at, end);
    if (Math.abs(column - exact) === 0.5 && !isClear(along(depth, column), lane(depth, column)))
      column = 2 * exact - column;
    points.push(pointAt(view.adjacency, view.index(along(depth, column), lane(depth, column))));
  }
  return points;
}
