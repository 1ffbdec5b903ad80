// A user's project: empty, outside the checkout, with one package installed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Package, root } from "../workspace.js";
import { type Env, run, scratch, write } from "./shell.js";

export const CLIENTS = ["npm", "pnpm"] as const;

const OWN_COMPILER = join(root, "node_modules/typescript/bin/tsc");

export function emptyProject(): string {
  const project = scratch();
  write(join(project, "package.json"), { name: "consumer", private: true });
  return project;
}

/** Installs with the one command that the docs give. `settings` become the project's pnpm-workspace.yaml. */
export function install(client: (typeof CLIENTS)[number], spec: string, env: Env, settings?: object): string {
  const project = emptyProject();
  if (settings) write(join(project, "pnpm-workspace.yaml"), settings);
  run(project, client === "npm" ? ["npm", "install", "--no-audit", spec] : ["pnpm", "add", spec], env);
  return project;
}

/**
 * Compiles the package's program in `consumers/` once as ESM and once as CJS, and runs it. Values from each build's
 * `make` go to each build's `use`, for the type checker as well as at run time.
 */
export function exercise(project: string, { id, folder, entries }: Package, compiler = OWN_COMPILER): void {
  const program = readFileSync(join(folder, `../../scripts/release/consumers/${id}.ts`), "utf8");
  for (const { specifier } of entries)
    assert.ok(program.includes(`"${specifier}"`), `consumers/${id}.ts leaves out ${specifier}`);
  write(join(project, "esm.mts"), program);
  write(join(project, "cjs.cts"), program);
  write(
    join(project, "main.mts"),
    `import * as esm from "./esm.mjs";
import * as cjs from "./cjs.cjs";
const results = [esm.use(esm.make()), cjs.use(cjs.make()), esm.use(cjs.make()), cjs.use(esm.make())];
for (const result of (await Promise.all(results)).map((each) => JSON.stringify(each))) {
  if (result !== JSON.stringify(esm.expected)) throw new Error(\`Wrong result: \${result}\`);
}
`,
  );
  typeCheck(project, compiler, { module: "nodenext" }, "main.mts");
  run(project, ["node", "main.mjs"]);
}

/** Makes the `mistake` of the program that {@link exercise} wrote, and follows each build's stack trace to our source. */
export function checkStackTraces(project: string): void {
  for (const build of ["esm.mjs", "cjs.cjs"]) {
    write(
      join(project, "trace.mjs"),
      `import { mistake } from "./${build}";\ntry { mistake(); } catch (error) { console.log(error.stack); }\n`,
    );
    const trace = run(project, ["node", "--enable-source-maps", "trace.mjs"]);
    const frames = [...trace.matchAll(/^ +at (?:.*? \()?(.*node_modules.*):(\d+):\d+\)?$/gm)];
    assert.ok(frames.length > 0 && frames.every(([, file]) => /[\\/]src[\\/].*\.ts$/.test(file)), trace);
    const [, file, line] = frames[0];
    const code = readFileSync(file, "utf8").split("\n")[Number(line) - 1];
    assert.match(code, /new \w*Error\(/, `${trace}\nleads to: ${code}`);
  }
}

/** Checks the program that {@link exercise} wrote, as a bundler's user would. */
export function checkForBundlers(project: string, compiler = OWN_COMPILER): void {
  typeCheck(project, compiler, { module: "esnext", moduleResolution: "bundler", noEmit: true }, "esm.mts");
}

function typeCheck(project: string, compiler: string, options: object, file: string): void {
  // No Node or DOM types, and the packages' own declarations are checked too.
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    skipLibCheck: false,
    ...options,
  };
  write(join(project, "tsconfig.json"), { compilerOptions, files: [file] });
  run(project, ["node", compiler]);
}
