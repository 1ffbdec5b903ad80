import { listOf } from "../internal/check.js";
import { collect, has, withRoot } from "../internal/collection.js";
import { dual } from "../internal/dual.js";
import * as write from "../internal/tree/write.js";
import type { Ord } from "../ord-type.js";
import { type SortedSet, create, unwrap, wrap } from "./type.js";

/** A set with no items, which will sort them by `ord`. */
export function empty<A, Item extends A = A>(ord: Ord<A>): SortedSet<Item> {
  return create<Item>("Set.empty", [], ord);
}

/**
 * A set with one item. Its items have the Ord's type, or a narrower one that the result is declared with.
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
 * A set of these items. Of equal items, the first is kept. O(n log n), or O(n) if they are sorted.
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
  return create("Set.fromList", listOf("Set.fromList", items), ord);
}

/** Whether an equal item is there. O(log n). */
export const member = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => boolean,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => boolean
>(2, (set, item) => has("Set.member", unwrap("Set.member", set), item));

/** Adds an item, or gives the same set if an equal one is there. O(log n). */
export const insert = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => SortedSet<A>,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, item) => {
  const c = unwrap("Set.insert", set);
  return wrap(withRoot(c, write.insert("Set.insert", c.ord, c.root, item, undefined)));
});

/** Takes an item out, or gives the same set if it is not there. O(log n). */
export const remove = /* @__PURE__ */ dual<
  <A>(set: SortedSet<A>, item: NoInfer<A>) => SortedSet<A>,
  <Q extends A, A = Q>(item: Q) => (set: SortedSet<A>) => SortedSet<A>
>(2, (set, item) => {
  const c = unwrap("Set.remove", set);
  return wrap(withRoot(c, write.remove("Set.remove", c.ord, c.root, item)));
});

/** The number of items. O(1). */
export function size<A>(set: SortedSet<A>): number {
  return unwrap("Set.size", set).size;
}

/** Whether there are no items. */
export function isEmpty<A>(set: SortedSet<A>): boolean {
  return unwrap("Set.isEmpty", set).size === 0;
}

/** The items, in order. */
export function toList<A>(set: SortedSet<A>): A[] {
  return collect(unwrap("Set.toList", set).root, (item) => item);
}
