import type { Constraint } from "./constraint-type.js";
import { needsOrd } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { orderOf } from "./internal/order.js";
import { asksFor } from "./internal/step.js";
import type { Ord, Order } from "./ord-type.js";

/**
 * Compares two values. The result is always -1, 0 or 1, even if the Ord returns other numbers.
 *
 * ```ts
 * run(compare(2, 10), { compare: (a: number, b: number) => a - b }); // => -1
 * ```
 */
export function compare<A>(x: A, y: A): Constraint<Ord<A>, Order> {
  return asksFor("Constraint.compare", needsOrd, (ord: Ord<A>, caller) => orderOf(caller, ord, x, y));
}

/**
 * Gives the smaller of two values, or `y` if they are equal.
 *
 * ```ts
 * run(min(3, 4), ordNumber); // => 3
 * run(min<number | undefined>(3, undefined), ordMaybe(ordNumber)); // => undefined
 * ```
 */
export function min<A>(x: A, y: A): Constraint<Ord<A>, A> {
  return asksFor("Constraint.min", needsOrd, (ord: Ord<A>, caller) =>
    orderOf(caller, ord, x, y) < 0 ? x : y,
  );
}

/**
 * Gives the larger of two values, or `y` if they are equal.
 *
 * ```ts
 * run(max([9], [10]), ordList(ordNumber)); // => [10]
 * ```
 */
export function max<A>(x: A, y: A): Constraint<Ord<A>, A> {
  return asksFor("Constraint.max", needsOrd, (ord: Ord<A>, caller) =>
    orderOf(caller, ord, x, y) > 0 ? x : y,
  );
}

/**
 * Limits `x` to the range from `low` to `high`. Throws a `RangeError` if `low` is greater than `high`.
 *
 * ```ts
 * run(clamp(12, 0, 10), ordNumber); // => 10
 * ```
 */
export function clamp<A>(x: A, low: A, high: A): Constraint<Ord<A>, A> {
  return asksFor("Constraint.clamp", needsOrd, (ord: Ord<A>, caller) => {
    if (orderOf(caller, ord, low, high) > 0) {
      throw new RangeError(`${caller}: low ${describe(low)} is above high ${describe(high)}`);
    }
    return orderOf(caller, ord, x, low) < 0 ? low : orderOf(caller, ord, x, high) > 0 ? high : x;
  });
}
