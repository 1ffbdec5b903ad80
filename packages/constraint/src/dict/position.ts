import type { Bounds } from "../bounds.js";
import { dual, dualOptional } from "../internal/dual.js";
import * as position from "../internal/position.js";
import * as lazy from "../internal/scan.js";
import { type Dict, unwrap, wrap } from "./type.js";

/** The entry with the lowest key, or `undefined`. O(log n). */
export function first<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return position.at("Dict.first", unwrap("Dict.first", dict), 0);
}

/** The entry with the highest key, or `undefined`. O(log n). */
export function last<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return position.at("Dict.last", unwrap("Dict.last", dict), -1);
}

/**
 * The last entry whose key is at most `key`, or `undefined`. O(log n).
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

/** The first entry whose key is at least `key`, or `undefined`. O(log n). */
export const ceiling = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.ceiling("Dict.ceiling", unwrap("Dict.ceiling", dict), key));

/** The last entry whose key is below `key`, or `undefined`. O(log n). */
export const lower = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.lower("Dict.lower", unwrap("Dict.lower", dict), key));

/** The first entry whose key is above `key`, or `undefined`. O(log n). */
export const higher = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => position.higher("Dict.higher", unwrap("Dict.higher", dict), key));

/** The entry at a position, or `undefined`. A negative index counts from the end. O(log n). */
export const at = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, index: number) => readonly [K, V] | undefined,
  (index: number) => <K, V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, index) => position.at("Dict.at", unwrap("Dict.at", dict), index));

/** The position of a key, or `undefined`. O(log n). */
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
 * The entries with keys from `from` up to, but not including, `to`. It is lazy, and can be iterated many times.
 *
 * ```ts
 * const events = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * [...range(events, 1, 9)]; // => [[1, "a"], [5, "b"]]
 * ```
 */
export const range = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, from: NoInfer<K>, to: NoInfer<K>) => Iterable<readonly [K, V]>,
  <Q extends K, K = Q>(from: Q, to: NoInfer<K>) => <V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>
>(3, (dict, from, to) => lazy.range("Dict.range", unwrap("Dict.range", dict), from, to));

/**
 * The entries within some bounds, in either direction. It is lazy, takes O(log n) to start, and can be iterated many
 * times.
 *
 * ```ts
 * const events = fromList([[1, "a"], [5, "b"], [9, "c"]], ordNumber);
 * [...scan(events, { gte: 5, reverse: true })]; // => [[9, "c"], [5, "b"]]
 * ```
 */
export const scan = /* @__PURE__ */ dualOptional<
  <K, V>(dict: Dict<K, V>, bounds?: Bounds<NoInfer<K>>) => Iterable<readonly [K, V]>,
  {
    (bounds?: Bounds<never>): <K, V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>;
    <Q extends K, K = Q>(bounds: Bounds<Q>): <V>(dict: Dict<K, V>) => Iterable<readonly [K, V]>;
  }
>(lazy.isPipedScan, (dict, bounds) => lazy.scan("Dict.scan", unwrap("Dict.scan", dict), bounds));

/**
 * The entries from position `start` up to, but not including, `end`, with bounds as in `Array.prototype.slice`.
 * O(log n), sharing the rest.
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

/** The entries with keys below `key`, and the rest. O(log n). */
export const split = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [Dict<K, V>, Dict<K, V>],
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [Dict<K, V>, Dict<K, V>]
>(2, (dict, key) => {
  const [below, rest] = position.split("Dict.split", unwrap("Dict.split", dict), key);
  return [wrap(below), wrap(rest)];
});
