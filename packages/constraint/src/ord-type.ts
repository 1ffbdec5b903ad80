/** "Less than": the result of a comparison when `x` comes before `y`. */
export const LT = -1;
/** "Equal": the result of a comparison when neither value comes first. */
export const EQ = 0;
/** "Greater than": the result of a comparison when `x` comes after `y`. */
export const GT = 1;

/** The result of a comparison: {@link LT}, {@link EQ} or {@link GT}. */
export type Order = typeof LT | typeof EQ | typeof GT;

/**
 * A record that tells which of two values comes first. You can also use an `Intl.Collator`, an fp-ts `Ord`, or an
 * Effect `Order` written as `{ compare: order }`. This package's Ords return only -1, 0 or 1.
 */
export interface Ord<in A, out N extends number = number> {
  /** Returns a negative number if `x` comes first, a positive number if `y` does, and 0 if they are equal. */
  readonly compare: (x: A, y: A) => N;
}
