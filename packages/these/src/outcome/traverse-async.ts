import { SALVAGE, TRAVERSE, UP_TO_FAILURE, VALIDATE } from "../internal/visit.js";
import { visitAsync } from "../internal/visit-async.js";
import type { AnyOutcome, AsyncOptions, Kept, Outcome, Problem, Value } from "./types.js";

/**
 * Like `traverse`, for an async function or for items that arrive over time, such as a stream.
 *
 * The order in which the calls finish does not change the result. If several calls fail or reject, the one for the
 * earliest item counts.
 *
 * An item is read only when its call can start. After a failure, a rejection or an abort, no new call starts, and the
 * stream is closed. The promise settles when the calls that are still running have finished.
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

/**
 * Like `validate`, for an async function or a stream. It goes on after a failure, and otherwise runs as
 * {@link traverseAsync} does.
 *
 * ```ts
 * const load = async (id: number) => (id > 0 ? ok(id) : fail(`${id} is missing`));
 * await validateAsync([1, 0, -1], load, { concurrency: 2 }); // => fail("0 is missing", "-1 is missing")
 * ```
 *
 * @param f Checks one item, and returns an Outcome or a promise of one. It also gets the item's index.
 */
export function validateAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Outcome<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("validateAsync", VALIDATE, items, f, options) as never;
}

/**
 * Like `upToFailure`, for an async function or a stream. It runs as {@link traverseAsync} does.
 *
 * ```ts
 * await upToFailureAsync([1, -2, 3], async (n) => (n > 0 ? ok(n) : fail("negative"))); // => warn([1], "negative")
 * ```
 */
export function upToFailureAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Kept<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("upToFailureAsync", UP_TO_FAILURE, items, f, options) as never;
}

/**
 * Like `salvage`, for an async function or a stream. It goes on after a failure, and otherwise runs as
 * {@link traverseAsync} does.
 *
 * ```ts
 * await salvageAsync([1, -2], async (n) => (n > 0 ? ok(n) : fail("negative"))); // => warn([1], "negative")
 * ```
 *
 * @param f Checks one item, and returns an Outcome or a promise of one. It also gets the item's index.
 */
export function salvageAsync<T, E = never, A = never, O extends AnyOutcome = never>(
  items: AsyncIterable<T> | Iterable<T>,
  f: (item: T, index: number) => Outcome<E, A> | O | PromiseLike<Outcome<E, A> | O>,
  options?: AsyncOptions,
): Promise<Kept<E | Problem<O>, (A | Value<O>)[]>> {
  return visitAsync("salvageAsync", SALVAGE, items, f, options) as never;
}
