import type { Ord } from "../../ord-type.js";
import { checkSameKey } from "../missing.js";
import { checkTie, compareNumbers } from "../order.js";
import { type Node, isLeaf, keyAt, sizeOf, totalSize, valueAt } from "./node.js";

/** The index of `key` among the keys of a node, or else `~index` of where it would go, which is negative. */
export function search<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K): number {
  const keys = isLeaf(node) ? (node as readonly K[]) : node.keys;
  const shift = keys === node ? 1 : 0;
  // The keys in a tree have been through its Ord already, so `ordNumber` need not check them again.
  const numeric = (ord.compare as unknown) === compareNumbers && typeof key === "number";
  let low = 0;
  let high = keys.length >> shift;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = keys[middle << shift];
    if (numeric && key < (other as number)) high = middle;
    else if (numeric && key > (other as number)) low = middle + 1;
    else {
      const order: unknown = ord.compare(key, other);
      if (typeof order === "number" && order < 0) high = middle;
      else if (typeof order === "number" && order > 0) low = middle + 1;
      else {
        checkTie(caller, order, key, other);
        // A branch's keys only show the way, and may have been removed.
        if (keys === node) checkSameKey(caller, key, other);
        return middle;
      }
    }
  }
  return ~low;
}

/** Which child of a branch covers a key, given the result of `search`. */
export function childIndex(found: number): number {
  return found < 0 ? ~found : found + 1;
}

export function lookup<K, V, D>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K, absent: D): V | D {
  try {
    for (let node = root; ;) {
      const found = search(caller, ord, node, key);
      if (isLeaf(node)) return found < 0 ? absent : valueAt<K, V>(node, found);
      node = node.children[childIndex(found)];
    }
  } catch (error) {
    // See `unlessMissing`.
    if (key != null) throw error;
    return absent;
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

export function entryAt<K, V>(node: Node<K, V>, position: number): [K, V] | undefined {
  if (!Number.isInteger(position) || position < 0 || position >= sizeOf(node)) return undefined;
  while (!isLeaf(node)) {
    let i = 0;
    while (position >= sizeOf(node.children[i])) position -= sizeOf(node.children[i++]);
    node = node.children[i];
  }
  return [keyAt<K, V>(node, position), valueAt<K, V>(node, position)];
}

export function foldLeft<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  if (!isLeaf(node)) for (const child of node.children) acc = foldLeft(child, acc, f);
  else for (let i = 0; i < node.length; i += 2) acc = f(node[i] as K, node[i + 1] as V, acc);
  return acc;
}

export function forEach<K, V>(node: Node<K, V>, visit: (key: K, value: V) => void): void {
  foldLeft<K, V, unknown>(node, undefined, visit);
}

export function foldRight<K, V, B>(node: Node<K, V>, acc: B, f: (key: K, value: V, acc: B) => B): B {
  if (!isLeaf(node)) return node.children.reduceRight<B>((sum, child) => foldRight(child, sum, f), acc);
  for (let i = node.length - 2; i >= 0; i -= 2) acc = f(node[i] as K, node[i + 1] as V, acc);
  return acc;
}
