// Operations on two collections, always under the left one's Ord. Each walks the right one and searches the left,
// which is correct whatever the right's Ord. With one Ord for both, it walks whichever is smaller.
import { ABSENT, type Collection, build, collect, divide, has, withRoot } from "./collection.js";
import { entryAt, foldLeft, lookup, rank } from "./tree/read.js";
import { insert, remove } from "./tree/write.js";

function walksLeft<K>(a: Collection<K, unknown>, b: Collection<K, unknown>): boolean {
  return a.ord === b.ord && a.size < b.size;
}

export function union<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine: (left: V, right: V, key: K) => V,
): Collection<K, V> {
  const { ord } = a;
  const root = walksLeft(a, b)
    ? foldLeft(a.root, b.root, (key, left, tree) => {
        const right = lookup(caller, ord, tree, key, ABSENT);
        if (right === ABSENT) return insert(caller, ord, tree, key, left);
        // Removed first, so that the left's key is the one kept.
        return insert(caller, ord, remove(caller, ord, tree, key), key, combine(left, right, key));
      })
    : foldLeft(b.root, a.root, (key, right, tree) => {
        const left = entryAt(tree, rank(caller, ord, tree, key));
        return insert(caller, ord, tree, key, left ? combine(left[1], right, left[0]) : right);
      });
  return withRoot(a, root);
}

export function intersect<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, unknown>,
): Collection<K, V> {
  if (walksLeft(a, b)) return divide(a, (key) => has(caller, b, key))[0];
  const found = collect(b, (key) => entryAt(a.root, rank(caller, a.ord, a.root, key))).filter(
    (e) => e !== undefined,
  );
  return build(
    caller,
    a.kind,
    a.ord,
    found.map(([key]) => key),
    (i) => found[i][1],
  );
}

export function diff<K, V>(caller: string, a: Collection<K, V>, b: Collection<K, unknown>): Collection<K, V> {
  if (walksLeft(a, b)) return divide(a, (key) => has(caller, b, key))[1];
  return withRoot(
    a,
    foldLeft(b.root, a.root, (key, _, tree) => remove(caller, a.ord, tree, key)),
  );
}

/** Under different Ords, each must find the other's entries, which keeps the answer symmetric. */
export function sameEntries<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  sameValue: (x: V, y: V) => boolean,
): boolean {
  const within = (from: Collection<K, V>, { ord, root }: Collection<K, V>): boolean =>
    foldLeft<K, V, boolean>(from.root, true, (key, value, same) => {
      const other = same ? lookup(caller, ord, root, key, ABSENT) : ABSENT;
      return other !== ABSENT && sameValue(value, other);
    });
  return a.size === b.size && within(a, b) && (a.ord === b.ord || within(b, a));
}
