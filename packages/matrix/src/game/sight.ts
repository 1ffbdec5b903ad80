import { checkFunction, checkPoint, locatePoint, open } from "../internal/check.js";
import { describe } from "../internal/describe.js";
import { dual } from "../internal/dual.js";
import { indexAt } from "../internal/position.js";
import { read } from "../internal/storage/grid.js";
import type { Matrix, Point, PointLike } from "../types.js";
import { type Beam, QUARTERS, type Quarter, type Viewer, cast } from "./shadowcast.js";

const WHOLE_QUARTER: Beam = { depth: 1, low: -1, lowOver: 1, high: 1, highOver: 1 };

/** Checks the arguments that all sight takes. There is no viewer outside. */
function viewerAt<A>(
  caller: string,
  m: Matrix<A>,
  from: PointLike,
  isOpaque: (value: A) => boolean,
): Viewer<A> | undefined {
  const grid = open(caller, m);
  const inside = locatePoint(caller, grid, from) >= 0;
  checkFunction(caller, "isOpaque", isOpaque);
  return inside ? { grid, x: from[0] | 0, y: from[1] | 0, isOpaque } : undefined;
}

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
  <A>(m: Matrix<A>, from: PointLike, radius: number, isOpaque: (value: A) => boolean) => Point[],
  <A>(from: PointLike, radius: number, isOpaque: (value: A) => boolean) => (m: Matrix<A>) => Point[]
>(4, (m, from, radius, isOpaque) => {
  const viewer = viewerAt("fieldOfView", m, from, isOpaque);
  if (typeof radius === "object" || !(radius >= 0))
    throw new RangeError(`Matrix.fieldOfView: radius must be 0 or more, got ${describe(radius)}`);
  if (!viewer) return [];
  const seen = [viewer.x, viewer.y, viewer.x, viewer.y];
  const see = (left: number, top: number, right: number, bottom: number): void => {
    seen.push(left, top, right, bottom);
  };
  for (const quarter of QUARTERS) cast(viewer, quarter, WHOLE_QUARTER, { radius, maxDepth: Infinity }, see);
  return pointsOf(seen);
});

/** A line from the viewer that meets no wall for `depth` rows of a quarter, moving `rise / over` columns in each. */
interface Ray {
  readonly quarter: Quarter;
  readonly depth: number;
  readonly rise: number;
  readonly over: number;
}

/** Of the rays that reach a cell, the one nearest its centre. Only a wall can be seen by a ray that misses that. */
function rayTo<A>(viewer: Viewer<A>, [toX, toY]: PointLike): Ray | undefined {
  const { grid, x, y } = viewer;
  if (indexAt(grid, toX, toY) < 0) return undefined;
  if (x === toX && y === toY) return { quarter: QUARTERS[0], depth: 0, rise: 0, over: 1 };
  let best: Ray | undefined;
  let leastMiss = Infinity;
  for (const quarter of QUARTERS) {
    const depth = quarter.sign * (quarter.vertical ? toY - y : toX - x);
    const column = quarter.vertical ? toX - x : toY - y;
    if (depth < 1 || Math.abs(column) > depth) continue;
    const see = (left: number, top: number, right: number, bottom: number, by: Beam): void => {
      if (toX < left || right < toX || toY < top || bottom < toY) return;
      let [rise, over] = [column, depth];
      if (column * by.lowOver < depth * by.low) [rise, over] = [by.low, by.lowOver];
      else if (column * by.highOver > depth * by.high) [rise, over] = [by.high, by.highOver];
      const miss = Math.abs(rise / over - column / depth);
      if (miss < leastMiss) [best, leastMiss] = [{ quarter, depth, rise, over }, miss];
    };
    // Only the slopes that the target covers, so it is the same sweep as the field of view's, narrowed.
    const over = 2 * depth;
    const beam = {
      depth: 1,
      low: Math.max(2 * column - 1, -over),
      lowOver: over,
      high: Math.min(2 * column + 1, over),
      highOver: over,
    };
    cast(viewer, quarter, beam, { radius: Infinity, maxDepth: depth }, see);
  }
  return best;
}

/** The cell that a ray crosses in one row. Where it runs between two, that is the one `line` takes, if it is clear. */
function crossing<A>(
  { grid, x, y, isOpaque }: Viewer<A>,
  { quarter, rise, over }: Ray,
  depth: number,
): Point {
  const at = (column: number): Point =>
    quarter.vertical ? [x + column, y + quarter.sign * depth] : [x + quarter.sign * depth, y + column];
  const exact = (depth * rise) / over;
  const column = Math.round(exact);
  const point = at(column);
  return column - exact === 0.5 && isOpaque(read(grid, indexAt(grid, ...point))) ? at(column - 1) : point;
}

/** Whether `to` is in the unlimited {@link fieldOfView} of `from`. The cost follows the distance between them. */
export const canSee = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, from: PointLike, to: PointLike, isOpaque: (value: A) => boolean) => boolean,
  <A>(from: PointLike, to: PointLike, isOpaque: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(4, (m, from, to, isOpaque) => {
  const viewer = viewerAt("canSee", m, from, isOpaque);
  checkPoint("canSee", to);
  return viewer !== undefined && rayTo(viewer, to) !== undefined;
});

/**
 * The points that an arrow passes, both ends included: one for each step along the longer axis, and none between the
 * ends opaque. It is `undefined` exactly when {@link canSee} is false. Between transparent cells, the way back has
 * the same points.
 *
 * ```ts
 * lineOfSight(fromText("...\n.#."), [0, 0], [2, 1], (tile) => tile === "#"); // => [[0, 0], [1, 0], [2, 1]]
 * ```
 */
export const lineOfSight = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, from: PointLike, to: PointLike, isOpaque: (value: A) => boolean) => Point[] | undefined,
  <A>(
    from: PointLike,
    to: PointLike,
    isOpaque: (value: A) => boolean,
  ) => (m: Matrix<A>) => Point[] | undefined
>(4, (m, from, to, isOpaque) => {
  const viewer = viewerAt("lineOfSight", m, from, isOpaque);
  checkPoint("lineOfSight", to);
  const ray = viewer && rayTo(viewer, to);
  if (!ray) return undefined;
  const points = Array.from({ length: ray.depth }, (_, depth) => crossing(viewer, ray, depth));
  points.push([to[0] | 0, to[1] | 0]);
  return points;
});
