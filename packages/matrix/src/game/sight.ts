import { open } from "../internal/check.js";
import { describe } from "../internal/describe.js";
import { dual } from "../internal/dual.js";
import { indexAt } from "../internal/position.js";
import type { Matrix, Point } from "../types.js";
import { type Beam, QUARTERS, cast } from "./shadowcast.js";

const WHOLE_QUARTER: Beam = { depth: 1, low: -1, lowOver: 1, high: 1, highOver: 1 };

/** The points of some runs, across or down, each given as left, top, right and bottom: each point once, in row-major order. */
function pointsOf(edges: readonly number[]): Point[] {
  let [left, top, right, bottom] = edges;
  for (let i = 4; i < edges.length; i += 4) {
    left = Math.min(left, edges[i]);
    top = Math.min(top, edges[i + 1]);
    right = Math.max(right, edges[i + 2]);
    bottom = Math.max(bottom, edges[i + 3]);
  }
  const span = right - left + 1;
  const marks = new Uint8Array(span * (bottom - top + 1));
  let marked = 0;
  for (let i = 0; i < edges.length; i += 4) {
    const step = edges[i] === edges[i + 2] ? span : 1;
    const end = (edges[i + 3] - top) * span + edges[i + 2] - left;
    for (let at = (edges[i + 1] - top) * span + edges[i] - left; at <= end; at += step, marked++)
      marks[at] = 1;
  }
  const points = new Array<Point>(marked);
  let found = 0;
  for (let y = top, at = 0; y <= bottom; y++) {
    for (let x = left; x <= right; x++) if (marks[at++] === 1) points[found++] = [x, y];
  }
  points.length = found;
  return points;
}

/**
 * The points that can be seen from `from`, itself and walls included, each once and in row-major order. They lie
 * within `dx² + dy² ≤ radius²`, and `radius` may be `Infinity`. From outside, there are none.
 *
 * Sight is symmetric: of two transparent cells, each sees the other or neither does.
 *
 * ```ts
 * fieldOfView(fromText("@.#."), [0, 0], 9, (tile) => tile === "#"); // => [[0, 0], [1, 0], [2, 0]]
 * ```
 */
export const fieldOfView = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, from: Point, radius: number, isOpaque: (value: A) => boolean) => Point[],
  <A>(from: Point, radius: number, isOpaque: (value: A) => boolean) => (m: Matrix<A>) => Point[]
>(4, (m, [x, y], radius, isOpaque) => {
  const grid = open("fieldOfView", m);
  if (!(radius >= 0))
    throw new RangeError(`Matrix.fieldOfView: radius must be 0 or more, got ${describe(radius)}`);
  if (indexAt(grid, x, y) < 0) return [];
  const seen = [x | 0, y | 0, x | 0, y | 0];
  const see = (left: number, top: number, right: number, bottom: number): void => {
    seen.push(left, top, right, bottom);
  };
  for (const quarter of QUARTERS)
    cast({ grid, x, y, isOpaque }, quarter, WHOLE_QUARTER, { radius, maxDepth: Infinity }, see);
  return pointsOf(seen);
});

/** Whether `to` is in the unlimited {@link fieldOfView} of `from`. The cost follows the distance between them. */
export const canSee = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, from: Point, to: Point, isOpaque: (value: A) => boolean) => boolean,
  <A>(from: Point, to: Point, isOpaque: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(4, (m, [x, y], [toX, toY], isOpaque) => {
  const grid = open("canSee", m);
  if (indexAt(grid, x, y) < 0 || indexAt(grid, toX, toY) < 0) return false;
  let seen = x === toX && y === toY;
  const see = (left: number, top: number, right: number, bottom: number): void => {
    seen ||= left <= toX && toX <= right && top <= toY && toY <= bottom;
  };
  for (const quarter of QUARTERS) {
    const depth = quarter.sign * (quarter.vertical ? toY - y : toX - x);
    const column = quarter.vertical ? toX - x : toY - y;
    if (depth < 1 || Math.abs(column) > depth) continue;
    // Only the slopes that the target covers, so it is the same sweep as the field of view's, narrowed.
    const over = 2 * depth;
    const beam = {
      depth: 1,
      low: Math.max(2 * column - 1, -over),
      lowOver: over,
      high: Math.min(2 * column + 1, over),
      highOver: over,
    };
    cast({ grid, x, y, isOpaque }, quarter, beam, { radius: Infinity, maxDepth: depth }, see);
  }
  return seen;
});
