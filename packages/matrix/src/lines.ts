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
 * One row, or `undefined`. A negative `y` counts from the end.
 *
 * ```ts
 * getRow(numbered1(3, 3), -1); // => [7, 8, 9]
 * ```
 */
export const getRow = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, y: number) => A[] | undefined,
  (y: number) => <A>(m: Matrix<A>) => A[] | undefined
>(2, (m, y) => getLine("getRow", ROWS, m, y));

/** One column, or `undefined`. A negative `x` counts from the end. */
export const getCol = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number) => A[] | undefined,
  (x: number) => <A>(m: Matrix<A>) => A[] | undefined
>(2, (m, x) => getLine("getCol", COLS, m, x));

/** The top row, or `undefined` if there is none. */
export function firstRow<A>(m: Matrix<A>): A[] | undefined {
  return getLine("firstRow", ROWS, m, 0);
}

/** The bottom row, or `undefined` if there is none. */
export function lastRow<A>(m: Matrix<A>): A[] | undefined {
  return getLine("lastRow", ROWS, m, -1);
}

/** The leftmost column, or `undefined` if there is none. */
export function firstCol<A>(m: Matrix<A>): A[] | undefined {
  return getLine("firstCol", COLS, m, 0);
}

/** The rightmost column, or `undefined` if there is none. */
export function lastCol<A>(m: Matrix<A>): A[] | undefined {
  return getLine("lastCol", COLS, m, -1);
}

function filterLines<A>(caller: string, axis: Axis, m: Matrix<A>, test: (line: A[]) => boolean): Matrix<A> {
  const grid = open(caller, m);
  checkFunction(caller, "test", test);
  return select(
    axis,
    grid,
    positions(caller, axis, grid).filter((at) => test(axis.line(grid, at))),
  );
}

/**
 * The rows that pass the test.
 *
 * ```ts
 * toText(filterRows(fromText("#.\n##"), (row) => row.includes("."))); // => "#."
 * ```
 */
export const filterRows = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (row: A[]) => boolean) => Matrix<A>,
  <A>(test: (row: A[]) => boolean) => (m: Matrix<A>) => Matrix<A>
>(2, (m, test) => filterLines("filterRows", ROWS, m, test));

/** The columns that pass the test. */
export const filterCols = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (column: A[]) => boolean) => Matrix<A>,
  <A>(test: (column: A[]) => boolean) => (m: Matrix<A>) => Matrix<A>
>(2, (m, test) => filterLines("filterCols", COLS, m, test));
