import type { AnyKey } from "../builder-types.js";
import { checkFunction, forEachItem, isObject, needsOrd, wrongKind } from "../internal/check.js";
import { Collection, build, collect, has, withRoot } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import { Loader } from "../internal/tree/load.js";
import type { Node } from "../internal/tree/node.js";
import { lookup } from "../internal/tree/read.js";
import * as write from "../internal/tree/write.js";
import type { Ord } from "../ord-type.js";
import { type Dict, unwrap, wrap } from "./type.js";

/**
 * Makes a Dict with no entries, which will sort its keys by `ord`.
 *
 * ```ts
 * const scores = empty<string, number>(ordString);
 * toList(insert(scores, "a", 1)); // => [["a", 1]]
 * ```
 */
export function empty<K, V, Key extends K = K>(ord: Ord<K>): Dict<Key, V> {
  return wrap(build<Key, V>("Dict.empty", "Dict", ord, [[]]));
}

/**
 * Makes a Dict with one entry. The key type comes from the Ord. For a more specific type, declare the type of the
 * result.
 *
 * ```ts
 * type Id = string & { readonly brand: "Id" };
 * const names: Dict<Id, string> = singleton("a7" as Id, "Ann", ordString);
 * size(names); // => 1
 * ```
 */
export function singleton<K, V, Key extends K = K>(key: NoInfer<Key>, value: V, ord: Ord<K>): Dict<Key, V> {
  return wrap(build<Key, V>("Dict.singleton", "Dict", ord, [[key, value]]));
}

/**
 * Makes a Dict from `[key, value]` entries. If a key appears more than once, its last value is used. Takes O(n log n)
 * time, or O(n) if the entries are already sorted.
 *
 * ```ts
 * toList(fromList([[2, "b"], [1, "a"], [2, "c"]], ordNumber)); // => [[1, "a"], [2, "c"]]
 * ```
 *
 * @param entries The `[key, value]` pairs, in any order.
 * @param ord How keys compare, such as `ordString`. The Dict keeps it.
 */
export function fromList<K extends readonly unknown[], V>(
  entries: Iterable<readonly [NoInfer<K>, V]>,
  ord: Ord<K>,
): Dict<K, V>;
export function fromList<K, V>(entries: Iterable<readonly [K, V]>, ord: Ord<K>): Dict<K, V>;
// Tuple keys take their type from the Ord: a literal's own is mutable, and would refuse readonly tuples later.
export function fromList<K, V>(entries: Iterable<readonly [K, V]>, ord: Ord<K>): Dict<K, V> {
  const caller = "Dict.fromList";
  const loader = new Loader<K, V>();
  forEachItem(caller, entries, (entry) => {
    if (!isObject(entry) || !(0 in entry)) throw wrongKind(caller, "an entry, which is [key, value]", entry);
    loader.add(entry[0], entry[1]);
  });
  return wrap(build<K, V>(caller, "Dict", ord, loader.leaves()));
}

/**
 * Groups items by a key, in a Dict from each key to an array of its items. The items keep their order, and `key` is
 * called once for each. Takes O(n log g) time for g groups.
 *
 * ```ts
 * toList(groupBy(["bee", "ox", "ant"], (word) => word.length, ordNumber)); // => [[2, ["ox"]], [3, ["bee", "ant"]]]
 * ```
 *
 * @param items The items to group.
 * @param key Gives the key of an item's group.
 * @param ord How keys compare. The Dict keeps it.
 */
export function groupBy<A, K extends readonly unknown[]>(
  items: Iterable<A>,
  key: (item: A) => NoInfer<K> & AnyKey,
  ord: Ord<K>,
): Dict<K, A[]>;
export function groupBy<A, K>(items: Iterable<A>, key: (item: A) => K, ord: Ord<K>): Dict<K, A[]>;
export function groupBy<A, K>(items: Iterable<A>, key: (item: A) => K, ord: Ord<K>): Dict<K, A[]> {
  const caller = "Dict.groupBy";
  checkFunction(caller, key);
  needsOrd(caller, ord);
  let root: Node<K, A[]> = [];
  forEachItem(caller, items, (item) => {
    const itemKey = key(item);
    const group: A[] | undefined = lookup<K, A[], undefined>(caller, ord, root, itemKey, undefined);
    if (group) group.push(item);
    else root = write.insert<K, A[]>(caller, ord, root, itemKey, [item]);
  });
  return wrap(new Collection<K, A[]>("Dict", ord, root));
}

/**
 * Returns the value of a key, or `undefined` if the key is not there. Takes O(log n) time. You can safely look up a key
 * that turns out to be `undefined` or `null`.
 *
 * ```ts
 * get(singleton([2, 0], "chest", ordTuple(ordNumber, ordNumber)), [2, 0]); // => "chest"
 * ```
 */
