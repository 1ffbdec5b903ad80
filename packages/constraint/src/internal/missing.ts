// A key often turns out to be `undefined`, as `picked[0]` does when nothing is picked. An Ord that refuses such a key
// cannot have let it in, so to look for it is no mistake: it is not there.
import { isDate } from "./check.js";
import { describe } from "./describe.js";

/** Whether this is what a missing or a failed value turns into: `undefined`, `null`, `NaN` or an invalid Date. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== "object") return value === undefined || value !== value;
  return value === null || Number.isNaN(isDate(value) && value.getTime());
}

/**
 * Refuses a tie between a blank key and a real one, which would lose one of them. Under `<` and `>`, `undefined` and
 * `NaN` tie with everything, and under `a - b`, `null` ties with 0.
 */
export function checkSameKey(caller: string, x: unknown, y: unknown): void {
  if (x !== y && isBlank(x) !== isBlank(y))
    throw new TypeError(
      `${caller}: the Ord cannot tell ${describe(x)} from ${describe(y)}; ${x == null || y == null ? "use ordMaybe" : "use ordNumber or ordDate"}`,
    );
}

/** What `search` gives, or `undefined` for a missing key. The fastest lookups avoid this closure, and catch for themselves. */
export function unlessMissing<A>(key: unknown, search: () => A): A | undefined {
  try {
    return search();
  } catch (error) {
    if (key != null) throw error;
    return undefined;
  }
}
