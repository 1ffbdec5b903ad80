// Timing, and how times are written.

/** Browsers round their clock to as much as 1 ms, so quicker work is repeated until this much time has passed. */
const MEASURABLE_MS = 2;

export interface Timing {
  /** The time of one run. */
  readonly ms: number;
  readonly runs: number;
}

const warm = new Set<string>();

/** The first run of each kind of work is not counted: most of its time goes to compiling the code. */
export function timed<A>(kind: string, work: () => A): [result: A, timing: Timing] {
  if (!warm.has(kind)) work();
  warm.add(kind);
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    const result = work();
    const elapsed = performance.now() - start;
    if (elapsed >= MEASURABLE_MS) return [result, { ms: elapsed / runs, runs }];
  }
}

export function showTiming({ ms, runs }: Timing): string {
  const time = `${ms.toLocaleString("en", { maximumSignificantDigits: 2 })} ms`;
  return runs > 1 ? `${time} (average)` : time;
}

export function median(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}
