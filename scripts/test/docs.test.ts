import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { asTest } from "../docs/claims.js";
import { type Example, commentExamples, markdownExamples, markdownFiles } from "../docs/extract.js";
import { packages, root } from "../workspace.js";

const folder = join(root, "scripts/dist/examples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

function prepare(name: string, example: Example) {
  const file = join(folder, `${name.replace(/\W/g, "-")}.ts`);
  writeFileSync(file, asTest(example));
  return file;
}

const [inMarkdown, inComments] = [markdownExamples(), commentExamples()];
const examples = [...inMarkdown, ...inComments].map((example) => [
  example.where,
  prepare(example.where, example),
]);
const wrong = prepare("wrong", {
  where: "",
  code: "const n: number = [2].map(Number)[0];\nn; // => 3\n",
});

const config: unknown = ts.readConfigFile(join(root, "tsconfig.json"), (path) =>
  ts.sys.readFile(path),
).config;
const entries = packages.flatMap((each) => each.entries);
const program = ts.createProgram(
  [wrong, ...examples.map(([, file]) => file), ...entries.map(({ source }) => source)],
  // Many users turn this on, and an example must compile for them too.
  { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, noUncheckedIndexedAccess: true },
);

function typeErrors(file: string) {
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test.each(examples)("%s compiles, and gives what it says", async (_, file) => {
  expect(typeErrors(file)).toEqual([]);
  await import(file);
});

test("examples are found, and a wrong one would be caught", async () => {
  expect(Math.min(inMarkdown.length, inComments.length)).toBeGreaterThan(10);
  expect(typeErrors(wrong)).toHaveLength(1);
  await expect(import(wrong)).rejects.toThrow("expected 2 to strictly equal 3");
  expect(() => asTest({ where: "here", code: "const n = 1; // => 2\n" })).toThrow("nothing would check it");
});

test.each(entries)("every export of $specifier has a doc comment", ({ source }) => {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.Node) as ts.Symbol;
  const bare = checker
    .getExportsOfModule(module)
    .filter((symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("links between files lead somewhere", () => {
  const broken = markdownFiles().flatMap((file) =>
    [
      ...readFileSync(file, "utf8")
        .replace(/```[^]*?```|`.*?`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]+)/g),
    ]
      .map(([, path]) => join(dirname(file), path))
      .filter((path) => !existsSync(path)),
  );
  expect(broken).toEqual([]);
});
