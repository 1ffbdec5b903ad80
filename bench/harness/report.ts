import { cpus, totalmem } from "node:os";
import type { Figures, Table, Verdict } from "./suite.js";

const UNITS = {
  time: { step: 1000, names: ["ns", "µs", "ms", "s"] },
  bytes: { step: 1024, names: ["B", "KB", "MB", "GB"] },
};

export function quantity(value: number, unit: Table["unit"]): string {
  const { step, names } = UNITS[unit];
  const power = Math.min(names.length - 1, Math.floor(Math.log(Math.max(1, value)) / Math.log(step)));
  return `${Number((value / step ** power).toPrecision(3))} ${names[power]}`;
}

/** A verdict for those who tune the code: with its target, and a mark if that is missed. */
function withTarget({ text, met }: Verdict): string {
  return met === false ? `**missed:** ${text}` : text;
}

/** A verdict for those who choose a library: the ratio, without its "(target …)". A bare "target …" leaves nothing. */
export function withoutTarget({ text }: Verdict): string {
  return text.replace(/^target.*|\s*\(target(?:[^()]|\([^()]*\))*\)/g, "");
}

/** One table's figures as Markdown. `figures` has an entry for each of its rows. */
export function markdown(table: Table, figures: readonly Figures[], verdict = withTarget): string {
  const names = [...new Set(figures.flatMap((row) => Object.keys(row)))];
  const texts = (verdicts: readonly Verdict[] = []): string[] => verdicts.map(verdict).filter(Boolean);
  const results = table.rows.map((row, i) =>
    texts(row.targets?.map((target) => target(figures[i]))).join("; "),
  );
  const judged = results.some(Boolean);
  const line = (label: string, cells: readonly string[], result: string): string =>
    `| ${[label, ...cells, ...(judged ? [result] : [])].join(" | ")} |`;
  const rows = table.rows.map((row, i) =>
    line(
      row.name,
      names.map((name) => (name in figures[i] ? quantity(figures[i][name], table.unit) : "–")),
      results[i],
    ),
  );
  const alignment = names.map(() => "--:");
  const grid = [line("", names, "Result"), line("---", alignment, "---"), ...rows].join("\n");
  return [`### ${table.title}`, table.method, grid, ...texts(table.summary?.(figures))].join("\n\n");
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Node ${process.versions.node}`;
}
