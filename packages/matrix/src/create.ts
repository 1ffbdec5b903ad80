import { checkCells, checkFunction, checkIterable, checkSize, wrongKind } from "./internal/check.js";
import { MAX_CELLS } from "./internal/limits.js";
import { filled, fromArray, generate } from "./internal/storage/build.js";
import { Collector } from "./internal/storage/collector.js";
import type { Matrix } from "./types.js";

function create<A>(caller: string, width: number, height: number, f: (x: number, y: number) => A): Matrix<A> {
  checkSize(caller, width, height);
  checkFunction(caller, "f", f);
  return generate(width, height, f);
}

/**
 * Makes a matrix with no rows and no columns.
 *
 * ```ts
 * size(empty()); // => [0, 0]
 * ```
 */
export function empty<A = never>(): Matrix<A> {
  return fromArray(0, 0, []);
}

/**
 * Makes a matrix with the same value in every cell. It takes almost no memory until you write to it.
 *
 * In every function that takes a size, the width and the height must be whole numbers, 0 or more. The width, the
 * height and the number of cells must each be at most 2²⁶ (8192×8192). Any other size throws a `RangeError`.
 *
 * ```ts
 * rows(repeat(4, 2, 0)); // => [[0, 0, 0, 0], [0, 0, 0, 0]]
 * ```
 */
export function repeat<A>(width: number, height: number, value: A): Matrix<A> {
  checkSize("repeat", width, height);
  return filled(width, height, value);
}

/**
 * Makes a matrix by calling `f` with the position of each cell, row by row.
 *
 * ```ts
 * rows(matrix(3, 2, (x, y) => x + 10 * y)); // => [[0, 1, 2], [10, 11, 12]]
 * ```
 */
export function matrix<A>(width: number, height: number, f: (x: number, y: number) => A): Matrix<A> {
  return create("matrix", width, height, f);
}

/**
 * Makes a square matrix by calling `f` with the position of each cell, row by row.
 *
 * ```ts
 * rows(square(2, (x, y) => (x === y ? 1 : 0))); // => [[1, 0], [0, 1]]
 * ```
 */
export function square<A>(side: number, f: (x: number, y: number) => A): Matrix<A> {
  return create("square", side, side, f);
}

/**
 * Makes a matrix whose cells are numbered 0, 1, 2 and so on, row by row.
 *
 * ```ts
 * rows(numbered(3, 2)); // => [[0, 1, 2], [3, 4, 5]]
 * ```
 */
export function numbered(width: number, height: number): Matrix<number> {
  return create("numbered", width, height, (x, y) => y * width + x);
}

/**
 * Makes a matrix whose cells are numbered 1, 2, 3 and so on, row by row.
 *
 * ```ts
 * rows(numbered1(3, 2)); // => [[1, 2, 3], [4, 5, 6]]
 * ```
 */
export function numbered1(width: number, height: number): Matrix<number> {
  return create("numbered1", width, height, (x, y) => y * width + x + 1);
}

/** Adds items as they come, so that endless ones meet the limit before they fill the memory. */
function collect<A>(
  caller: string,
  name: string,
  items: Iterable<A>,
  cells = new Collector<A>(),
): Collector<A> {
  checkIterable(caller, name, items);
  for (const item of items) {
    if (cells.count === MAX_CELLS)
      throw new RangeError(`Matrix.${caller}: the items are over the limit of ${MAX_CELLS} cells`);
    cells.add(item);
  }
  return cells;
}

/**
 * Makes a matrix with one row from a list of values.
 *
 * ```ts
 * rows(rowVector([1, 2])); // => [[1, 2]]
 * ```
 */
export function rowVector<A>(items: Iterable<A>): Matrix<A> {
  const cells = collect("rowVector", "the items", items);
  return cells.finish(cells.count, 1);
}

/**
 * Makes a matrix with one column from a list of values.
 *
 * ```ts
 * rows(colVector([1, 2])); // => [[1], [2]]
 * ```
 */
export function colVector<A>(items: Iterable<A>): Matrix<A> {
  const cells = collect("colVector", "the items", items);
  return cells.finish(1, cells.count);
}

/**
 * Makes a matrix from a list of rows. If the rows have different lengths, it throws a `RangeError` that names the row.
 *
 * ```ts
 * get(fromList([[1, 2], [3, 4]]), 0, 1); // => 3
 * ```
 */
export function fromList<A>(
  rows: readonly Iterable<A>[] | Iterable<readonly A[]> | Iterable<Iterable<A>>,
): Matrix<A> {
  // The first two types add nothing, but without them TypeScript can give up and infer `unknown` for the cells.
  checkIterable("fromList", "the rows", rows);
  const cells = new Collector<A>();
  let [width, height] = [0, 0];
  for (const row of rows) {
    const length = collect("fromList", `row ${height}`, row, cells).count - width * height;
    if (height === 0) width = length;
    else if (length !== width)
      throw new RangeError(`Matrix.fromList: row ${height} has ${length} cells, row 0 has ${width}`);
    height++;
    checkSize("fromList", width, Array.isArray(rows) ? rows.length : height);
  }
  return cells.finish(width, height);
}

/**
 * Makes a matrix from one array or typed array that holds the values row by row. The values are copied.
 *
 * ```ts
 * rows(fromFlat(2, 2, new Uint8Array([1, 2, 3, 4]))); // => [[1, 2], [3, 4]]
 * ```
 */
export function fromFlat<A>(width: number, height: number, cells: ArrayLike<A>): Matrix<A> {
  if (typeof cells === "function" || !("length" in Object(cells)))
    throw wrongKind("fromFlat", "cells", "an array", cells);
  checkCells("fromFlat", width, height, cells);
  return fromArray(width, height, cells);
}
