import type { Constraint } from "./constraint-type.js";
import { needsOrd, needsSemigroup } from "./internal/check.js";
import { orderOf } from "./internal/order.js";
import { asksFor } from "./internal/step.js";
import type { Ord } from "./ord-type.js";

/** How to combine two values into one. */
export interface Semigroup<A> {
  /** Combines two values. It must be associative: how a row of values is grouped makes no difference. */
  readonly concat: (x: A, y: A) => A;
}

/** Combines two values. */
export function concat<A>(x: A, y: A): Constraint<Semigroup<A>, A> {
  return asksFor("Constraint.concat", needsSemigroup, (semigroup: Semigroup<A>) => semigroup.concat(x, y));
}

/** Keeps the first value. */
export function semigroupFirst<A>(): Semigroup<A> {
  return { concat: (x) => x };
}

/** Keeps the last value. */
export function semigroupLast<A>(): Semigroup<A> {
  return { concat: (_, y) => y };
}

/** Keeps the smaller value; the second on a tie, as `min` does. */
export function semigroupMin<A>(ord: Ord<A>): Semigroup<A> {
  const caller = "Constraint.semigroupMin";
  needsOrd(caller, ord);
  return { concat: (x, y) => (orderOf(caller, ord, x, y) < 0 ? x : y) };
}

/** Keeps the larger value; the second on a tie, as `max` does. */
export function semigroupMax<A>(ord: Ord<A>): Semigroup<A> {
  const caller = "Constraint.semigroupMax";
  needsOrd(caller, ord);
  return { concat: (x, y) => (orderOf(caller, ord, x, y) > 0 ? x : y) };
}
