/**
 * A persistent B+ tree. Entries live in the leaves, all at one depth. A branch's `keys[i]` is above every key in
 * `slots[i]`, and at most the first key in `slots[i + 1]`. A write copies one path and shares the rest.
 */
export type Node<K, V> = Leaf<K, V> | Branch<K, V>;

export interface Leaf<K, V> {
  readonly leaf: true;
  readonly size: number;
  readonly keys: readonly K[];
  readonly slots: readonly V[];
}

export interface Branch<K, V> {
  readonly leaf: false;
  /** The number of entries below, which gives positions in O(log n). */
  readonly size: number;
  readonly keys: readonly K[];
  readonly slots: readonly Node<K, V>[];
}

/** Narrower nodes are cheaper to copy, wider ones to search and iterate. */
export const MAX_SLOTS = 24;
/** For every node but the root. Well under half, so that alternating writes do not split and join by turns. */
export const MIN_SLOTS = 6;

export function leaf<K, V>(keys: readonly K[], slots: readonly V[]): Leaf<K, V> {
  return { leaf: true, size: keys.length, keys, slots };
}

export function branch<K, V>(
  keys: readonly K[],
  slots: readonly Node<K, V>[],
  size = sizeOf(slots),
): Branch<K, V> {
  return { leaf: false, size, keys, slots };
}

/** The number of entries in the first `count` nodes. */
export function sizeOf(nodes: readonly Node<unknown, unknown>[], count = nodes.length): number {
  let size = 0;
  for (let i = 0; i < count; i++) size += nodes[i].size;
  return size;
}

/** Cuts `length` items into the fewest nodes, of even sizes. */
function inGroups<T>(length: number, make: (from: number, to: number) => T): T[] {
  const count = Math.max(1, Math.ceil(length / MAX_SLOTS));
  const edge = (i: number): number => Math.floor((i * length) / count);
  return Array.from({ length: count }, (_, i) => make(edge(i), edge(i + 1)));
}

function firstKey<K>(node: Node<K, unknown>): K {
  return node.leaf ? node.keys[0] : firstKey(node.slots[0]);
}

/** A tree of keys that are already sorted and distinct. O(n). */
export function fromSorted<K, V>(keys: readonly K[], values: readonly V[]): Node<K, V> {
  let level: Node<K, V>[] = inGroups(keys.length, (from, to) =>
    leaf(keys.slice(from, to), values.slice(from, to)),
  );
  while (level.length > 1) {
    const below = level;
    level = inGroups(below.length, (from, to) =>
      branch(below.slice(from + 1, to).map(firstKey), below.slice(from, to)),
    );
  }
  return level[0];
}
