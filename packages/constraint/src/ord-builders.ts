import type { AnyKey, ComparedByAll, Replace, ReplaceMaybe, StructOrd } from "./builder-types.js";
import { checkFunction, checkList, checkResult, fieldOf, listOf, needsOrd } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { compareLists, compareNumbers, orderOf } from "./internal/order.js";
import { fieldsOf, replace, replaceMaybe } from "./internal/records.js";
import { EQ, GT, LT, type Ord, type Order } from "./ord-type.js";
import type { Result } from "./result.js";

function withAbsent<A, R>(
  caller: string,
  ord: Ord<A> & R,
  absentToPresent: Order,
): ReplaceMaybe<R, Ord<A | undefined | null, Order>> {
  needsOrd(caller, ord);
  return replaceMaybe<R, Ord<A | undefined | null, Order>>(ord, {
    compare(x, y) {
      if (x == null) return y == null ? EQ : absentToPresent;
      return y == null ? (-absentToPresent as Order) : orderOf<A>(caller, ord, x, y);
    },
  });
}

/**
 * Optional values: `undefined` and `null` tie, and come first. The other members of `ord` are kept, and an `eq` among
 * them then takes absent values too.
 */
export function ordMaybe<A, R = unknown>(ord: Ord<A> & R): ReplaceMaybe<R, Ord<A | undefined | null, Order>> {
  return withAbsent<A, R>("Constraint.ordMaybe", ord, LT);
}

/**
 * {@link ordMaybe}, with absent values last. With `ordReverse` inside, they stay last.
 *
 * ```ts
 * run(sort([2, null, 1]), ordMaybeLast(ordNumber)); // => [1, 2, null]
 * run(sort([1, null, 2]), ordMaybeLast(ordReverse(ordNumber))); // => [2, 1, null]
 * ```
 */
export function ordMaybeLast<A, R = unknown>(
  ord: Ord<A> & R,
): ReplaceMaybe<R, Ord<A | undefined | null, Order>> {
  return withAbsent<A, R>("Constraint.ordMaybeLast", ord, GT);
}

/**
 * Values by their first position in a list, matched as `Map` keys are. Any other value is a `RangeError`.
 *
 * ```ts
 * const priority = ordRank(["low", "normal", "high"]);
 * priority.compare("high", "low"); // => GT
 * ```
 */
export function ordRank<const A>(values: Iterable<A>): Ord<A, Order> {
  const ranked = [...new Set(listOf("Constraint.ordRank", values))];
  const ranks = new Map(ranked.map((value, rank) => [value, rank]));
  const rankOf = (value: A): number => {
    const rank = ranks.get(value);
    if (rank === undefined)
      throw new RangeError(`Constraint.ordRank: ${describe(value)} is not one of ${describe(ranked)}`);
    return rank;
  };
  return { compare: (x, y) => compareNumbers(rankOf(x), rankOf(y)) };
}

/**
 * Arrays, item by item; an array comes before its extensions. The other members of `ord` are kept as they are, for
 * single items.
 */
export function ordList<A, R = unknown>(ord: Ord<A> & R): Replace<R, Ord<readonly A[], Order>> {
  const caller = "Constraint.ordList";
  needsOrd(caller, ord);
  return replace<R, Ord<readonly A[], Order>>(ord, {
    compare(xs, ys) {
      checkList(caller, xs);
      checkList(caller, ys);
      return compareLists(ord, xs, ys);
    },
  });
}

/** Results: errors come before successes. The other members of `error` are kept as they are, for bare errors. */
export function ordEither<E, A, R = unknown>(
  error: Ord<E> & R,
  value: Ord<A>,
): Replace<R, Ord<Result<E, A>, Order>> {
  const caller = "Constraint.ordEither";
  needsOrd(caller, error);
  needsOrd(caller, value);
  return replace<R, Ord<Result<E, A>, Order>>(error, {
    compare(x, y) {
      checkResult(caller, x);
      checkResult(caller, y);
      if (x.ok) return y.ok ? orderOf(caller, value, x.value, y.value) : GT;
      return y.ok ? LT : orderOf(caller, error, x.error, y.error);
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
  const caller = "Constraint.ordTuple";
  for (const ord of ords) needsOrd(caller, ord);
  return {
    compare(x, y) {
      checkList(caller, x);
      checkList(caller, y);
      for (let i = 0; i < ords.length; i++) {
        const order = orderOf(caller, ords[i], x[i], y[i]);
        if (order !== EQ) return order;
      }
      return EQ;
    },
  };
}

/**
 * Objects, field by field in the order written. (JavaScript moves integer-like keys to the front.) A field under
 * `ordMaybe` may be optional.
 *
 * ```ts
 * const byRank = ordStruct({ score: ordReverse(ordNumber), name: ordString });
 * byRank.compare({ name: "b", score: 9 }, { name: "a", score: 5 }); // => LT
 * ```
 */
export function ordStruct<S>(ords: { readonly [K in keyof S]: Ord<S[K]> }): StructOrd<S>;
export function ordStruct<S>(ords: object): Ord<S, Order> {
  const caller = "Constraint.ordStruct";
  return ordThen(
    ...fieldsOf<S, Ord<unknown>>(caller, needsOrd, ords).map(([key, ord]) => ({
      compare: (x: S, y: S) => orderOf(caller, ord, fieldOf(caller, x, key), fieldOf(caller, y, key)),
    })),
  );
}

/** Values by their keys. To sort with a costly key, `sortBy` calls it less often. */
export function ordBy<A, K extends AnyKey>(key: (value: A) => K, ord: Ord<K>): Ord<A, Order> {
  const caller = "Constraint.ordBy";
  checkFunction(caller, key);
  needsOrd(caller, ord);
  return { compare: (x, y) => orderOf(caller, ord, key(x), key(y)) };
}

/** The opposite order. */
export function ordReverse<A>(ord: Ord<A>): Ord<A, Order> {
  const caller = "Constraint.ordReverse";
  needsOrd(caller, ord);
  return { compare: (x, y) => orderOf(caller, ord, y, x) };
}

/**
 * The first Ord decides, and each next one breaks the ties that remain.
 *
 * ```ts
 * const shortestFirst = ordThen(ordBy((s: string) => s.length, ordNumber), ordString);
 * run(sort(["bb", "c", "aa"]), shortestFirst); // => ["c", "aa", "bb"]
 * ```
 */
export function ordThen<A>(...ords: readonly Ord<A>[]): Ord<A, Order>;
/** Ords that look at different parts of a value give an Ord for values with all those parts. */
export function ordThen<Ords extends readonly Ord<never>[]>(...ords: Ords): Ord<ComparedByAll<Ords>, Order>;
export function ordThen<A>(...ords: readonly Ord<A>[]): Ord<A, Order> {
  const caller = "Constraint.ordThen";
  for (const ord of ords) needsOrd(caller, ord);
  return {
    compare(x, y) {
      for (const ord of ords) {
        const order = orderOf(caller, ord, x, y);
        if (order !== EQ) return order;
      }
      return EQ;
    },
  };
}
