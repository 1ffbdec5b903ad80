import type { Ord } from "../ord.js";
import { compareNumbers, orderOf } from "./order.js";
import { radixPositions } from "./radix-sort.js";

const INSERTION_RUN = 6;
/** With fewer keys, the radix sort's tables cost more than comparing does. */
const RADIX_MINIMUM = 1000;

/** The positions of `keys`, in stable sorted order; linear on sorted input. */
export function sortedPositions<K>(caller: string, keys: readonly K[], ord: Ord<K>): Uint32Array {
  return suitsRadixSort(keys, ord) ? radixPositions(keys) : mergePositions(caller, keys, ord);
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

/** A merge sort. Unlike the native sort it shows `undefined` to the Ord, and the engine can inline the comparison. */
function mergePositions<K>(caller: string, keys: readonly K[], ord: Ord<K>): Uint32Array {
  const positions = new Uint32Array(keys.length);
  const spare = new Uint32Array((keys.length >>> 1) + 1);

  function insertionSort(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      let at = i;
      for (; at > from && orderOf(caller, ord, keys[positions[at - 1]], keys[i]) > 0; at--) {
        positions[at] = positions[at - 1];
      }
      positions[at] = i;
    }
  }

  function merge(from: number, middle: number, to: number): void {
    if (orderOf(caller, ord, keys[positions[middle - 1]], keys[positions[middle]]) <= 0) return;
    const length = middle - from;
    for (let i = 0; i < length; i++) spare[i] = positions[from + i];
    let left = 0;
    let right = middle;
    let out = from;
    while (left < length && right < to) {
      const rightFirst = orderOf(caller, ord, keys[spare[left]], keys[positions[right]]) > 0;
      positions[out++] = rightFirst ? positions[right++] : spare[left++];
    }
    while (left < length) positions[out++] = spare[left++];
  }

  function sort(from: number, to: number): void {
    if (to - from <= INSERTION_RUN) {
      insertionSort(from, to);
      return;
    }
    const middle = (from + to) >>> 1;
    sort(from, middle);
    sort(middle, to);
    merge(from, middle, to);
  }

  sort(0, keys.length);
  return positions;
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
    while (end < positions.length && orderOf(caller, ord, keys[positions[start]], keys[positions[end]]) === 0)
      end++;
    visit(positions[start], positions[end - 1]);
  }
}