export const get = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => V | undefined,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => V | undefined
>(2, (dict, key) => {
  const { ord, root } = unwrap("Dict.get", dict);
  return lookup("Dict.get", ord, root, key, undefined);
});

/**
 * Tells whether the Dict has a key, even if its value is `undefined`. Takes O(log n) time.
 *
 * ```ts
 * member(singleton("a", undefined, ordString), "a"); // => true
 * ```
 */
export const member = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => boolean,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => boolean
>(2, (dict, key) => has("Dict.member", unwrap("Dict.member", dict), key));

/**
 * Returns a Dict in which `key` has `value`. Takes O(log n) time.
 *
 * If an equal key is already there, that key is kept and only its value changes. If the value is the same too, you get
 * the same Dict back.
 *
 * ```ts
 * toList(insert(singleton("b", 2, ordString), "a", 1)); // => [["a", 1], ["b", 2]]
 * ```
 */
export const insert = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>, value: NoInfer<V>) => Dict<K, V>,
  <Q extends K, W extends V, K = Q, V = W>(key: Q, value: W) => (dict: Dict<K, V>) => Dict<K, V>
>(3, (dict, key, value) => {
  const c = unwrap("Dict.insert", dict);
  return wrap(withRoot(c, write.insert("Dict.insert", c.ord, c.root, key, value)));
});

/**
 * Returns a Dict without `key`, or the same Dict if the key is not there. Takes O(log n) time.
 *
 * ```ts
 * toList(remove(fromList([[1, "a"], [5, "b"]], ordNumber), 1)); // => [[5, "b"]]
 * ```
 */
export const remove = /* @__PURE__ */ dual<
  <K, V>(dict: Dict<K, V>, key: NoInfer<K>) => Dict<K, V>,
  <Q extends K, K = Q>(key: Q) => <V>(dict: Dict<K, V>) => Dict<K, V>
>(2, (dict, key) => {
  const c = unwrap("Dict.remove", dict);
  return wrap(withRoot(c, write.remove("Dict.remove", c.ord, c.root, key)));
});

/**
 * Changes the value of a key with `f`. If the key is not there, `f` gets `undefined`. If `f` returns `undefined`, the
 * key is removed. Takes O(log n) time.
 *
 * ```ts
 * const counts = singleton("a", 1, ordString);
 * toList(update(counts, "b", (n = 0) => n + 1)); // => [["a", 1], ["b", 1]]
 * ```
 */
export const update = /* @__PURE__ */ dual<
  <K, V>(
    dict: Dict<K, V>,
    key: NoInfer<K>,
    f: NoInfer<(value: V | undefined) => V | undefined>,
  ) => Dict<K, V>,
  <Q extends K, V, K = Q>(
    key: Q,
    f: ((value: V | undefined) => unknown) & NoInfer<(value: V | undefined) => V | undefined>,
  ) => (dict: Dict<K, V>) => Dict<K, V>
>(3, (dict, key, f) => {
  const { ord, root } = unwrap("Dict.update", dict);
  checkFunction("Dict.update", f);
  const value = f(lookup("Dict.update", ord, root, key, undefined));
  return value === undefined ? remove(dict, key) : insert(dict, key, value);
});

/** Returns the number of entries. Takes O(1) time. */
export function size<K, V>(dict: Dict<K, V>): number {
  return unwrap("Dict.size", dict).size;
}

/** Tells whether the Dict has no entries. */
export function isEmpty<K, V>(dict: Dict<K, V>): boolean {
  return unwrap("Dict.isEmpty", dict).size === 0;
}

/** Returns the keys as a sorted array. */
export function keys<K, V>(dict: Dict<K, V>): K[] {
  return collect(unwrap("Dict.keys", dict).root, (key) => key);
}

/**
 * Returns the values as an array, in the order of their keys.
 *
 * ```ts
 * values(fromList([[5, "b"], [1, "a"]], ordNumber)); // => ["a", "b"]
 * ```
 */
export function values<K, V>(dict: Dict<K, V>): V[] {
  return collect(unwrap("Dict.values", dict).root, (_, value) => value);
}

/**
 * Returns the `[key, value]` entries as an array, in key order.
 *
 * ```ts
 * toList(fromList([[5, "b"], [1, "a"]], ordNumber)); // => [[1, "a"], [5, "b"]]
 * ```
 */
export function toList<K, V>(dict: Dict<K, V>): (readonly [K, V])[] {
  return collect(unwrap("Dict.toList", dict).root, (key, value) => [key, value] as const);
}
