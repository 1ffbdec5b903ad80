// Every ratio is a speed, so that a higher number is always better for us.
import { worstOf } from "./figures.js";
import type { Figures, Target, Verdict } from "./suite.js";

/** The name of our contender in every row. */
export const OURS = "ours";
export const PRECOMPUTED = "ours, precomputed";

function fastest(figures: Figures, names: readonly string[]): string {
  const missing = names.find((name) => !(name in figures));
  if (missing !== undefined)
    throw new Error(`A target names "${missing}", which is not a contender of its row`);
  return names.reduce((best, name) => (figures[name] < figures[best] ? name : best));
}

/** A ratio with two or three digits. */
export function times(ratio: number): string {
  return `${ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}×`;
}

/** Puts a ratio of speeds into words, and judges it if it must reach a target. */
export function verdict(ratio: number, say: (ratio: string) => string, atLeast?: number): Verdict {
  const text = say(times(ratio));
  if (atLeast === undefined) return { text };
  return { text: `${text} (target ≥ ${Number(atLeast.toPrecision(3))}×)`, met: ratio >= atLeast };
}

/** Ours is at least `factor` times as fast as the fastest of `peers`. With no factor, the ratio is only shown. */
export function faster(peers: readonly string[], factor?: number): Target {
  return (figures) => {
    const peer = fastest(figures, peers);
    return verdict(figures[peer] / figures[OURS], (ratio) => `${ratio} the speed of ${peer}`, factor);
  };
}

/** Ours takes at most `factor` times as long as `baseline`. With no factor, the ratio is only shown. */
export function within(baseline: string, factor?: number): Target {
  return faster([baseline], factor === undefined ? undefined : 1 / factor);
}

/** Our longest call takes at most `factor` times as long as the longest of `baseline`. */
export function worstWithin(baseline: string, factor?: number): Target {
  return (figures) =>
    verdict(
      figures[worstOf(baseline)] / figures[worstOf(OURS)],
      (ratio) => `worst call ${ratio}`,
      factor === undefined ? undefined : 1 / factor,
    );
}

/** Applies a target to the precomputed contender. It follows a target that has already named the peer. */
export function afterPrecompute(target: Target): Target {
  return (figures) => {
    const { text, ...rest } = target({ ...figures, [OURS]: figures[PRECOMPUTED] });
    return { ...rest, text: `precomputed ${text.replace(/ the speed of .*?(?= \(target|$)/, "")}` };
  };
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** The geometric mean of one ratio of speeds over a table's rows. */
export function mean(
  rows: readonly Figures[],
  ratio: (row: Figures) => number,
  say: (ratio: string) => string,
  atLeast?: number,
): Verdict {
  const { text, ...rest } = verdict(geometricMean(rows.map(ratio)), say, atLeast);
  return { ...rest, text: `Geometric mean: ${text}.` };
}
