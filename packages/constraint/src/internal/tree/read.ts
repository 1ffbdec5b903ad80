import type { Ord } from "../../ord-type.js";
import { checkTie } from "../order.js";
import { type Leaf, type Node, branch, isLeaf, keyAt, sizeOf, totalSize, valueAt } from "./node.js";

/** The index of `key` among the keys of a node, or else `~index` of where it would go, which is negative. */
export function search<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K): number {
  const keys = isLeaf(node) ? (node as readonly K[]) : node.keys;
  const shift = keys === node ? 1 : 0;
  let low = 0;
  let high = keys.length >> shift;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = keys[middle << shift];
    const order: unknown = ord.compare(key, other);
    if (typeof order === "number" && order < 0) high = middle;
    else if (typeof order === "number" && order > 0) low = middle + 1;
    else {
      checkTie(caller, order, key, other);
      return middle;
    }
  }
  return ~low;
}

/** Which child of a branch covers a key, given the result of `search`. */
export function childIndex(found: number): number {
  return found < 0 ? ~found : found + 1;
}

export function lookup<K, V, D>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K, absent: D): V | D {
  for (let node = root; ;) {
    const found = search(caller, ord, node, key);
    if (isLeaf(node)) return found < 0 ? absent : valueAt<K, V>(node, found);
    node = node.children[childIndex(found)];
  }
}

/** The position of `key` in the whole tree, or else `~position` of where it would go. */
export function rank<K, V>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K): number {
  for (let node = root, before = 0; ;) {
    const found = search(caller, ord, node, key);
    if (isLeaf(node)) return found < 0 ? found - before : found + before;
    before += totalSize(node.children, childIndex(found));
    node = node.children[childIndex(found)];
  }
}

/** Where a position is: a row of sibling leaves, which of them, and the index in it. */
function locate<K, V>(
  root: Node<K, V>,
  position: number,
): { leaves: readonly Node<K, V>[]; leaf: number; index: number } {
  let nodes: readonly Node<K, V>[] = [root];
  for (;;) {
    let i = 0;
    while (position >= sizeOf(nodes[i])) position -= sizeOf(nodes[i++]);
    const node = nodes[i];
    if (isLeaf(node)) return { leaves: nodes, leaf: i, index: position };
    nodes = node.children;
  }
}

export function entryAt<K, V>(root: Node<K, V>, position: number): [K, V] | undefined {
  if (!Number.isInteger(position) || position < 0 || position >= sizeOf(root)) return undefined;
  const { leaves, leaf, index } = locate(root, position);
  const entries = leaves[leaf] as Leaf<K, V>;
  return [keyAt<K, V>(entries, index), valueAt<K, V>(entries, index)];
}

/** Iterates `count` entries from a position, up or down. A class, because a generator is several times slower. */
export class Cursor<K, V, T> implements Iterator<T> {
  private leaves: readonly Node<K, V>[] = [];
  private leaf = 0;
  private entries: Leaf<K, V> = [];
  private index = 0;

  constructor(
    private readonly root: Node<K, V>,
    private position: number,
    private count: number,
    private readonly step: 1 | -1,
    private readonly item: (key: K, value: V) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const done = this.count <= 0;
    let value: T | undefined;
    if (!done) {
      if (this.index < 0 || this.index === this.entries.length >> 1) this.nextLeaf();
      const { entries, index, step } = this;
      this.count--;
      this.position += step;
      this.index = index + step;
      value = this.item(keyAt<K, V>(entries, index), valueAt<K, V>(entries, index));
    }
    // One result object for both cases, which the engine can then avoid allocating.
    return { done, value } as IteratorResult<T, undefined>;
  }

  private nextLeaf(): void {
    this.leaf += this.step;
    if (this.leaf < 0 || this.leaf >= this.leaves.length)
      ({ leaves: this.leaves, leaf: this.leaf, index: this.index } = locate(this.root, this.position));
    else this.index = this.step > 0 ? 0 : sizeOf(this.leaves[this.leaf]) - 1;
    this.entries = this.leaves[this.leaf] as Leaf<K, V>;
  }
}

export function foldLeft<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  if (!isLeaf(node)) for (const child of node.children) acc = foldLeft(child, acc, f);
  else for (let i = 0; i < node.length; i += 2) acc = f(node[i] as K, node[i + 1] as V, acc);
  return acc;
}

export function foldRight<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  if (!isLeaf(node)) return node.children.reduceRight<B>((sum, child) => foldRight(child, sum, f), acc);
  for (let i = node.length - 2; i >= 0; i -= 2) acc = f(node[i] as K, node[i + 1] as V, acc);
  return acc;
}

export function mapValues<K, V, W>(node: Node<K, V>, f: (key: K, value: V) => W): Node<K, W> {
  if (isLeaf(node))
    return node.map((item, i) => (i % 2 === 0 ? (item as K) : f(node[i - 1] as K, item as V)));
  return branch<K, W>(
    node.keys,
    node.children.map((child) => mapValues(child, f)),
    node.size,
  );
}
