import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Entry } from "../workspace.js";
import type { Example } from "./extract.js";

const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);

function exportsOf({ source }: Entry): { name: string; isType: boolean }[] {
  return parse(readFileSync(source, "utf8"))
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, isTypeOnly }) =>
      exportClause && ts.isNamedExports(exportClause)
        ? exportClause.elements.map(({ name }) => ({ name: name.text, isType: isTypeOnly }))
        : [],
    );
}

function scopeImports(scope: readonly Entry[], explicit: string): string[] {
  // `with` is a reserved word, and cannot be imported by name.
  const taken = new Set(["with", ...(explicit.match(/\w+/g) ?? [])]);
  return scope.map((entry) => {
    const names = exportsOf(entry).filter(({ name }) => !taken.has(name) && taken.add(name));
    return `import { ${names.map(({ name, isType }) => (isType ? `type ${name}` : name)).join(", ")} } from "${entry.specifier}";`;
  });
}

/** A module that runs an example, with `value; // => expected` and `value; // throws Kind` turned into assertions. */
export function toModule({ where, code, scope }: Example): string {
  const file = parse(code);
  const imports: string[] = [];
  let body = "";
  let copied = 0;
  const replace = (start: number, end: number, text: string): void => {
    body += code.slice(copied, start) + text;
    copied = end;
  };

  const visit = (node: ts.Node): void => {
    const claim = /^ *\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (ts.isImportDeclaration(node)) {
      imports.push(node.getText());
      replace(node.getStart(), node.end, "");
    } else if (ts.isExpressionStatement(node) && claim) {
      const actual = node.expression.getText();
      const check =
        claim[1] === "=>"
          ? `expect(${actual}).toStrictEqual(${claim[2]});`
          : `expect(() => ${actual}).toThrow(${claim[2]});`;
      replace(node.getStart(), node.end + claim[0].length, check);
    } else ts.forEachChild(node, visit);
  };
  visit(file);
  body += code.slice(copied);

  const stray = /\/\/ (=>|throws ).*/.exec(body);
  if (stray)
    throw new Error(`${where}: "${stray[0]}" does not follow an expression, so nothing would check it`);
  // In a block, so that the example's own names can shadow the imported ones.
  return [
    'import { expect } from "vitest";',
    ...scopeImports(scope, imports.join()),
    ...imports,
    `{\n${body}}\n`,
  ].join("\n");
}
