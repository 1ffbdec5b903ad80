import { checkWholePoint } from "../internal/check.js";
import { MAX_CELLS } from "../internal/limits.js";
import type { OrIndex, Point, PointLike } from "../types.js";
import { type NeighborOptions, adjacency, alongOf, laneOf, pointIn } from "./adjacency.js";
import { nearestColumn, placesOf } from "./sectors.js";

const NO_MAP = { width: 0, height: 0 };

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
export function line(from: PointLike, to: PointLike, options?: OrIndex<NeighborOptions>): Point[] {
  checkWholePoint("line", from);
  checkWholePoint("line", to);
  const tiling = adjacency("line", NO_MAP, options);
  const start = alongOf(tiling, from[0], from[1]);
  const end = alongOf(tiling, to[0], to[1]);
  const lane = laneOf(tiling, from[0], from[1]);
  const place = placesOf(tiling, end - start, laneOf(tiling, to[0], to[1]) - lane).at(0);
  // There is no place only if the distance is too large for a number.
  if (!place || place.depth >= MAX_CELLS)
    throw new RangeError(
      `Matrix.line: ${(place?.depth ?? Infinity) + 1} points are over the limit of ${MAX_CELLS}`,
    );
  const { outAlong, outLane, acrossAlong, acrossLane } = place.sector;
  return Array.from({ length: place.depth + 1 }, (_, depth) => {
    const column = nearestColumn((place.column * depth) / (place.depth || 1), tiling, start, end);
    return pointIn(
      tiling,
      start + depth * outAlong + column * acrossAlong,
      lane + depth * outLane + column * acrossLane,
    );
  });
}
