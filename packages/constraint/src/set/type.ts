import { forEachItem } from "../internal/check.js";
import { type Collection, build, open } from "../internal/collection.js";
import { Loader } from "../internal/tree/load.js";
import type { Ord } from "../ord-type.js";

/**
 * An immutable set whose items are sorted by an Ord. A `for…of` loop gives the items in order, and `JSON.stringify`
 * writes them as an array.
 */
export interface SortedSet<in out A> extends Iterable<A> {
  /** Only for the compiler, which reads the type from it. It does not exist at run time. */
  readonly "~set": (item: A) => A;
}

// A SortedSet is a Collection at run time. These cross between the public type and the private one.

export function unwrap<A>(caller: string, set: SortedSet<A>): Collection<A, undefined> {
  return open(caller, "Set", set);
}

export function wrap<A>(collection: Collection<A, undefined>): SortedSet<A> {
  return collection as unknown as SortedSet<A>;
}

export function create<A>(caller: string, items: Iterable<A>, ord: Ord<A>): SortedSet<A> {
  const loader = new Loader<A, undefined>();
  forEachItem(caller, items, (item) => loader.add(item, undefined));
  return wrap(build<A, undefined>(caller, "Set", ord, loader.leaves()));
}
