import { checkInteger, checkSize, open } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { type Axis, COLS, ROWS } from "./internal/axis.js";
import { windowOf } from "./internal/storage/reshape.js";
import type { Matrix } from "./types.js";

function checkAmount(caller: string, name: string, value: number): void {
  if (value !== Infinity && value !== -Infinity) checkInteger(caller, name, value);
}

/** A bound as `Array.prototype.slice` reads it, except that fractions and `NaN` are refused. */
function bound(caller: string, name: string, value: number, count: number): number {
  checkAmount(caller, name, value);
  return value < 0 ? Math.max(0, count + value) : Math.min(count, value);
}

/** Cuts the lines in two, `n` from one end, and keeps those `n` or the rest. */
function cutter(
  caller: string,
  axis: Axis,
  keep: "taken" | "rest",
  end: "start" | "end",
): (<A>(m: Matrix<A>, n: number) => Matrix<A>) & ((n: number) => <A>(m: Matrix<A>) => Matrix<A>) {
  return dual<<A>(m: Matrix<A>, n: number) => Matrix<A>, (n: number) => <A>(m: Matrix<A>) => Matrix<A>>(
    2,
    (m, n) => {
      const grid = open(caller, m);
      const count = axis.count(grid);
      checkAmount(caller, "n", n);
      const taken = Math.min(count, Math.abs(n));
      const kept = keep === "taken" ? taken : count - taken;
      const takesFromStart = n < 0 ? end === "end" : end === "start";
      const first = takesFromStart === (keep === "taken") ? 0 : count - kept;
      return axis.range(grid, first, kept);
    },
  );
}

/**
 * The first `n` rows; a negative `n` takes from the other end. Like all takes and drops it clamps to the size, and
 * refuses fractions and `NaN`.
 *
 * ```ts
 * rows(takeRows(numbered1(3, 3), -2)); // => [[4, 5, 6], [7, 8, 9]]
 * ```
 */
export const takeRows = /* @__PURE__ */ cutter("takeRows", ROWS, "taken", "start");

/** The first `n` columns; a negative `n` takes from the other end. */
export const takeCols = /* @__PURE__ */ cutter("takeCols", COLS, "taken", "start");

/** The last `n` rows; a negative `n` takes from the other end. */
export const takeRowsEnd = /* @__PURE__ */ cutter("takeRowsEnd", ROWS, "taken", "end");

/** The last `n` columns; a negative `n` takes from the other end. */
export const takeColsEnd = /* @__PURE__ */ cutter("takeColsEnd", COLS, "taken", "end");

/** What {@link takeRows} leaves behind. */
export const dropRows = /* @__PURE__ */ cutter("dropRows", ROWS, "rest", "start");

/** What {@link takeCols} leaves behind. */
export const dropCols = /* @__PURE__ */ cutter("dropCols", COLS, "rest", "start");

/** What {@link takeRowsEnd} leaves behind. */
export const dropRowsEnd = /* @__PURE__ */ cutter("dropRowsEnd", ROWS, "rest", "end");

/** What {@link takeColsEnd} leaves behind. */
export const dropColsEnd = /* @__PURE__ */ cutter("dropColsEnd", COLS, "rest", "end");

/**
 * The columns from `x0` up to `x1`, of the rows from `y0` up to `y1`. As with an array's `slice`, the ends are left
 * out, bounds clamp, and negative ones count from the far side. Fractions and `NaN` are refused.
 *
 * ```ts
 * rows(slice(numbered1(3, 3), 1, Infinity, 0, -1)); // => [[2, 3], [5, 6]]
 * ```
 */
export const slice = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x0: number, x1: number, y0: number, y1: number) => Matrix<A>,
  (x0: number, x1: number, y0: number, y1: number) => <A>(m: Matrix<A>) => Matrix<A>
>(5, (m, x0, x1, y0, y1) => {
  const grid = open("slice", m);
  const left = bound("slice", "x0", x0, grid.width);
  const top = bound("slice", "y0", y0, grid.height);
  const width = Math.max(0, bound("slice", "x1", x1, grid.width) - left);
  const height = Math.max(0, bound("slice", "y1", y1, grid.height) - top);
  return windowOf(grid, left, top, width, height);
});

/**
 * A camera's window, with its top left corner at (x, y). It always has the size asked for, with `fill` wherever it is
 * outside. The cost follows the window, not the map.
 *
 * ```ts
 * rows(crop(numbered(2, 1), -1, 0, 3, 1, 9)); // => [[9, 0, 1]]
 * ```
 */
export const crop = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, y: number, width: number, height: number, fill: NoInfer<A>) => Matrix<A>,
  <V extends A, A = V>(
    x: number,
    y: number,
    width: number,
    height: number,
    fill: V,
  ) => (m: Matrix<A>) => Matrix<A>
>(6, (m, x, y, width, height, fill) => {
  const grid = open("crop", m);
  checkInteger("crop", "x", x);
  checkInteger("crop", "y", y);
  checkSize("crop", width, height);
  return windowOf(grid, x, y, width, height, fill);
});

/** Crops or extends to the right and below. New cells get `fill`. */
export const resize = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, width: number, height: number, fill: NoInfer<A>) => Matrix<A>,
  <V extends A, A = V>(width: number, height: number, fill: V) => (m: Matrix<A>) => Matrix<A>
>(4, (m, width, height, fill) => {
  const grid = open("resize", m);
  checkSize("resize", width, height);
  return windowOf(grid, 0, 0, width, height, fill);
});
