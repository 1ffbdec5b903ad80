import { dual } from "../internal/dual.js";
import { checked, succeed } from "../internal/problems.js";
import { That, type These, This } from "../these.js";

/** A result that can have problems: a This has failed, a That is clean, and a Both is a value with warnings. */
export type Outcome<E, A> = These<readonly E[], A>;

/** The problem type of an Outcome, or of a union of them. */
export type Problem<O> = O extends { readonly left: readonly (infer E)[] } ? E : never;

/** The value type of an Outcome, or of a union of them. */
export type Value<O> = O extends { readonly tag: "That" | "Both"; readonly right: infer A } ? A : never;

/** A success or an error, with no room for warnings. */
export type Result<E, A> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };

/** A value with no problems. */
export function ok<A>(value: A): Outcome<never, A> {
  return That(value);
}

/** A value with warnings; with none, it is {@link ok}. */
export function warn<A, E = never>(value: A, ...problems: readonly E[]): Outcome<E, A> {
  return succeed(problems, value);
}

/** A failure, which needs at least one problem. For a list that you already have, use `This(problems)`. */
export function fail<E>(...problems: readonly [E, ...E[]]): Outcome<E, never> {
  if ((problems as readonly E[]).length === 0)
    throw new RangeError("Outcome.fail: got 0 problems, and needs at least 1");
  return This(problems);
}

/** Changes the value, and keeps the problems. */
export const map = /* @__PURE__ */ dual<
  <E, A, B>(outcome: Outcome<E, A>, f: (value: A) => B) => Outcome<E, B>,
  <A, B>(f: (value: A) => B) => <E>(outcome: Outcome<E, A>) => Outcome<E, B>
>(2, (outcome, f) => {
  checked("map", outcome);
  return outcome.tag === "This" ? outcome : succeed(outcome.left ?? [], f(outcome.right));
});

/** `next`, with earlier problems ahead of its own. */
function after<E1, E2, A>(earlier: readonly E1[] | undefined, next: Outcome<E2, A>): Outcome<E1 | E2, A> {
  if (earlier === undefined) return next;
  const problems = next.tag === "That" ? earlier : [...earlier, ...next.left];
  return next.tag === "This" ? This(problems) : succeed<E1 | E2, A>(problems, next.right);
}

/**
 * Goes on with the value, if there is one; problems add up in order. A step that adds problems copies the list, so
 * for a loop of thousands use `gen` or `traverse`, which take linear time.
 *
 * ```ts
 * andThen(warn(2, "old format"), (n) => warn(n * 2, "rounded")); // => warn(4, "old format", "rounded")
 * ```
 */
export const andThen = /* @__PURE__ */ dual<
  <E1, A, E2 = never, B = never>(
    outcome: Outcome<E1, A>,
    f: (value: A) => Outcome<E2, B>,
  ) => Outcome<E1 | E2, B>,
  <A, E2 = never, B = never>(
    f: (value: A) => Outcome<E2, B>,
  ) => <E1>(outcome: Outcome<E1, A>) => Outcome<E1 | E2, B>
>(2, (outcome, f) => {
  checked("andThen", outcome);
  return outcome.tag === "This" ? outcome : after(outcome.left, checked("andThen", f(outcome.right)));
});

/**
 * Tries something else after a failure. The failure's problems stay, as warnings if `f` succeeds.
 *
 * ```ts
 * recover(fail("no saved game"), () => ok("new game")); // => warn("new game", "no saved game")
 * ```
 */
export const recover = /* @__PURE__ */ dual<
  <E1, A, E2 = never, B = never>(
    outcome: Outcome<E1, A>,
    f: (problems: readonly E1[]) => Outcome<E2, B>,
  ) => Outcome<E1 | E2, A | B>,
  <E1, E2 = never, B = never>(
    f: (problems: readonly E1[]) => Outcome<E2, B>,
  ) => <A>(outcome: Outcome<E1, A>) => Outcome<E1 | E2, A | B>
>(2, (outcome, f) => {
  checked("recover", outcome);
  return outcome.tag === "This" ? after(outcome.left, checked("recover", f([...outcome.left]))) : outcome;
});

/** Turns warnings into a failure. */
export function strict<E, A>(outcome: Outcome<E, A>): Outcome<E, A> {
  checked("strict", outcome);
  return outcome.tag === "Both" && outcome.left.length > 0 ? This(outcome.left) : outcome;
}

/** A clean value, or a failure with the error as its one problem. */
export function fromResult<E = never, A = never>(result: Result<E, A>): Outcome<E, A> {
  return result.ok ? ok(result.value) : fail(result.error);
}

/**
 * A Result that fails only for a failure. It has no room for warnings: read `outcome.left` first, or call
 * {@link strict} to fail on them.
 *
 * ```ts
 * toResult(warn(1, "w")); // => { ok: true, value: 1 }
 * toResult(strict(warn(1, "w"))); // => { ok: false, error: ["w"] }
 * ```
 */
export function toResult<E, A>(outcome: Outcome<E, A>): Result<readonly E[], A> {
  checked("toResult", outcome);
  return outcome.tag === "This" ? { ok: false, error: outcome.left } : { ok: true, value: outcome.right };
}
