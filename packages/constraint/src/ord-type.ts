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
