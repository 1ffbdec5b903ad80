import { join } from "node:path";
import type TypeScript from "typescript";
import { root } from "../workspace.js";

/** Compiles files as a strict library's author would, writes the JavaScript beside them, and gives the errors. */
export function compile(ts: typeof TypeScript, project: string, files: readonly string[]): string[] {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    strict: true,
    noUncheckedIndexedAccess: true,
    declaration: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [join(root, "node_modules", "@types")],
  });
  const diagnostics = ts.sortAndDeduplicateDiagnostics([
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ]);
  const host = { getCurrentDirectory: () => project, getCanonicalFileName: String, getNewLine: () => "\n" };
  return diagnostics.map(
    (diagnostic) => `TypeScript ${ts.version}: ${ts.formatDiagnostic(diagnostic, host).trim()}`,
  );
}
