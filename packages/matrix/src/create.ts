import { checkCells, checkSize } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { filled, fromArray, generate } from "./internal/storage/build.js";
import type { Matrix } from "./types.js";

function create<A>(caller: string, width: number, height: number, f: (x: number, y: number) => A): Matrix<A> {
  checkSize(caller, width, height);
  return generate(width, height, f);
}

/** The 0×0 matrix. */
export function empty<A = never>(): Matrix<A> {
  return fromArray(0, 0, []);
}

/**
 * One value everywhere. It takes almost no memory until it is written to. Here and wherever a size is given, each
 * side must be a whole number from 0, and the sides and their product at most 2²⁶; else it is a `RangeError`.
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
 * Each cell from its position, in row-major order.
 *
 * ```ts
 * rows(matrix(3, 2, (x, y) => x + 10 * y)); // => [[0, 1, 2], [10, 11, 12]]
 * ```
 */
export function matrix<A>(width: number, height: number, f: (x: number, y: number) => A): Matrix<A> {
  return create("matrix", width, height, f);
}

/** {@link matrix} with equal sides. */
export function square<A>(side: number, f: (x: number, y: number) => A): Matrix<A> {
  return create("square", side, side, f);
}

/** Counts along the rows from 0. */
export function numbered(width: number, height: number): Matrix<number> {
  return create("numbered", width, height, (x, y) => y * width + x);
}

/** Counts along the rows from 1. */
export function numbered1(width: number, height: number): Matrix<number> {
  return create("numbered1", width, height, (x, y) => y * width + x + 1);
}

/** A matrix of one row. */
export function rowVector<A>(items: Iterable<A>): Matrix<A> {
  const cells = listOf("rowVector", "the items", items);
  return create("rowVector", cells.length, 1, (x) => cells[x]);
}

/** A matrix of one column. */
export function colVector<A>(items: Iterable<A>): Matrix<A> {
  const cells = listOf("colVector", "the items", items);
  return create("colVector", 1, cells.length, (_, y) => cells[y]);
}

/** A matrix of these rows. Rows of different lengths are a `RangeError` that names the row. */
export function fromList<A>(
  rows: readonly Iterable<A>[] | Iterable<readonly A[]> | Iterable<Iterable<A>>,
): Matrix<A> {
  // The first two types add nothing, but without them TypeScript can give up and infer `unknown` for the cells.
  const lines: (readonly A[])[] = [];
  for (const row of listOf<Iterable<A>>("fromList", "the rows", rows)) {
    const line = listOf("fromList", `row ${lines.length}`, row);
    if (lines.length > 0 && line.length !== lines[0].length) {
      throw new RangeError(
        `Matrix.fromList: row ${lines.length} has ${line.length} cells, row 0 has ${lines[0].length}`,
      );
    }
    lines.push(line);
  }
  return create("fromList", lines.at(0)?.length ?? 0, lines.length, (x, y) => lines[y][x]);
}

/**
 * A copy of row-major cells, from an array or a typed array.
 *
 * ```ts
 * rows(fromFlat(2, 2, new Uint8Array([1, 2, 3, 4]))); // => [[1, 2], [3, 4]]
 * ```
 */
export function fromFlat<A>(width: number, height: number, cells: ArrayLike<A>): Matrix<A> {
  if (!("length" in Object(cells)))
    throw new TypeError(`Matrix.fromFlat: cells must be an array, got ${describe(cells)}`);
  checkCells("fromFlat", width, height, cells);
  return fromArray(width, height, cells);
}

function listOf<A>(caller: string, name: string, items: Iterable<A>): readonly A[] {
  if (Array.isArray(items)) return items as A[];
  if (Symbol.iterator in Object(items)) return [...items];
  throw new TypeError(`Matrix.${caller}: ${name} must be iterable, got ${describe(items)}`);
}
