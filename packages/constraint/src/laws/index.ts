/**
 * Tests that your own Eq, Ord or Monoid follows the rules that sorting, searching and combining rely on.
 *
 * @module @scope/constraint/laws
 */
export { checkEq, checkMonoid, checkOrd, checkSemigroup } from "./laws.js";
export type { BrokenLaw } from "./laws.js";
export type { Eq } from "../eq-type.js";
export type { Monoid } from "../monoid.js";
export type { Ord } from "../ord-type.js";
export type { Semigroup } from "../semigroup.js";
