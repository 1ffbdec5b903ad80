import type { Constraint } from "./constraint-type.js";
import { needsOrd, needsSemigroup } from "./internal/check.js";
import { orderOf } from "./internal/order.js";
import { asksFor } from "./internal/step.js";
import type { Ord } from "./ord-type.js";

/** A record that combines two values into one. */
export interface Semigroup<A> {
  /** Combines two values. Grouping must not matter: `concat(concat(a, b), c)` must equal `concat(a, concat(b, c))`. */
  readonly concat: (x: A, y: A) => A;
}

/**
 * Combines two values. Run it with a Semigroup or a Monoid.
 *
 * ```ts
 * run(concat(2, 3), monoidSum); // => 5
 * ```
 */
export function concat<A>(x: A, y: A): Constraint<Semigroup<A>, A> {
  return asksFor("Constraint.concat", needsSemigroup, (semigroup: Semigroup<A>) => semigroup.concat(x, y));
}

/**
 * Makes a Semigroup that keeps the first of two values.
 *
 * ```ts
 * run(concat("old", "new"), semigroupFirst<string>()); // => "old"
 * ```
 */
export function semigroupFirst<A>(): Semigroup<A> {
  return { concat: (x) => x };
}

/**
 * Makes a Semigroup that keeps the second of two values.
 *
 * ```ts
 * run(concat("old", "new"), semigroupLast<string>()); // => "new"
 * ```
 */
export function semigroupLast<A>(): Semigroup<A> {
  return { concat: (_, y) => y };
}

/**
 * Makes a Semigroup that keeps the smaller of two values, or the second if they are equal.
 *
 * ```ts
 * run(concat(3, 1), semigroupMin(ordNumber)); // => 1
 * ```
 */
export function semigroupMin<A>(ord: Ord<A>): Semigroup<A> {
  const caller = "Constraint.semigroupMin";
  needsOrd(caller, ord);
  return { concat: (x, y) => (orderOf(caller, ord, x, y) < 0 ? x : y) };
}

/**
 * Makes a Semigroup that keeps the larger of two values, or the second if they are equal.
 *
 * ```ts
 * run(concat(3, 1), semigroupMax(ordNumber)); // => 3
 * ```
 */
export function semigroupMax<A>(ord: Ord<A>): Semigroup<A> {
  const caller = "Constraint.semigroupMax";
  needsOrd(caller, ord);
  return { concat: (x, y) => (orderOf(caller, ord, x, y) > 0 ? x : y) };
}
