import { contentsOf, hasField, isObject } from "./contents.js";
import { contentHasher } from "./hash.js";

export function sameValueZero(x: unknown, y: unknown): boolean {
  return x === y || (x !== x && y !== y);
}

export function sameContent(x: unknown, y: unknown): boolean {
  if (!isObject(x) || !isObject(y)) return sameValueZero(x, y);
  return x === y || (!plainlyDiffer(x, y) && new Comparison().same(x, y));
}

/** A shortcut for the usual way to be unequal: a plain object, with a field that holds another primitive. */
function plainlyDiffer(x: object, y: object): boolean {
  if (Object.getPrototypeOf(x) !== Object.prototype) return false;
  for (const key in x) {
    const value = x[key as keyof object] as unknown;
    if (!isObject(value) && !sameValueZero(value, y[key as keyof object])) return true;
  }
  return false;
}

// Most comparisons end before this many objects, and so never pay for the bookkeeping that cycles need.
const UNTRACKED_OBJECTS = 50;

/** One comparison of two objects. It keeps its own list of work, so depth cannot overflow the stack. */
class Comparison {
  private objects = 0;
  /** Pairs already under comparison. Meeting one again proves nothing new, so it counts as equal. */
  private assumed: Map<object, Set<object>> | undefined;
  /** The same pairs in order, so that a failed attempt can take its assumptions back. */
  private readonly trail: [Set<object>, object][] = [];
  /** Pairs whose attempt failed. Assumptions only ever help, so they differ for good; retrying would be exponential. */
  private refuted: Map<unknown, Set<unknown>> | undefined;
  private hash: ((value: unknown) => number) | undefined;

  same(first: unknown, second: unknown): boolean {
    const pending: object[] = [];
    const enqueue = (x: unknown, y: unknown): boolean => {
      if (sameValueZero(x, y)) return true;
      if (!isObject(x) || !isObject(y)) return false;
      pending.push(x, y);
      return true;
    };
    let equal = enqueue(first, second);
    while (equal && pending.length > 0) {
      const y = pending.pop() as object;
      const x = pending.pop() as object;
      if (this.assume(x, y)) equal = this.sameLevel(x, y, enqueue);
    }
    return equal;
  }

  /** A comparison that may fail without ending the whole. */
  private attempt(x: unknown, y: unknown): boolean {
    const refuted = (this.refuted ??= new Map<unknown, Set<unknown>>());
    if (refuted.get(x)?.has(y)) return false;
    const mark = this.trail.length;
    if (this.same(x, y)) return true;
    for (const [partners, partner] of this.trail.splice(mark)) partners.delete(partner);
    refuted.set(x, (refuted.get(x) ?? new Set()).add(y));
    return false;
  }

  /** Notes a pair, and tells whether it is new. */
  private assume(x: object, y: object): boolean {
    if (++this.objects <= UNTRACKED_OBJECTS) return true;
    this.assumed ??= new Map();
    const partners = this.assumed.get(x) ?? new Set();
    if (partners.has(y)) return false;
    this.assumed.set(x, partners.add(y));
    this.trail.push([partners, y]);
    return true;
  }

  private sameLevel(x: object, y: object, enqueue: (x: unknown, y: unknown) => boolean): boolean {
    const { kind, items = [], fields = [], members } = contentsOf(x);
    const {
      kind: otherKind,
      items: otherItems = [],
      fields: otherFields = [],
      members: others,
    } = contentsOf(y);
    if (kind !== otherKind || items.length !== otherItems.length || fields.length !== otherFields.length)
      return false;
    for (let i = 0; i < items.length; i++) if (!enqueue(items[i], otherItems[i])) return false;
    return (
      fields.every((key) => hasField(y, key) && enqueue(Reflect.get(x, key), Reflect.get(y, key))) &&
      (!members || this.sameMembers([...members], [...(others ?? [])], enqueue))
    );
  }

  /** Pairs members off in any order. Hashing finds each one's candidates without trying them all. */
  private sameMembers(xs: unknown[], ys: unknown[], enqueue: (x: unknown, y: unknown) => boolean): boolean {
    if (xs.length !== ys.length) return false;
    if (xs.length === 1) return enqueue(xs[0], ys[0]);
    const hash = (this.hash ??= contentHasher());
    const buckets = new Map<number, unknown[]>();
    // Reversed, so that members in the same order match at the cheap end of their bucket.
    for (const y of ys.reverse()) {
      const key = hash(y);
      if (!buckets.get(key)?.push(y)) buckets.set(key, [y]);
    }
    return xs.every((x) => {
      const candidates = buckets.get(hash(x)) ?? [];
      if (candidates.length === 1) return enqueue(x, candidates.pop());
      let i = candidates.length - 1;
      while (i >= 0 && !this.attempt(x, candidates[i])) i--;
      if (i >= 0) candidates.splice(i, 1);
      return i >= 0;
    });
  }
}
