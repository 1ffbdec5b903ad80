import { checkFunctions } from "../internal/check.js";
import { dual } from "../internal/dual.js";
import { checked, succeed } from "../internal/problems.js";
import { That, This } from "../these.js";
import type { AnyOutcome, Outcome, Problem, Value } from "./types.js";

/**
 * Makes a successful Outcome, with a value and no problems.
 *
 * ```ts
 * ok(3); // => { tag: "That", right: 3 }
 * ```
 */
export function ok<A>(value: A): Outcome<never, A> {
  return That(value);
}

/**
 * Makes an Outcome that has a value and warnings. With no warnings, it is the same as {@link ok}.
 *
 * ```ts
 * warn(3, "rounded"); // => { tag: "Both", left: ["rounded"], right: 3 }
 * ```
 */
export function warn<A, E = never>(value: A, ...problems: readonly E[]): Outcome<E, A> {
  return succeed(problems, value);
}

/**
 * Makes a failed Outcome, from one or more problems. If you already have them in an array, use `This(problems)`.
 *
 * ```ts
 * fail("no name", "no score"); // => { tag: "This", left: ["no name", "no score"] }
 * ```
 */
export function fail<E>(...problems: readonly [E, ...E[]]): Outcome<E, never> {
  if ((problems as readonly E[]).length === 0)
    throw new RangeError("Outcome.fail: got 0 problems, and needs at least 1");
  return This(problems);
}

function checkStep(caller: string, outcome: AnyOutcome, f: unknown): void {
  checked(caller, outcome);
  checkFunctions(`Outcome.${caller}`, f);
}

const NONE: readonly unknown[] = [];

/** By the tag: a store that merges objects can leave an old `left` on a That. */
const problemsOf = (outcome: AnyOutcome): readonly unknown[] =>
  outcome.tag === "That" ? NONE : outcome.left;

/**
 * Changes the value with `f`, if there is one, and keeps the problems.
 *
 * ```ts
 * map(warn(3, "rounded"), (n) => n * 2); // => warn(6, "rounded")
 * ```
 */
export const map = /* @__PURE__ */ dual<
  <E, A, B, O extends AnyOutcome = never>(
    outcome: Outcome<E, A> | O,
    f: (value: A | Value<O>) => B,
  ) => Outcome<E | Problem<O>, B>,
  <A, B, O extends AnyOutcome = never>(
    f: (value: A | Value<O>) => B,
  ) => <E>(outcome: Outcome<E, A> | O) => Outcome<E | Problem<O>, B>
>(2, (outcome: AnyOutcome, f: (value: never) => unknown) => {
  checkStep("map", outcome, f);
  return (
    outcome.tag === "This" ? outcome : succeed(problemsOf(outcome), f(outcome.right as never))
  ) as never;
});

/**
 * Changes each problem with `f`, and keeps the value. Use it to add a row number or a file name.
 *
 * ```ts
 * mapProblems(warn(1, "rounded"), (problem) => `row 7: ${problem}`); // => warn(1, "row 7: rounded")
 * ```
 */
export const mapProblems = /* @__PURE__ */ dual<
  <O extends AnyOutcome, F>(outcome: O, f: (problem: Problem<O>) => F) => Outcome<F, Value<O>>,
  <E, F, O extends AnyOutcome = never>(
    f: (problem: E | Problem<O>) => F,
  ) => <A>(outcome: Outcome<E, A> | O) => Outcome<F, A | Value<O>>
>(2, (outcome, f) => {
  checkStep("mapProblems", outcome, f);
  const problems = problemsOf(outcome).map((problem) => f(problem as never));
  return outcome.tag === "This" ? This(problems) : succeed(problems, outcome.right as never);
});

/** `next`, with earlier problems ahead of its own. */
function after(earlier: readonly unknown[], next: AnyOutcome): AnyOutcome {
  if (earlier.length === 0) return next;
  const problems = next.tag === "That" ? earlier : [...earlier, ...next.left];
  return next.tag === "This" ? This(problems) : succeed(problems, next.right);
}

/**
 * Calls `f` with the value, if there is one, to get the next Outcome. The problems of both are kept, in order.
 *
 * Each step that adds problems copies the list. For thousands of steps, use `gen` or `traverse`, which do not.
 *
 * ```ts
 * andThen(warn(2, "old format"), (n) => warn(n * 2, "rounded")); // => warn(4, "old format", "rounded")
 * ```
 */
export const andThen = /* @__PURE__ */ dual<
  <E1, A, E2 = never, B = never, O1 extends AnyOutcome = never, O2 extends AnyOutcome = never>(
    outcome: Outcome<E1, A> | O1,
    f: (value: A | Value<O1>) => Outcome<E2, B> | O2,
  ) => Outcome<E1 | E2 | Problem<O1 | O2>, B | Value<O2>>,
  <A, E2 = never, B = never, O1 extends AnyOutcome = never, O2 extends AnyOutcome = never>(
    f: (value: A | Value<O1>) => Outcome<E2, B> | O2,
  ) => <E1>(outcome: Outcome<E1, A> | O1) => Outcome<E1 | E2 | Problem<O1 | O2>, B | Value<O2>>
>(2, (outcome: AnyOutcome, f: (value: never) => AnyOutcome) => {
  checkStep("andThen", outcome, f);
  if (outcome.tag === "This") return outcome as never;
  return after(problemsOf(outcome), checked("andThen", f(outcome.right as never))) as never;
});

/**
 * Calls `f` after a failure, to try something else. The problems of the failure are kept, and become warnings if `f`
 * succeeds.
 *
 * ```ts
 * recover(fail("no saved game"), () => ok("new game")); // => warn("new game", "no saved game")
 * ```
 */
export const recover = /* @__PURE__ */ dual<
  <E1, A, E2 = never, B = never, O1 extends AnyOutcome = never, O2 extends AnyOutcome = never>(
    outcome: Outcome<E1, A> | O1,
    f: (problems: readonly (E1 | Problem<O1>)[]) => Outcome<E2, B> | O2,
  ) => Outcome<E1 | E2 | Problem<O1 | O2>, A | B | Value<O1> | Value<O2>>,
  <E1, E2 = never, B = never, O1 extends AnyOutcome = never, O2 extends AnyOutcome = never>(
    f: (problems: readonly (E1 | Problem<O1>)[]) => Outcome<E2, B> | O2,
  ) => <A>(outcome: Outcome<E1, A> | O1) => Outcome<E1 | E2 | Problem<O1 | O2>, A | B | Value<O1> | Value<O2>>
>(2, (outcome: AnyOutcome, f: (problems: never[]) => AnyOutcome) => {
  checkStep("recover", outcome, f);
  if (outcome.tag !== "This") return outcome as never;
  return after(outcome.left, checked("recover", f([...outcome.left] as never[]))) as never;
});

/**
 * Turns an Outcome that has warnings into a failure.
 *
 * ```ts
 * strict(warn(3, "rounded")); // => fail("rounded")
 * ```
 */
export function strict<E, A, O extends AnyOutcome = never>(
  outcome: Outcome<E, A> | O,
): Outcome<E | Problem<O>, A | Value<O>>;
export function strict(outcome: AnyOutcome): AnyOutcome {
  checked("strict", outcome);
  return outcome.tag === "Both" && outcome.left.length > 0 ? This(outcome.left) : outcome;
}
