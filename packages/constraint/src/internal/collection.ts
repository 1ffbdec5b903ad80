// What Dict and Set share. A Set is a collection whose values are all `undefined`.
import type { Ord } from "../ord-type.js";
import { isObject, needsOrd, wrongKind } from "./check.js";
import { orderOf, tryKey } from "./order.js";
import { forEachDistinct } from "./sort.js";
import { CONTENTS, type Contents } from "./structural/contents.js";
import { Cursor, edgeOf } from "./tree/cursor.js";
import { Loader, fromLeaves } from "./tree/load.js";
import { type Leaf, type Node, branch, leavesOf, sizeOf } from "./tree/node.js";
import { forEach, lookup } from "./tree/read.js";
import { ownLeaves } from "./tree/versions.js";

export type Kind = "Dict" | "Set";

export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const entry = (key: unknown, value: unknown): unknown => [key, value];
const keyOnly = (key: unknown): unknown => key;

export class Collection<K, V> {
  readonly kind: Kind;
  readonly ord: Ord<K>;
  readonly root: Node<K, V>;

  constructor(kind: Kind, ord: Ord<K>, root: Node<K, V>) {
    this.kind = kind;
    this.ord = ord;
    this.root = root;
  }

  get size(): number {
    return sizeOf(this.root);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Cursor(edgeOf(this.root, "start"), undefined, 1, itemOf(this));
  }

  // Vue does not wrap an object with this mark. Its proxies would make every value look changed.
  get __v_skip(): boolean {
    return true;
  }

  toJSON(): unknown[] {
    return collect(this.root, itemOf(this));
  }

  [CONTENTS](): Contents {
    const item = itemOf(this);
    const members = (leaves: Leaf<K, V>[]): unknown[] => collect(branch<K, V>([], leaves), item);
    return {
      kind: this.kind,
      members: this,
      keyed: this.kind === "Dict",
      apart: (other) => ownLeaves(this.root, (other as this).root).map(members),
    };
  }

  [INSPECT](depth: number, options: object, inspect?: (value: unknown, options: object) => string): unknown {
    const shown = this.kind === "Dict" ? new Map(this as Iterable<[K, V]>) : new Set(this);
    // Some test runners call this without `inspect`.
    return (
      inspect?.(shown, { ...options, depth }).replace(/^\w+/, this.kind === "Dict" ? "Dict" : "SortedSet") ??
      shown
    );
  }
}

/** Makes what a collection iterates as. */
export function itemOf<K, V>(c: Collection<K, V>): (key: K, value: V) => unknown {
  return c.kind === "Dict" ? entry : keyOnly;
}

/** Checks that a public value is a collection of the right kind, and shows its insides. */
export function open<K, V>(caller: string, kind: Kind, value: unknown): Collection<K, V> {
  const c = value as Partial<Collection<K, V>> | undefined;
  if (c?.kind !== kind || !c.root) throw notCollection(caller, kind, value);
  return c as Collection<K, V>;
}

function notCollection(caller: string, kind: Kind, value: unknown): TypeError {
  const isList = isObject(value) && Symbol.iterator in value;
  return wrongKind(
    caller,
    isList ? `a ${kind} (${kind}.fromList makes one, from saved JSON too)` : `a ${kind}`,
    value,
  );
}

/** `c` with another tree, or `c` itself if that is the same. */
export function withRoot<K, V>(c: Collection<K, V>, root: Node<K, V>): Collection<K, V> {
  return root === c.root ? c : new Collection(c.kind, c.ord, root);
}

function ascends<K, V>(caller: string, ord: Ord<K>, leaves: readonly Leaf<K, V>[]): boolean {
  let previous = leaves[0][0] as K;
  for (let at = 0; at < leaves.length; at++) {
    const leaf = leaves[at];
    for (let i = at === 0 ? 2 : 0; i < leaf.length; i += 2) {
      if (orderOf(caller, ord, previous, leaf[i] as K) >= 0) return false;
      previous = leaf[i] as K;
    }
  }
  return true;
}

/**
 * A collection from leaves whose entries are in any order. Of equal keys, the first key and the last value are kept, as
 * inserting them in turn would.
 */
export function build<K, V>(
  caller: string,
  kind: Kind,
  ord: Ord<K>,
  leaves: readonly Leaf<K, V>[],
): Collection<K, V> {
  needsOrd(caller, ord);
  for (const leaf of leaves) for (let i = 0; i < leaf.length; i += 2) tryKey(ord, leaf[i] as K);
  if (ascends(caller, ord, leaves)) return new Collection(kind, ord, fromLeaves<K, V>(leaves));
  const all = branch<K, V>([], leaves);
  const keys = collect(all, (key) => key);
  const values = collect(all, (_, value) => value);
  const sorted = new Loader<K, V>();
  forEachDistinct(caller, keys, ord, (first, last) => sorted.add(keys[first], values[last]));
  return new Collection(kind, ord, sorted.tree());
}

/** Stands for a missing entry, where `undefined` could be a value. It never leaves this copy of the package. */
export const ABSENT = /* @__PURE__ */ Symbol();

export function has<K>(caller: string, c: Collection<K, unknown>, key: K): boolean {
  return lookup(caller, c.ord, c.root, key, ABSENT) !== ABSENT;
}

export function collect<K, V, T>(node: Node<K, V>, item: (key: K, value: V) => T): T[] {
  const items = new Array<T>(sizeOf(node));
  let count = 0;
  for (const leaf of leavesOf(node))
    for (let i = 0; i < leaf.length; i += 2) items[count++] = item(leaf[i] as K, leaf[i + 1] as V);
  return items;
}

/** `c` with only some of its entries, or `c` itself if that is all of them. */
export function withOnly<K, V>(c: Collection<K, V>, kept: Loader<K, V>): Collection<K, V> {
  const root = kept.tree();
  return sizeOf(root) === c.size ? c : withRoot(c, root);
}

export function select<K, V>(c: Collection<K, V>, test: (key: K, value: V) => boolean): Collection<K, V> {
  const passed = new Loader<K, V>();
  forEach(c.root, (key, value) => {
    if (test(key, value)) passed.add(key, value);
  });
  return withOnly(c, passed);
}

/** The entries that pass, and those that fail. */
export function divide<K, V>(
  c: Collection<K, V>,
  test: (key: K, value: V) => boolean,
): [Collection<K, V>, Collection<K, V>] {
  const [passed, failed] = [new Loader<K, V>(), new Loader<K, V>()];
  forEach(c.root, (key, value) => (test(key, value) ? passed : failed).add(key, value));
  return [withOnly(c, passed), withOnly(c, failed)];
}
