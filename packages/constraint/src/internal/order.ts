import type { Ord, Order } from "../ord-type.js";
import { describe } from "./describe.js";
import { checkSameKey } from "./missing.js";

/** Compares with a user's Ord, refusing the results that would silently misplace or lose a value. */
export function orderOf<A>(caller: string, ord: Ord<A>, x: A, y: A): Order {
  const result: unknown = ord.compare(x, y);
  if (typeof result === "number" && result) return result < 0 ? -1 : 1;
  checkTie(caller, result, x, y);
  return 0;
}

/** {@link orderOf}, where a tie makes two values one key. */
export function keyOrderOf<A>(caller: string, ord: Ord<A>, x: A, y: A): Order {
  const order = orderOf(caller, ord, x, y);
  if (order === 0) checkSameKey(caller, x, y);
  return order;
}

/** Throws, unless a result that is neither a negative nor a positive number really is a tie. */
export function checkTie(caller: string, result: unknown, x: unknown, y: unknown): void {
  // `a - b` is NaN for Infinity against itself.
  if (result !== 0 && !(result !== result && Object.is(x, y)))
    throw new TypeError(
      `${caller}: compare(${describe(x)}, ${describe(y)}) returned ${describe(result)}, not a number`,
    );
}

/**
 * Lets an Ord refuse a new key. Comparing it with other keys may stop at its first part, but a tie reads all of it. A key
 * that cannot be compared with itself could never be found or removed.
 */
export function tryKey<K>(ord: Ord<K>, key: K): void {
  ord.compare(key, key);
}

/** The error of a ready-made Ord, which orders only values of the `expected` kind. */
export function cannotCompare(caller: string, expected: string, x: unknown, y: unknown): TypeError {
  return new TypeError(
    `${caller}: cannot compare ${describe(x)} with ${describe(y)}; ${x == null || y == null ? "use ordMaybe" : `expected ${expected}, got ${typeof x} with ${typeof y}`}`,
  );
}

/** The `compare` of `ordNumber`. Sorting and searching know it, and then take faster ways. */
export function compareNumbers(x: number, y: number): Order {
  if (typeof x !== "number" || typeof y !== "number")
    throw cannotCompare("Constraint.ordNumber", "numbers", x, y);
  // Past the first three tests, at least one is NaN, which comes last.
  return x < y ? -1 : x > y ? 1 : x <= y ? 0 : x <= x ? -1 : y <= y ? 1 : 0;
}

/** Item by item; a list comes before its extensions. */
export function compareLists<A>(ord: Ord<A>, xs: readonly A[], ys: readonly A[]): Order {
  const shared = Math.min(xs.length, ys.length);
  for (let i = 0; i < shared; i++) {
    const order = orderOf("Constraint.ordList", ord, xs[i], ys[i]);
    if (order !== 0) return order;
  }
  return compareNumbers(xs.length, ys.length);
}
