// Every callback here is called in row-major order.
import { open, openPair } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { cellAt } from "./internal/position.js";
import { generate, mapCells } from "./internal/storage/build.js";
import { type Grid, read } from "./internal/storage/grid.js";
import { scan } from "./internal/storage/walk.js";
import type { Cell, Matrix } from "./types.js";

/** Changes every value. `f` is called once per cell, in row-major order. */
export const map = /* @__PURE__ */ dual<
  <A, B>(m: Matrix<A>, f: (value: A) => B) => Matrix<B>,
  <A, B>(f: (value: A) => B) => (m: Matrix<A>) => Matrix<B>
>(2, (m, f) => mapCells(open("map", m), f));

/**
 * {@link map}, with each cell's position.
 *
 * ```ts
 * rows(indexedMap(fromText("ab"), (x, y, value) => `${value}${x}${y}`)); // => [["a00", "b10"]]
 * ```
 */
export const indexedMap = /* @__PURE__ */ dual<
  <A, B>(m: Matrix<A>, f: (x: number, y: number, value: A) => B) => Matrix<B>,
  <A, B>(f: (x: number, y: number, value: A) => B) => (m: Matrix<A>) => Matrix<B>
>(2, (m, f) => {
  const grid = open("indexedMap", m);
  return generate(grid.width, grid.height, (x, y) => f(x, y, read(grid, y * grid.width + x)));
});

/** Combines two matrices of one size, cell by cell. */
export const zipWith = /* @__PURE__ */ dual<
  <A, B, C>(a: Matrix<A>, b: Matrix<B>, f: (a: A, b: B) => C) => Matrix<C>,
  <A, B, C>(b: Matrix<B>, f: (a: A, b: B) => C) => (a: Matrix<A>) => Matrix<C>
>(3, (first, second, f) => {
  const [a, b] = openPair("zipWith", first, second);
  let index = 0;
  return mapCells(a, (value) => f(value, read(b, index++)));
});

/** Calls `visit` for each cell, in row-major order. */
export const forEach = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, visit: (x: number, y: number, value: A) => void) => void,
  <A>(visit: (x: number, y: number, value: A) => void) => (m: Matrix<A>) => void
>(2, (m, visit) => {
  const grid = open("forEach", m);
  scan(grid, (value, index) => {
    visit(index % grid.width, (index / grid.width) | 0, value);
  });
});

/** Folds the values, in row-major order. */
export const reduce = /* @__PURE__ */ dual<
  <A, B>(m: Matrix<A>, init: B, f: (acc: B, value: A) => B) => B,
  <A, B>(init: B, f: (acc: B, value: A) => B) => (m: Matrix<A>) => B
>(3, (m, init, f) => {
  let acc = init;
  scan(open("reduce", m), (value) => {
    acc = f(acc, value);
  });
  return acc;
});

/** The number of the first cell that passes, or -1. Any truthy result passes, as with arrays. */
function firstIndex<A>(grid: Grid<A>, test: (value: A) => unknown): number {
  return scan(grid, (value) => Boolean(test(value)));
}

/**
 * The first Cell that passes the test, or `undefined`.
 *
 * ```ts
 * find(fromText("..\n.@"), (tile) => tile === "@"); // => [1, 1, "@"]
 * ```
 */
export const find = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => Cell<A> | undefined,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => Cell<A> | undefined
>(2, (m, test) => {
  const grid = open("find", m);
  const index = firstIndex(grid, test);
  return index < 0 ? undefined : cellAt(grid, index, read(grid, index));
});

/** Every Cell that passes the test, in row-major order. */
export const findAll = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => Cell<A>[],
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => Cell<A>[]
>(2, <A>(m: Matrix<A>, test: (value: A) => boolean) => {
  const grid = open("findAll", m);
  const cells: Cell<A>[] = [];
  scan(grid, (value, index) => {
    if (test(value)) cells.push(cellAt(grid, index, value));
  });
  return cells;
});

/** How many values pass the test. */
export const count = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => number,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => number
>(2, (m, test) => reduce(open("count", m), 0, (passed, value) => (test(value) ? passed + 1 : passed)));

/** Whether any value passes the test. It stops at the first that does. */
export const some = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => boolean,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(2, (m, test) => firstIndex(open("some", m), test) >= 0);

/** Whether all values pass the test. It stops at the first that does not. */
export const every = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => boolean,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(2, (m, test) => firstIndex(open("every", m), (value) => !test(value)) < 0);
