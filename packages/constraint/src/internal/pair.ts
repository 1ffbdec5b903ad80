// Walking two collections side by side, always under the left one's Ord.
import type { Ord } from "../ord-type.js";
import { ABSENT, type Collection, build } from "./collection.js";
import { keyOrderOf } from "./order.js";
import { type Leaf, MAX_WIDTH, type Node, branch, leavesOf } from "./tree/node.js";
import { ownLeaves } from "./tree/versions.js";

/** A side that lacks the key has `ABSENT`. Where both have it, `key` is the left's and `rightKey` is the right's. */
export type PairVisitor<K, V, W> = (
  key: K,
  left: V | typeof ABSENT,
  right: W | typeof ABSENT,
  rightKey: K,
) => unknown;

/** Whether searching a tree of `size` entries for each of `count` keys is quicker than a walk through all of it. */
export function isFew(count: number, size: number): boolean {
  return count * 8 < size;
}

/** The entries of `b`, in the order of `a`. */
export function reordered<K, V>(
  caller: string,
  a: Collection<K, unknown>,
  b: Collection<K, V>,
): Collection<K, V> {
  return a.ord === b.ord ? b : build<K, V>(caller, b.kind, a.ord, leavesOf(b.root));
}

/** The entries of `c` to walk, where those that it shares with `other` need no visit. Fit only for folding. */
export function unshared<K, V>(c: Collection<K, V>, other: Collection<K, unknown>): Node<K, V> {
  // Against a far larger tree, finding what is shared would cost more than it can save.
  return c.size * MAX_WIDTH < other.size ? c.root : branch<K, V>([], ownLeaves(c.root, other.root)[0]);
}

/** Calls `visit` in order for each key in either of two rows of leaves, until it returns `true`. Tells whether it got to the end. */
export function forEachPair<K, V, W>(
  caller: string,
  ord: Ord<K>,
  xs: readonly Leaf<K, V>[],
  ys: readonly Leaf<K, W>[],
  visit: PairVisitor<K, V, W>,
): boolean {
  let x: Leaf<K, V> = [];
  let y: Leaf<K, W> = [];
  // `i` and `j` are places in the leaves `x` and `y`.
  for (let i = 0, j = 0, nextX = 0, nextY = 0; ;) {
    if (i === x.length && nextX < xs.length) [x, i] = [xs[nextX++], 0];
    if (j === y.length && nextY < ys.length) [y, j] = [ys[nextY++], 0];
    if (i === x.length && j === y.length) return true;
    const order =
      j === y.length
        ? -1
        : i === x.length
          ? 1
          : Object.is(x[i], y[j])
            ? 0
            : keyOrderOf(caller, ord, x[i] as K, y[j] as K);
    const result =
      order < 0
        ? visit(x[i] as K, x[i + 1] as V, ABSENT, x[i] as K)
        : order > 0
          ? visit(y[j] as K, ABSENT, y[j + 1] as W, y[j] as K)
          : visit(x[i] as K, x[i + 1] as V, y[j + 1] as W, y[j] as K);
    if (result === true) return false;
    if (order <= 0) i += 2;
    if (order >= 0) j += 2;
  }
}

/** {@link forEachPair} for two collections, which passes over the leaves that they share. */
export function forEachUnshared<K, V, W>(
  caller: string,
  a: Collection<K, V>,
  b: Collection<K, W>,
  visit: PairVisitor<K, V, W>,
): boolean {
  const [xs, ys] = ownLeaves(a.root, reordered(caller, a, b).root);
  return forEachPair(caller, a.ord, xs, ys, visit);
}
