// Each function copies its items at once, so its Constraint can run many times, even on a one-shot iterable.
import type { Constraint } from "./constraint-type.js";
import type { Eq } from "./eq-type.js";
import { checkFunction, checkList, listOf, needsEq, needsOrd } from "./internal/check.js";
import { unlessMissing } from "./internal/missing.js";
import { keyOrderOf, orderOf } from "./internal/order.js";
import type { AnyKey } from "./builder-types.js";
import { forEachDistinct, sortedItems, sortedPositions } from "./internal/sort.js";
import { asksFor } from "./internal/step.js";
import { GT, LT, type Ord, type Order } from "./ord-type.js";

/**
 * Sorts items into a new array. Equal items keep their order. Unlike `Array.prototype.sort`, it lets the Ord decide
 * where `undefined` goes.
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
 * Sorts items by a key into a new array. Items with equal keys keep their order. `key` is called once for each item.
 *
 * ```ts
 * run(sortBy(["ccc", "a", "bb"], (s) => s.length), ordNumber); // => ["a", "bb", "ccc"]
 * ```
 *
 * @param items The items to sort. They are not changed.
 * @param key Gives the value that an item is sorted by.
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

/** V8 puts a long array on pages of its own, and getting those takes longer than one pass over the items. */
const PIECE = 4096;

/** A copy of the items, in pieces that are not empty. */
function piecesOf<A>(caller: string, items: Iterable<A>): A[][] {
  const list = Array.isArray(items) ? (items as A[]) : listOf(caller, items);
  const pieces: A[][] = [];
  for (let i = 0; i < list.length; i += PIECE) pieces.push(list.slice(i, i + PIECE));
  return pieces;
}

function extreme<A, K>(
  caller: string,
  items: Iterable<A>,
  key: (item: A) => K,
  better: Order,
): Constraint<Ord<K>, A | undefined> {
  const pieces = piecesOf(caller, items);
  checkFunction(caller, key);
  return asksFor(caller, needsOrd, (ord: Ord<K>) => {
    if (pieces.length === 0) return undefined;
    let best = pieces[0][0];
    let bestKey = key(best);
    for (const piece of pieces) {
      for (let i = piece === pieces[0] ? 1 : 0; i < piece.length; i++) {
        const itemKey = key(piece[i]);
        if (orderOf(caller, ord, itemKey, bestKey) === better) {
          best = piece[i];
          bestKey = itemKey;
        }
      }
    }
    return best;
  });
}

/**
 * Finds the smallest item, or `undefined` if there are no items. If several are equal, it gives the first.
 *
 * ```ts
 * run(minimum([3, 1, 2]), ordNumber); // => 1
 * ```
 */
export function minimum<A>(items: Iterable<A>): Constraint<Ord<A>, A | undefined> {
  return extreme("Constraint.minimum", items, (item) => item, LT);
}

/**
 * Finds the largest item, or `undefined` if there are no items. If several are equal, it gives the first.
 *
 * ```ts
 * run(maximum([1, 3, 2]), ordNumber); // => 3
 * ```
 */
export function maximum<A>(items: Iterable<A>): Constraint<Ord<A>, A | undefined> {
  return extreme("Constraint.maximum", items, (item) => item, GT);
}

/**
 * Finds the item with the smallest key, or `undefined` if there are no items. If several keys are equal, it gives the
 * first of those items.
 *
 * ```ts
 * run(minimumBy(["bee", "ox", "ax"], (word) => word.length), ordNumber); // => "ox"
 * ```
 */
export function minimumBy<A, K extends AnyKey>(
  items: Iterable<A>,
  key: (item: A) => K,
): Constraint<Ord<K>, A | undefined> {
  return extreme("Constraint.minimumBy", items, key, LT);
}

/**
 * Finds the item with the largest key, or `undefined` if there are no items. If several keys are equal, it gives the
 * first of those items.
 *
 * ```ts
 * run(maximumBy(["ox", "bee", "ant"], (word) => word.length), ordNumber); // => "bee"
 * ```
 */
export function maximumBy<A, K extends AnyKey>(
  items: Iterable<A>,
  key: (item: A) => K,
): Constraint<Ord<K>, A | undefined> {
  return extreme("Constraint.maximumBy", items, key, GT);
}

/**
 * Tells whether any item equals `x`. Run it with an Eq.
 *
 * ```ts
 * run(member([[0, 1], [2, 3]], [2, 3]), eqStructural); // => true
 * ```
 */
export function member<A>(items: Iterable<A>, x: A): Constraint<Eq<A>, boolean> {
  const caller = "Constraint.member";
  const pieces = piecesOf(caller, items);
  return asksFor(caller, needsEq, (eq: Eq<A>) => {
    for (const piece of pieces) for (let i = 0; i < piece.length; i++) if (eq.eq(piece[i], x)) return true;
    return false;
  });
}

/**
 * Removes duplicates. It keeps the first of each group of equal items, in the original order. Takes O(n log n) time.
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
 * Finds the index of the first item that equals `x` in a sorted array, or `undefined`. Takes O(log n) time. It does not
 * copy the array, so it sees any change that you make before you run it.
 *
 * ```ts
 * run(binarySearch([10, 20, 30], 20), ordNumber); // => 1
 * ```
 */
export function binarySearch<A>(sorted: readonly A[], x: A): Constraint<Ord<A>, number | undefined> {
  const caller = "Constraint.binarySearch";
  checkList(caller, sorted);
  const search = (ord: Ord<A>): number | undefined => {
    let found: number | undefined;
    for (let low = 0, high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      const order = keyOrderOf(caller, ord, sorted[middle], x);
      if (order === 0) found = middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return found;
  };
  return asksFor(caller, needsOrd, (ord: Ord<A>) => unlessMissing(x, () => search(ord)));
}
