// Reading a collection by position, and by where keys fall.
import type { Bounds } from "../bounds.js";
import { checkNumber, isObject, wrongKind } from "./check.js";
import { type Collection, cursor, withRoot } from "./collection.js";
import { entryAt, rank } from "./tree/read.js";
import * as tree from "./tree/slice.js";

export function at<K, V>(caller: string, c: Collection<K, V>, index: number): [K, V] | undefined {
  checkNumber(caller, index);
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

function countUpTo<K>(caller: string, c: Collection<K, unknown>, key: K): number {
  const position = rank(caller, c.ord, c.root, key);
  return position < 0 ? ~position : position + 1;
}

export function lower<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return entryAt(c.root, countBelow(caller, c, key) - 1);
}

export function floor<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return entryAt(c.root, countUpTo(caller, c, key) - 1);
}

export function ceiling<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return entryAt(c.root, countBelow(caller, c, key));
}

export function higher<K, V>(caller: string, c: Collection<K, V>, key: K): [K, V] | undefined {
  return entryAt(c.root, countUpTo(caller, c, key));
}

/** An iterable of what the collection iterates as, which its callers know the type of. */
function between<K, V>(c: Collection<K, V>, from: number, to: number, reverse: boolean): Iterable<never> {
  return new Span(c, from, to, reverse) as Iterable<never>;
}

class Span<K, V> {
  constructor(
    private readonly c: Collection<K, V>,
    private readonly from: number,
    private readonly to: number,
    private readonly reverse: boolean,
  ) {}

  [Symbol.iterator](): Iterator<unknown> {
    return cursor(this.c, this.from, this.to, this.reverse);
  }
}

export function range<K, V>(caller: string, c: Collection<K, V>, from: K, to: K): Iterable<never> {
  return between(c, countBelow(caller, c, from), countBelow(caller, c, to), false);
}

const BOUND_NAMES = ["gt", "gte", "lt", "lte", "reverse"];

/** Strict about names, because a misspelt bound would silently give everything. */
function isBounds(value: unknown): boolean {
  return (
    isObject(value) &&
    !(Symbol.iterator in value) &&
    Object.keys(value).every((name) => BOUND_NAMES.includes(name))
  );
}

/** Whether these arguments of `scan` lack the collection. */
export function isPipedScan(args: readonly unknown[]): boolean {
  return args.length === 0 || (args.length === 1 && isBounds(args[0]));
}

export function scan<K, V>(caller: string, c: Collection<K, V>, bounds: Bounds<K> = {}): Iterable<never> {
  if (!isBounds(bounds))
    throw wrongKind(caller, `bounds with no fields but ${BOUND_NAMES.join(", ")}`, bounds);
  const { gt, gte, lt, lte, reverse = false } = bounds;
  if (typeof reverse !== "boolean") throw wrongKind(caller, "true or false for reverse", reverse);
  const from = Math.max(
    gt === undefined ? 0 : countUpTo(caller, c, gt),
    gte === undefined ? 0 : countBelow(caller, c, gte),
  );
  const to = Math.min(
    lt === undefined ? c.size : countBelow(caller, c, lt),
    lte === undefined ? c.size : countUpTo(caller, c, lte),
  );
  return between(c, from, to, reverse);
}

/** Whether these arguments of `slice` lack the collection. */
export function isPipedSlice([start, ...rest]: readonly unknown[]): boolean {
  return typeof start === "number" && rest.length < 2;
}

export function slice<K, V>(
  caller: string,
  c: Collection<K, V>,
  start: number,
  end = c.size,
): Collection<K, V> {
  const position = (bound: number): number => {
    checkNumber(caller, bound);
    const index = Math.trunc(bound) || 0;
    return index < 0 ? Math.max(0, c.size + index) : Math.min(c.size, index);
  };
  return withRoot(c, tree.slice(c.root, position(start), position(end)));
}

export function split<K, V>(
  caller: string,
  c: Collection<K, V>,
  key: K,
): [Collection<K, V>, Collection<K, V>] {
  const below = countBelow(caller, c, key);
  return [slice(caller, c, 0, below), slice(caller, c, below)];
}
