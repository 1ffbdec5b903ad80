import { checkIterables } from "./internal/check.js";
import { merging } from "./internal/merge.js";
import { reader } from "./internal/reader.js";
import type { These } from "./these.js";

/**
 * Joins two sorted iterables, one item at a time, without holding them in memory. `compare` is a function or an Ord.
 * Two equal items become a Both, and each item is used only once.
 *
 * If an input is out of order, it throws a `RangeError` when it reaches an item whose partner it may have passed, so it
 * may give some items first. It keeps only a few items, so it can miss that if both inputs are shuffled. If you stop the
 * loop early, or if there is an error in it, both inputs are closed.
 *
 * ```ts
 * [...alignSorted([1, 2, 2], [2, 3], (a, b) => a - b)]; // => [This(1), Both(2, 2), This(2), That(3)]
 * [...alignSorted([3, 1], [1, 3], (a, b) => a - b)]; // throws RangeError
 * ```
 */
export function* alignSorted<A, B>(
  lefts: Iterable<A>,
  rights: Iterable<B>,
  compare: ((left: A, right: B) => number) | { readonly compare: (left: A, right: B) => number },
): Generator<These<A, B>, void, undefined> {
  checkIterables("These.alignSorted", lefts, rights);
  const pair = merging("These.alignSorted", compare);
  const as = lefts[Symbol.iterator]();
  let bs: Iterator<B> | undefined;
  let a: IteratorResult<A, unknown> | undefined;
  let b: IteratorResult<B, unknown> | undefined;
  // In order of arrival. The first is rethrown, so that a failure to close cannot hide the real cause.
  const errors: unknown[] = [];
  try {
    bs = rights[Symbol.iterator]();
    a = as.next();
    b = bs.next();
    for (let t; (t = pair(a, b));) {
      yield t;
      if (t.tag !== "That") a = as.next();
      if (t.tag !== "This") b = bs.next();
    }
  } catch (error) {
    errors.push(error);
  } finally {
    for (const source of [a?.done ? undefined : as, b?.done ? undefined : bs]) {
      try {
        source?.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    throwFirst(errors);
  }
}

function throwFirst(errors: readonly unknown[]): void {
  for (const error of errors) throw error;
}

/**
 * Like {@link alignSorted}, for async iterables such as Node streams and web streams. Each input may also be a plain
 * iterable.
 *
 * ```ts
 * const joined = [];
 * for await (const t of alignSortedAsync([1, 2], [2], (a, b) => a - b)) joined.push(t);
 * joined; // => [This(1), Both(2, 2)]
 * ```
 */
export function alignSortedAsync<A, B>(
  lefts: AsyncIterable<A> | Iterable<A>,
  rights: AsyncIterable<B> | Iterable<B>,
  compare: ((left: A, right: B) => number) | { readonly compare: (left: A, right: B) => number },
): AsyncGenerator<These<A, B>, void, undefined> {
  const as = reader("These.alignSortedAsync", lefts);
  const bs = reader("These.alignSortedAsync", rights);
  const pair = merging("These.alignSortedAsync", compare);
  const errors: unknown[] = [];
  let closed: Promise<unknown> | undefined;
  const close = (reason?: unknown): Promise<unknown> =>
    (closed ??= Promise.all(
      [as, bs].map((source) => source.close(reason).catch((error: unknown) => errors.push(error))),
    ));

  const joined = (async function* () {
    try {
      // Both at once: until its first read, a Node stream has no error handler and does not close on `return`.
      let [a, b] = await Promise.all([as.next(), bs.next()]);
      for (let t; !closed && (t = pair(a, b));) {
        yield t;
        if (t.tag !== "That") a = await as.next();
        if (t.tag !== "This") b = await bs.next();
      }
    } catch (error) {
      errors.push(error);
    } finally {
      await close();
      throwFirst(errors);
    }
  })();
  // A generator's own `return` waits for the read in flight, and before the first read it skips the `finally`.
  const end = joined.return.bind(joined);
  joined.return = (reason) => {
    void close(reason);
    return end(reason);
  };
  return joined;
}
