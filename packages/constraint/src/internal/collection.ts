// What Dict and Set share. A Set is a collection whose values are all `undefined`.
import type { Ord } from "../ord-type.js";
import { isObject, needsOrd, wrongKind } from "./check.js";
import { tryKey } from "./order.js";
import { forEachDistinct } from "./sort.js";
import { CONTENTS, type Contents } from "./structural/contents.js";
import { Cursor, edgeOf } from "./tree/cursor.js";
import { type Leaf, type Node, fromSorted, sizeOf } from "./tree/node.js";
import { foldLeft, lookup } from "./tree/read.js";
import { ownLeaves } from "./tree/versions.js";

export type Kind = "Dict" | "Set";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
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

  toJSON(): unknown[] {
    return [...this];
  }

  [CONTENTS](): Contents {
    const item = itemOf(this);
    const members = (leaves: Leaf<K, V>[]): unknown[] => leaves.flatMap((leaf) => collect(leaf, item));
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

/** Of equal keys, the first key and the last value are kept, as inserting them in turn would. */
export function build<K, V>(
  caller: string,
  kind: Kind,
  ord: Ord<K>,
  keys: readonly K[],
  valueAt: (index: number) => V,
): Collection<K, V> {
  needsOrd(caller, ord);
  if (keys.length === 1) tryKey(ord, keys[0]);
  const entries: (K | V)[] = [];
  forEachDistinct(caller, keys, ord, (first, last) => entries.push(keys[first], valueAt(last)));
  return new Collection(kind, ord, fromSorted<K, V>(entries));
}

/** Stands for a missing entry, where `undefined` could be a value. It never leaves this copy of the package. */
export const ABSENT = /* @__PURE__ */ Symbol();

export function has<K>(caller: string, c: Collection<K, unknown>, key: K): boolean {
  return lookup(caller, c.ord, c.root, key, ABSENT) !== ABSENT;
}

export function collect<K, V, T>(node: Node<K, V>, item: (key: K, value: V) => T): T[] {
  return foldLeft(node, [] as T[], (key, value, items) => {
    items.push(item(key, value));
    return items;
  });
}

/** The entries that pass, and those that fail. */
export function divide<K, V>(
  c: Collection<K, V>,
  test: (key: K, value: V) => boolean,
): [Collection<K, V>, Collection<K, V>] {
  const [passed, failed]: (K | V)[][] = [[], []];
  foldLeft(c.root, 0, (key, value) => (test(key, value) ? passed : failed).push(key, value));
  const finish = (entries: (K | V)[]): Collection<K, V> =>
    entries.length === 2 * c.size ? c : withRoot(c, fromSorted<K, V>(entries));
  return [finish(passed), finish(failed)];
}
