import { areQuantities, cannotCompare, compareLists, compareNumbers } from "./internal/order.js";
import type { Ord, Order } from "./ord-type.js";

function compareNatively<A extends string | bigint | boolean>(x: A, y: A): Order {
  return x === y ? 0 : x < y ? -1 : 1;
}

/**
 * Numbers, in a total order: `NaN` equals itself and comes last, and `-0` equals `0`. As with every ready-made Ord,
 * values that it would misplace, such as `null` or `"10"`, are a `TypeError`.
 *
 * ```ts
 * ordNumber.compare(NaN, Infinity); // => GT
 * ordNumber.compare(JSON.parse("null"), 1); // throws TypeError
 * ```
 */
export const ordNumber: Ord<number, Order> = { compare: compareNumbers };

function compareOthers(caller: string, x: unknown, y: unknown): Order {
  if (!areQuantities(x, y)) throw cannotCompare(caller, x, y);
  return compareNumbers(x as number, y as number);
}

/** Strings by UTF-16 code unit, so `"Z"` comes before `"a"`. For people's alphabets, use an `Intl.Collator`. */
export const ordString: Ord<string, Order> = {
  compare: (x, y) =>
    typeof x === "string" && typeof y === "string"
      ? compareNatively(x, y)
      : compareOthers("Constraint.ordString", x, y),
};

/** Bigints, smallest first. */
export const ordBigInt: Ord<bigint, Order> = {
  compare: (x, y) =>
    typeof x === "bigint" && typeof y === "bigint"
      ? compareNatively(x, y)
      : compareOthers("Constraint.ordBigInt", x, y),
};

/** `false`, then `true`. */
export const ordBoolean: Ord<boolean, Order> = {
  compare: (x, y) =>
    typeof x === "boolean" && typeof y === "boolean"
      ? compareNatively(x, y)
      : compareOthers("Constraint.ordBoolean", x, y),
};

const isDate = (value: unknown): boolean =>
  typeof (value as Partial<Date> | undefined)?.getTime === "function";

/** Dates, earliest first. Invalid dates equal each other and come last. */
export const ordDate: Ord<Date, Order> = {
  compare(x, y) {
    if (isDate(x) && isDate(y)) return compareNumbers(x.getTime(), y.getTime());
    throw cannotCompare("Constraint.ordDate", x, y);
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
    throw cannotCompare("Constraint.ordComparable", x, y);
  },
};
