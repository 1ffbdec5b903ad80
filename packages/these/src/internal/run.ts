// A failure ends a generator by `return`, which `yield*` hands down through any nested ones. That must all happen in
// one call: if a nested `finally` yields and is resumed, its caller takes its end for a normal one, and goes on. So
// after a failure, `$` notes the problems itself, and yields only another failure.
import type { AnyOutcome, Outcome } from "../outcome/types.js";
import { This } from "../these.js";
import { checkFunctions, expected, hasMethod } from "./check.js";
import { gather, succeed } from "./problems.js";

interface Steps<Step> {
  next(value: unknown): Step;
  return(value: never): Step;
  throw(error: unknown): Step;
}

/** One run of a generator, sync or async. */
export class Run {
  private readonly problems: unknown[] = [];
  /** What the generators are made to return, once one has failed. */
  private exit: { then?: (resolve: unknown, reject: (error: Error) => void) => void } | undefined;
  private interruption: Error | undefined;

  constructor(private readonly caller: "gen" | "genAsync") {}

  start<S>(body: ($: never) => S): S {
    const name = `Outcome.${this.caller}`;
    checkFunctions(name, body);
    const steps = body(((outcome: unknown) => this.unwrap(outcome)) as never);
    if (this.caller === "gen" && hasMethod(steps, Symbol.asyncIterator))
      throw new TypeError(`${name}: got an async generator; use genAsync`);
    if (!hasMethod(steps, "next") || !hasMethod(steps, "return"))
      throw expected(name, "the body to give a generator, as a function* does", steps);
    return steps;
  }

  /** Answers what the body yielded. */
  answer<Step>(steps: Steps<Step>, outcome: AnyOutcome): Step {
    if (this.exit && this.caller === "genAsync") this.interruptAfterCleanUp(this.exit);
    let hasValue;
    try {
      hasValue = gather(this.caller, this.problems, outcome);
    } catch (notAnOutcome) {
      return steps.throw(notAnOutcome);
    }
    return hasValue ? steps.next(outcome.right) : steps.return((this.exit = {}) as never);
  }

  finish<E, A>(value: A): Outcome<E, A> {
    const problems = this.problems as E[];
    return this.exit ? This(problems) : succeed(problems, value);
  }

  /** The end of an async body that threw. */
  rescue<E>(error: unknown): Outcome<E, never> {
    if (this.interruption && error === this.interruption) return This(this.problems as E[]);
    throw error;
  }

  private unwrap(outcome: unknown): Iterable<unknown> {
    const steps = this.pass(outcome);
    if (!this.exit || this.caller === "gen") return steps;
    // An async generator prefers this, which can await without yielding.
    return Object.assign(steps, { [Symbol.asyncIterator]: () => this.passAsync(outcome) });
  }

  private *pass(outcome: unknown): Generator<unknown, unknown, unknown> {
    const mustAwait = this.caller === "genAsync" && hasMethod(outcome, "then");
    const fails = (outcome as AnyOutcome | undefined)?.tag === "This";
    if (!this.exit || mustAwait || fails) return yield outcome;
    gather(this.caller, this.problems, outcome as AnyOutcome);
    return (outcome as AnyOutcome).right;
  }

  private async *passAsync(outcome: unknown): AsyncGenerator<unknown, unknown, unknown> {
    return yield* this.pass(await outcome);
  }

  /**
   * A sync generator under an async one can await only by yielding, in its `finally` too. But the async one awaits what
   * it then returns, which is `exit`; by rejecting, that keeps the body from going on.
   */
  private interruptAfterCleanUp(exit: NonNullable<Run["exit"]>): void {
    const interruption = (this.interruption ??= new Error(
      "Outcome.genAsync: a step has failed; rethrow this",
    ));
    exit.then = (_, reject) => reject(interruption);
  }
}
