import type { Ord } from "../ord-type.js";
import { mergeSort } from "./merge-sort.js";
import { compareNumbers, keyOrderOf, orderOf } from "./order.js";
import { radixPositions } from "./radix-sort.js";

/** With fewer keys, the radix sort's tables cost more than comparing does. */
const RADIX_MINIMUM = 1000;

/** A copy of `items`, in stable sorted order. */
export function sortedItems<A>(caller: string, items: readonly A[], ord: Ord<A>): A[] {
  if (!suitsTypedSort(items, ord)) return mergeSort(items.slice(), (x, y) => orderOf(caller, ord, x, y) > 0);
  const sorted = new Float64Array(items as readonly number[]).sort();
  return items.map((_, i) => sorted[i] as A);
}

/** A typed array sorts as `ordNumber` does, and far faster, except that it would move `-0` ahead of `0`. */
function suitsTypedSort(items: readonly unknown[], ord: Ord<never>): boolean {
  return (
    ord.compare === compareNumbers && items.every((item) => typeof item === "number" && !Object.is(item, -0))
  );
}

/** The positions of `keys`, in stable sorted order. */
export function sortedPositions<K>(caller: string, keys: readonly K[], ord: Ord<K>): ArrayLike<number> {
  if (suitsRadixSort(keys, ord)) return radixPositions(keys);
  const positions = keys.map((_, i) => i);
  return mergeSort(positions, (i, j) => orderOf(caller, ord, keys[i], keys[j]) > 0);
}

/** Whether these are many numbers under `ordNumber`, and not yet in order, which merging would see sooner. */
function suitsRadixSort(keys: readonly unknown[], ord: Ord<never>): keys is readonly number[] {
  return (
    ord.compare === compareNumbers &&
    keys.length >= RADIX_MINIMUM &&
    keys.every((key) => typeof key === "number") &&
    keys.some((key, i) => i > 0 && key < keys[i - 1])
  );
}

/** Calls `visit` once for each set of equal keys, in sorted order, with the positions of its first and last. */
export function forEachDistinct<K>(
  caller: string,
  keys: readonly K[],
  ord: Ord<K>,
  visit: (first: number, last: number) => void,
): void {
  const positions = sortedPositions(caller, keys, ord);
  for (let start = 0, end = 1; start < positions.length; start = end++) {
    while (
      end < positions.length &&
      keyOrderOf(caller, ord, keys[positions[start]], keys[positions[end]]) === 0
    )
      end++;
    visit(positions[start], positions[end - 1]);
  }
}
