// The four traversals differ in two choices, which their async twins share.
import type { AnyOutcome, Outcome } from "../outcome/types.js";
import { This } from "../these.js";
import { checkFunctions, expected, hasMethod } from "./check.js";
import { asyncHint, gather, succeed } from "./problems.js";

export interface Policy {
  /** Whether to stop at a failure. */
  readonly stops: boolean;
  /** Whether a failure sinks the whole. */
  readonly sinks: boolean;
}

export const TRAVERSE: Policy = { stops: true, sinks: true };
export const VALIDATE: Policy = { stops: false, sinks: true };
export const UP_TO_FAILURE: Policy = { stops: true, sinks: false };
export const SALVAGE: Policy = { stops: false, sinks: false };

export function visit<T>(
  caller: string,
  { stops, sinks }: Policy,
  items: Iterable<T>,
  f: (item: T, index: number) => AnyOutcome,
): Outcome<unknown, unknown[]> {
  if (!hasMethod(items, Symbol.iterator)) {
    const hint = hasMethod(items, Symbol.asyncIterator) ? asyncHint(caller) : "";
    throw expected(`Outcome.${caller}`, "an iterable", items, hint);
  }
  checkFunctions(`Outcome.${caller}`, f);
  const problems: unknown[] = [];
  const values: unknown[] = [];
  let failed = false;
  let index = 0;
  for (const item of items) {
    const outcome = f(item, index++);
    if (gather(caller, problems, outcome)) values.push(outcome.right);
    else {
      failed = true;
      if (stops) break;
    }
  }
  return failed && sinks ? This(problems) : succeed(problems, values);
}
