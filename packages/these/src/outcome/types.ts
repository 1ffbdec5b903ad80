import type { Both, That, These } from "../these.js";

/**
 * A result that can have problems. A This is a failure, a That is a value with no problems, and a Both is a value with
 * warnings. The problems are in `left`, and the value is in `right`.
 */
export type Outcome<E, A> = These<readonly E[], A>;

/** The problem type of an Outcome, or of a union of them. */
export type Problem<O> = O extends { readonly left: readonly unknown[] } ? O["left"][number] : never;

/** The value type of an Outcome, or of a union of them. */
export type Value<O> = O extends { readonly tag: "That" | "Both"; readonly right: unknown }
  ? O["right"]
  : never;

/**
 * An Outcome that always has a value, so you can read `right` without a check. `salvage` and `upToFailure` return it.
 * The This case never happens; it is there so that code which checks for a failure still compiles.
 */
export type Kept<E, A> =
  | That<A>
  | Both<readonly E[], A>
  | { readonly tag: "This"; readonly left: readonly E[]; readonly right: never };

// Signatures take `Outcome<E, A> | O`, where `O` extends this. From a union of Outcomes TypeScript infers only one
// member's `E`, but all of `O`; and `E` and `A` carry type arguments and an expected result into a callback.
/** An Outcome with any problems and any value. */
export type AnyOutcome = Outcome<unknown, unknown>;

/** The options of `traverseAsync`, `validateAsync`, `upToFailureAsync` and `salvageAsync`. */
export interface AsyncOptions {
  /** How many calls may run at the same time: a whole number, or `Infinity`. The default is 1. */
  readonly concurrency?: number | undefined;
  /**
   * An `AbortSignal`. After an abort, the promise waits for the running calls, and then rejects with the signal's
   * reason.
   */
  readonly signal?:
    | {
        readonly aborted: boolean;
        readonly reason?: unknown;
        addEventListener(type: "abort", listener: () => void): void;
        removeEventListener(type: "abort", listener: () => void): void;
      }
    | undefined;
}
