import { checkIterables, hasMethod } from "./check.js";

export interface Reader<T> {
  next(): Promise<IteratorResult<T, unknown>>;
  /** Can be called at any time, and never waits for an idle source. */
  close(): Promise<void>;
}

/** Reads a source, async or not. */
export function reader<T>(caller: string, source: AsyncIterable<T> | Iterable<T>): Reader<T> {
  const isAsync = hasMethod(source, Symbol.asyncIterator);
  if (!isAsync) checkIterables(caller, source);
  let iterator: AsyncIterator<T> | Iterator<T> | undefined;
  const open = (): AsyncIterator<T> | Iterator<T> =>
    (iterator ??= isAsync
      ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
      : (source as Iterable<T>)[Symbol.iterator]());
  let done: boolean | undefined;
  // Whether `return` may not reach the source: a Node stream ignores it before the first read, and it queues behind a
  // read in flight, which an idle source may never answer.
  let deaf = isAsync;
  return {
    async next() {
      try {
        deaf = isAsync;
        const result = await open().next();
        done = result.done;
        return result;
      } finally {
        deaf = false;
      }
    },
    async close() {
      if (done) return;
      const closed = Promise.resolve(open().return?.());
      if (!deaf) {
        await closed;
        return;
      }
      closed.catch(() => undefined);
      (source as { destroy?: () => void }).destroy?.();
    },
  };
}
