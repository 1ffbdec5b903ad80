import type { Both, That, These } from "../these.js";

/** A result that can have problems: a This has failed, a That is clean, and a Both is a value with warnings. */
export type Outcome<E, A> = These<readonly E[], A>;

/** The problem type of an Outcome, or of a union of them. */
export type Problem<O> = O extends { readonly left: readonly unknown[] } ? O["left"][number] : never;

/** The value type of an Outcome, or of a union of them. */
export type Value<O> = O extends { readonly tag: "That" | "Both"; readonly right: unknown }
  ? O["right"]
  : never;

/**
 * An Outcome that has its value, so that `right` needs no check. The third case never occurs, and only lets a test for
 * a failure compile.
 */
export type Kept<E, A> =
  | That<A>
  | Both<readonly E[], A>
  | { readonly tag: "This"; readonly left: readonly E[]; readonly right: never };

/**
 * Signatures take `Outcome<E, A> | O`, where `O` extends this. From a union of Outcomes TypeScript infers only one
 * member's `E`, but all of `O`; and `E` and `A` carry type arguments and an expected result into a callback.
 */
export type AnyOutcome = Outcome<unknown, unknown>;

/** How an async traversal runs. */
export interface AsyncOptions {
  /** The most calls that run at once: a whole number, or `Infinity`. 1 by default. */
  readonly concurrency?: number | undefined;
  /** An `AbortSignal`. An abort rejects with its reason, once the running calls have settled. */
  readonly signal?:
    | {
        readonly aborted: boolean;
        readonly reason?: unknown;
        addEventListener(type: "abort", listener: () => void): void;
        removeEventListener(type: "abort", listener: () => void): void;
      }
    | undefined;
}
