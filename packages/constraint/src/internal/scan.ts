// The part of a collection between bounds: reading it lazily, and removing it.
import type { Bounds } from "../bounds.js";
import { isObject, wrongKind } from "./check.js";
import { type Collection, INSPECT, has, itemOf, withRoot } from "./collection.js";
import { describe } from "./describe.js";
import { isBlank, unlessMissing } from "./missing.js";
import { CONTENTS, type Contents } from "./structural/contents.js";
import { concat } from "./tree/concat.js";
import { Cursor, type Place, comparePlaces, edgeOf, placeOf, positionOf } from "./tree/cursor.js";
import { slice } from "./tree/slice.js";

/** What `scan` and `range` return. Only a closure holds the tree, so that no serializer or logger can reach the rest of it. */
class Page {
  declare [Symbol.iterator]: () => Iterator<unknown>;

  constructor(start: () => Iterator<unknown>) {
    this[Symbol.iterator] = start;
  }

  toJSON(): unknown[] {
    return [...this];
  }

  [INSPECT](): unknown[] {
    return [...this];
  }

  [CONTENTS](): Contents {
    return { kind: "page", items: [...this] };
  }
}

const later = <K, V>(a: Place<K, V>, b: Place<K, V> | undefined): Place<K, V> =>
  b && comparePlaces(a, b) < 0 ? b : a;
const earlier = <K, V>(a: Place<K, V>, b: Place<K, V> | undefined): Place<K, V> =>
  b && comparePlaces(a, b) > 0 ? b : a;

/** An iterable of what the collection iterates as, which its callers know the type of. */
function between<K, V>(
  c: Collection<K, V>,
  low: Place<K, V> | undefined,
  high: Place<K, V> | undefined,
  reverse: boolean,
): Iterable<never> {
  high &&= later(high, low);
  const from = reverse ? (high ?? edgeOf(c.root, "end")) : (low ?? edgeOf(c.root, "start"));
  const to = reverse ? low : high;
  return new Page(() => new Cursor(from, to, reverse ? -1 : 1, itemOf(c))) as Iterable<never>;
}

export function range<K, V>(caller: string, c: Collection<K, V>, from: K, to: K): Iterable<never> {
  // A missing end that the Ord refuses is no bound, as in `scan`.
  const place = (key: K): Place<K, V> | undefined =>
    unlessMissing(key, () => placeOf(caller, c.ord, c.root, key, "start"));
  return between(c, place(from), place(to), false);
}

/** Strict about names, because a misspelt bound would silently give everything. */
function isBounds(value: unknown): boolean {
  if (!isObject(value) || Symbol.iterator in value) return false;
  // A key such as a Date has no fields, and would pass for no bounds at all.
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  for (const name in value)
    if (name !== "gt" && name !== "gte" && name !== "lt" && name !== "lte" && name !== "reverse")
      return false;
  return true;
}

/** Whether these arguments of `scan` lack the collection. */
export function isPipedScan(count: number, first: unknown): boolean {
  return count === 0 || (count === 1 && isBounds(first));
}

/** The places that enclose the keys within some bounds. A side with no bound has no place. */
function placesOf<K, V>(
  caller: string,
  { ord, root }: Collection<K, V>,
  bounds: Bounds<K>,
): [low: Place<K, V> | undefined, high: Place<K, V> | undefined] {
  if (!isBounds(bounds))
    throw wrongKind(caller, "bounds with no fields but gt, gte, lt, lte, reverse", bounds);
  const { gt, gte, lt, lte, reverse = false } = bounds;
  if (typeof reverse !== "boolean") throw wrongKind(caller, "true or false for reverse", reverse);
  let low = gt === undefined ? undefined : placeOf(caller, ord, root, gt, "end");
  if (gte !== undefined) low = later(placeOf(caller, ord, root, gte, "start"), low);
  let high = lt === undefined ? undefined : placeOf(caller, ord, root, lt, "start");
  if (lte !== undefined) high = earlier(placeOf(caller, ord, root, lte, "end"), high);
  return [low, high];
}

export function scan<K, V>(caller: string, c: Collection<K, V>, bounds: Bounds<K> = {}): Iterable<never> {
  const [low, high] = placesOf(caller, c, bounds);
  return between(c, low, high, bounds.reverse === true);
}

export function removeRange<K, V>(caller: string, c: Collection<K, V>, bounds: Bounds<K>): Collection<K, V> {
  const [low, high] = placesOf(caller, c, bounds);
  const from = low ? positionOf(low) : 0;
  const to = high ? positionOf(high) : c.size;
  for (const name of ["gt", "gte", "lt", "lte"] as const) {
    const key = bounds[name] as K;
    // Under `ordMaybe`, `null` is a key like any other. But an Ord such as `a - b` takes it for 0.
    if (name in bounds && (key === null ? from < to && !has(caller, c, key) : isBlank(key)))
      throw new TypeError(
        `${caller}: the bound ${name} is ${describe(key)}; to leave that end open, leave ${name} out`,
      );
  }
  return from < to ? withRoot(c, concat(slice(c.root, 0, from), slice(c.root, to, c.size))) : c;
}
