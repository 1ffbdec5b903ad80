import type { AnyKey, Replace, WithOptionalFields } from "./builder-types.js";
import type { Constraint } from "./constraint-type.js";
import type { Eq } from "./eq-type.js";
import { checkFunction, checkList, checkResult, fieldOf, needsEq, needsOrd } from "./internal/check.js";
import { isBlank } from "./internal/missing.js";
import { checkTie } from "./internal/order.js";
import { fieldsOf, maybeEq, replace } from "./internal/records.js";
import { asksFor } from "./internal/step.js";
import { sameContent, sameValueZero } from "./internal/structural/compare.js";
import type { Ord } from "./ord-type.js";
import type { Result } from "./result.js";

/**
 * Tells whether two values are equal. Run it with an Eq.
 *
 * ```ts
 * run(equals([1, 2], [1, 2]), eqStructural); // => true
 * ```
 */
export function equals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asksFor("Constraint.equals", needsEq, (record: Eq<A>) => record.eq(x, y));
}

/**
 * Tells whether two values are different. Run it with an Eq.
 *
 * ```ts
 * run(notEquals([1, 2], [1, 3]), eqStructural); // => true
 * ```
 */
export function notEquals<A>(x: A, y: A): Constraint<Eq<A>, boolean> {
  return asksFor("Constraint.notEquals", needsEq, (record: Eq<A>) => !record.eq(x, y));
}

/**
 * Compares values with `===`, except that `NaN` equals `NaN`. A `Map` compares its keys in the same way.
 *
 * ```ts
 * eqStrict.eq(NaN, NaN); // => true
 * eqStrict.eq([1], [1]); // => false
 * ```
 */
export const eqStrict: Eq<unknown> = { eq: sameValueZero };

/**
 * Deep equality: compares two values by their content.
 *
 * It looks inside arrays, typed arrays, `Map`, `Set`, `Date`, `RegExp`, `URL`, errors, and this package's Dicts and
 * sets. For other objects, it compares the own enumerable fields. Both values must have the same class, but may come
 * from different iframes. `NaN` equals `NaN`, and circular references are safe. A function equals only itself.
 *
 * If a class has an `equals` method, that must agree too, so `#private` fields can count. An instance with no such
 * method and no visible field equals only itself. Two Sets in different orders take O(n²) calls of `equals`, if the
 * strings and numbers in their members' own visible fields do not tell them apart.
 *
 * ```ts
 * eqStructural.eq({ at: [1, NaN] }, { at: [1, NaN] }); // => true
 * eqStructural.eq(new Set([[1], [2]]), new Set([[2], [1]])); // => true
 * ```
 */
export const eqStructural: Eq<unknown> = { eq: sameContent };

/**
 * Makes an Eq that also accepts `undefined` and `null`, which equal each other.
 *
 * Other members of `eq` are copied unchanged. To make a `compare` accept missing values too, also use `ordMaybe` or
 * `ordMaybeLast`.
 *
 * ```ts
 * eqMaybe(eqStrict).eq(null, undefined); // => true
 * ```
 */
export function eqMaybe<A, R = unknown>(eq: Eq<A> & R): Replace<R, Eq<A | undefined | null>> {
  needsEq("Constraint.eqMaybe", eq);
  return replace<R, Eq<A | undefined | null>>(eq, maybeEq(eq));
}

/**
 * Makes an Eq for arrays, which compares them item by item. Other members of `eq` are copied unchanged, so they still
 * work on single items.
 *
 * ```ts
 * eqList(eqStrict).eq([1, 2], [1, 2]); // => true
 * ```
 */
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

/**
 * Makes an Eq for Results, from an Eq for errors and an Eq for values. Other members of `error` are copied unchanged,
 * so they still work on plain errors.
 *
 * ```ts
 * eqEither(eqStrict, eqStrict).eq({ ok: true, value: 1 }, { ok: false, error: 1 }); // => false
 * ```
 */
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

/**
 * Makes an Eq for tuples, from an Eq for each position.
 *
 * ```ts
 * eqTuple(eqStrict, eqStructural).eq(["a", [1]], ["a", [1]]); // => true
 * ```
 */
export function eqTuple<T extends readonly unknown[]>(...eqs: { [K in keyof T]: Eq<T[K]> }): Eq<Readonly<T>> {
  const caller = "Constraint.eqTuple";
  for (const eq of eqs) needsEq(caller, eq);
  return {
    eq(x, y) {
      checkList(caller, x);
      checkList(caller, y);
      for (let i = 0; i < eqs.length; i++) if (!eqs[i].eq(x[i], y[i])) return false;
      return true;
    },
  };
}

/**
 * Makes an Eq for objects, from an Eq for each field. Fields that you do not list are ignored. If a field may be
 * missing, use `eqMaybe` for it. Give the type of your objects, as in `eqStruct<Row>(…)`, so that the compiler checks
 * the names of the fields.
 *
 * ```ts
 * const sameId = eqStruct<{ id: number; name: string }>({ id: eqStrict });
 * sameId.eq({ id: 1, name: "Ann" }, { id: 1, name: "Anna" }); // => true
 * ```
 */
export function eqStruct<S>(eqs: { readonly [K in keyof S]?: Eq<S[K]> }): Eq<WithOptionalFields<S>>;
export function eqStruct<S>(eqs: object): Eq<S> {
  const caller = "Constraint.eqStruct";
  const fields = fieldsOf<S, Eq<unknown>>(caller, needsEq, eqs);
  return {
    eq(x, y) {
      for (let i = 0; i < fields.length; i++) {
        const { 0: key, 1: eq } = fields[i];
        if (!eq.eq(fieldOf(caller, x, key), fieldOf(caller, y, key))) return false;
      }
      return true;
    },
  };
}

/**
 * Makes an Eq that compares values by a key, such as an id.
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

/**
 * Makes an Eq from an Ord: two values are equal if `compare` returns 0. If it returns `NaN` for two different values,
 * they are not equal. Nor does `undefined`, `null`, `NaN` or an invalid Date ever equal a real value.
 *
 * ```ts
 * eqFromOrd(ordDate).eq(new Date(0), new Date(0)); // => true
 * ```
 */
export function eqFromOrd<A>(ord: Ord<A>): Eq<A> {
  const caller = "Constraint.eqFromOrd";
  needsOrd(caller, ord);
  return {
    eq(x, y) {
      let order: unknown;
      try {
        order = ord.compare(x, y);
      } catch (error) {
        // A missing value that the Ord refuses equals no other, so `member` can look for one as a Dict can.
        if (x != null && y != null) throw error;
        return x === y;
      }
      if (typeof order !== "number") checkTie(caller, order, x, y);
      // `a - b` is NaN for Infinity against itself. Any other NaN is a partial order's "neither".
      return order === 0 ? isBlank(x) === isBlank(y) : Number.isNaN(order) && Object.is(x, y);
    },
  };
}
