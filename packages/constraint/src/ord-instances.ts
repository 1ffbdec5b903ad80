import { isDate } from "./internal/check.js";
import { cannotCompare, compareLists, compareNumbers } from "./internal/order.js";
import type { Ord, Order } from "./ord-type.js";

function compareNatively<A extends string | bigint | boolean>(x: A, y: A): Order {
  return x === y ? 0 : x < y ? -1 : 1;
}

/**
 * Orders numbers, smallest first. `NaN` comes last and equals itself, and `-0` equals `0`.
 *
 * Like the other built-in Ords, it throws a `TypeError` for a value of another kind, such as `null` or
 * `"10"`.
 *
 * ```ts
 * ordNumber.compare(NaN, Infinity); // => GT
 * ordNumber.compare(JSON.parse("null"), 1); // throws TypeError
 * ```
 */
export const ordNumber: Ord<number, Order> = { compare: compareNumbers };

/**
 * Orders strings as `<` does, so `"Z"` comes before `"a"`. For alphabetical order, use an `Intl.Collator`.
 *
 * ```ts
 * run(sort(["a", "Z", "10", "9"]), ordString); // => ["10", "9", "Z", "a"]
 * ```
 */
export const ordString: Ord<string, Order> = {
  compare(x, y) {
    if (typeof x === "string" && typeof y === "string") return compareNatively(x, y);
    throw cannotCompare("Constraint.ordString", "strings", x, y);
  },
};

/** Orders bigints, smallest first. */
export const ordBigInt: Ord<bigint, Order> = {
  compare(x, y) {
    if (typeof x === "bigint" && typeof y === "bigint") return compareNatively(x, y);
    throw cannotCompare("Constraint.ordBigInt", "bigints", x, y);
  },
};

/**
 * Orders booleans: `false` comes before `true`.
 *
 * ```ts
 * run(sort([true, false]), ordBoolean); // => [false, true]
 * ```
 */
export const ordBoolean: Ord<boolean, Order> = {
  compare(x, y) {
    if (typeof x === "boolean" && typeof y === "boolean") return compareNatively(x, y);
    throw cannotCompare("Constraint.ordBoolean", "booleans", x, y);
  },
};

/**
 * Orders dates, earliest first. Invalid dates come last, and equal each other.
 *
 * ```ts
 * run(min(new Date(NaN), new Date(0)), ordDate); // => new Date(0)
 * ```
 */
export const ordDate: Ord<Date, Order> = {
  compare(x, y) {
    if (isDate(x) && isDate(y)) return compareNumbers(x.getTime(), y.getTime());
    throw cannotCompare("Constraint.ordDate", "Dates", x, y);
  },
};

/** The values that {@link ordComparable} can order. */
export type Comparable = number | string | readonly Comparable[];

/**
 * Orders numbers, strings, and arrays of them. Throws a `TypeError` for two values of different kinds.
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
    throw cannotCompare("Constraint.ordComparable", "two numbers, strings or arrays", x, y);
  },
};
