// What Dict and Set share. A Set is a collection whose values are all `undefined`.
import type { Ord } from "../ord-type.js";
import { CONTENTS, type Contents } from "./contents.js";
import { describe } from "./describe.js";
import { forEachDistinct } from "./sort.js";
import { type Node, fromSorted, sizeOf } from "./tree/node.js";
import { Cursor, entryAt, foldLeft, lookup, rank } from "./tree/read.js";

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
    return cursor(this, 0, this.size);
  }

  toJSON(): unknown[] {
    return [...this];
  }

  [CONTENTS](): Contents {
    return { kind: this.kind, members: this };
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

function cursor<K, V>(c: Collection<K, V>, from: number, to: number): Iterator<unknown> {
  return new Cursor(c.root, from, to, c.kind === "Dict" ? entry : keyOnly);
}

/** Checks that a public value is a collection of the right kind, and shows its insides. */
export function open<K, V>(caller: string, kind: Kind, value: unknown): Collection<K, V> {
  const c = value as Collection<K, V> | undefined;
  if (c?.kind !== kind) throw new TypeError(`${caller}: expected a ${kind}, got ${describe(value)}`);
  return c;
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
  if (typeof (ord as Partial<Ord<K>> | undefined)?.compare !== "function") {
    throw new TypeError(`${caller}: expected an Ord, which is { compare }, got ${describe(ord)}`);
  }
  const entries: (K | V)[] = [];
  forEachDistinct(caller, keys, ord, (first, last) => entries.push(keys[first], valueAt(last)));
  return new Collection(kind, ord, fromSorted<K, V>(entries));
}

/** Stands for a missing entry, where `undefined` could be a value. It never leaves this copy of the package. */
export const ABSENT = /* @__PURE__ */ Symbol();

export function has<K>(caller: string, c: Collection<K, unknown>, key: K): boolean {
  return lookup(caller, c.ord, c.root, key, ABSENT) !== ABSENT;
}

export function collect<K, V, T>(c: Collection<K, V>, item: (key: K, value: V) => T): T[] {
  return foldLeft(c.root, [] as T[], (key, value, items) => {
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

export function at<K, V>(c: Collection<K, V>, index: number): [K, V] | undefined {
  return entryAt(c.root, index < 0 ? index + c.size : index);
}

export function indexOf<K>(caller: string, c: Collection<K, unknown>, key: K): number | undefined {
  const position = rank(caller, c.ord, c.root, key);
  return position < 0 ? undefined : position;
}

function countBelow<K>(caller: string, c: Collection<K, unknown>, key: K): number {
  const position = rank(caller, c.ord, c.root, key);
  return position < 0 ? ~position : position;
}

export function floor<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  const position = rank(caller, c.ord, c.root, key);
  return entryAt(c.root, position < 0 ? ~position - 1 : position);
}

export function ceiling<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return entryAt(c.root, countBelow(caller, c, key));
}

export function range<K, V>(caller: string, c: Collection<K, V>, from: K, to: K): Iterable<unknown> {
  const [start, end] = [countBelow(caller, c, from), countBelow(caller, c, to)];
  return { [Symbol.iterator]: () => cursor(c, start, end) };
}
