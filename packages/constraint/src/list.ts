// Each function copies its items at once, so its Constraint can run many times, even on a one-shot iterable.
import type { Constraint } from "./constraint-type.js";
import type { Eq } from "./eq-type.js";
import { checkFunction, checkList, listOf, needsEq, needsOrd } from "./internal/check.js";
import { unlessMissing } from "./internal/missing.js";
import { orderOf } from "./internal/order.js";
import type { AnyKey } from "./builder-types.js";
import { forEachDistinct, sortedItems, sortedPositions } from "./internal/sort.js";
import { asksFor } from "./internal/step.js";
import { GT, LT, type Ord, type Order } from "./ord-type.js";

/**
 * A sorted copy. The sort is stable, and `undefined` items go where the Ord puts them.
 *
 * ```ts
 * run(sort([10, undefined, 9]), ordMaybe(ordNumber)); // => [undefined, 9, 10]
 * ```
 */
export function sort<A>(items: Iterable<A>): Constraint<Ord<A>, A[]> {
  const caller = "Constraint.sort";
  const list = listOf(caller, items);
  return asksFor(caller, needsOrd, (ord: Ord<A>) => sortedItems(caller, list, ord));
}

/**
 * A copy sorted by key. The sort is stable, and `key` is called once per item.
 *
 * ```ts
 * run(sortBy(["ccc", "a", "bb"], (s) => s.length), ordNumber); // => ["a", "bb", "ccc"]
 * ```
 */
export function sortBy<A, K extends AnyKey>(
  items: Iterable<A>,
  key: (item: A) => K,
): Constraint<Ord<K>, A[]> {
  const caller = "Constraint.sortBy";
  const list = listOf(caller, items);
  checkFunction(caller, key);
  return asksFor(caller, needsOrd, (ord: Ord<K>) => {
    const keys = list.map((item) => key(item));
    const positions = sortedPositions(caller, keys, ord);
    // The keys' array is done with, and reusing it saves a large allocation.
    const sorted = keys as unknown[] as A[];
    for (let i = 0; i < sorted.length; i++) sorted[i] = list[positions[i]];
    return sorted;
  });
}

function extreme<A, K>(
  caller: string,
  items: Iterable<A>,
  key: (item: A) => K,
  better: Order,
): Constraint<Ord<K>, A | undefined> {
  const list = listOf(caller, items);
  checkFunction(caller, key);
  return asksFor(caller, needsOrd, (ord: Ord<K>) => {
    const keys = list.map((item) => key(item));
    let best = 0;
    for (let i = 1; i < keys.length; i++) if (orderOf(caller, ord, keys[i], keys[best]) === better) best = i;
    return list.at(best);
  });
}

/** The smallest item, the first of equals; `undefined` for no items. */
export function minimum<A>(items: Iterable<A>): Constraint<Ord<A>, A | undefined> {
  return extreme("Constraint.minimum", items, (item) => item, LT);
}

/** The largest item, the first of equals; `undefined` for no items. */
export function maximum<A>(items: Iterable<A>): Constraint<Ord<A>, A | undefined> {
  return extreme("Constraint.maximum", items, (item) => item, GT);
}

/** The item with the smallest key, the first of equals; `undefined` for no items. */
export function minimumBy<A, K extends AnyKey>(
  items: Iterable<A>,
  key: (item: A) => K,
): Constraint<Ord<K>, A | undefined> {
  return extreme("Constraint.minimumBy", items, key, LT);
}

/** The item with the largest key, the first of equals; `undefined` for no items. */
export function maximumBy<A, K extends AnyKey>(
  items: Iterable<A>,
  key: (item: A) => K,
): Constraint<Ord<K>, A | undefined> {
  return extreme("Constraint.maximumBy", items, key, GT);
}

/** Whether any item equals `x`. */
export function member<A>(items: Iterable<A>, x: A): Constraint<Eq<A>, boolean> {
  const caller = "Constraint.member";
  const list = listOf(caller, items);
  return asksFor(caller, needsEq, (eq: Eq<A>) => list.some((item) => eq.eq(item, x)));
}

/**
 * The first occurrence of each item, in their original order. O(n log n).
 *
 * ```ts
 * run(unique([[2, 1], [0, 0], [2, 1]]), ordComparable); // => [[2, 1], [0, 0]]
 * ```
 */
export function unique<A>(items: Iterable<A>): Constraint<Ord<A>, A[]> {
  const caller = "Constraint.unique";
  const list = listOf(caller, items);
  return asksFor(caller, needsOrd, (ord: Ord<A>) => {
    const kept = new Uint8Array(list.length);
    forEachDistinct(caller, list, ord, (first) => (kept[first] = 1));
    return list.filter((_, i) => kept[i] === 1);
  });
}

/**
 * The index of the first item equal to `x` in a sorted array, or `undefined`. To stay O(log n) it makes no copy, and
 * reads the array when it is run.
 */
export function binarySearch<A>(sorted: readonly A[], x: A): Constraint<Ord<A>, number | undefined> {
  const caller = "Constraint.binarySearch";
  checkList(caller, sorted);
  const search = (ord: Ord<A>): number | undefined => {
    let found: number | undefined;
    for (let low = 0, high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = orderOf(caller, ord, sorted[middle], x);
      if (order === 0) found = middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return found;
  };
  // Only for a missing `x`: a missing item in the array is a fault, and could hide an `x` that is there.
  return asksFor(caller, needsOrd, (ord: Ord<A>) =>
    x == null ? unlessMissing(x, () => search(ord)) : search(ord),
  );
}
