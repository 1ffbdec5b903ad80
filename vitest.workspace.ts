import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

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

const projects: TestProjectInlineConfiguration[] = [
  project("constraint", "packages/constraint"),
  project("matrix", "packages/matrix"),
  project("these", "packages/these"),
  project("examples", "examples"),
  project("bench", "bench"),
  project("scripts", "scripts"),
  {
    test: {
      name: "types",
      include: [],
      typecheck: {
        enabled: true,
        include: ["packages/*/test/**/*.test-d.ts"],
        tsconfig: "tsconfig.types.json",
      },
    },
  },
];

export default projects;
