import type { Outcome } from "../outcome/types.js";
import { Both, That } from "../these.js";
import { expected, hasMethod } from "./check.js";

export function isOutcome(value: unknown): boolean {
  const outcome = value as Outcome<unknown, unknown> | undefined;
  const tag = outcome?.tag;
  return tag === "That" || ((tag === "Both" || tag === "This") && Array.isArray(outcome?.left));
}

/** Checks that a value is an Outcome: a callback that returns a bare value must not pass for a success. */
export function checked<E, A>(caller: string, outcome: Outcome<E, A>): Outcome<E, A> {
  if (isOutcome(outcome)) return outcome;
  const hint = hasMethod(outcome, "then") ? asyncHint(caller) : "";
  throw expected(`Outcome.${caller}`, "an Outcome", outcome, hint);
}

/** The end of an error about something async. */
export function asyncHint(caller: string): string {
  if (caller.endsWith("Async")) return "";
  const hasTwin = ["gen", "traverse", "validate", "upToFailure", "salvage"].includes(caller);
  return hasTwin ? `; use ${caller}Async` : "; await it first, or use genAsync";
}

/** Adds an outcome's problems to a running list, and tells whether it has a value. */
export function gather<E, A>(
  caller: string,
  problems: E[],
  outcome: Outcome<E, A>,
): outcome is That<A> | Both<readonly E[], A> {
  checked(caller, outcome);
  // One by one: spreading a long list into `push` would overflow the stack.
  if (outcome.tag !== "That") for (const problem of outcome.left) problems.push(problem);
  return outcome.tag !== "This";
}

export function succeed<E, A>(problems: readonly E[], value: A): Outcome<E, A> {
  return problems.length === 0 ? That(value) : Both(problems, value);
}
