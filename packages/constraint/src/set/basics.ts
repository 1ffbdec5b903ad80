import { collect, has, withRoot } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import * as write from "../internal/tree/write.js";
import type { Ord } from "../ord-type.js";
import { type SortedSet, create, unwrap, wrap } from "./type.js";

/**
 * Makes a set with no items, which will sort them by `ord`. The item type comes from the Ord. For a more specific type,
 * declare the type of the result.
 *
 * ```ts
 * toList(insert(empty(ordString), "a")); // => ["a"]
 * ```
 */
export function empty<A, Item extends A = A>(ord: Ord<A>): SortedSet<Item> {
  return create<Item>("Set.empty", [], ord);
}

/**
 * Makes a set with one item. The item type comes from the Ord. For a more specific type, declare the type of the
 * result.
 *
 * ```ts
 * const ann = { name: "Ann", score: 9 };
 * const board: SortedSet<typeof ann> = singleton(ann, ordStruct({ score: ordNumber }));
 * first(board)?.name; // => "Ann"
 * ```
 */
export function singleton<A, Item extends A = A>(item: NoInfer<Item>, ord: Ord<A>): SortedSet<Item> {
  return create<Item>("Set.singleton", [item], ord);
}

/**
 * Makes a set from items. If several are equal, the first is kept. Takes O(n log n) time, or O(n) if the items are
 * already sorted.
 *
 * ```ts
 * const visited = fromList([[1, 2], [0, 5], [1, 2]], ordTuple(ordNumber, ordNumber));
 * toList(visited); // => [[0, 5], [1, 2]]
 * ```
 */
export function fromList<A extends readonly unknown[]>(
  items: Iterable<NoInfer<A>>,
  ord: Ord<A>,
): SortedSet<A>;
export function fromList<A>(items: Iterable<A>, ord: Ord<A>): SortedSet<A>;
// Tuples take their type from the Ord: a literal's own is mutable, and would refuse readonly tuples later.
export function fromList<A>(items: Iterable<A>, ord: Ord<A>): SortedSet<A> {
  return create("Set.fromList", items, ord);
}

/**
 * Tells whether the set has an item equal to this one. Takes O(log n) time. You can safely look up an item that turns
 * out to be `undefined` or `null`.
 *
 * ```ts
 * member(singleton([2, 0], ordTuple(ordNumber, ordNumber)), [2, 0]); // => true
 * ```
 */
export const member = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => boolean,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => boolean
>(2, (set, item) => has("Set.member", unwrap("Set.member", set), item));

/**
 * Returns a set with the item added, or the same set if an equal item is already there. Takes O(log n) time.
 *
 * ```ts
 * toList(insert(fromList([1, 5, 9], ordNumber), 3)); // => [1, 3, 5, 9]
 * ```
 */
export const insert = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => SortedSet<A>,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, item) => {
  const c = unwrap("Set.insert", set);
  return wrap(withRoot(c, write.insert("Set.insert", c.ord, c.root, item, undefined)));
});

/**
 * Returns a set without the item, or the same set if it is not there. Takes O(log n) time.
 *
 * ```ts
 * toList(remove(fromList([1, 5, 9], ordNumber), 5)); // => [1, 9]
 * ```
 */
export const remove = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => SortedSet<A>,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, item) => {
  const c = unwrap("Set.remove", set);
  return wrap(withRoot(c, write.remove("Set.remove", c.ord, c.root, item)));
});

/** Returns the number of items. Takes O(1) time. */
export function size<A>(set: SortedSet<A>): number {
  return unwrap("Set.size", set).size;
}

/** Tells whether the set has no items. */
export function isEmpty<A>(set: SortedSet<A>): boolean {
  return unwrap("Set.isEmpty", set).size === 0;
}

/** Returns the items as a sorted array. */
export function toList<A>(set: SortedSet<A>): A[] {
  return collect(unwrap("Set.toList", set).root, (item) => item);
}
