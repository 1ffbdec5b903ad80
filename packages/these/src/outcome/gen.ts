import { Run } from "../internal/run.js";
import type { AnyOutcome, Outcome, Problem, Value } from "./types.js";

/** The type of `$` in {@link gen}. `yield* $(outcome)` gives you the value, and collects the problems. */
export type Unwrap = <E = never, A = never, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O,
) => Generator<Outcome<E | Problem<O>, unknown>, A | Value<O>, unknown>;

/** The type of `$` in {@link genAsync}. It also accepts a promise of an Outcome. */
export type UnwrapAsync = <E = never, A = never, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
) => Generator<Outcome<E | Problem<O>, unknown>, A | Value<O>, unknown>;

/**
 * Combines Outcomes in a generator function, where `yield* $(outcome)` gives you the value of each. All warnings are
 * collected. A failure stops the function, and its `finally` blocks run.
 *
 * Return a plain value. To end with an Outcome, write `return yield* $(outcome)`; returning it directly is a
 * `TypeError`. You can pass `$` to other generators, and call them with `yield*`.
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
 * Like {@link gen}, for code that uses `await`. Here `$` also takes a promise of an Outcome. In a `finally` block, that
 * needs an `async function*`, and is a `TypeError` in a plain `function*` once a step has failed.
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
  let step = await steps.next();
  while (!step.done) step = await run.answer(steps, step.value);
  return run.finish(step.value);
}
