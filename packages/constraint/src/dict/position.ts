import * as collection from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { type Dict, unwrap } from "./type.js";

/** The entry with the lowest key, or `undefined`. O(log n). */
export function first<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return collection.at(unwrap("Dict.first", dict), 0);
}

/** The entry with the highest key, or `undefined`. O(log n). */
export function last<K, V>(dict: Dict<K, V>): readonly [K, V] | undefined {
  return collection.at(unwrap("Dict.last", dict), -1);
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
>(2, (dict, key) => collection.floor("Dict.floor", unwrap("Dict.floor", dict), key));

/** The first entry whose key is at least `key`, or `undefined`. O(log n). */
export const ceiling = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => readonly [K, V] | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, key) => collection.ceiling("Dict.ceiling", unwrap("Dict.ceiling", dict), key));

/** The entry at a position, or `undefined`. A negative index counts from the end. O(log n). */
export const at = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, index: number) => readonly [K, V] | undefined,
  (index: number) => <K, V>(dict: Dict<K, V>) => readonly [K, V] | undefined
>(2, (dict, index) => collection.at(unwrap("Dict.at", dict), index));

/** The position of a key, or `undefined`. O(log n). */
export const indexOf = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => number | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => number | undefined
>(2, (dict, key) => collection.indexOf("Dict.indexOf", unwrap("Dict.indexOf", dict), key));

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
>(
  3,
  (dict, from, to) => collection.range("Dict.range", unwrap("Dict.range", dict), from, to) as Iterable<never>,
);
