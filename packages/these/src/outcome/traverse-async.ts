import { SALVAGE, TRAVERSE, UP_TO_FAILURE, VALIDATE } from "../internal/visit.js";
import { visitAsync } from "../internal/visit-async.js";
import type { AnyOutcome, AsyncOptions, Kept, Outcome, Problem, Value } from "./types.js";

/**
 * `traverse` for a callback that awaits, or items that arrive over time. Like its three siblings, it gives what the
 * sync function would, whatever order the calls finish in: of several failures or rejections, the earliest item's counts.
 *
 * Items are read only as calls can start. After a failure that stops, a rejection or an abort, no new call starts and
 * the source is closed. The promise settles once the running calls have.
 *
 * ```ts
 * await traverseAsync([1, 2], async (n) => ok(n * 2), { concurrency: 2 }); // => ok([2, 4])
 * ```
 */
export function traverseAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Outcome<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("traverseAsync", TRAVERSE, items, f, options) as never;
}

/** `validate`, run as {@link traverseAsync} is: it visits every item, and fails if any did. */
export function validateAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Outcome<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("validateAsync", VALIDATE, items, f, options) as never;
}

/** `upToFailure`, run as {@link traverseAsync} is: the values before the first failure. */
export function upToFailureAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Kept<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("upToFailureAsync", UP_TO_FAILURE, items, f, options) as never;
}

/**
 * `salvage`, run as {@link traverseAsync} is: every value that could be had, with all the problems.
 *
 * ```ts
 * await salvageAsync([1, -2], async (n) => (n > 0 ? ok(n) : fail("negative"))); // => warn([1], "negative")
 * ```
 */
export function salvageAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Kept<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("salvageAsync", SALVAGE, items, f, options) as never;
}
