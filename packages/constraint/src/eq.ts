import type { AnyKey, Replace, StructEq } from "./builder-types.js";
import type { Constraint } from "./constraint-type.js";
import type { Eq } from "./eq-type.js";
import { checkFunction, checkList, checkResult, fieldOf, needsEq, needsOrd } from "./internal/check.js";
import { rethrowUnlessMissing } from "./internal/missing.js";
import { checkTie } from "./internal/order.js";
import { fieldsOf, maybeEq, replace } from "./internal/records.js";
import { asksFor } from "./internal/step.js";
import { sameContent, sameValueZero } from "./internal/structural/compare.js";
import type { Ord } from "./ord-type.js";
import type { Result } from "./result.js";

/** Whether two values are equal. */
export function equals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asksFor("Constraint.equals", needsEq, (record: Eq<A>) => record.eq(x, y));
}

/** Whether two values differ. */
export function notEquals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asksFor("Constraint.notEquals", needsEq, (record: Eq<A>) => !record.eq(x, y));
}

/** Equality as `Map` keys have it: `===`, except that `NaN` equals itself. */
export const eqStrict: Eq<unknown> = { eq: sameValueZero };

/**
 * Equality by content, for arrays, typed arrays, `Map`, `Set`, `Date`, `RegExp`, `URL`, errors, this package's
 * collections, and the own enumerable fields of other objects. Both must be of one class, from whichever realm. `NaN`
 * equals itself, and cycles are safe. Functions, and built-ins that hide their content, such as promises, equal only
 * themselves.
 *
 * No code can see `#private` fields, so instances that differ only in those are equal. Compare them with {@link eqBy}.
 *
 * ```ts
 * eqStructural.eq({ at: [1, NaN] }, { at: [1, NaN] }); // => true
 * eqStructural.eq(new Set([[1], [2]]), new Set([[2], [1]])); // => true
 * ```
 */
export const eqStructural: Eq<unknown> = { eq: sameContent };

/**
 * Equality of optional values: `undefined` and `null` equal each other. The other members of `eq` are kept as they
 * are, so a `compare` takes absent values only once it has been through `ordMaybe` or `ordMaybeLast`.
 */
export function eqMaybe<A, R = unknown>(eq: Eq<A> & R): Replace<R, Eq<A | undefined | null>> {
  needsEq("Constraint.eqMaybe", eq);
  return replace<R, Eq<A | undefined | null>>(eq, maybeEq(eq));
}

/** Equality of arrays, item by item. The other members of `eq` are kept as they are, for single items. */
export function eqList<A, R = unknown>(eq: Eq<A> & R): Replace<R, Eq<readonly A[]>> {
  const caller = "Constraint.eqList";
  needsEq(caller, eq);
  return replace<R, Eq<readonly A[]>>(eq, {
    eq(xs, ys) {
      checkList(caller, xs);
      checkList(caller, ys);
      if (xs.length !== ys.length) return false;
      for (let i = 0; i < xs.length; i++) if (!eq.eq(xs[i], ys[i])) return false;
      return true;
    },
  });
}

/** Equality of Results. The other members of `error` are kept as they are, for bare errors. */
export function eqEither<E, A, R = unknown>(error: Eq<E> & R, value: Eq<A>): Replace<R, Eq<Result<E, A>>> {
  const caller = "Constraint.eqEither";
  needsEq(caller, error);
  needsEq(caller, value);
  return replace<R, Eq<Result<E, A>>>(error, {
    eq(x, y) {
      checkResult(caller, x);
      checkResult(caller, y);
      return x.ok ? y.ok && value.eq(x.value, y.value) : !y.ok && error.eq(x.error, y.error);
    },
  });
}

/** Equality of tuples, with an Eq for each position. */
export function eqTuple<T extends readonly unknown[]>(...eqs: { [K in keyof T]: Eq<T[K]> }): Eq<Readonly<T>> {
  const caller = "Constraint.eqTuple";
  for (const eq of eqs) needsEq(caller, eq);
  return {
    eq(x, y) {
      checkList(caller, x);
      checkList(caller, y);
      return eqs.every((eq, i) => eq.eq(x[i], y[i]));
    },
  };
}

/** Equality of objects, with an Eq for each field that counts. A field under `eqMaybe` may be optional. */
export function eqStruct<S>(eqs: { readonly [K in keyof S]: Eq<S[K]> }): StructEq<S>;
export function eqStruct<S>(eqs: object): Eq<S> {
  const caller = "Constraint.eqStruct";
  const fields = fieldsOf<S, Eq<unknown>>(caller, needsEq, eqs);
  return {
    eq: (x, y) => fields.every(([key, eq]) => eq.eq(fieldOf(caller, x, key), fieldOf(caller, y, key))),
  };
}

/**
 * Values are equal when their keys are.
 *
 * ```ts
 * eqBy((name: string) => name.toLowerCase(), eqStrict).eq("Ann", "ANN"); // => true
 * ```
 */
export function eqBy<A, K extends AnyKey>(key: (value: A) => K, eq: Eq<K>): Eq<A> {
  checkFunction("Constraint.eqBy", key);
  needsEq("Constraint.eqBy", eq);
  return { eq: (x, y) => eq.eq(key(x), key(y)) };
}

/** Values are equal when the Ord ties them. */
export function eqFromOrd<A>(ord: Ord<A>): Eq<A> {
  const caller = "Constraint.eqFromOrd";
  needsOrd(caller, ord);
  return {
    eq(x, y) {
      let order: unknown;
      try {
        order = ord.compare(x, y);
      } catch (error) {
        rethrowUnlessMissing(error, x == null ? x : y);
        return x === y;
      }
      if (typeof order !== "number") checkTie(caller, order, x, y);
      // `a - b` is NaN for Infinity against itself. Any other NaN is a partial order's "neither".
      return order === 0 || (Number.isNaN(order) && Object.is(x, y));
    },
  };
}
