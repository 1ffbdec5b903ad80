import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { type Run, slotsIn, withRun } from "./harness/publish.js";
import { machine, markdown } from "./harness/report.js";
import { compile, runRow } from "./harness/run.js";
import type { Suite, Table } from "./harness/suite.js";

const suites = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length))
  .sort();

const USAGE = `Usage: npm run bench -- [SUITE…] [options]

  SUITE          ${suites.join(", ")}; all by default
  --only REGEX   only the rows whose "table title/row name" matches
  --part REGEX   in the sweep, only the kinds of query that match
  --data FOLDER  a folder with movingai/, terrain/ and gppc/, for the rows on real maps
  --rounds N     processes per contender, of which the best is shown; 1 by default
  --require      load our packages as require does, to compare with a run that imports them
  --write        put the figures in docs/benchmarks.md and docs/benchmark-results.md, without the targets`;

function stop(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

const SUMMARY = new URL("../docs/benchmarks.md", import.meta.url);
const RESULTS = new URL("../docs/benchmark-results.md", import.meta.url);

async function publish(run: Run): Promise<void> {
  const before = { summary: readFileSync(SUMMARY, "utf8"), results: readFileSync(RESULTS, "utf8") };
  const { summary, results } = withRun(before, run, suites);
  writeFileSync(SUMMARY, await format(summary, { parser: "markdown" }));
  writeFileSync(RESULTS, await format(results, { parser: "markdown" }));
}

const { values: options, positionals } = parseArgs({
  // pnpm passes the `--` on.
  args: process.argv.slice(process.argv[2] === "--" ? 3 : 2),
  allowPositionals: true,
  options: {
    only: { type: "string" },
    part: { type: "string" },
    data: { type: "string" },
    rounds: { type: "string", default: "1" },
    require: { type: "boolean" },
    write: { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown !== undefined) stop(`There is no suite "${unknown}".`);
if (options.write && (options.only ?? options.part) !== undefined)
  stop("--write needs whole suites: leave out --only and --part.");
if (options.write && options.require) stop("The published figures use import: leave out --require.");
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) stop(`--rounds must be 1 or more, not ${options.rounds}.`);
const data = options.data === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", options.data);
const context = { data, part: options.part };
const only = new RegExp(options.only ?? "");

const chosen = new Map<string, { url: string; tables: readonly Table[] }>();
for (const name of positionals.length > 0 ? positionals : suites) {
  const url = await compile(`suites/${name}`, options.require);
  const { default: suite } = (await import(url)) as { default: Suite };
  chosen.set(name, { url, tables: suite(context) });
}

// A slot that cannot be filled is reported now, and not after the measuring.
for (const { suite, title } of options.write ? slotsIn(readFileSync(SUMMARY, "utf8")) : []) {
  const wanted = `docs/benchmarks.md shows the table "${title}" of ${suite}`;
  if (!suites.includes(suite)) stop(`${wanted}, but there is no such suite.`);
  const titles = chosen.get(suite)?.tables.flatMap((table) => (table.rows.length > 0 ? [table.title] : []));
  if (titles?.includes(title) === false)
    stop(
      `${wanted}. ${data === undefined ? "Without --data, that" : "That"} suite has only: ${titles.join("; ")}.`,
    );
}

for (const [name, { url, tables }] of chosen) {
  const start = performance.now();
  const command = `npm run bench -- ${name}${data === undefined ? "" : " --data FOLDER"} --rounds ${rounds}${options.require ? " --require" : ""}`;
  const origin = `Measured with \`${command}\` on ${machine()}.`;
  const published = [];
  console.log(`## ${name}\n\n${origin}\n`);
  for (const [t, table] of tables.entries()) {
    const rows = table.rows.filter((row) => only.test(`${table.title}/${row.name}`));
    if (rows.length === 0) continue;
    const figures = rows.map((row) =>
      runRow(row, { suite: url, context, table: t, row: table.rows.indexOf(row) }, rounds),
    );
    // A summary speaks for the whole table.
    const shown = rows.length === table.rows.length ? table : { ...table, rows, summary: () => [] };
    console.log(await format(`### ${table.title}\n\n${markdown(shown, figures)}`, { parser: "markdown" }));
    published.push({ title: table.title, body: markdown(shown, figures, true) });
  }
  console.log(`${name} took ${Math.round((performance.now() - start) / 1000)} s.\n`);
  if (options.write) await publish({ suite: name, origin, tables: published });
}
