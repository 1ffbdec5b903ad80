import { orderOf } from "./internal/order.js";
import { Both, That, type These, This } from "./these.js";

/** The next item of a merge, given the head of each source; `undefined` once both are done. */
function pair<A, B>(
  caller: string,
  a: IteratorResult<A, unknown>,
  b: IteratorResult<B, unknown>,
  compare: (left: A, right: B) => number,
): These<A, B> | undefined {
  if (a.done) return b.done ? undefined : That(b.value);
  if (b.done) return This(a.value);
  const order = orderOf(caller, compare(a.value, b.value), a.value, b.value);
  return order < 0 ? This(a.value) : order > 0 ? That(b.value) : Both(a.value, b.value);
}

/**
 * Merges two sorted iterables lazily, in constant memory. Equal items pair off one to one. Once iteration has begun,
 * an early exit or an error closes both sources. Their order is taken on trust.
 *
 * ```ts
 * [...alignSorted([1, 2, 2], [2, 3], (a, b) => a - b)]; // => [This(1), Both(2, 2), This(2), That(3)]
 * ```
 */
export function* alignSorted<A, B>(
  lefts: Iterable<A>,
  rights: Iterable<B>,
  compare: (left: A, right: B) => number,
): Generator<These<A, B>, void, undefined> {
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
    for (let t; (t = pair("alignSorted", a, b, compare));) {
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
  if (errors.length > 0) throw errors[0];
}

interface Reader<T> {
  next(): Promise<IteratorResult<T, unknown>>;
  close(): Promise<void>;
}

function reader<T>(source: AsyncIterable<T> | Iterable<T>): Reader<T> {
  let iterator: AsyncIterator<T> | Iterator<T> | undefined;
  let done: boolean | undefined;
  let waiting = false;
  return {
    async next() {
      iterator ??=
        Symbol.asyncIterator in Object(source)
          ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
          : (source as Iterable<T>)[Symbol.iterator]();
      try {
        waiting = true;
        const result = await iterator.next();
        done = result.done;
        return result;
      } finally {
        waiting = false;
      }
    },
    async close() {
      if (done) return;
      const closed = Promise.resolve(iterator?.return?.());
      if (!waiting) {
        await closed;
        return;
      }
      // `return` queues behind the read in flight, which an idle source may never answer. So do not wait for it,
      // and end a Node stream directly.
      closed.catch(() => undefined);
      (source as { destroy?: () => void }).destroy?.();
    },
  };
}

/**
 * {@link alignSorted} for async iterables, such as Node streams. Either side may also be a plain iterable.
 *
 * ```ts
 * const joined = [];
 * for await (const t of alignSortedAsync([1, 2], [2], (a, b) => a - b)) joined.push(t);
 * joined; // => [This(1), Both(2, 2)]
 * ```
 */
export async function* alignSortedAsync<A, B>(
  lefts: AsyncIterable<A> | Iterable<A>,
  rights: AsyncIterable<B> | Iterable<B>,
  compare: (left: A, right: B) => number,
): AsyncGenerator<These<A, B>, void, undefined> {
  const as = reader(lefts);
  const bs = reader(rights);
  const errors: unknown[] = [];
  try {
    // Both at once: until its first read, a Node stream has no error handler and does not close on `return`.
    let [a, b] = await Promise.all([as.next(), bs.next()]);
    for (let t; (t = pair("alignSortedAsync", a, b, compare));) {
      yield t;
      if (t.tag !== "That") a = await as.next();
      if (t.tag !== "This") b = await bs.next();
    }
  } catch (error) {
    errors.push(error);
  } finally {
    await Promise.all([as, bs].map((source) => source.close().catch((error: unknown) => errors.push(error))));
    throwFirst(errors);
  }
}
