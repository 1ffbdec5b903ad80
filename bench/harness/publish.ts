// Where figures are published. docs/benchmarks.md is written by hand, and has a slot for each table that it shows.
// Every other table goes to docs/benchmark-results.md, which is generated. No table stands in both.

/** The text of the two pages. */
export interface Pages {
  readonly summary: string;
  readonly results: string;
}

/** One run of a whole suite. */
export interface Run {
  readonly suite: string;
  /** The command and the machine, as a sentence. */
  readonly origin: string;
  readonly tables: readonly { readonly title: string; readonly body: string }[];
}

const SLOT = /(<!-- table of (\S+): (.+?) -->)[^]*?(<!-- end of table -->)/g;

const INTRODUCTION = `# All benchmark results

<!-- Written by \`npm run bench -- SUITE --write\`. Do not edit. -->

This page has a section for each suite. [Benchmarks](benchmarks.md) explains how we measure and how to read the tables,
and has the main results. Every ratio is a speed, so higher is better for us.`;

/** The tables that the hand-written page asks for. */
export function slotsIn(summary: string): { suite: string; title: string }[] {
  return [...summary.matchAll(SLOT)].map(([, , suite, title]) => ({ suite, title }));
}

/** Puts a run in place of the suite's last one, and drops the sections of suites that are not in `suites`. */
export function withRun(pages: Pages, { suite, origin, tables }: Run, suites: readonly string[]): Pages {
  const shown = new Set<string>();
  const summary = pages.summary.replace(
    SLOT,
    (slot, open: string, owner: string, title: string, close: string) => {
      if (owner !== suite) return slot;
      const table = tables.find((candidate) => candidate.title === title);
      if (table === undefined) throw new Error(`The suite ${suite} has no table "${title}"`);
      shown.add(title);
      return [open, table.body, origin, close].join("\n\n");
    },
  );

  const sections = new Map(
    pages.results
      .split(/^(?=## )/m)
      .slice(1)
      .map((section) => [section.slice("## ".length, section.indexOf("\n")), section.trim()]),
  );
  const parts = tables.map(
    ({ title, body }) =>
      `### ${title}\n\n${shown.has(title) ? "This table is among [the main results](benchmarks.md#the-main-results)." : body}`,
  );
  sections.set(suite, [`## ${suite}`, origin, ...parts].join("\n\n"));
  return {
    summary,
    results: [INTRODUCTION, ...suites.flatMap((name) => sections.get(name) ?? [])].join("\n\n") + "\n",
  };
}
