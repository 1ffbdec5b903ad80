/**
 * A persistent B+ tree. Entries live in the leaves, all at one depth. A write copies one path and shares the rest.
 */
export type Node<K, V> = Leaf<K, V> | Branch<K, V>;

/** Keys and values by turns. Most nodes are leaves, and as one bare array each they cost far less to reach and copy. */
export type Leaf<K, V> = readonly (K | V)[];

export interface Branch<K, V> {
  /** The number of entries below, which gives positions in O(log n). */
  readonly size: number;
  /** `keys[i]` is above every key in `children[i]`, and at most the first key in `children[i + 1]`. */
  readonly keys: readonly K[];
  readonly children: readonly Node<K, V>[];
}

export type Side = "start" | "end";

/** The most entries or children that a node has. */
export const MAX_WIDTH = 32;
/** The fewest, but for the root. Well under half, so that alternating writes do not split and join by turns. */
export const MIN_WIDTH = 8;

export function isLeaf<K, V>(node: Node<K, V>): node is Leaf<K, V> {
  return Array.isArray(node);
}

export function keyAt<K, V>(leaf: Leaf<K, V>, index: number): K {
  return leaf[2 * index] as K;
}

export function valueAt<K, V>(leaf: Leaf<K, V>, index: number): V {
  return leaf[2 * index + 1] as V;
}

export function sizeOf(node: Node<unknown, unknown>): number {
  return isLeaf(node) ? node.length >> 1 : node.size;
}

export function widthOf(node: Node<unknown, unknown>): number {
  return isLeaf(node) ? node.length >> 1 : node.children.length;
}

export function heightOf(node: Node<unknown, unknown>): number {
  return isLeaf(node) ? 0 : 1 + heightOf(node.children[0]);
}

/** The number of entries in the first `count` nodes. */
export function totalSize(nodes: readonly Node<unknown, unknown>[], count = nodes.length): number {
  let size = 0;
  for (let i = 0; i < count; i++) size += sizeOf(nodes[i]);
  return size;
}

export function branch<K, V>(
  keys: readonly K[],
  children: readonly Node<K, V>[],
  size = totalSize(children),
): Branch<K, V> {
  return { size, keys, children };
}

export function firstKey<K, V>(node: Node<K, V>): K {
  return isLeaf(node) ? keyAt<K, V>(node, 0) : firstKey(node.children[0]);
}

export function lastKey<K, V>(node: Node<K, V>): K {
  const last = widthOf(node) - 1;
  return isLeaf(node) ? keyAt<K, V>(node, last) : lastKey(node.children[last]);
}

/** The leaves of a tree, in order. */
export function leavesOf<K, V>(node: Node<K, V>, leaves: Leaf<K, V>[] = []): Leaf<K, V>[] {
  if (isLeaf(node)) leaves.push(node);
  else for (const child of node.children) leavesOf(child, leaves);
  return leaves;
}
