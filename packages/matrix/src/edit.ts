import { checkCell, checkFunction, checkIterable, checkPoint, open, openPair } from "./internal/check.js";
import { withDraft } from "./internal/draft.js";
import { dual, dualPair } from "./internal/dual.js";
import { counter } from "./internal/endless.js";
import { cellAt } from "./internal/position.js";
import { scanChanges } from "./internal/storage/walk.js";
import type { Cell, Draft, Matrix, PointLike } from "./types.js";

/**
 * Makes many writes at once, copying each touched chunk only once. If none changes anything, it is the same matrix.
 * If the callback throws, `m` is intact. The callback cannot be async.
 *
 * ```ts
 * const moved = edit(fromText("@.."), (draft) => {
 *   draft.set(0, 0, ".");
 *   draft.set(1, 0, "@");
 * });
 * toText(moved); // => ".@."
 * ```
 */
export const edit = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, write: (draft: Draft<A>) => void) => Matrix<A>,
  <A>(write: (draft: Draft<A>) => void) => (m: Matrix<A>) => Matrix<A>
>(2, (m, write) => withDraft("edit", m, write));

/** Pairs points with items, until either runs out. One of them may be endless. */
function forEachPair<T>(
  caller: string,
  m: Matrix<unknown>,
  points: Iterable<PointLike>,
  items: Iterable<T>,
  visit: (x: number, y: number, item: T) => void,
): void {
  const count = counter(caller, "points", open(caller, m), points);
  checkIterable(caller, "the second list", items);
  const rest = items[Symbol.iterator]();
  try {
    for (const point of points) {
      const item = rest.next();
      if (item.done) return;
      count();
      checkPoint(caller, point);
      visit(point[0], point[1], item.value);
    }
  } finally {
    rest.return?.();
  }
}

/** Writes each value at its point, until either list runs out. A later point wins, and points outside are skipped. */
export const setMany = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, points: Iterable<PointLike>, values: Iterable<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(points: Iterable<PointLike>, values: Iterable<V>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, points, values) =>
  withDraft("setMany", m, (draft) => forEachPair("setMany", m, points, values, draft.set)),
);

/**
 * Places objects that know where they are.
 *
 * ```ts
 * const monsters = [{ x: 2, y: 0, glyph: "g" }];
 * toText(setManyWith(fromText("..."), monsters, (o) => [o.x, o.y], (o) => o.glyph)); // => "..g"
 * ```
 */
export const setManyWith = /* @__PURE__ */ dual<
  <A, T>(
    m: Matrix<A>,
    items: Iterable<T>,
    toPoint: (item: T) => PointLike,
    toValue: NoInfer<(item: T) => A>,
  ) => Matrix<A>,
  <T, V extends A, A = V>(
    items: Iterable<T>,
    toPoint: (item: T) => PointLike,
    toValue: ((item: T) => V) & NoInfer<(item: T) => A>,
  ) => (m: Matrix<A>) => Matrix<A>
>(4, (m, items, toPoint, toValue) =>
  withDraft("setManyWith", m, (draft) => {
    const count = counter("setManyWith", "items", open("setManyWith", m), items);
    checkFunction("setManyWith", "toPoint", toPoint);
    checkFunction("setManyWith", "toValue", toValue);
    for (const item of items) {
      count();
      const point = toPoint(item);
      checkPoint("setManyWith", point);
      draft.set(point[0], point[1], toValue(item));
    }
  }),
);

/** Updates the value at each point. A point given twice is updated twice. */
export const updateMany = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, points: Iterable<PointLike>, f: NoInfer<(value: A) => A>) => Matrix<A>,
  <A>(
    points: Iterable<PointLike>,
    f: ((value: A) => unknown) & NoInfer<(value: A) => A>,
  ) => (m: Matrix<A>) => Matrix<A>
>(3, (m, points, f) =>
  withDraft("updateMany", m, (draft) => {
    const count = counter("updateMany", "points", open("updateMany", m), points);
    checkFunction("updateMany", "f", f);
    for (const point of points) {
      count();
      checkPoint("updateMany", point);
      draft.update(point[0], point[1], f);
    }
  }),
);

/**
 * Updates the value at each point with the matching item, until either list runs out.
 *
 * ```ts
 * rows(updateManyWith(repeat(2, 1, 10), [[0, 0], [0, 0]], [3, 4], (hp, hit) => hp - hit)); // => [[3, 10]]
 * ```
 */
export const updateManyWith = /* @__PURE__ */ dual<
  <A, T>(
    m: Matrix<A>,
    points: Iterable<PointLike>,
    items: Iterable<T>,
    f: NoInfer<(value: A, item: T) => A>,
  ) => Matrix<A>,
  <A, T>(
    points: Iterable<PointLike>,
    items: Iterable<T>,
    f: ((value: A, item: T) => unknown) & NoInfer<(value: A, item: T) => A>,
  ) => (m: Matrix<A>) => Matrix<A>
>(4, (m, points, items, f) =>
  withDraft("updateManyWith", m, (draft) => {
    checkFunction("updateManyWith", "f", f);
    forEachPair("updateManyWith", m, points, items, (x, y, item) =>
      draft.update(x, y, (value) => f(value, item)),
    );
  }),
);

/**
 * The cells to write to turn `before` into `after`, by `Object.is`. Between versions of one matrix, the cost follows
 * the number of edits and not the size. The sizes must be equal.
 *
 * ```ts
 * const before = repeat(1000, 1000, ".");
 * changes(before, set(before, 4, 2, "#")); // => [[4, 2, "#"]]
 * ```
 */
export const changes = /* @__PURE__ */ dualPair<
  <A>(before: Matrix<unknown>, after: Matrix<A>) => Cell<A>[],
  <A>(after: Matrix<A>) => (before: Matrix<unknown>) => Cell<A>[]
>(2, <A>(before: Matrix<unknown>, after: Matrix<A>) => {
  const [a, b] = openPair("changes", before, after);
  const cells: Cell<A>[] = [];
  scanChanges(a, b, (_, value, index) => cells.push(cellAt(b, index, value)));
  return cells;
});

/** Writes cells, such as those from {@link changes}. Cells outside are skipped. */
export const applyChanges = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, cells: Iterable<Cell<NoInfer<A>>>) => Matrix<A>,
  <V extends A, A = V>(cells: Iterable<Cell<V>>) => (m: Matrix<A>) => Matrix<A>
>(2, (m, cells) =>
  withDraft("applyChanges", m, (draft) => {
    const count = counter("applyChanges", "cells", open("applyChanges", m), cells);
    for (const cell of cells) {
      count();
      checkCell("applyChanges", cell);
      draft.set(cell[0], cell[1], cell[2]);
    }
  }),
);
