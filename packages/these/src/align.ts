import { checkFunctions, checkIterables, checkMethod } from "./internal/check.js";
import { fold } from "./internal/fold.js";
import { checkRecord } from "./internal/record.js";
import { Both, That, type These, This } from "./these.js";

const arrayOf = <T>(items: Iterable<T>): readonly T[] => (Array.isArray(items) ? (items as T[]) : [...items]);

/**
 * Pairs the items of two lists by position. Unlike a zip, it keeps the extra items of the longer list.
 *
 * ```ts
 * align([1, 2], ["a"]); // => [Both(1, "a"), This(2)]
 * ```
 */
export function align<A, B>(lefts: Iterable<A>, rights: Iterable<B>): These<A, B>[] {
  checkIterables("These.align", lefts, rights);
  return alignWith(lefts, rights, (t) => t);
}

/**
 * Like {@link align}, but calls `f` with each pair and returns the results.
 *
 * ```ts
 * alignWith([1, 2], [10], ({ left = 0, right = 0 }) => left + right); // => [11, 2]
 * ```
 */
export function alignWith<A, B, C>(
  lefts: Iterable<A>,
  rights: Iterable<B>,
  f: (pair: These<A, B>) => C,
): C[] {
  checkIterables("These.alignWith", lefts, rights);
  checkFunctions("These.alignWith", f);
  const as = arrayOf(lefts);
  const bs = arrayOf(rights);
  const aligned = new Array<C>(Math.max(as.length, bs.length));
  for (let i = 0; i < aligned.length; i++) {
    aligned[i] = f(i >= bs.length ? This(as[i]) : i >= as.length ? That(bs[i]) : Both(as[i], bs[i]));
  }
  return aligned;
}

/**
 * Splits a list of Theses into all the left values and all the right values. It is the opposite of {@link align}.
 *
 * ```ts
 * unalign([Both(1, "a"), This(2)]); // => [[1, 2], ["a"]]
 * ```
 */
export function unalign<A, B>(items: Iterable<These<A, B>>): readonly [lefts: A[], rights: B[]] {
  checkIterables("These.unalign", items);
  const lefts: A[] = [];
  const rights: B[] = [];
  for (const t of items) {
    fold(
      "unalign",
      t,
      (a) => lefts.push(a),
      (b) => rights.push(b),
      (a, b) => lefts.push(a) + rights.push(b),
    );
  }
  return [lefts, rights];
}

/**
 * Splits a list of Theses into three arrays, one for each case. The items keep their order.
 *
 * ```ts
 * partition(align([1, 2], ["a"])); // => { onlyLeft: [2], onlyRight: [], both: [[1, "a"]] }
 * ```
 */
export function partition<A, B>(
  items: Iterable<These<A, B>>,
): { onlyLeft: A[]; onlyRight: B[]; both: (readonly [A, B])[] } {
  checkIterables("These.partition", items);
  const onlyLeft: A[] = [];
  const onlyRight: B[] = [];
  const both: (readonly [A, B])[] = [];
  for (const t of items) {
    fold(
      "partition",
      t,
      (a) => onlyLeft.push(a),
      (b) => onlyRight.push(b),
      (a, b) => both.push([a, b]),
    );
  }
  return { onlyLeft, onlyRight, both };
}

/**
 * Joins two Maps by key. The result has the keys of `left` in their order, and then the keys that only `right` has.
 * Two keys match if they are the same key to a Map. To match arrays or Dates by content, use `alignBy`.
 *
 * ```ts
 * alignMaps(new Map([["hp", 5]]), new Map([["hp", 7]])).get("hp"); // => Both(5, 7)
 * ```
 */
export function alignMaps<K, A, B>(left: ReadonlyMap<K, A>, right: ReadonlyMap<K, B>): Map<K, These<A, B>> {
  checkMethod("These.alignMaps", "get", left, right);
  checkIterables("These.alignMaps", left, right);
  const aligned = new Map<K, These<A, B>>();
  for (const [key, a] of left) {
    const b = right.get(key);
    aligned.set(key, b !== undefined || right.has(key) ? Both(a, b as B) : This(a));
  }
  for (const [key, b] of right) if (!left.has(key)) aligned.set(key, That(b));
  return aligned;
}

/**
 * Joins two objects by their own string keys. The keys are in the same order as in {@link alignMaps}, except that
 * JavaScript lists keys such as `"0"` first. Keys named `__proto__` or `constructor` are safe.
 *
 * ```ts
 * alignRecords({ hp: 5, mp: 1 }, { hp: 7 }); // => { hp: Both(5, 7), mp: This(1) }
 * ```
 */
export function alignRecords<L extends object, R extends object>(
  left: L,
  right: R,
): Record<Exclude<keyof L | keyof R, symbol>, These<L[keyof L], R[keyof R]>>;
export function alignRecords(left: object, right: object): object {
  checkRecord("These.alignRecords", left);
  checkRecord("These.alignRecords", right);
  // With no prototype until the end, a key such as `__proto__` is like any other.
  const aligned = Object.setPrototypeOf({}, null) as Partial<Record<string, These<unknown, unknown>>>;
  for (const key of Object.keys(left)) aligned[key] = This(left[key]);
  for (const key of Object.keys(right)) {
    const found = aligned[key];
    aligned[key] = found ? Both(found.left, right[key]) : That(right[key]);
  }
  return Object.setPrototypeOf(aligned, Object.prototype) as object;
}
