// An eslint rule against import circles, those that only types close included.
import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

/** @typedef {{ target: string, position: number }} Import */

/**
 * What names the module, if the node is an import or a re-export.
 * @param {ts.Node} node
 * @returns {ts.Node | undefined}
 */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return undefined;
}

/**
 * The files that some code imports by a relative path.
 * @param {string} file
 * @param {string} code
 * @returns {Import[]}
 */
function importsIn(file, code) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
  /** @type {Import[]} */
  const imports = [];
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith(".")) {
      const found = ts.resolveModuleName(specifier.text, file, RESOLUTION, ts.sys).resolvedModule;
      if (found)
        imports.push({ target: resolve(found.resolvedFileName), position: specifier.getStart(source) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

/** @type {Map<string, { modified: number, imports: Import[] }>} */
const cache = new Map();

/**
 * @param {string} file
 * @returns {Import[]}
 */
function savedImports(file) {
  // An editor keeps the rule loaded while files change.
  const modified = statSync(file).mtimeMs;
  const cached = cache.get(file);
  if (cached?.modified === modified) return cached.imports;
  const imports = importsIn(file, readFileSync(file, "utf8"));
  cache.set(file, { modified, imports });
  return imports;
}

/**
 * A shortest chain of imports between two files, with both ends.
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined}
 */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const { target } of savedImports(file))
      if (!chains.has(target)) chains.set(target, [...files, target]);
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export default {
  meta: {
    type: "problem",
    schema: [],
    messages: { circle: "Import circle: {{files}}. Give what they share a file of its own." },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, position } of importsIn(filename, sourceCode.text)) {
        const back = chain(target, filename);
        if (back === undefined) continue;
        const files = [filename, ...back].map((file) => relative(dirname(filename), file)).join(" → ");
        context.report({ messageId: "circle", data: { files }, loc: sourceCode.getLocFromIndex(position) });
      }
    },
  }),
};
