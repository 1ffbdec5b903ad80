import * as C from "@scope/constraint";
import type { Monoid, Ord, Order, Semigroup } from "@scope/constraint";
import { checkFunction, checkRecord, open, openPair, wrongKind } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { dual, dualPair } from "./internal/dual.js";
import { type Axis, COLS, ROWS, positions, select } from "./internal/axis.js";
import { cellAt } from "./internal/position.js";
import { Editor } from "./internal/storage/editor.js";
import { isGrid, allCells } from "./internal/storage/grid.js";
import { scan, scanChanges } from "./internal/storage/walk.js";
import { zipWith } from "./traverse.js";
import type { Cell, Matrix } from "./types.js";

/** Any Ord's result as an Order. It also refuses a comparator that returns booleans or `NaN`. */
function comparator<A>(caller: string, ord: Ord<A>): (a: A, b: A) => Order {
  checkRecord(caller, "ord", ord, "compare");
  return C.ordThen(ord).compare;
}

function extreme<A>(caller: string, m: Matrix<A>, ord: Ord<A>, better: Order): Cell<A> | undefined {
  const grid = open(caller, m);
  const compare = comparator(caller, ord);
  let best: Cell<A> | undefined;
  scan(grid, (value, index) => {
    if (!best || compare(value, best[2]) === better) best = cellAt(grid, index, value);
  });
  return best;
}

/**
 * Finds the Cell with the smallest value, or gives `undefined` if there are no cells. In a tie, it takes the first,
 * row by row.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * minimum(rowVector([4, 1, 1]), ordNumber); // => [1, 0, 1]
 * ```
 */
export const minimum = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, ord: Ord<NoInfer<A>>) => Cell<A> | undefined,
  <O>(ord: Ord<O>) => <A extends O>(m: Matrix<A>) => Cell<A> | undefined
>(2, (m, ord) => extreme("minimum", m, ord, C.LT));

/**
 * Finds the Cell with the largest value, or gives `undefined` if there are no cells. In a tie, it takes the first, row
 * by row.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * maximum(rowVector([1, 4, 4]), ordNumber); // => [1, 0, 4]
 * ```
 */
export const maximum = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, ord: Ord<NoInfer<A>>) => Cell<A> | undefined,
  <O>(ord: Ord<O>) => <A extends O>(m: Matrix<A>) => Cell<A> | undefined
>(2, (m, ord) => extreme("maximum", m, ord, C.GT));

/**
 * Compares two matrices cell by cell, and gives a matrix of the results. A cell is -1 where the value in `a` is
 * smaller, 0 where the two are equal, and 1 where it is larger.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * rows(compareWith(rowVector([1, 5, 9]), repeat(3, 1, 5), ordNumber)); // => [[-1, 0, 1]]
 * ```
 */
export const compareWith = /* @__PURE__ */ dualPair<
  <A>(a: Matrix<A>, b: Matrix<A>, ord: Ord<A>) => Matrix<Order>,
  <A>(b: Matrix<NoInfer<A>>, ord: Ord<A>) => (a: Matrix<A>) => Matrix<Order>
>(3, (first, second, ord) => {
  const [a, b] = openPair("compareWith", first, second);
  return zipWith(a, b, comparator("compareWith", ord));
});

/**
 * Limits every value to the range from `low` to `high`. If `low` is above `high`, it throws a `RangeError`.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * rows(clamp(rowVector([-3, 5, 12]), 0, 10, ordNumber)); // => [[0, 5, 10]]
 * ```
 */
export const clamp = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, low: NoInfer<A>, high: NoInfer<A>, ord: Ord<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(low: V, high: V, ord: Ord<NoInfer<A>>) => (m: Matrix<A>) => Matrix<A>
>(
  4,
  (m, low, high, ord) => {
    const grid = open("clamp", m);
    const compare = comparator("clamp", ord);
    if (compare(low, high) > 0)
      throw new RangeError(`Matrix.clamp: low ${describe(low)} is above high ${describe(high)}`);
    const editor = new Editor(grid);
    scan(grid, (value, index) => {
      if (compare(value, low) < 0) editor.write(index, low);
      else if (compare(value, high) > 0) editor.write(index, high);
    });
    return editor.finish();
  },
  // The bounds can be matrices too, but then both are.
  ([first, second]) => isGrid(first) && !isGrid(second),
);

function sortLinesBy<A, K>(
  caller: string,
  axis: Axis,
  m: Matrix<A>,
  key: (line: A[]) => K,
  ord: Ord<K>,
): Matrix<A> {
  const grid = open(caller, m);
  checkFunction(caller, "key", key);
  checkRecord(caller, "ord", ord, "compare");
  if (grid.width * grid.height === 0) return grid;
  const sorted = C.sortBy(positions(caller, axis, grid), (at) => key(axis.line(grid, at)));
  return select(axis, grid, C.run(sorted, ord));
}

function sortLines<A>(caller: string, axis: Axis, m: Matrix<A>, ord: Ord<A>): Matrix<A> {
  const grid = open(caller, m);
  checkRecord(caller, "ord", ord, "compare");
  return sortLinesBy(caller, axis, grid, (line) => line, C.ordList<A>(ord));
}

