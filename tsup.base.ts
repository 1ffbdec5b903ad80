import type { Options } from "tsup";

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
    // Inlines numeric constants. Bundling would otherwise leave them as `var`s, which hot loops must load each time.
    minifySyntax: true,
    clean: true,
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  };
}
