import { Collection, divide } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { foldLeft, foldRight, mapValues } from "../internal/tree/read.js";
import { type Dict, unwrap, wrap } from "./type.js";

/**
 * Changes every value, in key order. O(n), with no comparisons.
 *
 * ```ts
 * toList(map(singleton("a", 2, ordString), (key, n) => key.repeat(n))); // => [["a", "aa"]]
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <K, V, W>(dict: Dict<K, V>, f: (key: K, value: V) => W) => Dict<K, W>,
  <K, V, W>(f: (key: K, value: V) => W) => (dict: Dict<K, V>) => Dict<K, W>
>(2, (dict, f) => {
  const { ord, root } = unwrap("Dict.map", dict);
  return wrap(new Collection("Dict", ord, mapValues(root, f)));
});

/** The entries that pass the test. O(n). */
export const filter = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, test: (key: K, value: V) => boolean) => Dict<K, V>,
  <K, V>(test: (key: K, value: V) => boolean) => (dict: Dict<K, V>) => Dict<K, V>
>(2, (dict, test) => wrap(divide(unwrap("Dict.filter", dict), test)[0]));

/** The entries that pass the test, and those that fail it. O(n). */
export const partition = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, test: (key: K, value: V) => boolean) => readonly [Dict<K, V>, Dict<K, V>],
  <K, V>(test: (key: K, value: V) => boolean) => (dict: Dict<K, V>) => readonly [Dict<K, V>, Dict<K, V>]
>(2, (dict, test) => {
  const [passed, failed] = divide(unwrap("Dict.partition", dict), test);
  return [wrap(passed), wrap(failed)];
});

/**
 * Folds the entries from the lowest key to the highest.
 *
 * ```ts
 * const prices = fromList([["tea", 2], ["cake", 3]], ordString);
 * foldl(prices, 0, (_, price, total) => total + price); // => 5
 * ```
 */
export const foldl = /* @__PURE__ */ dual<
  <K, V, B>(dict: Dict<K, V>, init: B, f: (key: K, value: V, acc: B) => B) => B,
  <K, V, B>(init: B, f: (key: K, value: V, acc: B) => B) => (dict: Dict<K, V>) => B
>(3, (dict, init, f) => foldLeft(unwrap("Dict.foldl", dict).root, init, f));

/** Folds the entries from the highest key to the lowest. */
export const foldr = /* @__PURE__ */ dual<
  <K, V, B>(dict: Dict<K, V>, init: B, f: (key: K, value: V, acc: B) => B) => B,
  <K, V, B>(init: B, f: (key: K, value: V, acc: B) => B) => (dict: Dict<K, V>) => B
>(3, (dict, init, f) => foldRight(unwrap("Dict.foldr", dict).root, init, f));
