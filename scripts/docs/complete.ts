// Makes an example into a whole program, by adding the imports and the earlier statements that it needs.
import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Entry } from "../workspace.js";

export const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);

/** A comment that says what the statement before it gives or throws. */
export const CLAIM = /^ *\/\/ (=>|throws) (.+)/;

export function descendants(node: ts.Node): ts.Node[] {
  const nodes = [node];
  for (const each of nodes) each.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** The names that some code uses but does not declare. */
export function freeNames(code: string): Set<string> {
  const file = parse(code);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  const isUse = (node: ts.Identifier): boolean => {
    const { name, propertyName } = node.parent as Partial<ts.BindingElement>;
    if (ts.isQualifiedName(node.parent)) return node.parent.right !== node;
    return ts.isShorthandPropertyAssignment(node.parent) || (name !== node && propertyName !== node);
  };
  return new Set(
    descendants(file)
      .filter(ts.isIdentifier)
      .filter(
        (node) =>
          isUse(node) && !checker.resolveName(node.text, node, Value | Type | Namespace | Alias, false),
      )
      .map(({ text }) => text),
  );
}

/** Imports of everything that some entries export. If two export the same name, the first wins. */
export function importsOf(scope: readonly Entry[]): string {
  // `with` is a reserved word, and cannot be imported by name.
  const taken = new Set(["with"]);
  const lines = scope.map(({ source, specifier }) => {
    const names = descendants(parse(readFileSync(source, "utf8")))
      .filter(ts.isExportSpecifier)
      .filter(({ name }) => !taken.has(name.text) && taken.add(name.text))
      .map((each) => (ts.isTypeOnlyExportDeclaration(each) ? "type " : "") + each.name.text);
    return `import { ${names.join(", ")} } from "${specifier}";\n`;
  });
  return lines.join("");
}

/** The part of an import that brings in some of `names`, if any does. */
function importFor(node: ts.ImportDeclaration, names: ReadonlySet<string>): string | undefined {
  const bindings = node.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings))
    return names.has((bindings ?? node.importClause)?.name?.text ?? "") ? node.getText() : undefined;
  const used = bindings.elements.filter(({ name }) => names.has(name.text)).map((each) => each.getText());
  return used.length > 0 ? node.getText().replace(bindings.getText(), `{ ${used.join(", ")} }`) : undefined;
}

function declaredBy(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return node.elements.flatMap(declaredBy);
  const { name } = node as ts.NamedDeclaration;
  return name ? declaredBy(name) : [];
}

/**
 * The part of `before` that `code` needs: the declarations of the names that it uses, and the statements that may have
 * changed their values, such as `finder.sync(next)`. A statement with a claim only shows a result, so it is left out.
 */
export function setupFor(code: string, before: string): string {
  const { statements } = parse(before);
  const candidates = statements
    .filter((node) => !ts.isImportDeclaration(node) && !CLAIM.test(before.slice(node.end)))
    .map((node) => ({
      text: node.getText(),
      declares: declaredBy(node),
      uses: [...freeNames(node.getText())],
    }));
  const variables = new Set(candidates.flatMap(({ declares }) => declares));

  // What a claim expects is code too.
  const needed = freeNames(code.replace(/\/\/ => (.+)/g, "void ($1);"));
  const kept = new Set<(typeof candidates)[number]>();
  // The loop also reaches the names that it adds.
  for (const name of needed)
    for (const each of candidates) {
      const mayChange = each.declares.length === 0 && variables.has(name) && each.uses.includes(name);
      if (!mayChange && !each.declares.includes(name)) continue;
      kept.add(each);
      for (const used of each.uses) needed.add(used);
    }

  const imports = statements.filter(ts.isImportDeclaration).flatMap((node) => importFor(node, needed) ?? []);
  const body = candidates.filter((each) => kept.has(each)).map(({ text }) => text);
  return [imports, body].map((lines) => (lines.length > 0 ? `${lines.join("\n")}\n\n` : "")).join("");
}
