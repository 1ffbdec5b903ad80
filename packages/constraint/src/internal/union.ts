// The union of two collections, under the left one's Ord. With no `combine`, the left's value wins.
import { ABSENT, type Collection, withRoot } from "./collection.js";
import { forEachPair, isFew, reordered, unshared } from "./pair.js";
import { countBelow, countUpTo, slice } from "./position.js";
import { concat } from "./tree/concat.js";
import { Loader } from "./tree/load.js";
import { MAX_WIDTH, type Node, firstKey, lastKey, leavesOf, sizeOf } from "./tree/node.js";
import { entryAt, foldLeft, rank } from "./tree/read.js";
import { insert, remove } from "./tree/write.js";

type Combine<K, V> = ((left: V, right: V, key: K) => V) | undefined;

export function union<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine?: Combine<K, V>,
): Collection<K, V> {
  const right = reordered(caller, a, b);
  // The left's Ord may call some of the right's keys equal. Reordering keeps one value for them, but each must count.
  if (right.size < b.size) return withRoot(a, writeRight(caller, a, b.root, combine));
  return withRoot(a, joinAtSeams(caller, a, right, combine) ?? merge(caller, a, right, combine));
}

/**
 * Merges only the range of keys where the two overlap, and keeps whole what lies before and after it. Gives `undefined`
 * if that would spare too little of the smaller one to pay for the cuts.
 */
function joinAtSeams<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine: Combine<K, V>,
): Node<K, V> | undefined {
  const smaller = Math.min(a.size, b.size);
  if (smaller <= MAX_WIDTH) return undefined;
  const overlap = (c: Collection<K, V>, { root }: Collection<K, V>): [number, number] => [
    countBelow(caller, c, firstKey(root)),
    countUpTo(caller, c, lastKey(root)),
  ];
  const [[fromA, toA], [fromB, toB]] = [overlap(a, b), overlap(b, a)];
  if (smaller - Math.min(toA - fromA, toB - fromB) <= MAX_WIDTH) return undefined;
  const before = fromA > 0 ? slice(caller, a, 0, fromA) : slice(caller, b, 0, fromB);
  const after = toA < a.size ? slice(caller, a, toA) : slice(caller, b, toB);
  const middle = merge(caller, slice(caller, a, fromA, toA), slice(caller, b, fromB, toB), combine);
  return concat(concat(before.root, middle), after.root);
}

/** Writes the smaller into the larger, unless that takes so many writes that a new tree is quicker. */
function merge<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine: Combine<K, V>,
): Node<K, V> {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  const entries = combine ? small.root : unshared(small, large);
  if (!isFew(sizeOf(entries), large.size)) return rebuild(caller, a, b, combine);
  return small === b ? writeRight(caller, a, entries, combine) : writeLeft(caller, entries, b, combine);
}

function writeRight<K, V>(
  caller: string,
  { ord, root }: Collection<K, V>,
  entries: Node<K, V>,
  combine: Combine<K, V>,
): Node<K, V> {
  return foldLeft(entries, root, (key, right, tree) => {
    const left = entryAt(tree, rank(caller, ord, tree, key));
    if (!left) return insert(caller, ord, tree, key, right);
    return combine ? insert(caller, ord, tree, key, combine(left[1], right, left[0])) : tree;
  });
}

function writeLeft<K, V>(
  caller: string,
  entries: Node<K, V>,
  { ord, root }: Collection<K, V>,
  combine: Combine<K, V>,
): Node<K, V> {
  return foldLeft(entries, root, (key, left, tree) => {
    const right = entryAt(tree, rank(caller, ord, tree, key));
    if (!right) return insert(caller, ord, tree, key, left);
    // An equal key that is not the left's own is removed first, so that the left's is the one kept.
    const rest = Object.is(key, right[0]) ? tree : remove(caller, ord, tree, key);
    return insert(caller, ord, rest, key, combine ? combine(left, right[1], key) : left);
  });
}

/** Gives the left's own tree if nothing changes. */
function rebuild<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine: Combine<K, V>,
): Node<K, V> {
  const merged = new Loader<K, V>();
  let changes = 0;
  forEachPair<K, V, V>(caller, a.ord, leavesOf(a.root), leavesOf(b.root), (key, left, right) => {
    const value =
      left === ABSENT ? (right as V) : right === ABSENT || !combine ? left : combine(left, right, key);
    if (!Object.is(value, left)) changes++;
    merged.add(key, value);
  });
  return changes > 0 ? merged.tree() : a.root;
}
