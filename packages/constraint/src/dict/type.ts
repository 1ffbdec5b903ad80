import { type Collection, open } from "../internal/collection.js";

/**
 * A persistent map, sorted by the Ord it was made with. It iterates as `[key, value]` in key order, and
 * `JSON.stringify` writes those entries.
 */
export interface Dict<in out K, out V> extends Iterable<readonly [K, V]> {
  /** Carries the types for the compiler; it has no value at run time. */
  readonly "~dict": (key: K) => V;
}

// A Dict is a Collection at run time. These two cross between the public type and the private one.

export function unwrap<K, V>(caller: string, dict: Dict<K, V>): Collection<K, V> {
  return open(caller, "Dict", dict);
}

export function wrap<K, V>(collection: Collection<K, V>): Dict<K, V> {
  return collection as unknown as Dict<K, V>;
}
