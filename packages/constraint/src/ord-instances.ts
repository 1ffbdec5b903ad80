import { describe } from "./internal/describe.js";
import { compareLists, compareNumbers, notOrdered } from "./internal/order.js";
import type { Ord, Order } from "./ord-type.js";

function compareNatively<A extends string | bigint | boolean>(x: A, y: A): Order {
  return x === y ? 0 : x < y ? -1 : 1;
}

/**
 * Numbers, in a total order: `NaN` equals itself and comes last, and `-0` equals `0`. As with every ready-made Ord, a
 * value of another kind is a `TypeError`.
 *
 * ```ts
 * ordNumber.compare(NaN, Infinity); // => GT
 * ordNumber.compare(JSON.parse("null"), 1); // throws TypeError
 * ```
 */
export const ordNumber: Ord<number, Order> = { compare: compareNumbers };

// Each check is written out, because `typeof` is only fast against a literal.

/** Strings by UTF-16 code unit, so `"Z"` comes before `"a"`. For people's alphabets, use an `Intl.Collator`. */
export const ordString: Ord<string, Order> = {
  compare(x, y) {
    if (typeof x === "string" && typeof y === "string") return compareNatively(x, y);
    throw notOrdered("Constraint.ordString", "a string", typeof x === "string" ? y : x);
  },
};

/** Bigints, smallest first. */
export const ordBigInt: Ord<bigint, Order> = {
  compare(x, y) {
    if (typeof x === "bigint" && typeof y === "bigint") return compareNatively(x, y);
    throw notOrdered("Constraint.ordBigInt", "a bigint", typeof x === "bigint" ? y : x);
  },
};

/** `false`, then `true`. */
export const ordBoolean: Ord<boolean, Order> = {
  compare(x, y) {
    if (typeof x === "boolean" && typeof y === "boolean") return compareNatively(x, y);
    throw notOrdered("Constraint.ordBoolean", "a boolean", typeof x === "boolean" ? y : x);
  },
};

const isDate = (value: unknown): boolean =>
  typeof (value as Partial<Date> | undefined)?.getTime === "function";

/** Dates, earliest first. Invalid dates equal each other and come last. */
export const ordDate: Ord<Date, Order> = {
  compare(x, y) {
    if (isDate(x) && isDate(y)) return compareNumbers(x.getTime(), y.getTime());
    throw notOrdered("Constraint.ordDate", "a Date", isDate(x) ? y : x);
  },
};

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
    const [caller, kind] = ["Constraint.ordComparable", "a number, a string or an array"];
    for (const value of [x, y] as unknown[]) if (value == null) throw notOrdered(caller, kind, value);
    throw new TypeError(
      `${caller}: cannot compare ${describe(x)} with ${describe(y)}; both must be numbers, strings or arrays`,
    );
  },
};
