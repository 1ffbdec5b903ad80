// The four traversals differ in two choices: whether to stop at a failure, and whether a failure sinks the whole.
import { gather, succeed } from "../internal/problems.js";
import { This } from "../these.js";
import type { Outcome, Problem, Value } from "./outcome.js";

function visit<T, E, A>(
  caller: string,
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A>,
  { stops, sinks }: { readonly stops: boolean; readonly sinks: boolean },
): Outcome<E, A[]> {
  const problems: E[] = [];
  const values: A[] = [];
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

/**
 * Stops at the first failure and fails, keeping the warnings before it.
 *
 * ```ts
 * traverse([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => fail("w", "e1")
 * ```
 */
export function traverse<T, E = never, A = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A>,
): Outcome<E, A[]> {
  return visit("traverse", items, f, { stops: true, sinks: true });
}

/**
 * Visits every item, and fails with all the problems if any item did.
 *
 * ```ts
 * validate([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => fail("w", "e1", "e2")
 * ```
 */
export function validate<T, E = never, A = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A>,
): Outcome<E, A[]> {
  return visit("validate", items, f, { stops: false, sinks: true });
}

/**
 * Goes as far as it can: the values before the first failure, with the problems so far. It never fails.
 *
 * ```ts
 * upToFailure([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => warn([1], "w", "e1")
 * ```
 */
export function upToFailure<T, E = never, A = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A>,
): Outcome<E, A[]> {
  return visit("upToFailure", items, f, { stops: true, sinks: false });
}

/**
 * Finishes the job: every value that could be had, with all the problems. It never fails.
 *
 * ```ts
 * salvage([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => warn([1, 3], "w", "e1", "e2")
 * ```
 */
export function salvage<T, E = never, A = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A>,
): Outcome<E, A[]> {
  return visit("salvage", items, f, { stops: false, sinks: false });
}

type AnyOutcome = Outcome<unknown, unknown>;

/**
 * Joins a tuple, array or record of Outcomes into one of the same shape, with every member's problems.
 *
 * ```ts
 * all({ name: ok("Ann"), age: warn(200, "unlikely") }); // => warn({ name: "Ann", age: 200 }, "unlikely")
 * ```
 */
export function all<Os extends readonly AnyOutcome[] | [] | { readonly [K in keyof Os]: AnyOutcome }>(
  outcomes: Os,
): Outcome<
  Problem<Os extends readonly unknown[] ? Os[number] : Os[keyof Os]>,
  { -readonly [K in keyof Os]: Value<Os[K]> }
>;
export function all(outcomes: object): AnyOutcome {
  const join = (list: Iterable<AnyOutcome>): Outcome<unknown, unknown[]> =>
    visit("all", list, (outcome) => outcome, { stops: false, sinks: true });
  if (Symbol.iterator in outcomes) return join(outcomes as Iterable<AnyOutcome>);
  const joined = join(Object.values(outcomes));
  if (joined.tag === "This") return joined;
  return {
    ...joined,
    right: Object.fromEntries(Object.keys(outcomes).map((key, i) => [key, joined.right[i]])),
  };
}
