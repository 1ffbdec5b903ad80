// Reading a collection by position, and by where keys fall.
import { checkNumber } from "./check.js";
import { type Collection, withRoot } from "./collection.js";
import { unlessMissing } from "./missing.js";
import { entryAt, rank } from "./tree/read.js";
import * as tree from "./tree/slice.js";

export function at<K, V>(caller: string, c: Collection<K, V>, index: number | undefined): [K, V] | undefined {
  // As when it is what `indexOf` gave for a key that is not there.
  if (index == null) return undefined;
  checkNumber(caller, index);
  return entryAt(c.root, index < 0 ? index + c.size : index);
}

export function indexOf<K>(caller: string, c: Collection<K, unknown>, key: K): number | undefined {
  const position = unlessMissing(key, () => rank(caller, c.ord, c.root, key)) ?? -1;
  return position < 0 ? undefined : position;
}

export function countBelow<K>(caller: string, c: Collection<K, unknown>, key: K): number {
  const position = rank(caller, c.ord, c.root, key);
  return position < 0 ? ~position : position;
}

export function countUpTo<K>(caller: string, c: Collection<K, unknown>, key: K): number {
  const position = rank(caller, c.ord, c.root, key);
  return position < 0 ? ~position : position + 1;
}

export function lower<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return unlessMissing(key, () => entryAt(c.root, countBelow(caller, c, key) - 1));
}

export function floor<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return unlessMissing(key, () => entryAt(c.root, countUpTo(caller, c, key) - 1));
}

export function ceiling<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return unlessMissing(key, () => entryAt(c.root, countBelow(caller, c, key)));
}

export function higher<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return unlessMissing(key, () => entryAt(c.root, countUpTo(caller, c, key)));
}

/** Whether these arguments of `slice` lack the collection. */
export function isPipedSlice(count: number, first: unknown): boolean {
  return count < 3 && typeof first === "number";
}

export function slice<K, V>(
  caller: string,
  c: Collection<K, V>,
  start: number,
  end = c.size,
): Collection<K, V> {
  const position = (bound: number): number => {
    checkNumber(caller, bound);
    const index = Math.trunc(bound) || 0;
    return index < 0 ? Math.max(0, c.size + index) : Math.min(c.size, index);
  };
  return withRoot(c, tree.slice(c.root, position(start), position(end)));
}

export function split<K, V>(
  caller: string,
  c: Collection<K, V>,
  key: K,
): [Collection<K, V>, Collection<K, V>] {
  const below = countBelow(caller, c, key);
  return [slice(caller, c, 0, below), slice(caller, c, below)];
}
