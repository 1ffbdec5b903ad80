import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const oldestCompiler = fileURLToPath(new URL("node_modules/typescript-5.4/bin/tsc", import.meta.url));

// Public names resolve to the sources, so the tests need no build.
const alias = [
  { find: /^@scope\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@scope\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];

function project(name: string, folder: string): TestProjectInlineConfiguration {
  return {
    resolve: { alias },
    test: {
      name,
      include: [`${folder}/test/**/*.test.ts`],
      setupFiles: ["scripts/seed-properties.ts"],
      // Only a guard against hangs: speed is the benchmarks' business.
      testTimeout: 120_000,
    },
  };
}

function typeTests(name: string, options: object = {}): TestProjectInlineConfiguration {
  const include = ["packages/*/test/**/*.test-d.ts"];
  return {
    test: {
      name,
      include: [],
      typecheck: { enabled: true, include, tsconfig: "tsconfig.types.json", ...options },
    },
  };
}

const projects: TestProjectInlineConfiguration[] = [
  project("constraint", "packages/constraint"),
  project("matrix", "packages/matrix"),
  project("these", "packages/these"),
  project("examples", "examples"),
  project("bench", "bench"),
  project("scripts", "scripts"),
  typeTests("types"),
  // Users' compilers see only our declarations, so the bodies of our functions need not suit the oldest one.
  typeTests("types-5.4", { checker: oldestCompiler, ignoreSourceErrors: true }),
];

export default projects;
