import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ESLint, Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, onTestFinished, test } from "vitest";
import rule from "../lint/no-import-circles.js";
import { packages, root } from "../workspace.js";

/** What the rule says about a.ts, among some files. */
function lint(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), "circles-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  const config: Linter.Config = {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser },
    plugins: { local: { rules: { rule } } },
    rules: { "local/rule": "error" },
  };
  return new Linter({ cwd })
    .verify(files["a.ts"], config, join(cwd, "a.ts"))
    .map(({ line, message }) => `${line}: ${message.split(". ")[0]}`);
}

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'import { type A } from "./a";',
  'import "./a.js";',
  'export * from "./a.js";',
  'export * as a from "./a.js";',
  'export type { A } from "./a.js";',
  'type A = import("./a.js").A;',
  'const a = await import("./a.js");',
])("a circle is found through %s", (back) => {
  const files = { "a.ts": '\nimport type { B } from "./b.js";', "b.ts": 'import "./c.js";', "c.ts": back };
  expect(lint(files)).toEqual(["2: Import circle: a.ts → b.ts → c.ts → a.ts"]);
});

test("a shared import, a comment, a missing file and a circle further on are not this file's fault", () => {
  const files = {
    "a.ts": 'import "./b.js"; import "./c.js"; import "./missing.js";',
    "b.ts": 'import "./c.js"; // import "./a.js";',
    "c.ts": 'import "./b.js";',
  };
  expect(lint(files)).toEqual([]);
});

test.each(packages)("the rule is on in $id", async ({ entries }) => {
  const config: unknown = await new ESLint({ cwd: root }).calculateConfigForFile(entries[0].source);
  expect(config).toMatchObject({ rules: { "local/no-import-circles": [2] } });
});
