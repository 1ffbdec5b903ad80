import type { Constraint } from "../constraint-type.js";
import { type RecordCheck, wrongKind } from "./check.js";
import { AND_THEN, ASKS, LOCAL, type Op } from "./op.js";

/** What a Constraint is at run time: one instruction, which points at the instruction that comes before it. */
export class Step {
  readonly op: Op;
  readonly f: (input: unknown) => unknown;
  readonly source: Step | undefined;
  /** Takes over from `f` when `source` throws. It lets `try` and `finally` work in a generator. */
  readonly rescue: ((error: unknown) => unknown) | undefined;

  constructor(op: Op, f: (input: never) => unknown, source?: unknown, rescue?: (error: unknown) => unknown) {
    this.op = op;
    this.f = f as Step["f"];
    this.source = source as Step | undefined;
    this.rescue = rescue;
  }

  *[Symbol.iterator](): Generator<this, unknown, unknown> {
    return yield this;
  }
}

export function isStep(value: unknown): value is Step {
  return typeof (value as Partial<Step> | undefined)?.op === "number";
}

export function checkStep(caller: string, value: unknown): void {
  if (!isStep(value)) throw wrongKind(caller, "a Constraint", value);
}

/** `asks`, for a record that must pass a check. `f` gets `caller` too, for errors of its own. */
export function asksFor<R, A>(
  caller: string,
  check: RecordCheck,
  f: (record: R, caller: string) => A,
): Constraint<R, A> {
  return new Step(ASKS, (record: R) => {
    check(caller, record);
    return f(record, caller);
  }) as never;
}

/** Runs steps on a stack of its own, so that their depth is limited only by memory. */
export function evaluate(start: unknown, record: unknown): unknown {
  // Under each `local` step lies the record to go back to.
  const waiting: unknown[] = [];
  // By turns: a step to enter, the value it gave, or the error it threw.
  let current = start;
  let entering = true;
  let failed = false;
  for (;;) {
    try {
      while (entering) {
        const step = current as Step | undefined;
        if (!step?.op) throw wrongKind("Constraint.run", "a Constraint", step);
        if (step.op === ASKS) {
          entering = false;
          current = step.f(record);
        } else {
          if (step.op === LOCAL) {
            const inner = step.f(record);
            waiting.push(record);
            record = inner;
          }
          waiting.push(step);
          current = step.source;
        }
      }
      const step = waiting.pop() as Step | undefined;
      if (!step) break;
      if (step.op === LOCAL) record = waiting.pop();
      else {
        const next: Step["rescue"] = failed ? step.rescue : step.f;
        if (next) {
          current = next(current);
          entering = step.op === AND_THEN;
          failed = false;
        }
      }
    } catch (error) {
      current = error;
      entering = false;
      failed = true;
    }
  }
  if (failed) throw current;
  return current;
}
