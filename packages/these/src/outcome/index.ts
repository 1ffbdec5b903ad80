/**
 * Results with warnings: failed, clean, or a value that comes with problems.
 *
 * @module @scope/these/outcome
 */
export { andThen, fail, fromResult, map, ok, recover, strict, toResult, warn } from "./outcome.js";
export type { Outcome, Problem, Result, Value } from "./outcome.js";
export { all, salvage, traverse, upToFailure, validate } from "./traverse.js";
export { gen, genAsync } from "./gen.js";
export type { Unwrap, UnwrapAsync } from "./gen.js";
