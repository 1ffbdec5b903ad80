import { describe } from "./internal/describe.js";
import { compareLists, compareNatively, compareNumbers } from "./internal/order.js";
import type { Ord, Order } from "./ord-type.js";

/** Numbers, in a total order: `NaN` equals itself and comes last, and `-0` equals `0`. */
export const ordNumber: Ord<number, Order> = { compare: compareNumbers };

/** Strings by UTF-16 code unit, so `"Z"` comes before `"a"`. For people's alphabets, use an `Intl.Collator`. */
export const ordString: Ord<string, Order> = { compare: compareNatively };

/** Bigints, smallest first. */
export const ordBigInt: Ord<bigint, Order> = { compare: compareNatively };

/** `false`, then `true`. */
export const ordBoolean: Ord<boolean, Order> = { compare: compareNatively };

/** Dates, earliest first. Invalid dates equal each other and come last. */
export const ordDate: Ord<Date, Order> = { compare: (x, y) => compareNumbers(x.getTime(), y.getTime()) };

/** What {@link ordComparable} orders. */
export type Comparable = number | string | readonly Comparable[];

/**
 * Numbers, strings, and arrays of those. Comparing different kinds is a `TypeError`.
 *
 * ```ts
 * ordComparable.compare([2018, 5], [2018, 10]); // => LT
 * ordComparable.compare(1, "1"); // throws TypeError
 * ```
 */
export const ordComparable: Ord<Comparable, Order> = {
  compare(x, y) {
    if (typeof x === "number" && typeof y === "number") return compareNumbers(x, y);
    if (typeof x === "string" && typeof y === "string") return compareNatively(x, y);
    if (Array.isArray(x) && Array.isArray(y)) return compareLists<Comparable>(ordComparable, x, y);
    throw new TypeError(
      `Constraint.ordComparable: cannot compare ${describe(x)} with ${describe(y)}; both must be numbers, strings or arrays`,
    );
  },
};
