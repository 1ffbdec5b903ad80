import type { AnyKey, ComparedByAll, Replace, ReplaceMaybe, WithOptionalFields } from "./builder-types.js";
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
 * Makes an Ord that also accepts `undefined` and `null`, and sorts them first. The two count as equal.
 *
 * Other members of `ord` are copied. If one of them is `eq`, it accepts missing values too.
 *
 * ```ts
 * run(sort([2, null, 1]), ordMaybe(ordNumber)); // => [null, 1, 2]
 * ```
 */
export function ordMaybe<A, R = unknown>(ord: Ord<A> & R): ReplaceMaybe<R, Ord<A | undefined | null, Order>> {
  return withAbsent<A, R>("Constraint.ordMaybe", ord, LT);
}

/**
 * Like {@link ordMaybe}, but sorts `undefined` and `null` last. To reverse the other values and keep these last, put
 * `ordReverse` inside.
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
 * Makes an Ord that sorts values by their position in a list. It finds them as `eqStrict` does, and throws a
 * `RangeError` for a value that is not in the list. If a value is listed twice, its first position counts.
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
 * Makes an Ord for arrays, which compares them item by item. If one array is the start of the other, the shorter comes
 * first. Other members of `ord` are copied unchanged, so they still work on single items.
 *
 * ```ts
 * run(sort([[1, 10], [1, 2], [1]]), ordList(ordNumber)); // => [[1], [1, 2], [1, 10]]
 * ```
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

/**
 * Makes an Ord for Results, in which errors come before successes. Other members of `error` are copied unchanged, so
 * they still work on plain errors.
 *
 * ```ts
 * ordEither(ordString, ordNumber).compare({ ok: false, error: "late" }, { ok: true, value: 0 }); // => LT
 * ```
 */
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
 * Makes an Ord for tuples, from an Ord for each position. The first position that differs decides the order.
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
 * Makes an Ord for objects, which compares the fields that you list, in that order. If a field may be missing, use
 * `ordMaybe` for it. Give the type of your objects, so that the compiler checks the names of the fields.
 *
 * JavaScript does not keep the order of names such as `"2030"`, so listing one with other fields is a `TypeError`. Give
 * such a field its own `ordStruct`, and join them with {@link ordThen}.
 *
 * ```ts
 * type Player = { name: string; score: number };
 * const byRank = ordStruct<Player>({ score: ordReverse(ordNumber), name: ordString });
 * byRank.compare({ name: "b", score: 9 }, { name: "a", score: 5 }); // => LT
 * ```
 */
export function ordStruct<S>(ords: { readonly [K in keyof S]?: Ord<S[K]> }): Ord<
  WithOptionalFields<S>,
  Order
>;
export function ordStruct<S>(ords: object): Ord<S, Order> {
  const caller = "Constraint.ordStruct";
  const fields = fieldsOf<S, Ord<unknown>>(caller, needsOrd, ords);
  // JavaScript puts such names first, so only the first needs a look.
  if (fields.length > 1 && !Array.isArray(ords) && /^(0|[1-9]\d*)$/.test(String(fields[0][0])))
    throw new TypeError(
      `${caller}: JavaScript moves the field ${describe(fields[0][0])} to the front; give it its own ordStruct, and use ordThen`,
    );
  return {
    compare(x, y) {
      for (let i = 0; i < fields.length; i++) {
        const { 0: key, 1: ord } = fields[i];
        const order = orderOf(caller, ord, fieldOf(caller, x, key), fieldOf(caller, y, key));
        if (order !== EQ) return order;
      }
      return EQ;
    },
  };
}

/**
 * Makes an Ord that compares values by a key. If the key is slow to calculate, sort with `sortBy`, which calculates it
 * only once for each item.
 *
 * ```ts
 * const byLength = ordBy((word: string) => word.length, ordNumber);
 * run(sort(["ccc", "a", "bb"]), byLength); // => ["a", "bb", "ccc"]
 * ```
 */
export function ordBy<A, K extends AnyKey>(key: (value: A) => K, ord: Ord<K>): Ord<A, Order> {
  const caller = "Constraint.ordBy";
  checkFunction(caller, key);
  needsOrd(caller, ord);
  return { compare: (x, y) => orderOf(caller, ord, key(x), key(y)) };
}

/**
 * Reverses an Ord, so that the largest value comes first.
 *
 * ```ts
 * run(sort([1, 3, 2]), ordReverse(ordNumber)); // => [3, 2, 1]
 * ```
 */
export function ordReverse<A>(ord: Ord<A>): Ord<A, Order> {
  const caller = "Constraint.ordReverse";
  needsOrd(caller, ord);
  return { compare: (x, y) => orderOf(caller, ord, y, x) };
}

/**
 * Combines Ords: it compares with the first, and uses the next only if the values are equal so far.
 *
 * ```ts
 * const shortestFirst = ordThen(ordBy((s: string) => s.length, ordNumber), ordString);
 * run(sort(["bb", "c", "aa"]), shortestFirst); // => ["c", "aa", "bb"]
 * ```
 */
export function ordThen<A>(...ords: readonly Ord<A>[]): Ord<A, Order>;
/** If the Ords use different fields, the result is an Ord for objects that have all those fields. */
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
