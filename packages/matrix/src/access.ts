// `get`, `set` and `inBounds` tell their two call styles apart themselves, since games call them in their inner loops.
import {
  checkCoordinates,
  checkFunction,
  checkIterable,
  checkPoint,
  locate,
  lookUp,
  notAMatrix,
  open,
} from "./internal/check.js";
import { dual, piped } from "./internal/dual.js";
import { MAX_CELLS } from "./internal/limits.js";
import { indexAt } from "./internal/position.js";
import { type Grid, read, write } from "./internal/storage/grid.js";
import type { Matrix, PointLike } from "./types.js";

/** The piped form of a hot function, which starts with x. Any other short call lacks an argument. */
function waiting(caller: string, f: (...args: never[]) => unknown, ...args: unknown[]): unknown {
  if (typeof args[0] !== "object" || !args[0]) return piped(f, ...args);
  throw new TypeError(`Matrix.${caller}: too few arguments`);
}

/**
 * Gives the value at a position, or `undefined` if the position is outside the matrix. A coordinate that is negative,
 * a fraction, `NaN`, `undefined` or `null` counts as outside.
 *
 * ```ts
 * get(numbered(3, 2), 0, 1); // => 3
 * get(numbered(3, 2), -1, 1); // => undefined
 * ```
 *
 * @param x The column, counted from 0 at the left.
 * @param y The row, counted from 0 at the top.
 */
export function get<A>(m: Matrix<A>, x: number, y: number): A | undefined;
export function get(x: number, y: number): <A>(m: Matrix<A>) => A | undefined;
export function get(m: Matrix<unknown> | number, x: number, y?: number): unknown {
  if (arguments.length < 3) return waiting("get", get, m, x);
  // `open` and `locate`, written out: calling them, even inlined, makes a read half as slow again.
  const grid = m as Grid<unknown> | undefined;
  if (typeof grid?.shift !== "number") throw notAMatrix("get", m);
  const row = y as number;
  if ((x | 0) === x && (row | 0) === row && x >= 0 && row >= 0 && x < grid.width && row < grid.height)
    return read(grid, (row * grid.width + x) | 0);
  checkCoordinates("get", x, y);
  return undefined;
}

/**
 * Gives a new matrix with one cell changed. It shares all other cells with the old matrix, and takes O(log n) time. If
 * the position is outside, or the value is already there (by `Object.is`), you get the same matrix back. A
 * coordinate that is a fraction or `NaN` throws a `RangeError`.
 *
 * ```ts
 * rows(set(repeat(2, 1, 0), 1, 0, 9)); // => [[0, 9]]
 * rows(pipe(repeat(2, 1, 0), set(1, 0, 9))); // => [[0, 9]]
 * ```
 *
 * @param x The column, counted from 0 at the left.
 * @param y The row, counted from 0 at the top.
 * @param value The cell's new value.
 */
export function set<A>(m: Matrix<A>, x: number, y: number, value: NoInfer<A>): Matrix<A>;
export function set<V extends A, A = V>(x: number, y: number, value: V): (m: Matrix<A>) => Matrix<A>;
export function set(m: Matrix<unknown> | number, x: number, y: unknown, value?: unknown): unknown {
  if (arguments.length < 4) return waiting("set", set, m, x, y);
  const grid = open("set", m as Matrix<unknown>);
  const index = locate("set", grid, x, y as number);
  return index < 0 ? grid : write(grid, index, value);
}

/**
 * Changes one cell, like {@link set}, to the result of calling `f` with its old value. If the position is outside the
 * matrix, `f` is not called.
 *
 * ```ts
 * rows(update(repeat(2, 1, 10), 1, 0, (hp) => hp - 3)); // => [[10, 7]]
 * ```
 *
 * @param x The column, counted from 0 at the left.
 * @param y The row, counted from 0 at the top.
 * @param f Gets the cell's value, and returns its new value.
 */
export const update = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, y: number, f: NoInfer<(value: A) => A>) => Matrix<A>,
  <A>(
    x: number,
    y: number,
    f: ((value: A) => unknown) & NoInfer<(value: A) => A>,
  ) => (m: Matrix<A>) => Matrix<A>
>(4, (m, x, y, f) => {
  const grid = open("update", m);
  const index = locate("update", grid, x, y);
  checkFunction("update", "f", f);
  return index < 0 ? grid : write(grid, index, f(read(grid, index)));
});

/**
 * Tells whether a position is inside the matrix.
 *
 * ```ts
 * inBounds(repeat(3, 2, "."), 2, 1); // => true
 * inBounds(repeat(3, 2, "."), 3, 1); // => false
 * ```
 */
export function inBounds(m: Matrix<unknown>, x: number, y: number): boolean;
export function inBounds(x: number, y: number): (m: Matrix<unknown>) => boolean;
export function inBounds(m: Matrix<unknown> | number, x: number, y?: number): unknown {
  if (arguments.length < 3) return waiting("inBounds", inBounds, m, x);
  return lookUp("inBounds", open("inBounds", m as Matrix<unknown>), x, y as number) >= 0;
}

/**
 * Gives the values at several points, in the same order as the points. Points outside the matrix are skipped.
 *
 * ```ts
 * getMany(fromText("abc"), [[2, 0], [9, 9], [0, 0]]); // => ["c", "a"]
 * ```
 */
export const getMany = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, points: Iterable<PointLike>) => A[],
  (points: Iterable<PointLike>) => <A>(m: Matrix<A>) => A[]
>(2, <A>(m: Matrix<A>, points: Iterable<PointLike>) => {
  const grid = open("getMany", m);
  checkIterable("getMany", "points", points);
  const values: A[] = [];
  let asked = 0;
  for (const point of points) {
    if (++asked > MAX_CELLS)
      throw new RangeError(`Matrix.getMany: the points are over the limit of ${MAX_CELLS}`);
    checkPoint("getMany", point);
    const index = indexAt(grid, point[0], point[1]);
    if (index >= 0) values.push(read(grid, index));
  }
  return values;
});

/** Gives the number of columns. */
export function width(m: Matrix<unknown>): number {
  return open("width", m).width;
}

/** Gives the number of rows. */
export function height(m: Matrix<unknown>): number {
  return open("height", m).height;
}

/**
 * Gives the size as `[width, height]`.
 *
 * ```ts
 * size(repeat(3, 2, ".")); // => [3, 2]
 * ```
 */
export function size(m: Matrix<unknown>): readonly [width: number, height: number] {
  const grid = open("size", m);
  return [grid.width, grid.height];
}

/** Tells whether the width equals the height. */
export function isSquare(m: Matrix<unknown>): boolean {
  const grid = open("isSquare", m);
  return grid.width === grid.height;
}

/**
 * Tells whether the matrix has no cells. That is so when its width or its height is 0.
 *
 * ```ts
 * isEmpty(repeat(3, 0, ".")); // => true
 * ```
 */
export function isEmpty(m: Matrix<unknown>): boolean {
  const grid = open("isEmpty", m);
  return grid.width * grid.height === 0;
}
