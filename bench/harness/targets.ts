import type { Figures, Target } from "./suite.js";

/** The name of our contender in every row. */
export const OURS = "ours";

function fastest(figures: Figures, names: readonly string[]): string {
  const missing = names.find((name) => !(name in figures));
  if (missing !== undefined)
    throw new Error(`A target names "${missing}", which is not a contender of its row`);
  return names.reduce((best, name) => (figures[name] < figures[best] ? name : best));
}

/** A ratio with about three digits. */
export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}×`;
}

/** Ours is at least `factor` times as fast as the fastest of `peers`. With no factor, the ratio is only shown. */
export function faster(peers: readonly string[], factor?: number): Target {
  return (figures) => {
    const peer = fastest(figures, peers);
    const ratio = figures[peer] / figures[OURS];
    const text = `${times(ratio)} the speed of ${peer}`;
    return factor === undefined ? { text } : { text: `${text} (target ≥ ${factor}×)`, met: ratio >= factor };
  };
}

/** Ours takes at most `factor` times as long as `baseline`. With no factor, the ratio is only shown. */
export function within(baseline: string, factor?: number): Target {
  return (figures) => {
    const ratio = figures[OURS] / figures[fastest(figures, [baseline])];
    const text = `${times(ratio)} the time of ${baseline}`;
    return factor === undefined ? { text } : { text: `${text} (target ≤ ${factor}×)`, met: ratio <= factor };
  };
}
