import { checkInteger, checkSize, checkWholePosition, open } from "./internal/check.js";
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
 * Keeps the first `n` rows, or the last ones if `n` is negative. In all the `take…` and `drop…` functions, `n` may be
 * larger than the matrix, but a fraction or `NaN` throws a `RangeError`.
 *
 * ```ts
 * rows(takeRows(numbered1(3, 3), -2)); // => [[4, 5, 6], [7, 8, 9]]
 * ```
 */
export const takeRows = /* @__PURE__ */ cutter("takeRows", ROWS, "taken", "start");

/**
 * Keeps the first `n` columns, or the last ones if `n` is negative.
 *
 * ```ts
 * toText(takeCols(fromText("abc\ndef"), 2)); // => "ab\nde"
 * ```
 */
export const takeCols = /* @__PURE__ */ cutter("takeCols", COLS, "taken", "start");

/**
 * Keeps the last `n` rows, or the first ones if `n` is negative.
 *
 * ```ts
 * toText(takeRowsEnd(fromText("a\nb\nc"), 2)); // => "b\nc"
 * ```
 */
export const takeRowsEnd = /* @__PURE__ */ cutter("takeRowsEnd", ROWS, "taken", "end");

/**
 * Keeps the last `n` columns, or the first ones if `n` is negative.
 *
 * ```ts
 * toText(takeColsEnd(fromText("abc\ndef"), 2)); // => "bc\nef"
 * ```
 */
export const takeColsEnd = /* @__PURE__ */ cutter("takeColsEnd", COLS, "taken", "end");

/**
 * Removes the first `n` rows, or the last ones if `n` is negative.
 *
 * ```ts
 * toText(dropRows(fromText("a\nb\nc"), 1)); // => "b\nc"
 * ```
 */
export const dropRows = /* @__PURE__ */ cutter("dropRows", ROWS, "rest", "start");

/**
 * Removes the first `n` columns, or the last ones if `n` is negative.
 *
 * ```ts
 * toText(dropCols(fromText("abc\ndef"), 1)); // => "bc\nef"
 * ```
 */
export const dropCols = /* @__PURE__ */ cutter("dropCols", COLS, "rest", "start");

/**
 * Removes the last `n` rows, or the first ones if `n` is negative.
 *
 * ```ts
 * toText(dropRowsEnd(fromText("a\nb\nc"), 1)); // => "a\nb"
 * ```
 */
export const dropRowsEnd = /* @__PURE__ */ cutter("dropRowsEnd", ROWS, "rest", "end");

/**
 * Removes the last `n` columns, or the first ones if `n` is negative.
 *
 * ```ts
 * toText(dropColsEnd(fromText("abc\ndef"), 1)); // => "ab\nde"
 * ```
 */
export const dropColsEnd = /* @__PURE__ */ cutter("dropColsEnd", COLS, "rest", "end");

/**
 * Cuts out the columns from `x0` up to `x1`, and the rows from `y0` up to `y1`. It works like an array's `slice`: `x1`
 * and `y1` are not included, a negative number counts from the end, and a number past the edge stops at the edge. A
 * fraction or `NaN` throws a `RangeError`.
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
 * Cuts out a rectangle with its top left corner at (x, y), such as the view of a camera. The result always has the
 * size that you ask for. Its cells that are outside the matrix get the value `fill`. The time depends on the size of
 * the rectangle, not the size of the map.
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
  checkWholePosition("crop", x, y);
  checkSize("crop", width, height);
  return windowOf(grid, x, y, width, height, fill);
});

/**
 * Changes the size by adding or removing cells at the right and at the bottom. New cells get the value `fill`.
 *
 * ```ts
 * toText(resize(fromText("abc"), 2, 2, ".")); // => "ab\n.."
 * ```
 */
export const resize = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, width: number, height: number, fill: NoInfer<A>) => Matrix<A>,
  <V extends A, A = V>(width: number, height: number, fill: V) => (m: Matrix<A>) => Matrix<A>
>(4, (m, width, height, fill) => {
  const grid = open("resize", m);
  checkSize("resize", width, height);
  return windowOf(grid, 0, 0, width, height, fill);
});
