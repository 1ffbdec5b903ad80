import type { Ord } from "../../ord.js";
import { type Branch, MAX_SLOTS, MIN_SLOTS, type Node, branch, leaf } from "./node.js";
import { childIndex, search } from "./read.js";

function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}

function inserted<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = new Array<T>(items.length + 1);
  for (let i = 0; i < index; i++) copy[i] = items[i];
  copy[index] = item;
  for (let i = index; i < items.length; i++) copy[i + 1] = items[i];
  return copy;
}

function removed<T>(items: readonly T[], index: number): T[] {
  const copy = items.slice(0, -1);
  for (let i = index; i < copy.length; i++) copy[i] = items[i + 1];
  return copy;
}

/** Splits the overfull child at `index` in two. */
function split<K, V>({ keys, slots, size }: Branch<K, V>, index: number): Branch<K, V> {
  const child = slots[index];
  const half = child.slots.length >> 1;
  const [left, right] = child.leaf
    ? [
        leaf(child.keys.slice(0, half), child.slots.slice(0, half)),
        leaf(child.keys.slice(half), child.slots.slice(half)),
      ]
    : [
        branch(child.keys.slice(0, half - 1), child.slots.slice(0, half)),
        branch(child.keys.slice(half), child.slots.slice(half)),
      ];
  const children = inserted<Node<K, V>>(slots, index + 1, right);
  children[index] = left;
  return branch(inserted(keys, index, child.keys[child.leaf ? half : half - 1]), children, size);
}

/** Joins the children at `index` and `index + 1`. Siblings are of one kind, which the casts rely on. */
function join<K, V>({ keys, slots, size }: Branch<K, V>, index: number): Branch<K, V> {
  const [left, right] = [slots[index], slots[index + 1]];
  const children = removed(slots, index + 1);
  children[index] = left.leaf
    ? leaf([...left.keys, ...right.keys], [...left.slots, ...(right as typeof left).slots])
    : branch([...left.keys, keys[index], ...right.keys], [...left.slots, ...(right as typeof left).slots]);
  return branch(removed(keys, index), children, size);
}

/** `parent` with a new child at `index`, split or joined with a sibling if it has left its bounds. */
function withChild<K, V>(parent: Branch<K, V>, index: number, child: Node<K, V>): Branch<K, V> {
  const old = parent.slots[index];
  if (child === old) return parent;
  let next = branch(parent.keys, replaced(parent.slots, index, child), parent.size + child.size - old.size);
  if (child.slots.length < MIN_SLOTS) {
    index = Math.max(0, index - 1);
    next = join(next, index);
  }
  return next.slots[index].slots.length > MAX_SLOTS ? split(next, index) : next;
}

function insertBelow<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K, value: V): Node<K, V> {
  const found = search(caller, ord, node.keys, key);
  if (!node.leaf) {
    const index = childIndex(found);
    return withChild(node, index, insertBelow(caller, ord, node.slots[index], key, value));
  }
  if (found < 0) return leaf(inserted(node.keys, ~found, key), inserted(node.slots, ~found, value));
  return Object.is(node.slots[found], value) ? node : leaf(node.keys, replaced(node.slots, found, value));
}

function removeBelow<K, V>(caller: string, ord: Ord<K>, node: Node<K, V>, key: K): Node<K, V> {
  const found = search(caller, ord, node.keys, key);
  if (node.leaf) return found < 0 ? node : leaf(removed(node.keys, found), removed(node.slots, found));
  const index = childIndex(found);
  return withChild(node, index, removeBelow(caller, ord, node.slots[index], key));
}

/** An equal key that is already there stays, with the new value. Gives `root` itself if nothing changes. */
export function insert<K, V>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K, value: V): Node<K, V> {
  const next = insertBelow(caller, ord, root, key, value);
  return next.slots.length > MAX_SLOTS ? split(branch([], [next]), 0) : next;
}

/** Gives `root` itself if the key is not there. */
export function remove<K, V>(caller: string, ord: Ord<K>, root: Node<K, V>, key: K): Node<K, V> {
  const next = removeBelow(caller, ord, root, key);
  return !next.leaf && next.slots.length === 1 ? next.slots[0] : next;
}
