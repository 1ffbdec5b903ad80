// The sweep has thousands of figures, so it shows a line for each kind of query, and then its slowest cases.
import { partOf, worstOf } from "../harness/figures.js";
import { quantity } from "../harness/report.js";
import type { Figures, Row } from "../harness/suite.js";
import { OURS, PRECOMPUTED, geometricMean, times } from "../harness/targets.js";

export const PLAIN = "plain";
/** Half the plain search's speed. */
const TOO_SLOW = 0.5;
const PUBLISHED_CASES = 10;

interface Result {
  readonly name: string;
  readonly kind: string;
  readonly who: string;
  readonly time: number;
  readonly plainTime: number;
  /** Our speed beside the plain search, for the mean query and for the worst. */
  readonly mean: number;
  readonly worst: number;
}

function resultsOf({ name, parts = [] }: Row, figures: Figures): Result[] {
  return parts.flatMap((kind) =>
    [OURS, PRECOMPUTED].map((who) => {
      const [ours, plain] = [partOf(who, kind), partOf(PLAIN, kind)];
      return {
        name: who === OURS ? name : `${name}, precomputed`,
        kind,
        who,
        time: figures[ours],
        plainTime: figures[plain],
        mean: figures[plain] / figures[ours],
        worst: figures[worstOf(plain)] / figures[worstOf(ours)],
      };
    }),
  );
}

function grid(
  labels: readonly string[],
  figures: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const alignment = [...labels.map(() => "---"), ...figures.map(() => "--:")];
  return [[...labels, ...figures], alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function byKind(results: readonly Result[]): string {
  const rows = [...new Set(results.map(({ kind }) => kind))].map((kind) => {
    const all = results.filter((result) => result.kind === kind);
    const typical = (who: string): number =>
      geometricMean(all.filter((result) => result.who === who).map(({ mean }) => mean));
    const lowest = (["mean", "worst"] as const).map((key) => Math.min(...all.map((result) => result[key])));
    return [kind, ...[typical(OURS), typical(PRECOMPUTED), ...lowest].map(times)];
  });
  return grid(
    ["Query"],
    ["Typical speed", "Typical, precomputed", "Lowest, mean query", "Lowest, worst query"],
    rows,
  );
}

const slowness = ({ mean, worst }: Result): number => Math.min(mean, worst);

export function report(rows: readonly Row[], figures: readonly Figures[], published: boolean): string {
  const results = rows.flatMap((row, i) => resultsOf(row, figures[i]));
  const slow = results.filter((result) => slowness(result) < TOO_SLOW);
  const shown = [...results]
    .sort((a, b) => slowness(a) - slowness(b))
    .slice(0, Math.max(PUBLISHED_CASES, published ? 0 : slow.length));
  const cases = shown.map(({ kind, name, time, plainTime, mean, worst }) => [
    kind,
    name,
    ...[time, plainTime].map((value) => quantity(value, "time")),
    ...[mean, worst].map(times),
  ]);
  return [
    byKind(results),
    `In ${slow.length} of ${results.length} cases, the mean query or the worst query has less than half the speed of the plain search. These are the slowest ${shown.length}:`,
    grid(["Query", "Case"], [OURS, PLAIN, "Speed, mean query", "Speed, worst query"], cases),
  ].join("\n\n");
}
