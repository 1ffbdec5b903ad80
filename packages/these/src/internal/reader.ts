import { checkIterables, hasMethod } from "./check.js";

export interface Reader<T> {
  next(): Promise<IteratorResult<T, unknown>>;
  /** Can be called at any time, and never waits for an idle source. A web stream is cancelled with `reason`. */
  close(reason?: unknown): Promise<void>;
}

/** The part of a web `ReadableStream` that is used here. */
interface WebStream<T> {
  getReader(): {
    read(): Promise<IteratorResult<T>>;
    cancel(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

const ignore = (): undefined => undefined;

/** Whether a source has a reader, and no iterator but a web stream's built-in one, which is also its `values`. */
function isWebStream<T>(source: unknown): source is WebStream<T> {
  if (!hasMethod(source, "getReader")) return false;
  const members = source as Record<PropertyKey, unknown>;
  return (members[Symbol.asyncIterator] ?? members[Symbol.iterator]) === members.values;
}

/** A web stream's own iterator cannot cancel it while a read is waiting, but its reader can. */
function webReader<T>(stream: WebStream<T>): Reader<T> {
  let web: ReturnType<WebStream<T>["getReader"]> | undefined;
  return {
    next: async () => (web ??= stream.getReader()).read(),
    // eslint-disable-next-line @typescript-eslint/require-await -- a locked stream must reject, not throw
    async close(reason) {
      web ??= stream.getReader();
      // Not awaited: for one branch of a `tee`, it settles only when the other branch ends.
      web.cancel(reason).catch(ignore);
      web.releaseLock();
    },
  };
}

/** Reads a source, async or not. */
export function reader<T>(caller: string, source: AsyncIterable<T> | Iterable<T>): Reader<T> {
  if (isWebStream<T>(source)) return webReader(source);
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
    async close(reason) {
      if (done) return;
      const closed = Promise.resolve(open().return?.(reason));
      if (deaf) {
        closed.catch(ignore);
        (source as { destroy?: () => void }).destroy?.();
      } else await closed;
    },
  };
}
