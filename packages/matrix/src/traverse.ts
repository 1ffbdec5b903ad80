// Every callback here is called in row-major order.
import { checkFunction, openPair, openWith } from "./internal/check.js";
import { dual, dualPair } from "./internal/dual.js";
import { mapCells, mapWithPositions, zipCells } from "./internal/storage/map.js";
import { scan, visitCells } from "./internal/storage/walk.js";
import type { Matrix } from "./types.js";

/**
 * Makes a new matrix by calling `f` with each value. `f` is called once for each cell, row by row. The result shares the
 * unchanged parts with the old matrix. If nothing changes (by `Object.is`), you get the same matrix back.
 *
 * ```ts
 * toText(map(fromText("#.#"), (tile) => (tile === "#" ? "~" : tile))); // => "~.~"
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <A, B>(m: Matrix<A>, f: (value: A) => B) => Matrix<B>,
  <A, B>(f: (value: A) => B) => (m: Matrix<A>) => Matrix<B>
>(2, (m, f) => mapCells(openWith("map", m, f), f));

/**
 * Makes a new matrix by calling `f` with the position and the value of each cell, row by row. It shares what did not
 * change, as {@link map} does.
 *
 * ```ts
 * rows(indexedMap(fromText("ab"), (x, y, value) => `${value}${x}${y}`)); // => [["a00", "b10"]]
 * ```
 */
export const indexedMap = /* @__PURE__ */ dual<
  <A, B>(m: Matrix<A>, f: (x: number, y: number, value: A) => B) => Matrix<B>,
  <A, B>(f: (x: number, y: number, value: A) => B) => (m: Matrix<A>) => Matrix<B>
>(2, (m, f) => mapWithPositions(openWith("indexedMap", m, f), f));

/**
 * Combines two matrices of the same size into one, cell by cell. It shares what did not change, as {@link map} does. If
 * the result is as `a` was, you get `a` back.
 *
 * ```ts
 * rows(zipWith(rowVector([1, 2]), rowVector([10, 20]), (a, b) => a + b)); // => [[11, 22]]
 * ```
 */
export const zipWith = /* @__PURE__ */ dualPair<
  <A, B, C>(a: Matrix<A>, b: Matrix<B>, f: (a: A, b: B) => C) => Matrix<C>,
  <A, B, C>(b: Matrix<B>, f: (a: A, b: B) => C) => (a: Matrix<A>) => Matrix<C>
>(3, (first, second, f) => {
  const [a, b] = openPair("zipWith", first, second);
  checkFunction("zipWith", "the callback", f);
  return zipCells(a, b, f);
});

/**
 * Calls `visit` with the position and the value of each cell, row by row.
 *
 * ```ts
 * const drawn: string[] = [];
 * forEach(fromText("@#"), (x, y, tile) => drawn.push(`${tile} at ${x},${y}`));
 * drawn; // => ["@ at 0,0", "# at 1,0"]
 * ```
 */
export const forEach = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, visit: (x: number, y: number, value: A) => void) => void,
  <A>(visit: (x: number, y: number, value: A) => void) => (m: Matrix<A>) => void
>(2, (m, visit) => visitCells(openWith("forEach", m, visit), visit));

/**
 * Combines all the values into one result, row by row, like an array's `reduce`.
 *
 * ```ts
 * reduce(numbered1(2, 2), 0, (sum, value) => sum + value); // => 10
 * ```
 */
export const reduce = /* @__PURE__ */ dualPair<
  <A, B>(m: Matrix<A>, init: B, f: (acc: B, value: A) => B) => B,
  <A, B>(init: B, f: (acc: B, value: A) => B) => (m: Matrix<A>) => B
>(3, (m, init, f) => {
  let acc = init;
  scan(openWith("reduce", m, f), (value) => {
    acc = f(acc, value);
  });
  return acc;
});
