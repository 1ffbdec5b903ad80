import { describe } from "./describe.js";

/** Checks what a user's comparator returned for `x` and `y`: a boolean or `NaN` would silently pair unequal values. */
export function orderOf(caller: string, result: unknown, x: unknown, y: unknown): -1 | 0 | 1 {
  if (typeof result === "number") {
    if (result) return result < 0 ? -1 : 1;
    // `a - b` is NaN for Infinity against itself.
    if (result === 0 || Object.is(x, y)) return 0;
  }
  throw new TypeError(
    `${caller}: compare(${describe(x)}, ${describe(y)}) returned ${describe(result)}, not a number`,
  );
}
