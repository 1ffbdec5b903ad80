import {
  checkCell,
  checkFunction,
  checkIterable,
  checkListed,
  checkPoint,
  open,
  openPair,
} from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { withDraft } from "./internal/draft.js";
import { dual, dualPair } from "./internal/dual.js";
import { counter } from "./internal/endless.js";
import { cellAt } from "./internal/position.js";
import { received, sendable } from "./internal/saved.js";
import { scanChanges } from "./internal/storage/walk.js";
import { characters } from "./internal/text/characters.js";
import type { Cell, Draft, Matrix, PointLike } from "./types.js";

/**
 * Changes many cells at once, which is faster than calling `set` for each. The callback writes to a draft, and the
 * result is a new matrix. If no write changes anything, you get the same matrix back.
 *
 * `m` itself never changes, even if the callback throws. The callback must not be async.
 *
 * ```ts
 * const moved = edit(fromText("@.."), (draft) => {
 *   draft.set(0, 0, ".");
 *   draft.set(1, 0, "@");
 * });
 * toText(moved); // => ".@."
 * ```
 *
 * @param write Gets a draft of the matrix, and changes it with `set` and `update`.
 */
export const edit = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, write: (draft: Draft<A>) => void) => Matrix<A>,
  <A>(write: (draft: Draft<A>) => void) => (m: Matrix<A>) => Matrix<A>
>(2, (m, write) => withDraft("edit", m, write));

function notOneEach(caller: string, text: string): TypeError {
  return new TypeError(
    `Matrix.${caller}: a string must have one character for each point, got ${describe(text)}; to write one value to every point, use updateMany`,
  );
}

/**
 * Pairs points with items, until either runs out. One of them may be endless. A string must end with the points, as it
 * is otherwise far more likely one value for them all.
 */
function forEachPair<T>(
  caller: string,
  m: Matrix<unknown>,
  points: Iterable<PointLike>,
  items: Iterable<T>,
  visit: (x: number, y: number, item: T) => void,
): void {
  const count = counter(caller, "points", open(caller, m), points);
  checkIterable(caller, "the second list", items);
  const given: unknown = items;
  const text = typeof given === "string" ? given : undefined;
  const rest = (text === undefined ? items : (characters(text) as Iterable<T>))[Symbol.iterator]();
  try {
    for (const point of points) {
      const item = rest.next();
      if (item.done && text !== undefined) throw notOneEach(caller, text);
      if (item.done) return;
      count();
      checkPoint(caller, point);
      visit(point[0], point[1], item.value);
    }
    if (text !== undefined && !rest.next().done) throw notOneEach(caller, text);
  } finally {
    rest.return?.();
  }
}

/**
 * Writes a list of values to a list of points: the first value to the first point, and so on. It stops when either
 * list ends. Points outside the matrix are skipped, and if a point is listed twice, the later value wins.
 *
 * The values may be a string with exactly one character for each point. To write one value to every point, use
 * {@link updateMany}.
 *
 * ```ts
 * toText(setMany(fromText("..."), [[0, 0], [2, 0]], ["<", ">"])); // => "<.>"
 * ```
 */
export const setMany = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, points: Iterable<PointLike>, values: Iterable<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(points: Iterable<PointLike>, values: Iterable<V>) => (m: Matrix<A>) => Matrix<A>
>(3, (m, points, values) =>
  withDraft("setMany", m, (draft) => forEachPair("setMany", m, points, values, draft.set)),
);

/**
 * Writes one cell for each item in a list, such as a list of monsters. `toPoint` gives the item's position, and
 * `toValue` gives the value to write there.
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

/**
 * Changes the value at each point to the result of calling `f` with it. A point that is listed twice is updated twice.
 *
 * ```ts
 * toText(updateMany(fromText("..."), [[0, 0], [2, 0]], () => "#")); // => "#.#"
 * ```
 */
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
 * Changes the value at each point, using the matching item of a second list. It stops when either list ends.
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
 * Lists the Cells that you must write to turn `before` into `after`. Values are compared with `Object.is`, and the two
 * matrices must have the same size. For two versions of one map, the time depends on the number of edits, not the size
 * of the map.
 *
 * You can send the list as JSON. Values that are `undefined`, `NaN` or infinite come back in {@link applyChanges}.
 *
 * ```ts
 * const before = repeat(1000, 1000, ".");
 * changes(before, set(before, 4, 2, "#")); // => [[4, 2, "#"]]
 * ```
 *
 * @param before The older version.
 * @param after The newer version.
 */
export const changes = /* @__PURE__ */ dualPair<
  <A>(before: Matrix<unknown>, after: Matrix<A>) => Cell<A>[],
  <A>(after: Matrix<A>) => (before: Matrix<unknown>) => Cell<A>[]
>(2, <A>(before: Matrix<unknown>, after: Matrix<A>) => {
  const [a, b] = openPair("changes", before, after);
  const cells: Cell<A>[] = [];
  scanChanges(a, b, (_, value, index) =>
    checkListed("changes", cells.push(sendable(cellAt(b, index, value)))),
  );
  return cells;
});

/**
 * Writes a list of Cells, such as the result of {@link changes} or its parsed JSON. Cells outside the matrix are skipped.
 *
 * ```ts
 * toText(applyChanges(fromText("..."), [[1, 0, "#"]])); // => ".#."
 * ```
 */
export const applyChanges = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, cells: Iterable<Cell<NoInfer<A>>>) => Matrix<A>,
  <V extends A, A = V>(cells: Iterable<Cell<V>>) => (m: Matrix<A>) => Matrix<A>
>(2, (m, cells) =>
  withDraft("applyChanges", m, (draft) => {
    const count = counter("applyChanges", "cells", open("applyChanges", m), cells);
    for (const cell of cells) {
      count();
      checkCell("applyChanges", cell);
      draft.set(cell[0], cell[1], received(cell));
    }
  }),
);
