import { setTimeout } from "node:timers/promises";
import type { Measurement } from "./suite.js";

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

/**
 * Like {@link timed}, for work with untimed steps in between. `pass` does it all once, and wraps each part that counts
 * in `clock`.
 */
export function timedInParts<R>({
  pass,
  digest,
  operations,
}: {
  readonly pass: (clock: <T>(part: () => T) => T) => R;
  readonly digest: (result: R) => unknown;
  readonly operations: number;
}): Promise<Measurement> {
  let elapsed = 0;
  const clock = <T>(part: () => T): T => {
    const start = performance.now();
    const value = part();
    elapsed += performance.now() - start;
    return value;
  };
  const samples: number[] = [];
  const start = performance.now();
  let result = pass(clock);
  while (performance.now() - start < WARM_UP_MS) result = pass(clock);
  for (const end = performance.now() + MEASURE_MS; performance.now() < end;) {
    elapsed = 0;
    result = pass(clock);
    samples.push((elapsed * 1e6) / operations);
  }
  return Promise.resolve({ value: median(samples), digest: digest(result) });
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
