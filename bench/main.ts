import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { machine, markdown } from "./harness/report.js";
import { compile, runRow } from "./harness/run.js";
import type { Suite } from "./harness/suite.js";

const suites = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

const USAGE = `Usage: npm run bench -- [SUITE…] [options]

  SUITE          ${suites.join(", ")}; all by default
  --only REGEX   only the rows whose "table title/row name" matches
  --part REGEX   in the sweep, only the kinds of query that match
  --data FOLDER  a folder with movingai/, terrain/ and gppc/, for the rows on real maps
  --rounds N     processes per contender, of which the best is shown; 1 by default
  --write        put the figures in docs/benchmarks.md, without the targets`;

function stop(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

/** Replaces the part of docs/benchmarks.md between a suite's markers. */
async function publish(suite: string, figures: string): Promise<void> {
  const filepath = fileURLToPath(new URL("../docs/benchmarks.md", import.meta.url));
  const page = readFileSync(filepath, "utf8");
  const [open, close] = [`<!-- ${suite} -->`, `<!-- /${suite} -->`];
  if (!page.includes(open) || !page.includes(close)) stop(`docs/benchmarks.md lacks ${open} and ${close}`);
  const parts = [page.slice(0, page.indexOf(open)) + open, figures, page.slice(page.indexOf(close))];
  writeFileSync(filepath, await format(parts.join("\n\n"), { filepath }));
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
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1) stop(`--rounds must be 1 or more, not ${options.rounds}.`);
const data = options.data === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", options.data);
const context = { data, part: options.part };
const only = new RegExp(options.only ?? "");

for (const name of positionals.length > 0 ? positionals : suites) {
  const start = performance.now();
  const url = compile(`suites/${name}`);
  const { default: suite } = (await import(url)) as { default: Suite };
  const command = `npm run bench -- ${name}${data === undefined ? "" : " --data FOLDER"} --rounds ${rounds}`;
  const sections = [`\`${command}\` on ${machine()}.`];
  console.log(`## ${name}\n\n${sections[0]}\n`);
  for (const [t, table] of suite(context).entries()) {
    const rows = table.rows.filter((row) => only.test(`${table.title}/${row.name}`));
    if (rows.length === 0) continue;
    const figures = rows.map((row) =>
      runRow(row, { suite: url, context, table: t, row: table.rows.indexOf(row) }, rounds),
    );
    // A summary speaks for the whole table.
    const shown = rows.length === table.rows.length ? table : { ...table, rows, summary: () => [] };
    console.log(await format(markdown(shown, figures), { parser: "markdown" }));
    sections.push(markdown(shown, figures, true));
  }
  console.log(`${name} took ${Math.round((performance.now() - start) / 1000)} s.\n`);
  if (options.write) await publish(name, sections.join("\n\n"));
}
