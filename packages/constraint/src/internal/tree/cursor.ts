import type { Ord } from "../../ord-type.js";
import {
  type Branch,
  type Leaf,
  type Node,
  type Side,
  isLeaf,
  keyAt,
  totalSize,
  valueAt,
  widthOf,
} from "./node.js";
import { childIndex, search } from "./read.js";

/** A gap between entries: before the one at `index` in a leaf. `up` is the way there, by the index of each child. */
export interface Place<K, V> {
  readonly up: Place<K, V> | undefined;
  readonly node: Node<K, V>;
  readonly index: number;
}

/** The place at one side of a node. */
export function edgeOf<K, V>(node: Node<K, V>, side: Side, up?: Place<K, V>): Place<K, V> {
  for (; !isLeaf(node); node = node.children[up.index])
    up = { up, node, index: side === "start" ? 0 : node.children.length - 1 };
  return { up, node, index: side === "start" ? 0 : widthOf(node) };
}

/** The place at one side of a key, or where it would go. */
export function placeOf<K, V>(
  caller: string,
  ord: Ord<K>,
  root: Node<K, V>,
  key: K,
  side: Side,
): Place<K, V> {
  for (let node = root, up: Place<K, V> | undefined; ; node = node.children[up.index]) {
    const found = search(caller, ord, node, key);
    if (isLeaf(node)) return { up, node, index: found < 0 ? ~found : side === "start" ? found : found + 1 };
    up = { up, node, index: childIndex(found) };
  }
}

/** Negative if `a` comes first, for two places in one tree. */
export function comparePlaces<K, V>(a: Place<K, V>, b: Place<K, V>): number {
  return (a.up && b.up ? comparePlaces(a.up, b.up) : 0) || a.index - b.index;
}

/** The number of entries before a place. */
export function positionOf<K, V>({ up, node, index }: Place<K, V>): number {
  return (up ? positionOf(up) : 0) + (isLeaf(node) ? index : totalSize(node.children, index));
}

/** The near side of the next leaf, if there is one. */
function nextLeaf<K, V>({ up: parent }: Place<K, V>, step: 1 | -1): Place<K, V> | undefined {
  if (!parent) return undefined;
  const { children } = parent.node as Branch<K, V>;
  const index = parent.index + step;
  if (index < 0 || index === children.length) return nextLeaf(parent, step);
  return edgeOf(children[index], step > 0 ? "start" : "end", { up: parent.up, node: parent.node, index });
}

/**
 * Iterates up or down from a place, to `last` or else to the end. A class, because a generator is several times slower.
 * Its fields are private so that serializing or logging it does not show the tree.
 */
export class Cursor<K, V, T> implements Iterator<T> {
  // In the leaf that it has reached: the index of the next entry, and the index past the last that it will give.
  #index = 0;
  #stop = 0;
  #entries: Leaf<K, V>;
  #place: Place<K, V>;
  readonly #last: Place<K, V> | undefined;
  readonly #step: 1 | -1;
  readonly #item: (key: K, value: V) => T;

  constructor(
    place: Place<K, V>,
    last: Place<K, V> | undefined,
    step: 1 | -1,
    item: (key: K, value: V) => T,
  ) {
    this.#place = place;
    this.#last = last;
    this.#step = step;
    this.#item = item;
    this.#entries = this.enter(place);
  }

  next(): IteratorResult<T, undefined> {
    const done = this.#index === this.#stop && !this.advance();
    let value: T | undefined;
    if (!done) {
      const entries = this.#entries;
      const index = this.#index;
      this.#index = index + this.#step;
      value = this.#item(keyAt<K, V>(entries, index), valueAt<K, V>(entries, index));
    }
    // One result object for both cases, which the engine can then avoid allocating.
    return { done, value } as IteratorResult<T, undefined>;
  }

  private enter({ node, index }: Place<K, V>): Leaf<K, V> {
    const end = node === this.#last?.node ? this.#last.index : this.#step > 0 ? widthOf(node) : 0;
    // Going down, the next entry is the one before the gap.
    const offset = this.#step > 0 ? 0 : -1;
    this.#index = index + offset;
    this.#stop = end + offset;
    return node as Leaf<K, V>;
  }

  private advance(): boolean {
    const next = this.#entries === this.#last?.node ? undefined : nextLeaf(this.#place, this.#step);
    if (!next) return false;
    this.#place = next;
    this.#entries = this.enter(next);
    return this.#index !== this.#stop;
  }
}
