import { checkListed, open, wrongKind } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { type Axis, COLS, ROWS, positions } from "./internal/axis.js";
import { cellAt, pointAt } from "./internal/position.js";
import { allCells, read } from "./internal/storage/grid.js";
import { copyNumbers } from "./internal/storage/walk.js";
import type { Cell, Matrix } from "./types.js";

function allLines<A>(caller: string, axis: Axis, m: Matrix<A>): A[][] {
  const grid = open(caller, m);
  return positions(caller, axis, grid).map((at) => axis.line(grid, at));
}

/**
 * Lists the rows from top to bottom. Each row is a new array.
 *
 * ```ts
 * rows(fromText("ab\ncd")); // => [["a", "b"], ["c", "d"]]
 * ```
 */
export function rows<A>(m: Matrix<A>): A[][] {
  return allLines("rows", ROWS, m);
}

/**
 * Lists the rows, exactly like {@link rows}. It is the opposite of `fromList`.
 *
 * ```ts
 * toList(numbered(2, 2)); // => [[0, 1], [2, 3]]
 * ```
 */
export function toList<A>(m: Matrix<A>): A[][] {
  return allLines("toList", ROWS, m);
}

/**
 * Lists the columns from left to right. Each column is a new array.
 *
 * ```ts
 * cols(fromText("ab\ncd")); // => [["a", "c"], ["b", "d"]]
 * ```
 */
export function cols<A>(m: Matrix<A>): A[][] {
  return allLines("cols", COLS, m);
}

/**
 * Lists every value in one array, row by row.
 *
 * ```ts
 * flatten(fromText("ab\ncd")); // => ["a", "b", "c", "d"]
 * ```
 */
export function flatten<A>(m: Matrix<A>): A[] {
  return allCells(open("flatten", m));
}

/**
 * Lists every value, exactly like {@link flatten}. The Elm package has both names.
 *
 * ```ts
 * flattenArray(numbered(2, 2)); // => [0, 1, 2, 3]
 * ```
 */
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
  checkListed("toIndexedList", grid.width * grid.height);
  return allCells(grid).map((value, index) => cellAt(grid, index, value));
}

/**
 * Writes the values, row by row, into a typed array, and returns that array. Use it for the pixels of a canvas, or for a
 * WebGL texture. It is the opposite of `fromFlat`.
 *
 * The array must have one element for each cell. It converts each number as it does for any assignment, so a
 * `Uint8ClampedArray` turns 300 into 255. A cell that is not a number throws a `TypeError`. An array of integers would
 * turn `NaN` or `Infinity` into 0, so those throw a `RangeError`, except that a `Uint8ClampedArray` clamps an infinity.
 *
 * ```ts
 * copyTo(numbered(2, 2), new Uint32Array(4)); // => new Uint32Array([0, 1, 2, 3])
 * ```
 */
export const copyTo = /* @__PURE__ */ dual<
  <T extends ArrayBufferView & ArrayLike<number | bigint>>(m: Matrix<T[number]>, target: T) => T,
  <T extends ArrayBufferView & ArrayLike<number | bigint>>(target: T) => (m: Matrix<T[number]>) => T
>(2, (m, target) => {
  const grid = open("copyTo", m);
  const given: unknown = target;
  if (!ArrayBuffer.isView(given) || !("length" in given))
    throw wrongKind("copyTo", "target", "a typed array", target);
  const { width, height } = grid;
  if (target.length !== width * height) {
    throw new RangeError(
      `Matrix.copyTo: size ${width}×${height} needs a target of length ${width * height}, got ${target.length}`,
    );
  }
  const kind = String(Reflect.get(target, Symbol.toStringTag));
  const holds = (value: number): boolean =>
    kind.startsWith("Float") || (kind === "Uint8ClampedArray" && !Number.isNaN(value));
  const misfit = copyNumbers(grid, target, holds);
  if (misfit < 0) return target;
  const name = `the cell at (${pointAt(grid, misfit).join(", ")})`;
  const value = read(grid, misfit);
  if (typeof value !== typeof target[0]) throw wrongKind("copyTo", name, `a ${typeof target[0]}`, value);
  throw new RangeError(
    `Matrix.copyTo: ${name} is ${value}, which this ${kind} cannot hold; replace it first, as with map`,
  );
});
