import type { Eq } from "../eq-type.js";
import { checkFunction, needsEq } from "../internal/check.js";
import { open } from "../internal/collection.js";
import * as combine from "../internal/combine.js";
import { dual } from "../internal/dual.js";
import { union as unite } from "../internal/union.js";
import { type Dict, unwrap, wrap } from "./type.js";

/**
 * Merges two Dicts. If both have a key, the value from `left` is used.
 *
 * Every function that takes two Dicts uses the Ord of the first, and is fastest if both use the same Ord object. Then
 * this one takes O(m log n) time at most, where m is the size of the smaller Dict. It skips the parts that two versions
 * of one Dict share, and takes O(log n) time if the keys do not interleave.
 *
 * ```ts
 * const defaults = fromList([["size", 1], ["speed", 5]], ordString);
 * toList(union(singleton("size", 3, ordString), defaults)); // => [["size", 3], ["speed", 5]]
 * ```
 */
export const union = /* @__PURE__ */ dual<
  <K, V>(left: Dict<K, V>, right: Dict<K, V>) => Dict<K, V>,
  <K, V>(right: Dict<K, V>) => (left: Dict<K, V>) => Dict<K, V>
>(2, (a, b) => wrap(unite("Dict.union", unwrap("Dict.union", a), unwrap("Dict.union", b))));

/**
 * Merges two Dicts. If both have a key, `f` combines the two values.
 *
 * ```ts
 * const bag = fromList([["gold", 5], ["key", 1]], ordString);
 * toList(unionWith(bag, singleton("gold", 2, ordString), (a, b) => a + b)); // => [["gold", 7], ["key", 1]]
 * ```
 */
export const unionWith = /* @__PURE__ */ dual<
  <K, V>(left: Dict<K, V>, right: Dict<K, V>, f: (left: V, right: V, key: K) => V) => Dict<K, V>,
  <K, V>(right: Dict<K, V>, f: (left: V, right: V, key: K) => V) => (left: Dict<K, V>) => Dict<K, V>
>(3, (a, b, f) => {
  const caller = "Dict.unionWith";
  checkFunction(caller, f);
  return wrap(unite(caller, unwrap(caller, a), unwrap(caller, b), f));
});

/**
 * Keeps the entries of `left` whose keys are also in `right`. It skips the parts that two versions of one Dict share.
 *
 * ```ts
 * toList(intersect(fromList([[1, "a"], [5, "b"]], ordNumber), singleton(5, "x", ordNumber))); // => [[5, "b"]]
 * ```
 */
export const intersect = /* @__PURE__ */ dual<
  <K, V>(left: Dict<K, V>, right: Dict<K, unknown>) => Dict<K, V>,
  <K>(right: Dict<K, unknown>) => <V>(left: Dict<K, V>) => Dict<K, V>
>(2, (a, b) =>
  wrap(combine.intersect("Dict.intersect", unwrap("Dict.intersect", a), unwrap("Dict.intersect", b))),
);

/**
 * Keeps the keys that are in both Dicts, and combines their two values with `f`.
 *
 * ```ts
 * const prices = fromList([["cake", 3], ["tea", 2]], ordString);
 * toList(intersectWith(prices, singleton("tea", 4, ordString), (price, count) => price * count)); // => [["tea", 8]]
 * ```
 */
export const intersectWith = /* @__PURE__ */ dual<
  <K, V, W, X>(left: Dict<K, V>, right: Dict<K, W>, f: (left: V, right: W, key: K) => X) => Dict<K, X>,
  <K, V, W, X>(right: Dict<K, W>, f: (left: V, right: W, key: K) => X) => (left: Dict<K, V>) => Dict<K, X>
>(3, (a, b, f) => {
  const caller = "Dict.intersectWith";
  checkFunction(caller, f);
  return wrap(combine.intersectWith(caller, unwrap(caller, a), unwrap(caller, b), f));
});

/**
 * Keeps the entries of `left` whose keys are not in `right`. It skips the parts that two versions of one Dict share.
 *
 * ```ts
 * toList(diff(fromList([[1, "a"], [5, "b"]], ordNumber), singleton(5, "x", ordNumber))); // => [[1, "a"]]
 * ```
 */
export const diff = /* @__PURE__ */ dual<
  <K, V>(left: Dict<K, V>, right: Dict<K, unknown>) => Dict<K, V>,
  <K>(right: Dict<K, unknown>) => <V>(left: Dict<K, V>) => Dict<K, V>
>(2, (a, b) => wrap(combine.diff("Dict.diff", unwrap("Dict.diff", a), unwrap("Dict.diff", b))));

/**
 * Makes an Eq for Dicts, which are equal if they have the same keys with equal values. The order of insertion does not
 * matter. It skips the parts that two versions of one Dict share.
 *
 * ```ts
 * const before = singleton("a", [1], ordString);
 * eqDict(eqStructural).eq(before, insert(before, "a", [1])); // => true
 * ```
 */
export function eqDict<V>(valueEq: Eq<V>): Eq<Pick<Dict<never, V>, "~dict">> {
  // The type in the result fits a Dict with keys of any type.
  const caller = "Dict.eqDict";
  needsEq(caller, valueEq);
  const sameValue = (x: V, y: V): boolean => valueEq.eq(x, y);
  return {
    eq: (a, b) =>
      combine.sameEntries<unknown, V>(caller, open(caller, "Dict", a), open(caller, "Dict", b), sameValue),
  };
}
