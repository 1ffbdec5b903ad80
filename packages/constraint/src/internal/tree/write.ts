import type { Ord } from "../../ord-type.js";
import { tryKey } from "../order.js";
import {
  type Branch,
  type Leaf,
  MAX_WIDTH,
  MIN_WIDTH,
  type Node,
  branch,
  isLeaf,
  keyAt,
  sizeOf,
  valueAt,
  widthOf,
} from "./node.js";
import { childIndex, search } from "./read.js";

function spliced<T>(items: readonly T[], index: number, count: number, ...added: T[]): T[] {
  const copy = items.slice();
  copy.splice(index, count, ...added);
  return copy;
}

// Every write takes one of the next three, and they are faster than `spliced`.

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}

function withEntry<K, V>(leaf: Leaf<K, V>, index: number, key: K, value: V): Leaf<K, V> {
  const copy = new Array<K | V>(leaf.length + 2);
  for (let i = 0; i < 2 * index; i++) copy[i] = leaf[i];
  copy[2 * index] = key;
  copy[2 * index + 1] = value;
  for (let i = 2 * index; i < leaf.length; i++) copy[i + 2] = leaf[i];
  return copy;
}

function withoutEntry<K, V>(leaf: Leaf<K, V>, index: number): Leaf<K, V> {
  const copy = leaf.slice(0, -2);
  for (let i = 2 * index; i < copy.length; i++) copy[i] = leaf[i + 2];
  return copy;
}

/** Splits the overfull child at `index` in two. */
function split<K, V>({ keys, children, size }: Branch<K, V>, index: number): Branch<K, V> {
  const child = children[index];
  const half = widthOf(child) >> 1;
  const [left, key, right]: [Node<K, V>, K, Node<K, V>] = isLeaf(child)
    ? [child.slice(0, 2 * half), keyAt<K, V>(child, half), child.slice(2 * half)]
    : [
        branch(child.keys.slice(0, half - 1), child.children.slice(0, half)),
        child.keys[half - 1],
        branch(child.keys.slice(half), child.children.slice(half)),
      ];
  return branch(spliced(keys, index, 0, key), spliced(children, index, 1, left, right), size);
}

/** Joins the children at `index` and `index + 1`. Siblings are of one kind, which the casts rely on. */
function join<K, V>({ keys, children, size }: Branch<K, V>, index: number): Branch<K, V> {
  const [left, right] = [children[index], children[index + 1]];
  const joined = isLeaf(left)
    ? left.concat(right as typeof left)
    : branch<K, V>(
        left.keys.concat([keys[index]], (right as typeof left).keys),
        left.children.concat((right as typeof left).children),
        left.size + sizeOf(right),
      );
  return branch(spliced(keys, index, 1), spliced<Node<K, V>>(children, index, 2, joined), size);
}

function splitIfFull<K, V>(parent: Branch<K, V>, index: number): Branch<K, V> {
  return widthOf(parent.children[index]) > MAX_WIDTH ? split(parent, index) : parent;
}

/** Pools the narrow child at `index` with a sibling, as one node or two. */
export function withSibling<K, V>(parent: Branch<K, V>, index: number): Branch<K, V> {
  const left = Math.max(0, index - 1);
  return splitIfFull(join(parent, left), left);
}

/** A tree without the levels at its top that have only one child. */
export function lowered<K, V>(root: Node<K, V>): Node<K, V> {
  while (!isLeaf(root) && root.children.length === 1) root = root.children[0];
  return root;
}

/** A tree with one more level, if its root is overfull. */
export function raised<K, V>(root: Node<K, V>): Node<K, V> {
  return widthOf(root) > MAX_WIDTH ? split(branch<K, V>([], [root]), 0) : root;
}

/** `parent` with a new child at `index`, split or joined with a sibling if it has left its bounds. */
export function withChild<K, V>(parent: Branch<K, V>, index: number, child: Node<K, V>): Branch<K, V> {
  const old = parent.children[index];
  if (child === old) return parent;
  const next = branch(
    parent.keys,
    replaced(parent.children, index, child),
    parent.size + sizeOf(child) - sizeOf(old),
  );
  return widthOf(child) < MIN_WIDTH ? withSibling(next, index) : splitIfFull(next, index);
}

function insertBelow<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K, value: V): Node<K, V> {
  const found = search(caller, ord, node, key);
  if (!isLeaf(node)) {
    const index = childIndex(found);
    return withChild(node, index, insertBelow(caller, ord, node.children[index], key, value));
  }
  if (found < 0) {
    tryKey(ord, key);
    return withEntry(node, ~found, key, value);
  }
  return Object.is(valueAt<K, V>(node, found), value) ? node : replaced(node, 2 * found + 1, value);
}

function removeBelow<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K): Node<K, V> {
  const found = search(caller, ord, node, key);
  if (isLeaf(node)) return found < 0 ? node : withoutEntry<K, V>(node, found);
  const index = childIndex(found);
  return withChild(node, index, removeBelow(caller, ord, node.children[index], key));
}

/** An equal key that is already there stays, with the new value. Gives `root` itself if nothing changes. */
export function insert<K, V>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K, value: V): Node<K, V> {
  return raised(insertBelow(caller, ord, root, key, value));
}

/** Gives `root` itself if the key is not there. */
export function remove<K, V>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K): Node<K, V> {
  try {
    return lowered(removeBelow(caller, ord, root, key));
  } catch (error) {
    // See `unlessMissing`.
    if (key != null) throw error;
    return root;
  }
}
