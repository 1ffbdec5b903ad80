import type { Application, ProjectReflection } from "typedoc";
import ts from "typescript";
import { packages } from "../workspace.js";
import { recordTypes } from "./type-text.js";

/**
 * Reads the packages' exports from their sources.
 *
 * A function with both call styles is a constant, which TypeDoc shows as a variable unless its comment has the tag
 * `@function`. So each constant gets that tag as it is read. TypeDoc ignores it on one that cannot be called.
 */
export function readApi(app: Application): ProjectReflection {
  const options = app.options.getCompilerOptions(app.logger);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    file.includes("/node_modules/")
      ? ts.sys.readFile(file)
      : ts.sys.readFile(file)?.replace(/\*\/(?=\s*export const )/g, "\n * @function */");

  const entries = packages.flatMap((each) => each.entries);
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    options,
    host,
  );
  recordTypes(app);
  return app.converter.convert(
    entries.map(({ specifier, source }) => {
      const sourceFile = program.getSourceFile(source);
      if (!sourceFile) throw new Error(`${specifier} has no source at ${source}`);
      return { displayName: specifier, program, sourceFile };
    }),
  );
}
