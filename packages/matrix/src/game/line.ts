import { checkInteger, checkPoint } from "../internal/check.js";
import { MAX_CELLS } from "../internal/limits.js";
import type { Point, PointLike } from "../types.js";

/**
 * The points of a straight line, both ends included, each an eight-way step from the last. The way back has the same
 * points. For what can be seen, use `lineOfSight`.
 *
 * ```ts
 * line([0, 0], [3, 1]); // => [[0, 0], [1, 0], [2, 1], [3, 1]]
 * ```
 */
export function line(from: PointLike, to: PointLike): Point[] {
  checkPoint("line", from);
  checkPoint("line", to);
  const [[x0, y0], [x1, y1]] = [from, to];
  for (const coordinate of [x0, y0, x1, y1]) checkInteger("line", "a coordinate", coordinate);
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  if (steps >= MAX_CELLS)
    throw new RangeError(`Matrix.line: ${steps + 1} points are over the limit of ${MAX_CELLS}`);
  // Halves round up whichever way the line runs, which is what makes it reversible.
  const along = (start: number, end: number, i: number): number =>
    start + Math.round(((end - start) * i) / (steps || 1));
  return Array.from({ length: steps + 1 }, (_, i) => [along(x0, x1, i), along(y0, y1, i)]);
}
