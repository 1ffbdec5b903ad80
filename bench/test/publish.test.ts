import { expect, test } from "vitest";
import { slotsIn, withRun } from "../harness/publish.js";

const summary = `# Page

<!-- table of a: The \`main\` one -->
old figure
<!-- end of table -->

Prose.
`;
const run = (suite: string, tables: Record<string, string>) => ({
  suite,
  origin: `Measured ${suite}.`,
  tables: Object.entries(tables).map(([title, body]) => ({ title, body })),
});
const first = withRun({ summary, results: "" }, run("a", { "The `main` one": "1 ns $&", Other: "2 ns" }), [
  "a",
]);

test("each table goes to one page, and the prose stays", () => {
  expect(slotsIn(first.summary)).toEqual([{ suite: "a", title: "The `main` one" }]);
  expect(first.summary).toMatch(/1 ns \$&\s+Measured a\.[^]*Prose\./);
  expect(first.summary).not.toMatch(/old figure|2 ns/);
  expect(first.results).toContain("2 ns");
  expect(first.results).not.toContain("1 ns");
});

test("a new suite gets a section, and leaves the others alone", () => {
  const next = withRun(first, run("b", { New: "3 ns" }), ["a", "b"]);
  expect(next.summary).toBe(first.summary);
  expect(next.results).toMatch(/2 ns[^]*## b\n[^]*3 ns/);
});

test("tables and suites that are gone leave the results", () => {
  const renamed = withRun(first, run("a", { "The `main` one": "1 ns", Renamed: "4 ns" }), ["a"]);
  expect(renamed.results).toContain("4 ns");
  expect(renamed.results).not.toMatch(/Other|2 ns/);
  expect(withRun(first, run("b", {}), ["b"]).results).not.toContain("## a");
});

test("a slot never keeps an old figure", () => {
  expect(() => withRun(first, run("a", { Other: "2 ns" }), ["a"])).toThrow('has no table "The `main` one"');
});
