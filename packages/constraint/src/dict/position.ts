import type { Bounds } from "../bounds.js";
import { dual, dualOptional } from "../internal/dual.js";
import * as position from "../internal/position.js";
import * as bounded from "../internal/scan.js";
import { type Dict, unwrap, wrap } from "./type.js";

/**
 * Returns the entry with the lowest key, or `undefined` if the Dict is empty. Takes O(log n) time.
 *
 * ```ts
 * first(fromList([[1, "a"], [5, "b"]], ordNumber)); // => [1, "a"]
 * ```
 */
export function first<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return position.at("Dict.first", unwrap("Dict.first", dict), 0);
}

/**
 * Returns the entry with the highest key, or `undefined` if the Dict is empty. Takes O(log n) time.
 *
 * ```ts
 * last(fromList([[1, "a"], [5, "b"]], ordNumber)); // => [5, "b"]
 * ```
 */
export function last<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return position.at("Dict.last", unwrap("Dict.last", dict), -1);
}

/**
 * Returns the entry at `key` or the nearest one below it, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * const ranks = fromList([[0, "novice"], [100, "knight"]], ordNumber);
 * floor(ranks, 99); // => [0, "novice"]
 * ```
 */
export const floor = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.floor("Dict.floor", unwrap("Dict.floor", dict), key));

/**
 * Returns the entry at `key` or the nearest one above it, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * ceiling(fromList([[1, "a"], [5, "b"]], ordNumber), 2); // => [5, "b"]
 * ```
 */
export const ceiling = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.ceiling("Dict.ceiling", unwrap("Dict.ceiling", dict), key));

/**
 * Returns the nearest entry below `key`, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * lower(fromList([[1, "a"], [5, "b"]], ordNumber), 5); // => [1, "a"]
 * ```
 */
export const lower = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.lower("Dict.lower", unwrap("Dict.lower", dict), key));

/**
 * Returns the nearest entry above `key`, or `undefined`. Takes O(log n) time.
 *
 * ```ts
 * higher(fromList([[1, "a"], [5, "b"]], ordNumber), 1); // => [5, "b"]
 * ```
 */
export const higher = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.higher("Dict.higher", unwrap("Dict.higher", dict), key));

/**
 * Returns the entry at an index in key order, or `undefined`. A negative index counts from the end. Takes O(log n)
 * time.
 *
 * ```ts
 * at(fromList([[1, "a"], [5, "b"]], ordNumber), -1); // => [5, "b"]
 * ```
 */
export const at = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, index: number) => readonly [K, V] | undefined,
  (index: number) => <K, V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, index) => position.at("Dict.at", unwrap("Dict.at", dict), index));

/**
 * Returns the index of a key in key order, or `undefined` if the key is not there. Takes O(log n) time.
 *
 * ```ts
 * indexOf(fromList([[1, "a"], [5, "b"]], ordNumber), 5); // => 1
 * ```
 */
export const indexOf = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => number | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => number | undefined
>(2, (dict, key) => position.indexOf("Dict.indexOf", unwrap("Dict.indexOf", dict), key));

/**
 * Counts the keys that are lower than `key`, which does not have to be in the Dict. Takes O(log n) time.
 *
 * ```ts
 * const byScore = fromList([[90, "Ann"], [70, "Bo"]], ordReverse(ordNumber));
 * rank(byScore, 80); // => 1
 * ```
 */
export const rank = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => number,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => number
>(2, (dict, key) => position.countBelow("Dict.rank", unwrap("Dict.rank", dict), key));

/**
 * Reads the entries with keys from `from` up to, but not including, `to`. The result is an iterable that reads entries
 * only when you ask for them. You can loop over it many times, and `JSON.stringify` writes it as an array.
 *
 * ```ts
 * const events = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * [...range(events, 1, 9)]; // => [[1, "a"], [5, "b"]]
 * ```
 */
export const range = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, from: NoInfer<K>, to: NoInfer<K>) => Iterable<readonly [K, V]>,
  <Q extends K, K = Q>(from: Q, to: NoInfer<K>) => <V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>
>(3, (dict, from, to) => bounded.range("Dict.range", unwrap("Dict.range", dict), from, to));

/**
 * Reads the entries within some bounds, forwards or backwards. The result is an iterable that reads entries only when
 * you ask for them. It takes O(log n) time to start. You can loop over it many times, and `JSON.stringify` writes it as
 * an array.
 *
 * ```ts
 * const events = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * [...scan(events, { gte: 5, reverse: true })]; // => [[9, "c"], [5, "b"]]
 * ```
 *
 * @param bounds Which keys to read, and in which direction. Without it, every entry is read.
 */
export const scan = /* @__PURE__ */ dualOptional<
  <K, V>(dict: Dict<K, V>, bounds?: Bounds<NoInfer<K>>) => Iterable<readonly [K, V]>,
  {
    (bounds?: Bounds<never>): <K, V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>;
    <Q extends K, K = Q>(bounds: Bounds<Q>): <V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>;
  }
>(bounded.isPipedScan, (dict, bounds) => bounded.scan("Dict.scan", unwrap("Dict.scan", dict), bounds));

/**
 * Removes the entries that {@link scan} would read with the same bounds, which is all of them if no bound is given.
 * Returns the same Dict if there are none. Takes O(log n) time, however many it removes.
 *
 * A bound that is `undefined`, `NaN` or an invalid Date is a `TypeError`, so a missing setting cannot empty the Dict. To
 * leave an end open, leave its name out. A bound of `null` can remove something only if `null` is in the Dict.
 *
 * ```ts
 * const events = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * keys(removeRange(events, { gt: 1, lte: 5 })); // => [1, 9]
 * ```
 */
export const removeRange = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, bounds: Bounds<NoInfer<K>>) => Dict<K, V>,
  <Q extends K, K = Q>(bounds: Bounds<Q>) => <V>(dict: Dict<K, V>) => Dict<K, V>
>(2, (dict, bounds) =>
  wrap(bounded.removeRange("Dict.removeRange", unwrap("Dict.removeRange", dict), bounds)),
);

/**
 * Returns a Dict of the entries from index `start` up to, but not including, `end`. The indexes work as in
 * `Array.prototype.slice`. Takes O(log n) time, because the entries are not copied.
 *
 * ```ts
 * const queue = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * keys(slice(queue, 1)); // => [5, 9]
 * ```
 */
export const slice = /* @__PURE__ */ dualOptional<
  <K, V>(dict: Dict<K, V>, start: number, end?: number) => Dict<K, V>,
  (start: number, end?: number) => <K, V>(dict: Dict<K, V>) => Dict<K, V>
>(position.isPipedSlice, (dict, start, end) =>
  wrap(position.slice("Dict.slice", unwrap("Dict.slice", dict), start, end)),
);

/**
 * Splits a Dict in two: the entries with keys below `key`, and all the others. Takes O(log n) time.
 *
 * ```ts
 * split(fromList([[1, "a"], [5, "b"]], ordNumber), 5).map(keys); // => [[1], [5]]
 * ```
 */
export const split = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [Dict<K, V>, Dict<K, V>],
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [Dict<K, V>, Dict<K, V>]
>(2, (dict, key) => {
  const [below, rest] = position.split("Dict.split", unwrap("Dict.split", dict), key);
  return [wrap(below), wrap(rest)];
});
