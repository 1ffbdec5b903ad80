// Two matrices in one comparison must be of one size.
import { type Eq, eqStructural } from "@scope/constraint";
import { checkCell, checkFunction, checkListed, checkRecord, open, openPair } from "./internal/check.js";
import { dualPair } from "./internal/dual.js";
import { cellAt, pointAt } from "./internal/position.js";
import { type Grid, read } from "./internal/storage/grid.js";
import { same } from "./internal/storage/tree.js";
import { scan, scanChanges } from "./internal/storage/walk.js";
import type { Cell, Matrix, Point } from "./types.js";

/** What `result` makes of each position where the test holds. */
function where<A, B, R>(
  caller: string,
  first: Matrix<A>,
  second: Matrix<B>,
  test: (a: A, b: B) => boolean,
  result: (a: Grid<A>, index: number, b: Grid<B>) => R,
): R[] {
  const [a, b] = openPair(caller, first, second);
  checkFunction(caller, "test", test);
  const found: number[] = [];
  scan(a, (value, index) => {
    if (test(value, read(b, index))) checkListed(caller, found.push(index));
  });
  return found.map((index) => result(a, index, b));
}

function bothAt<A, B>(a: Grid<A>, index: number, b: Grid<B>): Cell<readonly [A, B]> {
  return cellAt(a, index, [read(a, index), read(b, index)]);
}

function equalPoints<A>(caller: string, a: Matrix<A>, b: Matrix<A>, eq: Eq<A>): Point[] {
  checkRecord(caller, "eq", eq, "eq");
  return where(caller, a, b, (p, q) => same(p, q) || eq.eq(p, q), pointAt);
}

function differingPoints<A>(caller: string, first: Matrix<A>, second: Matrix<A>, eq: Eq<A>): Point[] {
  const [a, b] = openPair(caller, first, second);
  checkRecord(caller, "eq", eq, "eq");
  const points: Point[] = [];
  scanChanges(a, b, (p, q, index) => {
    if (!eq.eq(p, q)) checkListed(caller, points.push(pointAt(a, index)));
  });
  return points;
}

/**
 * Compares two matrices cell by cell, and lists the Cells where the test passes. Each Cell holds both values. As in
 * every comparison, matrices of different sizes throw a `RangeError`.
 *
 * ```ts
 * compare(rowVector([1, 5]), rowVector([2, 3]), (a, b) => a > b); // => [[1, 0, [5, 3]]]
 * ```
 */
export const compare = /* @__PURE__ */ dualPair<
  <A, B>(a: Matrix<A>, b: Matrix<B>, test: (a: A, b: B) => boolean) => Cell<readonly [A, B]>[],
  <A, B>(b: Matrix<B>, test: (a: A, b: B) => boolean) => (a: Matrix<A>) => Cell<readonly [A, B]>[]
>(3, (a, b, test) => where("compare", a, b, test, bothAt));

/**
 * Compares two matrices cell by cell, and lists the points where the test passes.
 *
 * ```ts
 * compareI(rowVector([1, 5]), rowVector([2, 3]), (a, b) => a > b); // => [[1, 0]]
 * ```
 */
export const compareI = /* @__PURE__ */ dualPair<
  <A, B>(a: Matrix<A>, b: Matrix<B>, test: (a: A, b: B) => boolean) => Point[],
  <A, B>(b: Matrix<B>, test: (a: A, b: B) => boolean) => (a: Matrix<A>) => Point[]
>(3, (a, b, test) => where("compareI", a, b, test, pointAt));

/**
 * Lists the points where two matrices have equal values. Objects and arrays are compared by their contents, with
 * `eqStructural` from `@scope/constraint`.
 *
 * ```ts
 * comm(fromText("abc"), fromText("axc")); // => [[0, 0], [2, 0]]
 * ```
 */
export const comm = /* @__PURE__ */ dualPair<
  <A>(a: Matrix<A>, b: Matrix<A>) => Point[],
  <V extends A, A = V>(b: Matrix<V>) => (a: Matrix<A>) => Point[]
