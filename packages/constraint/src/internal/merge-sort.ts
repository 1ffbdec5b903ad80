const INSERTION_RUN = 6;

/**
 * Sorts `items` in place: stable, and linear on sorted input. Unlike the native sort it shows `undefined` to
 * `after`, and the engine can inline the comparison.
 */
export function mergeSort<A>(items: A[], after: (x: A, y: A) => boolean): A[] {
  const spare = items.slice(0, items.length >>> 1);

  function insertionSort(from: number, to: number): void {
    for (let i = from + 1; i < to; i++) {
      const item = items[i];
      let at = i;
      for (; at > from && after(items[at - 1], item); at--) items[at] = items[at - 1];
      items[at] = item;
    }
  }

  function merge(from: number, middle: number, to: number): void {
    if (!after(items[middle - 1], items[middle])) return;
    const length = middle - from;
    for (let i = 0; i < length; i++) spare[i] = items[from + i];
    let left = 0;
    let right = middle;
    let out = from;
    while (left < length && right < to) {
      items[out++] = after(spare[left], items[right]) ? items[right++] : spare[left++];
    }
    while (left < length) items[out++] = spare[left++];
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

  sort(0, items.length);
  return items;
}
