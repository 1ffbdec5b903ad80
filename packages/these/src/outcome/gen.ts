import { gather, succeed } from "../internal/problems.js";
import { This } from "../these.js";
import type { Outcome, Problem } from "./outcome.js";

/** The `$` of {@link gen}: `yield* $(outcome)` gives the value, and notes the problems. */
export type Unwrap = <E = never, A = never>(
  outcome: Outcome<E, A>,
) => Generator<Outcome<E, unknown>, A, unknown>;

/** The `$` of {@link genAsync}, which also takes a promise of an Outcome. */
export type UnwrapAsync = <E = never, A = never>(
  outcome: Outcome<E, A> | PromiseLike<Outcome<E, A>>,
) => Generator<Outcome<E, unknown>, A, unknown>;

// An async generator awaits what it yields, so the same function serves for promises.
const unwrap = function* (outcome: unknown): Generator<unknown, unknown, unknown> {
  return yield outcome;
} as UnwrapAsync;

type AnyOutcome = Outcome<unknown, unknown>;

/** The problems of one run of a generator, sync or async. */
class Run {
  private readonly problems: unknown[] = [];
  private failed = false;

  constructor(private readonly caller: string) {}

  /**
   * Answers a yielded outcome. A failure returns from the generator, which runs its `finally` blocks; those may
   * yield in their turn, and so the caller's loop goes on.
   */
  answer<Step>(
    steps: { next(value: unknown): Step; return(value: never): Step; throw(error: unknown): Step },
    outcome: AnyOutcome,
  ): Step {
    try {
      if (!gather(this.caller, this.problems, outcome)) this.failed = true;
    } catch (notAnOutcome) {
      return steps.throw(notAnOutcome);
    }
    return outcome.tag === "This" ? steps.return(undefined as never) : steps.next(outcome.right);
  }

  finish<E, A>(value: A): Outcome<E, A> {
    const problems = this.problems as E[];
    return this.failed ? This(problems) : succeed(problems, value);
  }
}

/**
 * Outcomes in straight-line code. Warnings add up, and a failure ends the body, running its `finally` blocks.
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
  const steps = body(unwrap);
  let step = steps.next();
  while (!step.done) step = run.answer(steps, step.value);
  return run.finish(step.value);
}

/**
 * {@link gen} for code that awaits.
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
  const steps = body(unwrap);
  let step = await steps.next();
  while (!step.done) step = await run.answer(steps, step.value);
  return run.finish(step.value);
}
