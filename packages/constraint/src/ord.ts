import { type Constraint, asks } from "./constraint.js";
import { describe } from "./internal/describe.js";
import { orderOf } from "./internal/order.js";

/** `x` comes before `y`. */
export const LT = -1;
/** Neither comes first. */
export const EQ = 0;
/** `x` comes after `y`. */
export const GT = 1;

/** The result of a comparison: {@link LT}, {@link EQ} or {@link GT}. */
export type Order = typeof LT | typeof EQ | typeof GT;

/**
 * How to order two values. An `Intl.Collator`, an fp-ts `Ord` and `{ compare: effectOrder }` all fit.
 * This package's own are `Ord<A, Order>`: they return only -1, 0 or 1.
 */
export interface Ord<in A, out N extends number = number> {
  /** Negative if `x` comes first, positive if `y` does, and zero on a tie. */
  readonly compare: (x: A, y: A) => N;
}

/** Compares two values, and gives an {@link Order} whatever number the Ord returns. */
export function compare<A>(x: A, y: A): Constraint<Ord<A>, Order> {
  return asks((ord: Ord<A>) => orderOf("Constraint.compare", ord, x, y));
}

/**
 * The smaller of two values; `y` on a tie.
 *
 * ```ts
 * run(min(3, 4), ordNumber); // => 3
 * run(min<number | undefined>(3, undefined), ordMaybe(ordNumber)); // => undefined
 * ```
 */
export function min<A>(x: A, y: A): Constraint<Ord<A>, A> {
  return asks((ord: Ord<A>) => (ord.compare(x, y) < 0 ? x : y));
}

/** The larger of two values; `y` on a tie. */
export function max<A>(x: A, y: A): Constraint<Ord<A>, A> {
  return asks((ord: Ord<A>) => (ord.compare(x, y) > 0 ? x : y));
}

/** `x`, or the bound that it passes. A `low` above `high` is a `RangeError`. */
export function clamp<A>(x: A, low: A, high: A): Constraint<Ord<A>, A> {
  return asks((ord: Ord<A>) => {
    if (ord.compare(low, high) > 0) {
      throw new RangeError(`Constraint.clamp: low ${describe(low)} is above high ${describe(high)}`);
    }
    return ord.compare(x, low) < 0 ? low : ord.compare(x, high) > 0 ? high : x;
  });
}
