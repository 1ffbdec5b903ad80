// A row's figures are one flat record. A contender's name is the key of its main figure, and these give its other keys.
import type { Figures, Measurement, Timing } from "./suite.js";

/** No contender's name has it, because it would break a Markdown table. */
const SEPARATOR = "|";

export const partOf = (contender: string, part: string): string => contender + SEPARATOR + part;
export const worstOf = (key: string): string => partOf(key, "worst");

export const contendersIn = (figures: Figures): string[] =>
  Object.keys(figures).filter((key) => !key.includes(SEPARATOR));

/** The lowest of each figure, over all the measurements of each contender. */
export function bestFigures(measurements: readonly (readonly [contender: string, Measurement])[]): Figures {
  const best = new Map<string, number>();
  const keep = (key: string, value: number): unknown =>
    best.set(key, Math.min(value, best.get(key) ?? Infinity));
  const add = (key: string, { value, worst }: Timing): void => {
    keep(key, value);
    if (worst !== undefined) keep(worstOf(key), worst);
  };
  for (const [contender, measurement] of measurements) {
    add(contender, measurement);
    for (const [part, timing] of Object.entries(measurement.parts ?? {}))
      add(partOf(contender, part), timing);
  }
  return Object.fromEntries(best);
}
