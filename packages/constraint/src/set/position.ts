import type { Bounds } from "../bounds.js";
import { dual, dualOptional } from "../internal/dual.js";
import * as position from "../internal/position.js";
import * as bounded from "../internal/scan.js";
import { type SortedSet, unwrap, wrap } from "./type.js";

/**
 * Returns the lowest item, or `undefined` if the set is empty. Takes O(log n) time.
 *
 * ```ts
 * first(fromList([5, 1, 9], ordNumber)); // => 1
 * ```
 */
export function first<A>(set: SortedSet<A>): A | undefined {
  return position.at("Set.first", unwrap("Set.first", set), 0)?.[0];
}

/**
 * Returns the highest item, or `undefined` if the set is empty. Takes O(log n) time.
 *
 * ```ts
 * last(fromList([5, 9, 1], ordNumber)); // => 9
 * ```
 */
export function last<A>(set: SortedSet<A>): A | undefined {
  return position.at("Set.last", unwrap("Set.last", set), -1)?.[0];
}

/**
 * Returns the item equal to `item` or the nearest one below it, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * floor(fromList([1, 5, 9], ordNumber), 8); // => 5
 * ```
 */
export const floor = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => position.floor("Set.floor", unwrap("Set.floor", set), item)?.[0]);

/**
 * Returns the item equal to `item` or the nearest one above it, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * ceiling(fromList([1, 5, 9], ordNumber), 2); // => 5
 * ```
 */
export const ceiling = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => position.ceiling("Set.ceiling", unwrap("Set.ceiling", set), item)?.[0]);

/**
 * Returns the nearest item below `item`, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * lower(fromList([1, 5, 9], ordNumber), 5); // => 1
 * ```
 */
export const lower = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => position.lower("Set.lower", unwrap("Set.lower", set), item)?.[0]);

/**
 * Returns the nearest item above `item`, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * higher(fromList([1, 5, 9], ordNumber), 5); // => 9
 * ```
 */
export const higher = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => A | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => A | undefined
>(2, (set, item) => position.higher("Set.higher", unwrap("Set.higher", set), item)?.[0]);

/**
 * Returns the item at an index, or `undefined`. A negative index counts from the end. Takes O(log n) time.
 *
 * ```ts
 * at(fromList([1, 5, 9], ordNumber), -1); // => 9
 * ```
 */
export const at = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, index: number) => A | undefined,
  (index: number) => <A>(set: SortedSet<A>) => A | undefined
>(2, (set, index) => position.at("Set.at", unwrap("Set.at", set), index)?.[0]);

/**
 * Returns the index of an item, or `undefined` if it is not there. Takes O(log n) time.
 *
 * ```ts
 * indexOf(fromList([1, 5, 9], ordNumber), 5); // => 1
 * ```
 */
export const indexOf = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => number | undefined,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => number | undefined
>(2, (set, item) => position.indexOf("Set.indexOf", unwrap("Set.indexOf", set), item));

/**
 * Counts the items that are lower than `item`, which does not have to be in the set. Takes O(log n) time.
 *
 * ```ts
 * rank(fromList([10, 20, 30], ordNumber), 25); // => 2
 * ```
 */
export const rank = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => number,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => number
>(2, (set, item) => position.countBelow("Set.rank", unwrap("Set.rank", set), item));

/**
 * Reads the items from `from` up to, but not including, `to`. The result is an iterable that reads items only when you
 * ask for them. You can loop over it many times, and `JSON.stringify` writes it as an array.
 *
 * ```ts
 * [...range(fromList([1, 5, 9], ordNumber), 1, 9)]; // => [1, 5]
 * ```
 */
export const range = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, from: NoInfer<A>, to: NoInfer<A>) => Iterable<A>,
  <Q extends A, A = Q>(from: Q, to: NoInfer<A>) => (set: SortedSet<A>) => Iterable<A>
>(3, (set, from, to) => bounded.range("Set.range", unwrap("Set.range", set), from, to));

/**
 * Reads the items within some bounds, forwards or backwards. The result is an iterable that reads items only when you
 * ask for them. It takes O(log n) time to start. You can loop over it many times, and `JSON.stringify` writes it as
 * an array.
 *
 * ```ts
 * [...scan(fromList([1, 5, 9], ordNumber), { lt: 9, reverse: true })]; // => [5, 1]
 * ```
 */
export const scan = /* @__PURE__ */ dualOptional<
  <A>(set: SortedSet<A>, bounds?: Bounds<NoInfer<A>>) => Iterable<A>,
  {
    (bounds?: Bounds<never>): <A>(set: SortedSet<A>) => Iterable<A>;
    <Q extends A, A = Q>(bounds: Bounds<Q>): (set: SortedSet<A>) => Iterable<A>;
  }
>(bounded.isPipedScan, (set, bounds) => bounded.scan("Set.scan", unwrap("Set.scan", set), bounds));

/**
 * Removes the items that {@link scan} would read with the same bounds, which is all of them if no bound is given.
 * Returns the same set if there are none. Takes O(log n) time, however many it removes.
 *
 * A bound that is `undefined`, `NaN` or an invalid Date is a `TypeError`, so a missing setting cannot empty the set. To
 * leave an end open, leave its name out. A bound of `null` can remove something only if `null` is in the set.
 *
 * ```ts
 * toList(removeRange(fromList([1, 5, 9], ordNumber), { lt: 9 })); // => [9]
 * ```
 */
export const removeRange = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, bounds: Bounds<NoInfer<A>>) => SortedSet<A>,
  <Q extends A, A = Q>(bounds: Bounds<Q>) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, bounds) => wrap(bounded.removeRange("Set.removeRange", unwrap("Set.removeRange", set), bounds)));

/**
 * Returns a set of the items from index `start` up to, but not including, `end`. The indexes work as in
 * `Array.prototype.slice`. Takes O(log n) time, because the items are not copied.
 *
 * ```ts
 * toList(slice(fromList([1, 5, 9], ordNumber), -2)); // => [5, 9]
 * ```
 */
export const slice = /* @__PURE__ */ dualOptional<
  <A>(set: SortedSet<A>, start: number, end?: number) => SortedSet<A>,
  (start: number, end?: number) => <A>(set: SortedSet<A>) => SortedSet<A>
>(position.isPipedSlice, (set, start, end) =>
  wrap(position.slice("Set.slice", unwrap("Set.slice", set), start, end)),
);

/**
 * Splits a set in two: the items below `item`, and all the others. Takes O(log n) time.
 *
 * ```ts
 * split(fromList([1, 5, 9], ordNumber), 5).map(toList); // => [[1], [5, 9]]
 * ```
 */
export const split = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => readonly [SortedSet<A>, SortedSet<A>],
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => readonly [SortedSet<A>, SortedSet<A>]
>(2, (set, item) => {
  const [below, rest] = position.split("Set.split", unwrap("Set.split", set), item);
  return [wrap(below), wrap(rest)];
});
