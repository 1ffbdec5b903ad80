import { checkFunction, checkNumber, open } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { type Axis, COLS, ROWS, positions, select } from "./internal/axis.js";
import type { Matrix } from "./types.js";

function getLine<A>(caller: string, axis: Axis, m: Matrix<A>, at: number): A[] | undefined {
  const grid = open(caller, m);
  if ((at as unknown) != null) checkNumber(caller, "the position", at);
  const count = axis.count(grid);
  return Number.isInteger(at) && at >= -count && at < count
    ? axis.line(grid, at < 0 ? at + count : at)
    : undefined;
}

/**
 * Gives one row as a new array, or `undefined` if there is no such row. A negative `y` counts from the bottom.
 *
 * ```ts
 * getRow(numbered1(3, 3), -1); // => [7, 8, 9]
 * ```
 */
export const getRow = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, y: number) => A[] | undefined,
  (y: number) => <A>(m: Matrix<A>) => A[] | undefined
>(2, (m, y) => getLine("getRow", ROWS, m, y));

/**
 * Gives one column as a new array, or `undefined` if there is no such column. A negative `x` counts from the right.
 *
 * ```ts
 * getCol(numbered1(3, 3), -1); // => [3, 6, 9]
 * ```
 */
export const getCol = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number) => A[] | undefined,
  (x: number) => <A>(m: Matrix<A>) => A[] | undefined
>(2, (m, x) => getLine("getCol", COLS, m, x));

/** Gives the top row, or `undefined` if there are no rows. */
export function firstRow<A>(m: Matrix<A>): A[] | undefined {
  return getLine("firstRow", ROWS, m, 0);
}

/** Gives the bottom row, or `undefined` if there are no rows. */
export function lastRow<A>(m: Matrix<A>): A[] | undefined {
  return getLine("lastRow", ROWS, m, -1);
}

/** Gives the leftmost column, or `undefined` if there are no columns. */
export function firstCol<A>(m: Matrix<A>): A[] | undefined {
  return getLine("firstCol", COLS, m, 0);
}

/** Gives the rightmost column, or `undefined` if there are no columns. */
export function lastCol<A>(m: Matrix<A>): A[] | undefined {
  return getLine("lastCol", COLS, m, -1);
}

function filterLines<A>(
  caller: string,
  axis: Axis,
  m: Matrix<A>,
  test: (line: A[], at: number) => boolean,
): Matrix<A> {
  const grid = open(caller, m);
  checkFunction(caller, "test", test);
  return select(
    axis,
    grid,
    positions(caller, axis, grid).filter((at) => test(axis.line(grid, at), at)),
  );
}

/**
 * Keeps the rows that pass the test, which gets each row and its `y`.
 *
 * ```ts
 * toText(filterRows(fromText("#.\n##"), (row) => row.includes("."))); // => "#."
 * ```
 */
export const filterRows = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (row: A[], y: number) => boolean) => Matrix<A>,
  <A>(test: (row: A[], y: number) => boolean) => (m: Matrix<A>) => Matrix<A>
>(2, (m, test) => filterLines("filterRows", ROWS, m, test));

/**
 * Keeps the columns that pass the test, which gets each column and its `x`.
 *
 * ```ts
 * toText(filterCols(fromText("#.\n##"), (column) => column.includes("."))); // => ".\n#"
 * ```
 */
export const filterCols = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (column: A[], x: number) => boolean) => Matrix<A>,
  <A>(test: (column: A[], x: number) => boolean) => (m: Matrix<A>) => Matrix<A>
>(2, (m, test) => filterLines("filterCols", COLS, m, test));
