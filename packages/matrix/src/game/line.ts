import { checkListed, checkWholePoint } from "../internal/check.js";
import type { Point, PointLike } from "../types.js";
import { type NeighborOptions, alongOf, laneOf, pointIn, stepsBetween } from "./adjacency.js";
import { neighborhood } from "./diagonals.js";
import { alongAt, laneAt, nearestColumn, placeIn, sectorsOf } from "./sectors.js";

/**
 * Lists the points of a straight line, including both ends. Each point touches the one before it (on squares, at a side
 * or a corner). The way back has the same points. To find out what can be seen, use `lineOfSight`.
 *
 * Of the options, only `hexagons` has an effect. `line` knows no map, so it never crosses a joined edge.
 *
 * ```ts
 * line([0, 0], [3, 1]); // => [[0, 0], [1, 0], [2, 1], [3, 1]]
 * line([0, 0], [2, 2], { hexagons: "odd-r" }); // => [[0, 0], [0, 1], [1, 1], [2, 2]]
 * ```
 */
export function line(from: PointLike, to: PointLike, options?: NeighborOptions): Point[] {
  checkWholePoint("line", from);
  checkWholePoint("line", to);
  const { hexagons, flat, evenShifted } = neighborhood("line", { width: 0, height: 0 }, options);
  const plane = {
    width: 0,
    height: 0,
    diagonal: true,
    hexagons,
    flat,
    evenShifted,
    wrapX: false,
    wrapY: false,
  };
  const steps = stepsBetween(plane, from[0], from[1], to[0], to[1]);
  checkListed("line", steps + 1);
  const start = alongOf(plane, from[0], from[1]);
  const end = alongOf(plane, to[0], to[1]);
  const lane = laneOf(plane, from[0], from[1]);
  const points: Point[] = [];
  for (const sector of sectorsOf(plane)) {
    const place = placeIn(sector, end - start, laneOf(plane, to[0], to[1]) - lane);
    if (!place) continue;
    for (let depth = 0; depth <= steps; depth++) {
      const column = nearestColumn((place.column * depth) / (steps || 1), plane, start, end);
      points.push(
        pointIn(plane, start + alongAt(sector, depth, column), lane + laneAt(sector, depth, column)),
      );
    }
    break;
  }
  return points;
}
