// A failure ends a generator by `return`, which `yield*` hands down through any nested ones. That must all happen in
// one call: if a nested `finally` yields and is resumed, its caller takes its end for a normal one, and goes on. So
// after a failure, `$` notes the problems itself, and yields only another failure.
import type { AnyOutcome, Outcome } from "../outcome/types.js";
import { This } from "../these.js";
import { checkFunctions, expected, hasMethod } from "./check.js";
import { gather, isOutcome, succeed } from "./problems.js";

interface Steps<Step> {
  next(value: unknown): Step;
  return(value: never): Step;
  throw(error: unknown): Step;
}

const WRITE = "write yield* $(…)";

/** One run of a generator, sync or async. */
export class Run {
  private readonly problems: unknown[] = [];
  private failed = false;
  /** How many results of `$` have not met a `yield*`. */
  private unused = 0;
  /** The values that `$` gave, and that look like Outcomes themselves. The body may return those. */
  private nested: Set<unknown> | undefined;

  constructor(private readonly caller: "gen" | "genAsync") {}

  start<S>(body: ($: never) => S): S {
    const name = `Outcome.${this.caller}`;
    checkFunctions(name, body);
    const steps = body(((outcome: unknown) => this.unwrap(outcome)) as never);
    if (this.caller === "gen" && hasMethod(steps, Symbol.asyncIterator))
      throw this.mistake("got an async generator; use genAsync");
    if (!hasMethod(steps, "next") || !hasMethod(steps, "return"))
      throw expected(name, "the body to give a generator, as a function* does", steps);
    return steps;
  }

  /** Answers what the body yielded. */
  answer<Step>(steps: Steps<Step>, outcome: AnyOutcome): Step {
    let hasValue;
    try {
      if (!isOutcome(outcome) && hasMethod(outcome, "next"))
        throw this.mistake(`yield lacks its *; ${WRITE}`);
      hasValue = gather(this.caller, this.problems, outcome);
      if (hasValue && this.failed) throw this.mistake(`a finally block used yield without $; ${WRITE}`);
    } catch (error) {
      return steps.throw(error);
    }
    if (!hasValue) {
      this.failed = true;
      return steps.return(undefined as never);
    }
    if (isOutcome(outcome.right)) (this.nested ??= new Set()).add(outcome.right);
    return steps.next(outcome.right);
  }

  finish<E, A>(value: A): Outcome<E, A> {
    const problems = this.problems as E[];
    if (!this.failed && this.unused > 0)
      throw this.mistake(`$ was called without yield*, so it did nothing; ${WRITE}`);
    if (isOutcome(value) && !this.nested?.has(value))
      throw this.mistake(
        "the body returned an Outcome; write return yield* $(…). If that is meant as the value, write return yield* $(ok(…))",
      );
    return this.failed ? This(problems) : succeed(problems, value);
  }

  private mistake(text: string): TypeError {
    return new TypeError(`Outcome.${this.caller}: ${text}`);
  }

  private unwrap(outcome: unknown): Iterable<unknown> {
    this.unused++;
    const steps = this.pass(outcome);
    if (!this.failed || this.caller === "gen") return steps;
    // An async generator prefers this, which can await without yielding.
    return Object.assign(steps, { [Symbol.asyncIterator]: () => this.passAsync(outcome) });
  }

  private *pass(outcome: unknown): Generator<unknown, unknown, unknown> {
    this.unused--;
    if (!this.failed || (outcome as AnyOutcome | undefined)?.tag === "This") return yield outcome;
    if (this.caller === "genAsync" && hasMethod(outcome, "then")) {
      // Nobody else can handle its rejection.
      Promise.resolve(outcome).catch(() => undefined);
      throw this.mistake(
        "a function* cannot wait for a promise in its finally block; make it an async function*",
      );
    }
    gather(this.caller, this.problems, outcome as AnyOutcome);
    return (outcome as AnyOutcome).right;
  }

  private async *passAsync(outcome: unknown): AsyncGenerator<unknown, unknown, unknown> {
    return yield* this.pass(await outcome);
  }
}
