import { checkFunction, checkPoint, isPoint, open } from "../internal/check.js";
import { describe } from "../internal/describe.js";
import { dualOptional } from "../internal/dual.js";
import { pointAt } from "../internal/position.js";
import type { Matrix, Point, PointLike } from "../types.js";
import { locatePoint } from "./adjacency.js";
import { connectivity } from "./diagonals.js";
import { Cone } from "./sight/cone.js";
import { pointsInView } from "./sight/field-of-view.js";
import { type SightOptions, checkCone, checkHeights } from "./sight/options.js";
import { pointsOn, rayTo } from "./sight/ray.js";
import { Relief } from "./sight/terrain.js";
import { View } from "./sight/view.js";

/** Checks the arguments that all sight takes. There is no view from outside. */
function viewFrom<A>(
  caller: string,
  m: Matrix<A>,
  from: PointLike,
  isOpaque: (value: A) => boolean | number,
  options: SightOptions<A> | undefined,
): View<A> | undefined {
  const grid = open(caller, m);
  const adjacent = connectivity(caller, grid, options);
  const start = locatePoint(caller, adjacent, from);
  checkFunction(caller, "isOpaque", isOpaque);
  const cone = options?.cone;
  const heights = options?.heights;
  if (cone != null) checkCone(caller, cone);
  if (heights != null) checkHeights(caller, heights);
  if (start < 0) return undefined;
  const at = pointAt(grid, start);
  const view = new View(grid, adjacent, at[0], at[1], isOpaque);
  if (cone) view.cone = new Cone(adjacent, at[0], at[1], cone);
  if (heights) view.relief = new Relief(caller, grid, heights, start);
  return view;
}

/**
 * Lists the field of view (FOV): the points that can be seen from `from`, row by row. They include `from` and the walls
 * that block the view. A viewer outside the matrix sees nothing.
 *
 * On squares, the view is a circle: `dx² + dy² ≤ radius²`. On hexagons, `radius` is a number of steps. It may be
 * `Infinity`. If edges are joined, the viewer looks at each cell the shorter way round.
 *
 * Sight is symmetric: if one transparent cell sees another, the second also sees the first, unless a `cone` prevents it.
 * It does not pass between two walls that touch at a corner, unless `diagonal` is `true` or `"always"`.
 *
 * ```ts
 * fieldOfView(fromText("@.#."), [0, 0], 9, (tile) => tile === "#"); // => [[0, 0], [1, 0], [2, 0]]
 * fieldOfView(fromText(".@."), [1, 0], 9, () => false, { cone: { facing: "E", angle: 90 } }); // => [[1, 0], [2, 0]]
 * ```
 *
 * @param from Where the viewer stands.
 * @param radius How far the viewer can see, in cells.
 * @param isOpaque Tells whether a cell with this value blocks the view. A number between 0 and 1 is smoke, which
 *   adds up along a line.
 */
export const fieldOfView = /* @__PURE__ */ dualOptional<
  <A>(
    m: Matrix<A>,
    from: PointLike,
    radius: number,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => Point[],
  <A>(
    from: PointLike,
    radius: number,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => (m: Matrix<A>) => Point[]
>(5, isPoint, (m, from, radius, isOpaque, options) => {
  const view = viewFrom("fieldOfView", m, from, isOpaque, options);
  if (typeof radius !== "number" || !(radius >= 0))
    throw new RangeError(`Matrix.fieldOfView: radius must be 0 or more, got ${describe(radius)}`);
  return view ? pointsInView(view, radius) : [];
});

/**
 * Tells whether `to` can be seen from `from`. It agrees with a {@link fieldOfView} of unlimited radius, but looks only
 * at the cells between the two points.
 *
 * ```ts
 * canSee(fromText("@#g"), [0, 0], [2, 0], (tile) => tile === "#"); // => false
 * canSee(rowVector([3, 1, 0]), [0, 0], [2, 0], () => false, { heights: { ground: (h) => h, eye: 0.5 } }); // => true
 * ```
 *
 * @param from Where the viewer stands.
 * @param to The cell to look at.
 * @param isOpaque Tells whether a cell with this value blocks the view. A number between 0 and 1 is smoke, which
 *   adds up along a line.
 */
export const canSee = /* @__PURE__ */ dualOptional<
  <A>(
    m: Matrix<A>,
    from: PointLike,
    to: PointLike,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => boolean,
  <A>(
    from: PointLike,
    to: PointLike,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => (m: Matrix<A>) => boolean
>(5, isPoint, (m, from, to, isOpaque, options) => {
  const view = viewFrom("canSee", m, from, isOpaque, options);
  checkPoint("canSee", to);
  return view !== undefined && rayTo(view, to) !== undefined;
});

/**
 * Lists the points that an arrow passes on its way from `from` to `to`, including both ends. Each point touches the one
 * before it (on squares, at a side or a corner), and no point between the ends is opaque. The result is `undefined`
 * exactly when {@link canSee} is false. Between two transparent cells, the way back has the same points.
 *
 * ```ts
 * lineOfSight(fromText("...\n.#."), [0, 0], [2, 1], (tile) => tile === "#"); // => [[0, 0], [1, 0], [2, 1]]
 * ```
 *
 * @param from Where the line starts.
 * @param to Where it ends.
 * @param isOpaque Tells whether a cell with this value blocks the view. A number between 0 and 1 is smoke, which
 *   adds up along a line.
 */
export const lineOfSight = /* @__PURE__ */ dualOptional<
  <A>(
    m: Matrix<A>,
    from: PointLike,
    to: PointLike,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => Point[] | undefined,
  <A>(
    from: PointLike,
    to: PointLike,
    isOpaque: (value: A) => boolean | number,
    options?: SightOptions<A>,
  ) => (m: Matrix<A>) => Point[] | undefined
>(5, isPoint, (m, from, to, isOpaque, options) => {
  const view = viewFrom("lineOfSight", m, from, isOpaque, options);
  checkPoint("lineOfSight", to);
  const ray = view && rayTo(view, to);
  return ray && pointsOn(view, ray);
});