/**
 * Sorts whole rows, comparing their values from left to right. Equal rows keep their order. `ord` gets single
 * values, not rows. To sort by one column, use {@link sortRowsBy}.
 *
 * ```ts
 * import { ordString } from "@scope/constraint";
 *
 * toText(sortRows(fromText("ba\nab"), ordString)); // => "ab\nba"
 * ```
 */
export const sortRows = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, ord: Ord<NoInfer<A>>) => Matrix<A>,
  <O>(ord: Ord<O>) => <A extends O>(m: Matrix<A>) => Matrix<A>
>(2, (m, ord) => sortLines("sortRows", ROWS, m, ord));

/**
 * Sorts whole columns, comparing their values from top to bottom. Equal columns keep their order. `ord` gets single
 * values, not columns. To sort by one row, use {@link sortColsBy}.
 *
 * ```ts
 * import { ordString } from "@scope/constraint";
 *
 * toText(sortCols(fromText("ba\n12"), ordString)); // => "ab\n21"
 * ```
 */
export const sortCols = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, ord: Ord<NoInfer<A>>) => Matrix<A>,
  <O>(ord: Ord<O>) => <A extends O>(m: Matrix<A>) => Matrix<A>
>(2, (m, ord) => sortLines("sortCols", COLS, m, ord));

/**
 * Sorts whole rows by a key, such as the value in one column of a sheet. Rows with equal keys keep their order.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * const scores = fromList([["Ann", "10"], ["Bo", "9"]]);
 * rows(sortRowsBy(scores, (row) => Number(row[1]), ordNumber)); // => [["Bo", "9"], ["Ann", "10"]]
 * ```
 *
 * @param key Gets a row as an array, and returns what to sort it by. It is called once for each row.
 * @param ord Compares two keys.
 */
export const sortRowsBy = /* @__PURE__ */ dual<
  <A, K>(m: Matrix<A>, key: (row: A[]) => K, ord: Ord<K>) => Matrix<A>,
  <A, K>(key: (row: A[]) => K, ord: Ord<K>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, key, ord) => sortLinesBy("sortRowsBy", ROWS, m, key, ord));

/**
 * Sorts whole columns by a key, such as the heading in the top row. Columns with equal keys keep their order.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * toText(sortColsBy(fromText("ab\n21"), (column) => Number(column[1]), ordNumber)); // => "ba\n12"
 * ```
 *
 * @param key Gets a column as an array, and returns what to sort it by. It is called once for each column.
 * @param ord Compares two keys.
 */
export const sortColsBy = /* @__PURE__ */ dual<
  <A, K>(m: Matrix<A>, key: (column: A[]) => K, ord: Ord<K>) => Matrix<A>,
  <A, K>(key: (column: A[]) => K, ord: Ord<K>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, key, ord) => sortLinesBy("sortColsBy", COLS, m, key, ord));

/**
 * Combines all the values into one with a monoid, such as `monoidSum`, row by row. If there are no cells, it gives the
 * monoid's `identity`.
 *
 * ```ts
 * import { monoidMaybe, monoidSum } from "@scope/constraint";
 *
 * concatAll(rowVector([1, 2, 3]), monoidSum); // => 6
 * concatAll(rowVector([1, null, 3]), monoidMaybe(monoidSum)); // => 4
 * ```
 */
export const concatAll = /* @__PURE__ */ dual<
  // The second signature of each pair is for `monoidMaybe`, which also takes `null`.
  (<A>(m: Matrix<NoInfer<A>>, monoid: Monoid<A>) => A) &
    (<A>(m: Matrix<NoInfer<A> | null>, monoid: Monoid<A> & Semigroup<NoInfer<A> | null>) => A | null),
  (<A>(
    monoid: Monoid<A> & Semigroup<NoInfer<A> | null>,
  ) => <V extends A | null>(m: Matrix<V>) => A | Extract<V, null>) &
    (<A>(monoid: Monoid<A>) => (m: Matrix<A>) => A)
>(2, <A>(m: Matrix<A>, monoid: Monoid<A>) => {
  const grid = open("concatAll", m);
  if (!("identity" in Object(monoid)))
    throw wrongKind("concatAll", "monoid", "a record with an identity", monoid);
  checkRecord("concatAll", "monoid", monoid, "concat");
  return C.run(C.concatAll(allCells(grid)), monoid);
});

/**
 * Makes an `Ord` for whole matrices, so that a board can be a key of a sorted Dict or Set. It compares the widths,
 * then the heights, and then the values row by row. It skips the parts that the two matrices share.
 *
 * ```ts
 * import { ordNumber } from "@scope/constraint";
 *
 * ordMatrix(ordNumber).compare(rowVector([1, 2]), rowVector([1, 3])); // => -1
 * ```
 */
export function ordMatrix<A>(ord: Ord<A>): Ord<Matrix<A>, Order> {
  const compareValues = comparator("ordMatrix", ord);
  return {
    compare(first, second) {
      const a = open("ordMatrix", first);
      const b = open("ordMatrix", second);
      let order = C.ordNumber.compare(a.width, b.width) || C.ordNumber.compare(a.height, b.height);
      if (order === C.EQ) scanChanges(a, b, (p, q) => (order = compareValues(p, q)) !== C.EQ);
      return order;
    },
  };
}
