// From code that throws to an Outcome, and back to a plain value.
import { checkFunctions, hasMethod } from "../internal/check.js";
import { describe } from "../internal/describe.js";
import { dual } from "../internal/dual.js";
import { checked } from "../internal/problems.js";
import { fail, ok } from "./outcome.js";
import type { AnyOutcome, Outcome, Problem, Value } from "./types.js";

const unchanged = (error: unknown): never => error as never;

/**
 * Calls a function that may throw, and turns a throw into a failure. The problem is what was thrown, or what `mapError`
 * makes of it. For a function that returns a promise, use {@link attemptAsync}.
 *
 * ```ts
 * attempt(() => JSON.parse("[1]")); // => ok([1])
 * attempt(() => JSON.parse("{"), () => "not valid JSON"); // => fail("not valid JSON")
 * ```
 *
 * @param f The function to call.
 * @param mapError Turns what it throws into your own kind of problem.
 */
export function attempt<A, E = unknown>(
  f: () => A,
  mapError: (error: unknown) => E = unchanged,
): Outcome<E, A> {
  // Before `f` runs, so that a mistake in the call is thrown, and does not become a problem.
  checkFunctions("Outcome.attempt", f, mapError);
  let value: A;
  try {
    value = f();
  } catch (error) {
    return fail(mapError(error));
  }
  if (!hasMethod(value, "then")) return ok(value);
  // Nobody else can handle its rejection.
  Promise.resolve(value).catch(() => undefined);
  throw new TypeError("Outcome.attempt: the function gave a promise; use attemptAsync");
}

/**
 * Like {@link attempt}, for a function that returns a promise. Both a throw and a rejection become a failure.
 *
 * ```ts
 * await attemptAsync(() => Promise.reject(new Error("offline")), String); // => fail("Error: offline")
 * ```
 */
export async function attemptAsync<A, E = unknown>(
  f: () => A,
  mapError: (error: unknown) => E = unchanged,
): Promise<Outcome<E, Awaited<A>>> {
  checkFunctions("Outcome.attemptAsync", f, mapError);
  try {
    return ok(await f());
  } catch (error) {
    return fail(mapError(error));
  }
}

/**
 * Returns the value, or for a failure, what `f` makes of the problems. Warnings are left out of the result.
 *
 * ```ts
 * getOrElse(warn(3, "rounded"), () => 0); // => 3
 * getOrElse(fail("a", "b"), (problems) => problems.length); // => 2
 * ```
 */
export const getOrElse = /* @__PURE__ */ dual<
  <B, E = never, A = never, O extends AnyOutcome = never>(
    outcome: Outcome<E, A> | O,
    f: (problems: readonly (E | Problem<O>)[]) => B,
  ) => A | Value<O> | B,
  <E, B, O extends AnyOutcome = never>(
    f: (problems: readonly (E | Problem<O>)[]) => B,
  ) => <A = never>(outcome: Outcome<E, A> | O) => A | Value<O> | B
>(2, (outcome: AnyOutcome, f: (problems: never[]) => unknown) => {
  checked("getOrElse", outcome);
  checkFunctions("Outcome.getOrElse", f);
  return (outcome.tag === "This" ? f([...outcome.left] as never[]) : outcome.right) as never;
});

/** How many problems the message of {@link getOrThrow} shows. */
const SHOWN = 3;

function showProblem(problem: unknown): string {
  const text = (problem as { message?: unknown } | undefined)?.message ?? problem;
  return typeof text === "string" ? text : describe(problem);
}

/**
 * Returns the value, or for a failure, throws an `AggregateError` with every problem in its `errors`. Warnings are
 * ignored; to throw for them too, call `strict` first.
 *
 * ```ts
 * getOrThrow(warn(3, "rounded")); // => 3
 * getOrThrow(fail("no name", "no score")); // throws AggregateError
 * ```
 */
export function getOrThrow<A = never, O extends AnyOutcome = never>(
  outcome: Outcome<unknown, A> | O,
): A | Value<O>;
export function getOrThrow(outcome: AnyOutcome): unknown {
  checked("getOrThrow", outcome);
  if (outcome.tag !== "This") return outcome.right;
  const problems = outcome.left;
  const shown = problems.slice(0, SHOWN).map(showProblem);
  if (problems.length > SHOWN) shown.push(`and ${problems.length - SHOWN} more`);
  throw new AggregateError(
    problems,
    `Outcome.getOrThrow: ${shown.join("; ") || "failed, with an empty list of problems"}`,
  );
}
