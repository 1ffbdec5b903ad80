import { open } from "./internal/check.js";
import { type Axis, COLS, ROWS, positions } from "./internal/axis.js";
import { cellAt } from "./internal/position.js";
import { allCells } from "./internal/storage/grid.js";
import type { Cell, Matrix } from "./types.js";

function allLines<A>(caller: string, axis: Axis, m: Matrix<A>): A[][] {
  const grid = open(caller, m);
  return positions(caller, axis, grid).map((at) => axis.line(grid, at));
}

/** The rows, from the top, as new arrays. */
export function rows<A>(m: Matrix<A>): A[][] {
  return allLines("rows", ROWS, m);
}

/** The same as {@link rows}; the inverse of `fromList`. */
export function toList<A>(m: Matrix<A>): A[][] {
  return allLines("toList", ROWS, m);
}

/** The columns, from the left, as new arrays. */
export function cols<A>(m: Matrix<A>): A[][] {
  return allLines("cols", COLS, m);
}

/** Every value, in row-major order. */
export function flatten<A>(m: Matrix<A>): A[] {
  return allCells(open("flatten", m));
}

/** The same as {@link flatten}, under the second name that Elm has for it. */
export function flattenArray<A>(m: Matrix<A>): A[] {
  return allCells(open("flattenArray", m));
}

/**
 * Every Cell, in row-major order.
 *
 * ```ts
 * toIndexedList(fromText("ab")); // => [[0, 0, "a"], [1, 0, "b"]]
 * ```
 */
export function toIndexedList<A>(m: Matrix<A>): Cell<A>[] {
  const grid = open("toIndexedList", m);
  return allCells(grid).map((value, index) => cellAt(grid, index, value));
}
