import { type Constraint, asks } from "./constraint.js";
import { type Replace, fieldsOf, replace } from "./internal/records.js";
import { sameContent, sameValueZero } from "./internal/structural.js";
import type { Ord } from "./ord-type.js";
import type { Result } from "./result.js";

/** How to tell whether two values are equal. */
export interface Eq<in A> {
  /** Whether `x` equals `y`. */
  readonly eq: (x: A, y: A) => boolean;
}

/** Whether two values are equal. */
export function equals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asks((record: Eq<A>) => record.eq(x, y));
}

/** Whether two values differ. */
export function notEquals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asks((record: Eq<A>) => !record.eq(x, y));
}

/** Equality as `Map` keys have it: `===`, except that `NaN` equals itself. */
export const eqStrict: Eq<unknown> = { eq: sameValueZero };

/**
 * Equality by content, for arrays, typed arrays, `Map`, `Set`, `Date`, this package's collections, and the own
 * enumerable fields of objects with the same prototype. `NaN` equals itself, and cycles are safe. Functions and
 * objects that hide their content, such as promises, equal only themselves.
 *
 * ```ts
 * eqStructural.eq({ at: [1, NaN] }, { at: [1, NaN] }); // => true
 * eqStructural.eq(new Set([[1], [2]]), new Set([[2], [1]])); // => true
 * ```
 */
export const eqStructural: Eq<unknown> = { eq: sameContent };

/** Equality of optional values: `undefined` and `null` equal each other. The other own fields of `eq` are kept. */
export function eqMaybe<A, R = unknown>(eq: Eq<A> & R): Replace<R, Eq<A | undefined | null>> {
  return replace<R, Eq<A | undefined | null>>(eq, {
    eq: (x, y) => (x == null || y == null ? x == null && y == null : eq.eq(x, y)),
  });
}

/** Equality of arrays, item by item. The other own fields of `eq` are kept. */
export function eqList<A, R = unknown>(eq: Eq<A> & R): Replace<R, Eq<readonly A[]>> {
  return replace<R, Eq<readonly A[]>>(eq, {
    eq: (xs, ys) => {
      if (xs.length !== ys.length) return false;
      for (let i = 0; i < xs.length; i++) if (!eq.eq(xs[i], ys[i])) return false;
      return true;
    },
  });
}

/** Equality of Results. The other own fields of `error` are kept. */
export function eqEither<E, A, R = unknown>(error: Eq<E> & R, value: Eq<A>): Replace<R, Eq<Result<E, A>>> {
  return replace<R, Eq<Result<E, A>>>(error, {
    eq: (x, y) => (x.ok ? y.ok && value.eq(x.value, y.value) : !y.ok && error.eq(x.error, y.error)),
  });
}

/** Equality of tuples, with an Eq for each position. */
export function eqTuple<T extends readonly unknown[]>(...eqs: { [K in keyof T]: Eq<T[K]> }): Eq<Readonly<T>> {
  return { eq: (x, y) => eqs.every((eq, i) => eq.eq(x[i], y[i])) };
}

/** Equality of objects, with an Eq for each field that counts. */
export function eqStruct<S>(eqs: { readonly [K in keyof S]: Eq<S[K]> }): Eq<S> {
  const fields = fieldsOf<S, Eq<unknown>>(eqs);
  return { eq: (x, y) => fields.every(([key, eq]) => eq.eq(x[key], y[key])) };
}

/**
 * Values are equal when their keys are.
 *
 * ```ts
 * eqBy((name: string) => name.toLowerCase(), eqStrict).eq("Ann", "ANN"); // => true
 * ```
 */
export function eqBy<A, K>(key: (value: A) => K, eq: Eq<K>): Eq<A> {
  return { eq: (x, y) => eq.eq(key(x), key(y)) };
}

/** Values are equal when the Ord ties them. */
export function eqFromOrd<A>(ord: Ord<A>): Eq<A> {
  return { eq: (x, y) => ord.compare(x, y) === 0 };
}
