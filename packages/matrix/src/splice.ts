// Adding and removing whole rows or columns.
import { checkInteger, checkSize, mismatch, open } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { dual, dualPair } from "./internal/dual.js";
import type { Grid } from "./internal/storage/grid.js";
import { spliceCols, spliceRows } from "./internal/storage/reshape.js";
import type { Matrix } from "./types.js";

/** Checks a place between two lines, or at either end. */
function checkPlace(caller: string, name: string, at: number, lines: number): void {
  if (!(Number.isInteger(at) && at >= 0 && at <= lines))
    throw new RangeError(
      `Matrix.${caller}: ${name} must be a whole number from 0 to ${lines}, got ${describe(at)}`,
    );
}

/** How many lines can be removed from a place on, if `count` are asked for. */
function removable(caller: string, name: string, at: number, count: number, lines: number): number {
  checkPlace(caller, name, at, lines);
  if (count !== Infinity) checkInteger(caller, "count", count);
  if (count < 0) throw new RangeError(`Matrix.${caller}: count must be 0 or more, got ${count}`);
  return Math.min(count, lines - at);
}

/** A matrix of 0×0, as an empty list gives, fits beside any other. */
function isNothing({ width, height }: Grid<unknown>): boolean {
  return width === 0 && height === 0;
}

function withRows<A>(caller: string, grid: Grid<A>, y: number, rows: Grid<A>): Grid<A> {
  checkPlace(caller, "y", y, grid.height);
  if (isNothing(rows)) return grid;
  if (isNothing(grid)) return rows;
  if (grid.width !== rows.width) throw mismatch(caller, "widths", grid, rows);
  checkSize(caller, grid.width, grid.height + rows.height);
  return spliceRows(grid, y, 0, rows);
}

function withCols<A>(caller: string, grid: Grid<A>, x: number, cols: Grid<A>): Grid<A> {
  checkPlace(caller, "x", x, grid.width);
  if (isNothing(cols)) return grid;
  if (isNothing(grid)) return cols;
  if (grid.height !== cols.height) throw mismatch(caller, "heights", grid, cols);
  checkSize(caller, grid.width + cols.width, grid.height);
  return spliceCols(grid, x, 0, cols);
}

/**
 * Inserts the rows of another matrix before row `y`, or at the bottom if `y` is the height. The two matrices must have
 * the same width, unless one is 0×0. The result shares the rows above `y` with the old matrix, and the time depends on
 * the other rows.
 *
 * ```ts
 * toText(insertRows(fromText("ab\ncd"), 1, repeat(2, 1, "."))); // => "ab\n..\ncd"
 * ```
 */
export const insertRows = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, y: number, rows: Matrix<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(y: number, rows: Matrix<V>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, y, rows) => withRows("insertRows", open("insertRows", m), y, open("insertRows", rows)));

/**
 * Inserts the columns of another matrix before column `x`, or at the right if `x` is the width. The two matrices must
 * have the same height, unless one is 0×0.
 *
 * ```ts
 * toText(insertCols(fromText("ab\ncd"), 1, colVector(["1", "2"]))); // => "a1b\nc2d"
 * ```
 */
export const insertCols = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, cols: Matrix<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(x: number, cols: Matrix<V>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, x, cols) => withCols("insertCols", open("insertCols", m), x, open("insertCols", cols)));

/**
 * Deletes `count` rows from row `y` on, or as many as there are. `y` must be from 0 to the height.
 *
 * ```ts
 * toText(removeRows(fromText("a\nb\nc"), 1, 1)); // => "a\nc"
 * ```
 */
export const removeRows = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, y: number, count: number) => Matrix<A>,
  (y: number, count: number) => <A>(m: Matrix<A>) => Matrix<A>
>(3, (m, y, count) => {
  const grid = open("removeRows", m);
  return spliceRows(grid, y, removable("removeRows", "y", y, count, grid.height));
});

/**
 * Deletes `count` columns from column `x` on, or as many as there are. `x` must be from 0 to the width.
 *
 * ```ts
 * toText(removeCols(fromText("abcd"), 2, 9)); // => "ab"
 * ```
 */
export const removeCols = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, count: number) => Matrix<A>,
  (x: number, count: number) => <A>(m: Matrix<A>) => Matrix<A>
>(3, (m, x, count) => {
  const grid = open("removeCols", m);
  return spliceCols(grid, x, removable("removeCols", "x", x, count, grid.width));
});

/**
 * Joins two matrices side by side. They must have the same height, unless one is 0×0.
 *
 * ```ts
 * toText(concatX(fromText("a\nc"), fromText("b\nd"))); // => "ab\ncd"
 * ```
 */
export const concatX = /* @__PURE__ */ dualPair<
  <A, B>(left: Matrix<A>, right: Matrix<B>) => Matrix<A | B>,
  <B>(right: Matrix<B>) => <A>(left: Matrix<A>) => Matrix<A | B>
>(2, <A, B>(left: Matrix<A>, right: Matrix<B>) => {
  const grid = open<A | B>("concatX", left);
  return withCols("concatX", grid, grid.width, open("concatX", right));
});

/**
 * Joins two matrices, with the first above the second. They must have the same width, unless one is 0×0. The time
 * depends on the size of the second, so you can append rows one at a time.
 *
 * ```ts
 * toText(concatY(fromText("ab"), fromText("cd"))); // => "ab\ncd"
 * ```
 */
export const concatY = /* @__PURE__ */ dualPair<
  <A, B>(top: Matrix<A>, bottom: Matrix<B>) => Matrix<A | B>,
  <B>(bottom: Matrix<B>) => <A>(top: Matrix<A>) => Matrix<A | B>
>(2, <A, B>(top: Matrix<A>, bottom: Matrix<B>) => {
  const grid = open<A | B>("concatY", top);
  return withRows("concatY", grid, grid.height, open("concatY", bottom));
});
