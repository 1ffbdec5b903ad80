import { open } from "./internal/check.js";
import { type Axis, COLS, ROWS, positions } from "./internal/axis.js";
import { cellAt } from "./internal/position.js";
import { allCells } from "./internal/storage/grid.js";
import type { Cell, Matrix } from "./types.js";

function allLines<A>(caller: string, axis: Axis, m: Matrix<A>): A[][] {
  const grid = open(caller, m);
  return positions(caller, axis, grid).map((at) => axis.line(grid, at));
}

/** Lists the rows from top to bottom. Each row is a new array. */
export function rows<A>(m: Matrix<A>): A[][] {
  return allLines("rows", ROWS, m);
}

/** Lists the rows, exactly like {@link rows}. It is the opposite of `fromList`. */
export function toList<A>(m: Matrix<A>): A[][] {
  return allLines("toList", ROWS, m);
}

/** Lists the columns from left to right. Each column is a new array. */
export function cols<A>(m: Matrix<A>): A[][] {
  return allLines("cols", COLS, m);
}

/** Lists every value in one array, row by row. */
export function flatten<A>(m: Matrix<A>): A[] {
  return allCells(open("flatten", m));
}

/** Lists every value, exactly like {@link flatten}. The Elm package has both names. */
export function flattenArray<A>(m: Matrix<A>): A[] {
  return allCells(open("flattenArray", m));
}

/**
 * Lists every Cell, row by row.
 *
 * ```ts
 * toIndexedList(fromText("ab")); // => [[0, 0, "a"], [1, 0, "b"]]
 * ```
 */
export function toIndexedList<A>(m: Matrix<A>): Cell<A>[] {
  const grid = open("toIndexedList", m);
  return allCells(grid).map((value, index) => cellAt(grid, index, value));
}
