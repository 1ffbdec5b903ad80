import { cpus, totalmem } from "node:os";
import { contendersIn, partOf, worstOf } from "./figures.js";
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
function withoutTarget({ text }: Verdict): string {
  return text.replace(/^target.*|\s*\(target(?:[^()]|\([^()]*\))*\)/g, "");
}

function grid(
  table: Table,
  figures: readonly Figures[],
  texts: (verdicts?: readonly Verdict[]) => string[],
): string {
  const names = [...new Set(figures.flatMap(contendersIn))];
  const results = table.rows.map((row, i) =>
    texts(row.targets?.map((target) => target(figures[i]))).join("; "),
  );
  const judged = results.some(Boolean);
  const line = (label: string, cells: readonly string[], result: string): string =>
    `| ${[label, ...cells, ...(judged ? [result] : [])].join(" | ")} |`;
  const cell = (row: Figures, key: string): string => {
    if (!(key in row)) return "–";
    const worst = worstOf(key) in row ? ` (worst ${quantity(row[worstOf(key)], table.unit)})` : "";
    return quantity(row[key], table.unit) + worst;
  };
  const rows = table.rows.flatMap((row, i) => [
    line(
      row.name,
      names.map((name) => cell(figures[i], name)),
      results[i],
    ),
    ...(row.parts ?? []).map((part) =>
      line(
        `… ${part}`,
        names.map((name) => cell(figures[i], partOf(name, part))),
        "",
      ),
    ),
  ]);
  const alignment = names.map(() => "--:");
  return [line("", names, "Result"), line("---", alignment, "---"), ...rows].join("\n");
}

/** One table's figures as Markdown, without its title. `figures` has an entry for each of its rows. A published table shows no targets. */
export function markdown(table: Table, figures: readonly Figures[], published = false): string {
  const texts = (verdicts: readonly Verdict[] = []): string[] =>
    verdicts.map(published ? withoutTarget : withTarget).filter(Boolean);
  const body = table.report?.(table.rows, figures, published) ?? grid(table, figures, texts);
  return [table.method, body, ...texts(table.summary?.(figures))].join("\n\n");
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Node ${process.versions.node}`;
}
