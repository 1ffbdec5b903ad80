import { setTimeout } from "node:timers/promises";
import type { Measurement, Timing } from "./suite.js";

export interface Trial<R> {
  /** The work. It is called many times, and must do the same each time. */
  readonly run: () => R;
  /** Summarises a result, outside the measurement. */
  readonly digest: (result: R) => unknown;
  /** How many operations one `run` performs; 1 by default. */
  readonly operations?: number;
}

const WARM_UP_MS = 200;
const MEASURE_MS = 400;
// Long enough to hold its share of garbage collections, which the median of single calls would hide.
const SAMPLE_MS = 30;
const MIN_SAMPLES = 3;

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Nanoseconds per operation: the median sample, after a warm-up. */
export function timed<R>({ run, digest, operations = 1 }: Trial<R>): Promise<Measurement> {
  let result = run();
  const sample = (calls: number): number => {
    const start = performance.now();
    for (let i = 0; i < calls; i++) result = run();
    return performance.now() - start;
  };

  let calls = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const elapsed = sample(calls);
    spent += elapsed;
    if (elapsed < SAMPLE_MS) calls = Math.ceil(calls * Math.min(4, SAMPLE_MS / elapsed));
  }

  const samples: number[] = [];
  for (let spent = 0; spent < MEASURE_MS || samples.length < MIN_SAMPLES;) {
    const elapsed = sample(calls);
    spent += elapsed;
    samples.push((elapsed * 1e6) / calls / operations);
  }
  return Promise.resolve({ value: median(samples), digest: digest(result) });
}

/** Like {@link timed}, for work that awaits. One `run` is one sample, so it should take some milliseconds. */
export async function timedAsync<R>({
  run,
  digest,
  operations = 1,
}: Omit<Trial<R>, "run"> & { readonly run: () => Promise<R> }): Promise<Measurement> {
  const start = performance.now();
  let result = await run();
  while (performance.now() - start < WARM_UP_MS) result = await run();
  const samples: number[] = [];
  for (const end = performance.now() + MEASURE_MS; performance.now() < end || samples.length < MIN_SAMPLES;) {
    const before = performance.now();
    result = await run();
    samples.push(((performance.now() - before) * 1e6) / operations);
  }
  return { value: median(samples), digest: digest(result) };
}

/** Times one call. Calls that are given the same `part` also get figures of their own. */
export type Clock = <T>(call: () => T, part?: string) => T;

export interface Replay<R> {
  /** Does all the work once, and wraps each call that counts in `clock`. It must make the same calls each time. */
  readonly pass: (clock: Clock) => R;
  /** Summarises a result, outside the measurement. */
  readonly digest: (result: R) => unknown;
  /** What the total time is divided by; the number of calls by default. */
  readonly operations?: number;
  /** How long to go on replaying, if the first passes take less. */
  readonly milliseconds?: number;
  /** The fewest passes to make. */
  readonly passes?: number;
}

const MIN_PASSES = 3;

function timing(times: readonly number[], operations = times.length): Timing {
  const value = (times.reduce((sum, time) => sum + time, 0) * 1e6) / operations;
  if (times.length === 1) return { value };
  return { value, worst: times.reduce((most, time) => Math.max(most, time), 0) * 1e6 };
}

/**
 * The mean and the worst of a series of calls, in nanoseconds. The series is replayed, and each call counts with its
 * shortest time: a stray pause does not hit the same call in every pass, but a call that is really slow stays slow.
 */
export function replayed<R>({
  pass,
  digest,
  operations,
  milliseconds = WARM_UP_MS + MEASURE_MS,
  passes: fewest = MIN_PASSES,
}: Replay<R>): Promise<Measurement> {
  const least: number[] = [];
  const partOf: (string | undefined)[] = [];
  let calls = 0;
  const clock: Clock = (call, part) => {
    const start = performance.now();
    const value = call();
    least[calls] = Math.min(performance.now() - start, least.at(calls) ?? Infinity);
    partOf[calls++] = part;
    return value;
  };
  const end = performance.now() + milliseconds;
  let result = pass(clock);
  for (let passes = 1; passes < fewest || performance.now() < end; passes++) {
    const expected = calls;
    calls = 0;
    result = pass(clock);
    if (calls !== expected) throw new Error(`One pass made ${expected} calls, and the next ${calls}`);
  }
  const names = [...new Set(partOf)].filter((name) => name !== undefined);
  const parts = Object.fromEntries(
    names.map((name) => [name, timing(least.filter((_, i) => partOf[i] === name))]),
  );
  return Promise.resolve({ ...timing(least, operations), parts, digest: digest(result) });
}

/** The same figures for one pass, with no warm-up. */
export function once<R>(replay: Replay<R>): Promise<Measurement> {
  return replayed({ ...replay, passes: 1, milliseconds: 0 });
}

/** Repeats some work without timing it, so that the engine optimises it. It counts CPU time, for a busy machine. */
export function warmUp(pass: (clock: Clock) => unknown): void {
  const start = process.cpuUsage();
  while (process.cpuUsage(start).user < 2 * WARM_UP_MS * 1000) pass((call) => call());
}

async function bytesInUse(): Promise<number> {
  // The stack and the background compiler can still hold garbage from the set-up.
  await setTimeout(200);
  if (gc === undefined) throw new Error("Measuring memory needs node --expose-gc");
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Bytes per operation that the result of one `run` keeps alive. */
export async function retained<R>({ run, digest, operations = 1 }: Trial<R>): Promise<Measurement> {
  const before = await bytesInUse();
  const result = run();
  const value = ((await bytesInUse()) - before) / operations;
  return { value, digest: digest(result) };
}
