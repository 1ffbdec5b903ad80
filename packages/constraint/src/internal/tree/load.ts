// Making a whole tree at once, in O(n).
import {
  type Branch,
  type Leaf,
  MAX_WIDTH,
  MIN_WIDTH,
  type Node,
  firstKey,
  isLeaf,
  totalSize,
} from "./node.js";

/**
 * The same as `branch`, and apart from it on purpose. If the objects from one place in the code live long, as these do,
 * V8 makes later ones in old memory. For the short-lived branches of a run of writes, that is several times slower.
 */
function loadedBranch<K, V>(keys: readonly K[], children: readonly Node<K, V>[]): Branch<K, V> {
  return { size: totalSize(children), keys, children };
}

/** A tree over leaves that are in order. There is at least one. */
export function fromLeaves<K, V>(leaves: readonly Leaf<K, V>[]): Node<K, V> {
  let level: readonly Node<K, V>[] = leaves;
  while (level.length > 1) {
    // The fewest branches, of even widths.
    const count = Math.ceil(level.length / MAX_WIDTH);
    const above: Node<K, V>[] = [];
    for (let i = 0; i < count; i++) {
      const children = level.slice(
        Math.floor((i * level.length) / count),
        Math.floor(((i + 1) * level.length) / count),
      );
      above.push(loadedBranch<K, V>(children.slice(1).map(firstKey<K, V>), children));
    }
    level = above;
  }
  return level[0];
}

/** Packs entries into leaves, in the order that they are added. Call `leaves` or `tree` once, at the end. */
export class Loader<K, V> {
  private readonly full: Leaf<K, V>[] = [];
  private readonly buffer: (K | V)[] = [];
  private used = 0;

  add(key: K, value: V): void {
    if (this.used === 2 * MAX_WIDTH) {
      this.full.push(this.buffer.slice());
      this.used = 0;
    }
    this.buffer[this.used++] = key;
    this.buffer[this.used++] = value;
  }

  leaves(): Leaf<K, V>[] {
    const { full } = this;
    const rest = this.buffer.slice(0, this.used);
    if (full.length === 0) return [rest];
    if (rest.length >= 2 * MIN_WIDTH) full.push(rest);
    else {
      // Too few for a leaf, so they take half of the one before.
      const [last] = full.splice(-1);
      full.push(last.slice(0, MAX_WIDTH), last.slice(MAX_WIDTH).concat(rest));
    }
    return full;
  }

  tree(): Node<K, V> {
    return fromLeaves<K, V>(this.leaves());
  }
}

/** A tree of the same shape and keys, with new values. */
export function mapValues<K, V, W>(node: Node<K, V>, f: (key: K, value: V) => W): Node<K, W> {
  if (isLeaf(node)) {
    const leaf = node.slice() as (K | W)[];
    for (let i = 0; i < node.length; i += 2) leaf[i + 1] = f(node[i] as K, node[i + 1] as V);
    return leaf;
  }
  return loadedBranch<K, W>(
    node.keys,
    node.children.map((child) => mapValues(child, f)),
  );
}
