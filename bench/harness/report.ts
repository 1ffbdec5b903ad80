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

function verdict({ text, met }: Verdict): string {
  return met === false ? `**missed:** ${text}` : text;
}

/** One table's figures as Markdown. `figures` has an entry for each of its rows. */
export function markdown(table: Table, figures: readonly Figures[]): string {
  const names = [...new Set(figures.flatMap((row) => Object.keys(row)))];
  const judged = table.rows.some((row) => row.targets?.length);
  const line = (label: string, cells: readonly string[], result: string): string =>
    `| ${[label, ...cells, ...(judged ? [result] : [])].join(" | ")} |`;
  const rows = table.rows.map((row, i) =>
    line(
      row.name,
      names.map((name) => (name in figures[i] ? quantity(figures[i][name], table.unit) : "–")),
      (row.targets ?? []).map((target) => verdict(target(figures[i]))).join("; "),
    ),
  );
  const alignment = names.map(() => "--:");
  const grid = [line("", names, "Result"), line("---", alignment, "---"), ...rows].join("\n");
  return [`### ${table.title}`, table.method, grid, ...(table.summary?.(figures) ?? []).map(verdict)].join(
    "\n\n",
  );
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Node ${process.versions.node}`;
}
