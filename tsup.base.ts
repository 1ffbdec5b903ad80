import { readFileSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";

/**
 * Rollup and tsup each end a file with a link to its source map, and one is enough. Rollup also leaves out the
 * `__esModule` mark, without which TypeScript's `import *` in CommonJS reaches every function through a getter.
 */
function finish(file: string): void {
  const mark = file.endsWith(".cjs")
    ? 'Object.defineProperty(exports, "__esModule", { value: true });\n'
    : "";
  writeFileSync(file, readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=.*\n/m, mark));
}

/** The build of one package: `src/index.ts` and `src/<subpath>/index.ts`, as ESM and CJS, with types for both. */
export function libraryBuild(subpaths: readonly string[]): Options {
  return {
    entry: {
      index: "src/index.ts",
      ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
    },
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // Subpaths share chunks in CJS too, so that loading two of them loads the common code once.
    splitting: true,
    // Has Rollup turn those chunks into CJS. Otherwise Sucrase does, and makes each `?.` and `??` a slow call of a helper.
    treeshake: true,
    // Inlines the numeric constants that come first in a file with no imports.
    minifySyntax: true,
    sourcemap: true,
    // The package ships `src`, where a stack trace's paths can be opened, so each map need not hold another copy.
    esbuildOptions(options) {
      options.sourcesContent = false;
    },
    plugins: [
      {
        // Bundling turns each `const` at the top of a file into a `var`, which hot loops must load again and again. They
        // can all be turned back, because the linter allows no `let` there.
        name: "restore-constants",
        renderChunk: (code, { path }) =>
          path.endsWith("js") ? { code: code.replace(/^var /gm, "const ") } : undefined,
      },
      {
        name: "finish-files",
        buildEnd({ writtenFiles }) {
          for (const { name } of writtenFiles) if (name.endsWith("js")) finish(name);
        },
      },
    ],
    clean: true,
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  };
}