>(2, (a, b) => equalPoints("comm", a, b, eqStructural));

/**
 * Lists the points where two matrices have different values. Objects and arrays are compared by their contents. It
 * skips the parts that the two matrices share, so it is fast for two versions of one map.
 *
 * ```ts
 * diff(rowVector([{ hp: 1 }, { hp: 2 }]), rowVector([{ hp: 1 }, { hp: 3 }])); // => [[1, 0]]
 * ```
 */
export const diff = /* @__PURE__ */ dualPair<
  <A>(a: Matrix<A>, b: Matrix<A>) => Point[],
  <V extends A, A = V>(b: Matrix<V>) => (a: Matrix<A>) => Point[]
>(2, (a, b) => differingPoints("diff", a, b, eqStructural));

/**
 * Lists the points where two matrices have equal values, by your own `{ eq }`. It is not called for values that are
 * identical.
 *
 * ```ts
 * commBy(fromText("ab"), fromText("Ax"), { eq: (a, b) => a.toLowerCase() === b.toLowerCase() }); // => [[0, 0]]
 * ```
 */
export const commBy = /* @__PURE__ */ dualPair<
  <A>(a: Matrix<A>, b: Matrix<A>, eq: Eq<A>) => Point[],
  <A>(b: Matrix<NoInfer<A>>, eq: Eq<A>) => (a: Matrix<A>) => Point[]
>(3, (a, b, eq) => equalPoints("commBy", a, b, eq));

/**
 * Lists the points where two matrices have different values, by your own `{ eq }`. It is not called for values that
 * are identical.
 *
 * ```ts
 * diffBy(rowVector([1, 2]), rowVector([1.1, 5]), { eq: (a, b) => Math.abs(a - b) < 0.5 }); // => [[1, 0]]
 * ```
 */
export const diffBy = /* @__PURE__ */ dualPair<
  <A>(a: Matrix<A>, b: Matrix<A>, eq: Eq<A>) => Point[],
  <A>(b: Matrix<NoInfer<A>>, eq: Eq<A>) => (a: Matrix<A>) => Point[]
>(3, (a, b, eq) => differingPoints("diffBy", a, b, eq));

/**
 * Makes an `Eq` for whole matrices from an `Eq` for their values. Two matrices are equal if they have the same size
 * and all their values are equal. It skips the parts that they share.
 *
 * ```ts
 * import { eqStrict } from "@scope/constraint";
 *
 * eqMatrix(eqStrict).eq(fromText(".."), repeat(2, 1, ".")); // => true
 * ```
 */
export function eqMatrix<A>(eq: Eq<A>): Eq<Matrix<A>> {
  checkRecord("eqMatrix", "eq", eq, "eq");
  return {
    eq(first, second) {
      const a = open("eqMatrix", first);
      const b = open("eqMatrix", second);
      return a.width === b.width && a.height === b.height && !scanChanges(a, b, (p, q) => !eq.eq(p, q));
    },
  };
}

/**
 * Calls a test with the values of two Cells. Their positions do not matter.
 *
 * ```ts
 * compareCells([0, 0, 5], [4, 2, 3], (a, b) => a > b); // => true
 * ```
 */
export function compareCells<A, B>(a: Cell<A>, b: Cell<B>, test: (a: A, b: B) => boolean): boolean {
  checkCell("compareCells", a);
  checkCell("compareCells", b);
  checkFunction("compareCells", "test", test);
  return test(a[2], b[2]);
}

/**
 * Makes a Cell that has the position of `a`, and the values of both `a` and `b`.
 *
 * ```ts
 * combineCells([0, 0, "a"], [4, 2, 3]); // => [0, 0, ["a", 3]]
 * ```
 */
export function combineCells<A, B>(a: Cell<A>, b: Cell<B>): Cell<readonly [A, B]> {
  checkCell("combineCells", a);
  checkCell("combineCells", b);
  return [a[0], a[1], [a[2], b[2]]];
}
