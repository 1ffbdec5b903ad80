import { checkFunction } from "../internal/check.js";
import { Collection, divide, select } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { mapValues } from "../internal/tree/load.js";
import { foldLeft, foldRight } from "../internal/tree/read.js";
import { type Dict, unwrap, wrap } from "./type.js";

/** `unwrap`, for a function that also takes the callback `f`. */
function unwrapFor<K, V>(caller: string, dict: Dict<K, V>, f: unknown): Collection<K, V> {
  const c = unwrap(caller, dict);
  checkFunction(caller, f);
  return c;
}

/**
 * Changes every value with `f`, which gets the key and the value, in key order. Takes O(n) time.
 *
 * ```ts
 * toList(map(singleton("a", 2, ordString), (key, n) => key.repeat(n))); // => [["a", "aa"]]
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <K, V, W>(dict: Dict<K, V>, f: (key: K, value: V) => W) => Dict<K, W>,
  <K, V, W>(f: (key: K, value: V) => W) => (dict: Dict<K, V>) => Dict<K, W>
>(2, (dict, f) => {
  const { ord, root } = unwrapFor("Dict.map", dict, f);
  return wrap(new Collection("Dict", ord, mapValues(root, f)));
});

/**
 * Keeps the entries that pass the test. Takes O(n) time. If the test is a type guard for the value, the result has the
 * narrower value type.
 *
 * ```ts
 * keys(filter(fromList([[1, "a"], [5, "b"]], ordNumber), (_key, value) => value === "b")); // => [5]
 * ```
 */
export const filter = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, test: (key: K, value: V) => boolean) => Dict<K, V>,
  unknown
>(2, (dict, test) => wrap(select(unwrapFor("Dict.filter", dict, test), test))) as {
  <K, V, W extends V>(dict: Dict<K, V>, test: (key: K, value: V) => value is W): Dict<K, W>;
  <K, V>(dict: Dict<K, V>, test: (key: K, value: V) => boolean): Dict<K, V>;
  <K, V, W extends V>(test: (key: K, value: V) => value is W): (dict: Dict<K, V>) => Dict<K, W>;
  <K, V>(test: (key: K, value: V) => boolean): (dict: Dict<K, V>) => Dict<K, V>;
};

/**
 * Splits a Dict in two: the entries that pass the test, and those that fail it. Takes O(n) time.
 *
 * ```ts
 * partition(fromList([[1, "a"], [5, "b"]], ordNumber), (key) => key > 3).map(keys); // => [[5], [1]]
 * ```
 */
export const partition = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, test: (key: K, value: V) => boolean) => readonly [Dict<K, V>, Dict<K, V>],
  <K, V>(test: (key: K, value: V) => boolean) => (dict: Dict<K, V>) => readonly [Dict<K, V>, Dict<K, V>]
>(2, (dict, test) => {
  const [passed, failed] = divide(unwrapFor("Dict.partition", dict, test), test);
  return [wrap(passed), wrap(failed)];
});

/**
 * Reduces the entries to one value, from the lowest key to the highest. `f` gets the key, the value and the result so
 * far.
 *
 * ```ts
 * const prices = fromList([["tea", 2], ["cake", 3]], ordString);
 * foldl(prices, 0, (_, price, total) => total + price); // => 5
 * ```
 */
export const foldl = /* @__PURE__ */ dual<
  <K, V, B>(dict: Dict<K, V>, init: B, f: (key: K, value: V, acc: B) => B) => B,
  <K, V, B>(init: B, f: (key: K, value: V, acc: B) => B) => (dict: Dict<K, V>) => B
>(3, (dict, init, f) => foldLeft(unwrapFor("Dict.foldl", dict, f).root, init, f));

/**
 * Like {@link foldl}, but goes from the highest key to the lowest.
 *
 * ```ts
 * foldr(fromList([[1, "a"], [5, "b"]], ordNumber), "", (_key, value, text) => text + value); // => "ba"
 * ```
 */
export const foldr = /* @__PURE__ */ dual<
  <K, V, B>(dict: Dict<K, V>, init: B, f: (key: K, value: V, acc: B) => B) => B,
  <K, V, B>(init: B, f: (key: K, value: V, acc: B) => B) => (dict: Dict<K, V>) => B
>(3, (dict, init, f) => foldRight(unwrapFor("Dict.foldr", dict, f).root, init, f));
