import { checkListed, openWith } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { cellAt } from "./internal/position.js";
import { type Grid, read } from "./internal/storage/grid.js";
import { scan } from "./internal/storage/walk.js";
import type { Cell, Matrix } from "./types.js";

/** What `find` (`"first"`) and `findAll` (`"all"`) return. */
export type SearchResult<Which, A> = Which extends "all" ? Cell<A>[] : Cell<A> | undefined;

// TypeScript takes `(tile) => tile === "@"` for a type guard, and a `Cell<"@">` could not share a variable or a list
// with other Cells. So an inline guard does not narrow to a literal, and one with a typed parameter narrows to anything.

/** A type guard for `find` or `findAll` whose parameter has a type. */
// It fits no inline function whose parameter lacks a type, as nothing is inferred from one at first.
export type SearchGuard<A, B extends A> = ((value: A) => value is B) &
  ([B] extends [never] ? never : unknown);

/** The type of the values that a {@link SearchGuard} finds. */
// The index hides `B` from inference, as `NoInfer` would, so that the result's declared type cannot pass for a guard's.
export type SearchNarrowed<A, B> = [[B] extends [A] ? B : A extends B ? A : A & B][[B] extends [unknown]
  ? 0
  : never];

/** The type of the values that any other type guard finds: `B`, or `A` if `B` is a literal. */
export type SearchWidened<A, B> = [B] extends [string | number]
  ? string extends B
    ? B
    : number extends B
      ? B
      : A
  : B;

/** The signatures of `find` and `findAll` that take the matrix first. */
export interface Search<Which> {
  <A extends T, T, B extends T = never>(
    m: Matrix<A>,
    test: SearchGuard<T, B>,
  ): SearchResult<Which, SearchNarrowed<A, B>>;
  <A, B extends A>(m: Matrix<A>, test: (value: A) => value is B): SearchResult<Which, SearchWidened<A, B>>;
  <A>(m: Matrix<A>, test: (value: A) => boolean): SearchResult<Which, A>;
}

/** The signatures of `find` and `findAll` for a pipe. */
export interface PipedSearch<Which> {
  <T, B extends T = never>(
    test: SearchGuard<T, B>,
  ): <A extends T>(m: Matrix<A>) => SearchResult<Which, SearchNarrowed<A, B>>;
  <A, B extends A>(
    test: (value: A) => value is B,
  ): (m: Matrix<A>) => SearchResult<Which, SearchWidened<A, B>>;
  <A>(test: (value: A) => boolean): (m: Matrix<A>) => SearchResult<Which, A>;
}

/** The number of the first cell that passes, or -1. Any truthy result passes, as with arrays. */
function firstIndex<A>(grid: Grid<A>, test: (value: A) => unknown): number {
  return scan(grid, (value) => Boolean(test(value)));
}

/**
 * Finds the first Cell that passes the test, row by row, or gives `undefined`.
 *
 * If the test is a type guard, the value in the result has the narrower type. To narrow to a literal type such as
 * `"@"`, write the type of the guard's parameter. To keep the wider type, write `: boolean` as the test's return type.
 *
 * ```ts
 * find(fromText("..\n.@"), (tile) => tile === "@"); // => [1, 1, "@"]
 * ```
 */
export const find = /* @__PURE__ */ dual<Search<"first">, PipedSearch<"first">>(
  2,
  <A>(m: Matrix<A>, test: (value: A) => boolean) => {
    const grid = openWith("find", m, test);
    const index = firstIndex(grid, test);
    return index < 0 ? undefined : cellAt(grid, index, read(grid, index));
  },
);

/**
 * Lists every Cell that passes the test, row by row. A type guard narrows the result, as in {@link find}.
 *
 * ```ts
 * findAll(fromText("g.g"), (tile) => tile === "g"); // => [[0, 0, "g"], [2, 0, "g"]]
 * ```
 */
export const findAll = /* @__PURE__ */ dual<Search<"all">, PipedSearch<"all">>(
  2,
  <A>(m: Matrix<A>, test: (value: A) => boolean) => {
    const grid = openWith("findAll", m, test);
    const cells: Cell<A>[] = [];
    scan(grid, (value, index) => {
      if (test(value)) checkListed("findAll", cells.push(cellAt(grid, index, value)));
    });
    return cells;
  },
);

/**
 * Counts the values that pass the test.
 *
 * ```ts
 * count(fromText("#.#"), (tile) => tile === "#"); // => 2
 * ```
 */
export const count = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => number,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => number
>(2, (m, test) => {
  let passed = 0;
  scan(openWith("count", m, test), (value) => {
    if (test(value)) passed++;
  });
  return passed;
});

/**
 * Tells whether any value passes the test. It stops at the first one that passes.
 *
 * ```ts
 * some(fromText("..$"), (tile) => tile === "$"); // => true
 * ```
 */
export const some = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => boolean,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(2, (m, test) => firstIndex(openWith("some", m, test), test) >= 0);

/**
 * Tells whether all values pass the test. It stops at the first one that fails.
 *
 * ```ts
 * every(fromText("..$"), (tile) => tile === "."); // => false
 * ```
 */
export const every = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => boolean,
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => boolean
>(2, (m, test) => firstIndex(openWith("every", m, test), (value) => !test(value)) < 0);
