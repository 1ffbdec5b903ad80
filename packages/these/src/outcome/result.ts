import { expected } from "../internal/check.js";
import { checked } from "../internal/problems.js";
import { fail, ok } from "./outcome.js";
import type { AnyOutcome, Outcome, Problem, Value } from "./types.js";

/** A success with a value, or an error. Unlike an Outcome, it cannot have warnings. */
export type Result<E, A> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };

function isResult(value: unknown): boolean {
  const result = Object(value) as { ok?: unknown };
  if (typeof result.ok !== "boolean" && result.ok !== 0 && result.ok !== 1) return false;
  // JSON leaves out an `undefined`, so `ok` may stand alone. Beside any other field, that field would be lost.
  return (result.ok ? "value" : "error") in result || Object.keys(result).join() === "ok";
}

/**
 * Converts a Result to an Outcome. An error becomes a failure with one problem.
 *
 * Throws a `TypeError` if the data is under another name, as in `{ ok: true, user }` or `{ ok: false, message }`. To
 * check input with a schema, use `fromSchema`.
 *
 * ```ts
 * fromResult({ ok: false, error: "offline" }); // => fail("offline")
 * ```
 */
export function fromResult<E = never, A = never>(result: Result<E, A>): Outcome<E, A> {
  if (!isResult(result)) {
    const hint = "; to check input with a schema, use fromSchema";
    throw expected("Outcome.fromResult", "{ ok: true, value } or { ok: false, error }", result, hint);
  }
  return result.ok ? ok(result.value) : fail(result.error);
}

/**
 * Converts an Outcome to a Result, which is an error only if the Outcome failed. Warnings are lost. To keep them, read
 * `outcome.left` first, or call `strict` to turn them into a failure.
 *
 * ```ts
 * toResult(warn(1, "w")); // => { ok: true, value: 1 }
 * toResult(strict(warn(1, "w"))); // => { ok: false, error: ["w"] }
 * ```
 */
export function toResult<E, A, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O,
): Result<readonly (E | Problem<O>)[], A | Value<O>>;
export function toResult(outcome: AnyOutcome): Result<readonly unknown[], unknown> {
  checked("toResult", outcome);
  return outcome.tag === "This" ? { ok: false, error: outcome.left } : { ok: true, value: outcome.right };
}
