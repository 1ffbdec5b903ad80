import { Run } from "../internal/run.js";
import type { AnyOutcome, Outcome, Problem, Value } from "./types.js";

/** The `$` of {@link gen}: `yield* $(outcome)` gives the value, and notes the problems. */
export type Unwrap = <E = never, A = never, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O,
) => Generator<Outcome<E | Problem<O>, unknown>, A | Value<O>, unknown>;

/** The `$` of {@link genAsync}, which also takes a promise of an Outcome. */
export type UnwrapAsync = <E = never, A = never, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
) => Generator<Outcome<E | Problem<O>, unknown>, A | Value<O>, unknown>;

/**
 * Outcomes in straight-line code. Warnings add up, and a failure ends the body, running its `finally` blocks.
 * The body may hand `$` to other generators, and call them with `yield*`. Always yield through `$`.
 *
 * ```ts
 * gen(function* ($) {
 *   const width = yield* $(warn(80, "width guessed"));
 *   const height = yield* $(ok(25));
 *   return width * height;
 * }); // => warn(2000, "width guessed")
 * ```
 */
export function gen<O extends AnyOutcome, A>(
  body: ($: Unwrap) => Generator<O, A, unknown>,
): Outcome<Problem<O>, A> {
  const run = new Run("gen");
  const steps = run.start(body);
  let step = steps.next();
  while (!step.done) step = run.answer(steps, step.value);
  return run.finish(step.value);
}

/**
 * {@link gen} for code that awaits. A generator that gives `$` a promise should be an `async function*` too.
 *
 * ```ts
 * await genAsync(async function* ($) {
 *   const saved = await Promise.resolve(warn(7, "old format"));
 *   return (yield* $(saved)) + 1;
 * }); // => warn(8, "old format")
 * ```
 */
export async function genAsync<O extends AnyOutcome, A>(
  body: ($: UnwrapAsync) => AsyncGenerator<O, A, unknown>,
): Promise<Outcome<Problem<O>, A>> {
  const run = new Run("genAsync");
  const steps = run.start(body);
  try {
    let step = await steps.next();
    while (!step.done) step = await run.answer(steps, step.value);
    return run.finish(step.value);
  } catch (error) {
    return run.rescue(error);
  }
}
