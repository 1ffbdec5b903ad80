/**
 * Results that can have warnings: a failure, a value, or a value with problems.
 *
 * @module @scope/these/outcome
 */
export type { AnyOutcome, AsyncOptions, Kept, Outcome, Problem, Value } from "./types.js";
export { andThen, fail, map, mapProblems, ok, recover, strict, warn } from "./outcome.js";
export { attempt, attemptAsync, getOrElse, getOrThrow } from "./attempt.js";
export { all, salvage, traverse, upToFailure, validate } from "./traverse.js";
export { salvageAsync, traverseAsync, upToFailureAsync, validateAsync } from "./traverse-async.js";
export { gen, genAsync } from "./gen.js";
export type { Unwrap, UnwrapAsync } from "./gen.js";
export { fromResult, toResult } from "./result.js";
export type { Result } from "./result.js";
export { fromSchema, fromSchemaAsync, issuePath } from "./schema.js";
export type { Schema, SchemaIssue } from "./schema.js";
export { Both, That, This } from "../these.js";
export type { These } from "../these.js";
