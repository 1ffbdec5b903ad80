import { readFileSync, writeFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import type { Options } from "tsup";

/** tsup's conversion to CJS writes the build machine's paths into a source map. */
function dropAbsolutePaths(mapFile: string): void {
  const map = JSON.parse(readFileSync(mapFile, "utf8")) as { sources: string[] };
  const sources = map.sources.map((source) => (isAbsolute(source) ? basename(source) : source));
  writeFileSync(mapFile, JSON.stringify({ ...map, file: undefined, sources }));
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
        name: "portable-source-maps",
        buildEnd({ writtenFiles }) {
          for (const { name } of writtenFiles) if (name.endsWith(".cjs.map")) dropAbsolutePaths(name);
        },
      },
    ],
    clean: true,
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  };
}
