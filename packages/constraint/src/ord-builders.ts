import { compareLists, orderOf } from "./internal/order.js";
import { type Replace, fieldsOf, replace } from "./internal/records.js";
import { EQ, GT, LT, type Ord, type Order } from "./ord-type.js";
import type { Result } from "./result.js";

/** Optional values: `undefined` and `null` tie, and come first. The other own fields of `ord` are kept. */
export function ordMaybe<A, R = unknown>(ord: Ord<A> & R): Replace<R, Ord<A | undefined | null, Order>> {
  return replace<R, Ord<A | undefined | null, Order>>(ord, {
    compare(x, y) {
      if (x == null) return y == null ? EQ : LT;
      return y == null ? GT : orderOf<A>("Constraint.ordMaybe", ord, x, y);
    },
  });
}

/** Arrays, item by item; an array comes before its extensions. The other own fields of `ord` are kept. */
export function ordList<A, R = unknown>(ord: Ord<A> & R): Replace<R, Ord<readonly A[], Order>> {
  return replace<R, Ord<readonly A[], Order>>(ord, { compare: (xs, ys) => compareLists(ord, xs, ys) });
}

/** Results: errors come before successes. The other own fields of `error` are kept. */
export function ordEither<E, A, R = unknown>(
  error: Ord<E> & R,
  value: Ord<A>,
): Replace<R, Ord<Result<E, A>, Order>> {
  return replace<R, Ord<Result<E, A>, Order>>(error, {
    compare(x, y) {
      if (x.ok) return y.ok ? orderOf("Constraint.ordEither", value, x.value, y.value) : GT;
      return y.ok ? LT : orderOf("Constraint.ordEither", error, x.error, y.error);
    },
  });
}

/**
 * Tuples, with an Ord for each position; the first difference decides.
 *
 * ```ts
 * ordTuple(ordNumber, ordString).compare([1, "b"], [1, "a"]); // => GT
 * ```
 */
export function ordTuple<T extends readonly unknown[]>(
  ...ords: { [K in keyof T]: Ord<T[K]> }
): Ord<Readonly<T>, Order> {
  return {
    compare(x, y) {
      for (let i = 0; i < ords.length; i++) {
        const order = orderOf("Constraint.ordTuple", ords[i], x[i], y[i]);
        if (order !== EQ) return order;
      }
      return EQ;
    },
  };
}

/**
 * Objects, field by field in the order written. (JavaScript moves integer-like keys to the front.)
 *
 * ```ts
 * const byRank = ordStruct({ score: ordReverse(ordNumber), name: ordString });
 * byRank.compare({ name: "b", score: 9 }, { name: "a", score: 5 }); // => LT
 * ```
 */
export function ordStruct<S>(ords: { readonly [K in keyof S]: Ord<S[K]> }): Ord<S, Order> {
  return ordThen(
    ...fieldsOf<S, Ord<unknown>>(ords).map(([key, ord]) => ordBy((value: S) => value[key], ord)),
  );
}

/** Values by their keys. To sort with a costly key, `sortBy` calls it less often. */
export function ordBy<A, K>(key: (value: A) => K, ord: Ord<K>): Ord<A, Order> {
  return { compare: (x, y) => orderOf("Constraint.ordBy", ord, key(x), key(y)) };
}

/** The opposite order. */
export function ordReverse<A>(ord: Ord<A>): Ord<A, Order> {
  return { compare: (x, y) => orderOf("Constraint.ordReverse", ord, y, x) };
}

/**
 * The first Ord decides, and each next one breaks the ties that remain.
 *
 * ```ts
 * const shortestFirst = ordThen(ordBy((s: string) => s.length, ordNumber), ordString);
 * run(sort(["bb", "c", "aa"]), shortestFirst); // => ["c", "aa", "bb"]
 * ```
 */
export function ordThen<A>(...ords: readonly Ord<A>[]): Ord<A, Order> {
  return {
    compare(x, y) {
      for (const ord of ords) {
        const order = orderOf("Constraint.ordThen", ord, x, y);
        if (order !== EQ) return order;
      }
      return EQ;
    },
  };
}
