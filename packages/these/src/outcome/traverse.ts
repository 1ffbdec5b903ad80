import { hasMethod } from "../internal/check.js";
import { gather, succeed } from "../internal/problems.js";
import { type Fields, addField, checkRecord, hasField } from "../internal/record.js";
import { SALVAGE, TRAVERSE, UP_TO_FAILURE, VALIDATE, visit } from "../internal/visit.js";
import { This } from "../these.js";
import type { AnyOutcome, Kept, Outcome, Problem, Value } from "./types.js";

/**
 * Calls `f` for each item and collects the values, but stops and fails at the first failure. Earlier warnings are kept.
 *
 * ```ts
 * traverse([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => fail("w", "e1")
 * ```
 */
export function traverse<T, E = never, A = never, O extends AnyOutcome = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O,
): Outcome<E | Problem<O>, (A | Value<O>)[]> {
  return visit("traverse", TRAVERSE, items, f) as never;
}

/**
 * Calls `f` for every item and collects the values, but fails with all the problems if any item failed.
 *
 * ```ts
 * validate([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => fail("w", "e1", "e2")
 * ```
 *
 * @param f Checks one item, and returns an Outcome. It also gets the item's index.
 */
export function validate<T, E = never, A = never, O extends AnyOutcome = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O,
): Outcome<E | Problem<O>, (A | Value<O>)[]> {
  return visit("validate", VALIDATE, items, f) as never;
}

/**
 * Calls `f` for each item until one fails, and keeps the values before it. It never fails: the problems so far become
 * warnings.
 *
 * ```ts
 * upToFailure([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => warn([1], "w", "e1")
 * ```
 */
export function upToFailure<T, E = never, A = never, O extends AnyOutcome = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O,
): Kept<E | Problem<O>, (A | Value<O>)[]> {
  return visit("upToFailure", UP_TO_FAILURE, items, f) as never;
}

/**
 * Calls `f` for every item, and keeps the values of those that did not fail. It never fails: all the problems become
 * warnings.
 *
 * ```ts
 * salvage([warn(1, "w"), fail("e1"), ok(3), fail("e2")], (o) => o); // => warn([1, 3], "w", "e1", "e2")
 * ```
 *
 * @param f Checks one item, and returns an Outcome. It also gets the item's index.
 */
export function salvage<T, E = never, A = never, O extends AnyOutcome = never>(
  items: Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O,
): Kept<E | Problem<O>, (A | Value<O>)[]> {
  return visit("salvage", SALVAGE, items, f) as never;
}

/**
 * Combines an array or an object of Outcomes into one, with an array or an object of their values. It keeps all their
 * problems, and fails if any of them failed.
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
  if (hasMethod(outcomes, Symbol.iterator))
    return visit("all", VALIDATE, outcomes as Iterable<AnyOutcome>, (outcome) => outcome);
  checkRecord("Outcome.all", outcomes);
  const symbols = Object.getOwnPropertySymbols(outcomes).filter((key) => hasField(outcomes, key));
  const problems: unknown[] = [];
  const values: Fields = {};
  let failed = false;
  for (const key of [...Object.keys(outcomes), ...symbols]) {
    const outcome = outcomes[key] as AnyOutcome;
    if (gather("all", problems, outcome)) addField(values, key, outcome.right);
    else failed = true;
  }
  return failed ? This(problems) : succeed(problems, values);
}
