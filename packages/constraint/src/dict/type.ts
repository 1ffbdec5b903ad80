import { type Collection, open } from "../internal/collection.js";

/**
 * An immutable map whose keys are sorted by an Ord. A `for…of` loop gives its `[key, value]` entries in key order, and
 * `JSON.stringify` writes them as an array.
 */
export interface Dict<in out K, out V> extends Iterable<readonly [K, V]> {
  /** Only for the compiler, which reads the types from it. It does not exist at run time. */
  readonly "~dict": (key: K) => V;
}

// A Dict is a Collection at run time. These two cross between the public type and the private one.

export function unwrap<K, V>(caller: string, dict: Dict<K, V>): Collection<K, V> {
  return open(caller, "Dict", dict);
}

export function wrap<K, V>(collection: Collection<K, V>): Dict<K, V> {
  return collection as unknown as Dict<K, V>;
}
