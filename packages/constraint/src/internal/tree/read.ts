import type { Ord } from "../../ord.js";
import { orderOf } from "../order.js";
import { type Leaf, type Node, branch, leaf, sizeOf } from "./node.js";

/** The index of `key`, or else `~index` of where it would go, which is negative. */
export function search<K>(caller: string, ord: Ord<K>, keys: readonly K[], key: K): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = orderOf(caller, ord, key, keys[middle]);
    if (order === 0) return middle;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return ~low;
}

/** Which child of a branch covers a key, given the result of `search` on the branch's keys. */
export function childIndex(found: number): number {
  return found < 0 ? ~found : found + 1;
}

export function lookup<K, V, D>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K, absent: D): V | D {
  for (let node = root; ;) {
    const found = search(caller, ord, node.keys, key);
    if (node.leaf) return found < 0 ? absent : node.slots[found];
    node = node.slots[childIndex(found)];
  }
}

/** The position of `key` in the whole tree, or else `~position` of where it would go. */
export function rank<K>(caller: string, ord: Ord<K>, root: Node<K, unknown>, key: K): number {
  for (let node = root, before = 0; ;) {
    const found = search(caller, ord, node.keys, key);
    if (node.leaf) return found < 0 ? found - before : found + before;
    before += sizeOf(node.slots, childIndex(found));
    node = node.slots[childIndex(found)];
  }
}

/** The leaf that holds a position, and the index in it. */
function locate<K, V>(root: Node<K, V>, position: number): [Leaf<K, V>, number] {
  let node = root;
  while (!node.leaf) {
    let i = 0;
    while (position >= node.slots[i].size) position -= node.slots[i++].size;
    node = node.slots[i];
  }
  return [node, position];
}

export function entryAt<K, V>(root: Node<K, V>, position: number): [K, V] | undefined {
  if (!Number.isInteger(position) || position < 0 || position >= root.size) return undefined;
  const [{ keys, slots }, i] = locate(root, position);
  return [keys[i], slots[i]];
}

/** Iterates the positions from `from` up to `to`. A class, because a generator is several times slower. */
export class Cursor<K, V, T> implements IterableIterator<T> {
  private keys: readonly K[] = [];
  private values: readonly V[] = [];
  private index = 0;

  constructor(
    private readonly root: Node<K, V>,
    private position: number,
    private readonly end: number,
    private readonly item: (key: K, value: V) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const done = this.position >= this.end;
    let value: T | undefined;
    if (!done) {
      if (this.index === this.keys.length) this.nextLeaf();
      this.position++;
      value = this.item(this.keys[this.index], this.values[this.index++]);
    }
    // One result object for both cases, which the engine can then avoid allocating.
    return { done, value } as IteratorResult<T, undefined>;
  }

  private nextLeaf(): void {
    const [{ keys, slots }, index] = locate(this.root, this.position);
    this.keys = keys;
    this.values = slots;
    this.index = index;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function foldLeft<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  if (node.leaf) for (let i = 0; i < node.keys.length; i++) acc = f(node.keys[i], node.slots[i], acc);
  else for (const child of node.slots) acc = foldLeft(child, acc, f);
  return acc;
}

export function foldRight<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  for (let i = node.slots.length - 1; i >= 0; i--) {
    acc = node.leaf ? f(node.keys[i], node.slots[i], acc) : foldRight(node.slots[i], acc, f);
  }
  return acc;
}

export function mapValues<K, V, W>(node: Node<K, V>, f: (key: K, value: V) => W): Node<K, W> {
  if (node.leaf)
    return leaf(
      node.keys,
      node.slots.map((value, i) => f(node.keys[i], value)),
    );
  return branch(
    node.keys,
    node.slots.map((child) => mapValues(child, f)),
    node.size,
  );
}
