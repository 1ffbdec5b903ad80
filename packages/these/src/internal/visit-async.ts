import type { AnyOutcome, AsyncOptions } from "../outcome/types.js";
import { checkFunctions, expected, hasMethod } from "./check.js";
import { checked } from "./problems.js";
import { type Reader, reader } from "./reader.js";
import { type Policy, visit } from "./visit.js";

type Step<T> = (item: T, index: number) => AnyOutcome | PromiseLike<AnyOutcome>;

/** What stands in an item's place when its call, or the reading of it, threw. */
interface Thrown {
  readonly tag: "Thrown";
  readonly error: unknown;
}

/**
 * {@link visit}, with calls that overlap. Each call's end is recorded in its item's place, and `visit` then replays the
 * record. So the result is the sync one, and what happened beyond the place where that stops is never seen.
 */
export async function visitAsync<T>(
  caller: string,
  policy: Policy,
  items: AsyncIterable<T> | Iterable<T>,
  f: Step<T>,
  options: AsyncOptions = {},
): Promise<AnyOutcome> {
  const name = `Outcome.${caller}`;
  watchStarted(items);
  const source = reader(name, items);
  checkFunctions(name, f);
  checkOptions(name, options);
  const { concurrency = 1, signal } = options;

  const pool = new Pool(caller, source, f, concurrency, policy.stops);
  const abort = (): void => pool.abort(signal?.reason);
  signal?.addEventListener("abort", abort);
  if (signal?.aborted) abort();
  await pool.run();
  const closing = await pool.closed;
  signal?.removeEventListener("abort", abort);
  if (signal?.aborted) throw signal.reason;

  const result = visit(caller, policy, pool.record, (end) => {
    if (end?.tag === "Thrown") throw end.error;
    return end as AnyOutcome;
  });
  // Last, so that a failure to close cannot hide the real cause.
  if (closing) throw closing.error;
  return result;
}

/**
 * Items may be promises that have started already. One that rejects before its turn would count as unhandled, and end
 * the process. Only a collection can be looked through without using it up.
 */
function watchStarted(items: unknown): void {
  if (!Array.isArray(items) && !(items instanceof Set) && !(items instanceof Map)) return;
  for (const item of items as Iterable<unknown>) {
    // An entry of a Map, or of `Object.entries`.
    const value: unknown = Array.isArray(item) && item.length === 2 ? item[1] : item;
    // Not its own `then`, which would start a lazy one.
    if (value instanceof Promise) void Promise.prototype.then.call(value, undefined, () => undefined);
  }
}

function checkOptions(caller: string, options: AsyncOptions): void {
  if (Object(options) !== options || hasMethod(options, "addEventListener"))
    throw expected(caller, "options such as { concurrency, signal }", options);
  const { concurrency = 1, signal } = options;
  if (typeof concurrency !== "number") throw expected(caller, "a number for concurrency", concurrency);
  if (concurrency < 1 || Math.floor(concurrency) !== concurrency)
    throw new RangeError(`${caller}: concurrency must be a whole number, 1 or more, got ${concurrency}`);
  if (signal != null && !hasMethod(signal, "addEventListener"))
    throw expected(caller, "an AbortSignal for signal", signal);
}

// A source closes only after the read in flight, which cannot be awaited, as it may be idle for ever. These turns of
// the microtask queue let a generator that waits for nothing run its `finally` before the traversal settles.
async function turnsToClose(): Promise<void> {
  for (let turn = 0; turn < 100; turn++) await Promise.resolve();
}

const thrown = (error: unknown): Thrown => ({ tag: "Thrown", error });

/** Keeps up to `concurrency` calls running, and reads an item only when there is room for its call. */
class Pool<T> {
  /** By position; `undefined` while a call runs. */
  readonly record: (AnyOutcome | Thrown | undefined)[] = [];
  /** Set once no new call may start. */
  closed: Promise<Thrown | undefined> | undefined;
  private running = 0;
  private reading = false;
  private onIdle: (() => void) | undefined;
  private onClosed: ((failure?: Thrown) => void) | undefined;

  constructor(
    private readonly caller: string,
    private readonly source: Reader<T>,
    private readonly f: Step<T>,
    private readonly concurrency: number,
    private readonly stopsAtFailure: boolean,
  ) {}

  /** Resolves once the pool has stopped and its calls have settled. It does not wait for a read. */
  run(): Promise<void> {
    return new Promise((resolve) => {
      this.onIdle = resolve;
      this.advance();
    });
  }

  /** Stops, and does not wait for a source that is slow to close. */
  abort(reason: unknown): void {
    this.stop(reason);
    void turnsToClose().then(() => this.onClosed?.());
  }

  private stop(reason?: unknown): void {
    this.closed ??= new Promise((resolve) => {
      this.onClosed = resolve;
      this.close(reason).then(resolve, (error: unknown) => resolve(thrown(error)));
    });
    this.advance();
  }

  private async close(reason: unknown): Promise<undefined> {
    const { reading } = this;
    await this.source.close(reason);
    if (reading) await turnsToClose();
  }

  private advance(): void {
    if (this.closed) {
      if (this.running === 0) this.onIdle?.();
    } else if (!this.reading && this.running < this.concurrency) {
      this.reading = true;
      this.source.next().then(this.onRead, this.onReadError);
    }
  }

  private readonly onRead = (next: IteratorResult<T, unknown>): void => {
    this.reading = false;
    if (next.done || this.closed) this.stop();
    else {
      void this.call(next.value);
      this.advance();
    }
  };

  private readonly onReadError = (error: unknown): void => {
    this.reading = false;
    this.record.push(thrown(error));
    this.stop();
  };

  private async call(item: T): Promise<void> {
    const { f, record } = this;
    const index = record.push(undefined) - 1;
    let end: AnyOutcome | Thrown;
    this.running++;
    try {
      const result = f(item, index);
      // Not awaited if it is there already, so that a failure stops the very next read.
      end = checked(this.caller, hasMethod(result, "then") ? await result : (result as AnyOutcome));
    } catch (error) {
      end = thrown(error);
    }
    this.running--;
    record[index] = end;
    if (end.tag === "Thrown" || (end.tag === "This" && this.stopsAtFailure)) this.stop();
    else this.advance();
  }
}
