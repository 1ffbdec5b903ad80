// Operations on two collections, always under the left one's Ord. Each walks the right one and searches the left,
// which is correct whatever the right's Ord. With one Ord for both, it walks whichever is smaller.
import { ABSENT, Collection, build, collect, divide, has, withRoot } from "./collection.js";
import { orderOf } from "./order.js";
import { type Leaf, MAX_WIDTH, type Node, branch, fromSorted } from "./tree/node.js";
import { entryAt, foldLeft, lookup, rank } from "./tree/read.js";
import { ownLeaves } from "./tree/versions.js";
import { insert, remove } from "./tree/write.js";

function walksLeft<K>(a: Collection<K, unknown>, b: Collection<K, unknown>): boolean {
  return a.ord === b.ord && a.size < b.size;
}

/** The entries of `c` to walk, where those that it shares with `other` need no visit. Fit only for folding. */
function unshared<K, V>(c: Collection<K, V>, other: Collection<K, unknown>): Node<K, V> {
  // Against a far larger tree, finding what is shared would cost more than it can save.
  return c.size * MAX_WIDTH < other.size ? c.root : branch<K, V>([], ownLeaves(c.root, other.root)[0]);
}

/** The entries of `b`, in the order of `a`. */
function reordered<K, V>(caller: string, a: Collection<K, unknown>, b: Collection<K, V>): Collection<K, V> {
  if (a.ord === b.ord) return b;
  const values = collect(b.root, (_, value) => value);
  return build(
    caller,
    b.kind,
    a.ord,
    collect(b.root, (key) => key),
    (i) => values[i],
  );
}

/** With no `combine`, the left's value wins. */
export function union<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  combine?: (left: V, right: V, key: K) => V,
): Collection<K, V> {
  const { ord } = a;
  const root = walksLeft(a, b)
    ? foldLeft(combine ? a.root : unshared(a, b), b.root, (key, left, tree) => {
        const right = entryAt(tree, rank(caller, ord, tree, key));
        if (!right) return insert(caller, ord, tree, key, left);
        // An equal key that is not the left's own is removed first, so that the left's is the one kept.
        const rest = Object.is(key, right[0]) ? tree : remove(caller, ord, tree, key);
        return insert(caller, ord, rest, key, combine ? combine(left, right[1], key) : left);
      })
    : foldLeft(combine ? b.root : unshared(b, a), a.root, (key, right, tree) => {
        const left = entryAt(tree, rank(caller, ord, tree, key));
        if (!left) return insert(caller, ord, tree, key, right);
        return combine ? insert(caller, ord, tree, key, combine(left[1], right, left[0])) : tree;
      });
  return withRoot(a, root);
}

export function intersectWith<K, V, W, X>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, W>,
  combine: (left: V, right: W, key: K) => X,
): Collection<K, X> {
  const entries: (K | X)[] = [];
  if (walksLeft(a, b)) {
    foldLeft(a.root, 0, (key, left) => {
      const right = lookup(caller, a.ord, b.root, key, ABSENT);
      return right === ABSENT ? 0 : entries.push(key, combine(left, right, key));
    });
  } else {
    foldLeft(reordered(caller, a, b).root, 0, (key, right) => {
      const left = entryAt(a.root, rank(caller, a.ord, a.root, key));
      return left ? entries.push(left[0], combine(left[1], right, left[0])) : 0;
    });
  }
  return new Collection(a.kind, a.ord, fromSorted<K, X>(entries));
}

export function intersect<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, unknown>,
): Collection<K, V> {
  const both = intersectWith(caller, a, b, (left) => left);
  return both.size === a.size ? a : both;
}

export function diff<K, V>(caller: string, a: Collection<K, V>, b: Collection<K, unknown>): Collection<K, V> {
  if (walksLeft(a, b)) return divide(a, (key) => has(caller, b, key))[1];
  return withRoot(
    a,
    foldLeft(b.root, a.root, (key, _, tree) => remove(caller, a.ord, tree, key)),
  );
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
  return a.size <= b.size && within(caller, a, reordered(caller, a, b), () => true);
}

/** Under different Ords, each must find the other's entries, which keeps the answer symmetric. */
export function sameEntries<K, V>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, V>,
  sameValue: (x: V, y: V) => boolean,
): boolean {
  return (
    a.size === b.size &&
    within(caller, a, b, sameValue) &&
    (a.ord === b.ord || within(caller, b, a, sameValue))
  );
}

/** Calls `visit` in key order for each key that is on one side only, where the other has `ABSENT`, or has a new value. */
export function forEachChange<K, V>(
  caller: string,
  before: Collection<K, V>,
  after: Collection<K, V>,
  visit: (key: K, left: V | typeof ABSENT, right: V | typeof ABSENT) => void,
): void {
  const [xs, ys] = ownLeaves(before.root, reordered(caller, before, after).root);
  const none: Leaf<K, V> = [];
  let [x, y] = [none, none];
  // `i` and `j` are places in the leaves `x` and `y`.
  for (let i = 0, j = 0, nextX = 0, nextY = 0; ;) {
    if (i === x.length && nextX < xs.length) [x, i] = [xs[nextX++], 0];
    if (j === y.length && nextY < ys.length) [y, j] = [ys[nextY++], 0];
    if (i === x.length && j === y.length) return;
    const order =
      j === y.length
        ? -1
        : i === x.length
          ? 1
          : Object.is(x[i], y[j])
            ? 0
            : orderOf(caller, before.ord, x[i] as K, y[j] as K);
    if (order < 0) visit(x[i] as K, x[i + 1] as V, ABSENT);
    else if (order > 0) visit(y[j] as K, ABSENT, y[j + 1] as V);
    else if (!Object.is(x[i + 1], y[j + 1])) visit(x[i] as K, x[i + 1] as V, y[j + 1] as V);
    if (order <= 0) i += 2;
    if (order >= 0) j += 2;
  }
}
