// Compares each built package's public API with its checked-in report. With --write, it updates the reports.
// It also fails if an entry names a type that it does not export: a user who compiles with `declaration: true` would
// get the error "cannot be named".
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { type Package, packages, root } from "./workspace.js";

const printer = ts.createPrinter({ removeComments: true });

async function report({ name, entries }: Package): Promise<{ current: string; unexported: string[] }> {
  const program = ts.createProgram(
    entries.map((entry) => entry.declarations),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  let mentioned = new Set<ts.Symbol>();
  const unexported: string[] = [];

  function noteMentions(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const target = symbol && resolve(symbol);
    const isNamedType =
      target && target.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class);
    // Types of a dependency count too: under pnpm, a user cannot import from a package that is not their own.
    if (
      isNamedType &&
      target.declarations?.some((d) => !program.isSourceFileDefaultLibrary(d.getSourceFile()))
    )
      mentioned.add(target);
    ts.forEachChild(node, noteMentions);
  }

  function print(symbol: ts.Symbol): string {
    return (symbol.declarations ?? [])
      .map((declaration) => {
        const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
        noteMentions(statement);
        return printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
      })
      .join("\n");
  }

  const section = (title: string, blocks: readonly string[]): string =>
    `// ===== ${title} =====\n\n${blocks.join("\n\n")}`;
  const sections = entries.map(({ specifier, declarations }) => {
    const file = program.getSourceFile(declarations);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${declarations} is missing; run npm run build`);
    const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    mentioned = new Set();
    const blocks = symbols.map((symbol) => `// ${symbol.name}\n${print(resolve(symbol))}`);
    const exported = new Set(symbols.map(resolve));
    // Printing one of these can add another, and the loop then reaches that too.
    for (const symbol of mentioned) {
      if (exported.has(symbol)) continue;
      blocks.push(`// ${symbol.name}, which is not exported\n${print(symbol)}`);
      unexported.push(`${specifier} names the type ${symbol.name}, but does not export it`);
    }
    return section(specifier, blocks);
  });
  const text = [
    `// The public API of ${name}. Written by \`npm run check:api -- --write\`.`,
    ...sections,
  ].join("\n\n");
  return { current: await format(text, { parser: "typescript", printWidth: 120 }), unexported };
}

for (const each of packages) {
  const file = join(each.folder, "api-report.txt");
  const { current, unexported } = await report(each);
  if (process.argv.includes("--write")) writeFileSync(file, current);
  const recorded = existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
  const problems = [...unexported, ...(/\bany\b/.test(current) ? ["a public type has `any` in it"] : [])];
  if (current !== recorded) {
    const only = (mark: string, text: string, other: string): string[] =>
      text
        .split("\n\n")
        .filter((block) => !other.split("\n\n").includes(block))
        .map((block) => block.replace(/^/gm, mark));
    problems.push(
      ...only("- ", recorded, current),
      ...only("+ ", current, recorded),
      "If that is meant, run `npm run check:api -- --write` and add a changeset.",
    );
  }
  console.log([`${problems.length === 0 ? "ok  " : "FAIL"} ${relative(root, file)}`, ...problems].join("\n"));
  if (problems.length > 0) process.exitCode = 1;
}
