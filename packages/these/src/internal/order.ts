import { describe } from "./describe.js";

/** Checks what a user's comparator returned for `x` and `y`: a boolean or `NaN` would silently pair unequal values. */
export function orderOf(caller: string, result: unknown, x: unknown, y: unknown): number {
  if (typeof result === "number") {
    if (result === result) return result;
    // `a - b` is NaN for Infinity against itself.
    if (Object.is(x, y)) return 0;
  }
  throw new TypeError(
    `These.${caller}: compare(${describe(x)}, ${describe(y)}) returned ${describe(result)}, not an order`,
  );
}
