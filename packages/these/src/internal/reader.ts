import { checkIterables, hasMethod } from "./check.js";

export interface Reader<T> {
  next(): Promise<IteratorResult<T, unknown>>;
  /** Can be called at any time, and never waits for an idle source. */
  close(): Promise<void>;
}

/** The part of a web `ReadableStream` that is used here. */
interface WebStream<T> {
  getReader(): { read(): Promise<IteratorResult<T>>; cancel(): Promise<never>; releaseLock(): void };
}

/** A web stream's own iterator cannot cancel it while a read is waiting, but its reader can. */
function webIterator<T>(stream: WebStream<T>): AsyncIterator<T> {
  const web = stream.getReader();
  return {
    next: () => web.read(),
    return() {
      const closed = web.cancel();
      web.releaseLock();
      return closed;
    },
  };
}

/** Reads a source, async or not. */
export function reader<T>(caller: string, source: AsyncIterable<T> | Iterable<T>): Reader<T> {
  const isWeb = hasMethod(source, "getReader");
  const isAsync = isWeb || hasMethod(source, Symbol.asyncIterator);
  if (!isAsync) checkIterables(caller, source);
  let iterator: AsyncIterator<T> | Iterator<T> | undefined;
  const open = (): AsyncIterator<T> | Iterator<T> =>
    (iterator ??= isWeb
      ? webIterator(source as unknown as WebStream<T>)
      : isAsync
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
      // A web stream that has ended must still be unlocked.
      if (done && !isWeb) return;
      const closed = Promise.resolve(open().return?.());
      if (deaf) {
        closed.catch(() => undefined);
        (source as { destroy?: () => void }).destroy?.();
      } else await closed;
    },
  };
}
