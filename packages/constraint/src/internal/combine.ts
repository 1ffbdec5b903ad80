// Intersection, difference and equality of two collections, always under the left one's Ord.
import { ABSENT, Collection, has, select, withOnly, withRoot } from "./collection.js";
import { forEachPair, forEachUnshared, isFew, reordered, unshared } from "./pair.js";
import { Loader } from "./tree/load.js";
import { leavesOf, sizeOf } from "./tree/node.js";
import { entryAt, foldLeft, forEach, lookup, rank } from "./tree/read.js";
import { remove } from "./tree/write.js";

export function intersectWith<K, V, W, X>(
  caller: string,
  a: Collection<K, V>,
  other: Collection<K, W>,
  combine: (left: V, right: W, key: K) => X,
): Collection<K, X> {
  const b = reordered(caller, a, other);
  const both = new Loader<K, X>();
  const keep = (key: K, left: V | typeof ABSENT, right: W | typeof ABSENT): void => {
    if (left !== ABSENT && right !== ABSENT) both.add(key, combine(left, right, key));
  };
  if (isFew(a.size, b.size))
    forEach(a.root, (key, left) => keep(key, left, lookup(caller, a.ord, b.root, key, ABSENT)));
  else if (isFew(b.size, a.size)) {
    forEach(b.root, (key, right) => {
      const left = entryAt(a.root, rank(caller, a.ord, a.root, key));
      if (left) keep(left[0], left[1], right);
    });
  } else forEachPair<K, V, W>(caller, a.ord, leavesOf(a.root), leavesOf(b.root), keep);
  return new Collection(a.kind, a.ord, both.tree());
}

export function intersect<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, unknown>,
): Collection<K, V> {
  // Two versions have little to take away, and what remains stays shared.
  if (a.ord === b.ord && !isFew(b.size, a.size) && isFew(sizeOf(unshared(a, b)), a.size))
    return diff(caller, a, diff(caller, a, b));
  const both = intersectWith(caller, a, b, (left) => left);
  return both.size === a.size ? a : both;
}

export function diff<K, V>(caller: string, a: Collection<K, V>, b: Collection<K, unknown>): Collection<K, V> {
  if (a.ord !== b.ord || isFew(b.size, a.size))
    return withRoot(
      a,
      foldLeft(b.root, a.root, (key, _, tree) => remove(caller, a.ord, tree, key)),
    );
  if (isFew(a.size, b.size)) return select(a, (key) => !has(caller, b, key));
  const kept = new Loader<K, V>();
  forEachUnshared(caller, a, b, (key, left, right) => {
    if (right === ABSENT) kept.add(key, left as V);
  });
  return withOnly(a, kept);
}

/** Whether `b`, by its own Ord, finds every entry of `a`. */
function within<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  sameValue: (x: V, y: V) => boolean,
): boolean {
  return foldLeft<K, V, boolean>(unshared(a, b), true, (key, value, same) => {
    const other = same ? lookup(caller, b.ord, b.root, key, ABSENT) : ABSENT;
    return other !== ABSENT && sameValue(value, other);
  });
}

export function isSubset<K, V>(caller: string, a: Collection<K, V>, b: Collection<K, V>): boolean {
  if (a.size > b.size) return false;
  if (isFew(a.size, b.size)) return within(caller, a, reordered(caller, a, b), () => true);
  return forEachUnshared(caller, a, b, (_key, _left, right) => right === ABSENT);
}

/** Under different Ords, each must find the other's entries, which keeps the answer symmetric. */
export function sameEntries<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  sameValue: (x: V, y: V) => boolean,
): boolean {
  if (a.size !== b.size) return false;
  if (a.ord !== b.ord) return within(caller, a, b, sameValue) && within(caller, b, a, sameValue);
  return forEachUnshared(caller, a, b, (_, x, y) => x === ABSENT || y === ABSENT || !sameValue(x, y));
}
