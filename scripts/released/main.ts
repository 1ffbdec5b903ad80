// Compiles and runs the programs in programs/ on the built packages. See README.md.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import oldestTs from "typescript-5.4";
import { root } from "../workspace.js";
import { compile } from "./compile.js";
import { listPrograms, makeProject } from "./project.js";

const { values, positionals: prefixes } = parseArgs({
  options: { checkout: { type: "string" } },
  allowPositionals: true,
});

const programs = listPrograms().filter(
  (file) => prefixes.length === 0 || prefixes.some((prefix) => file.startsWith(prefix)),
);
if (programs.length === 0) throw new Error(`No program's name starts with ${prefixes.join(" or ")}`);

const project = makeProject(resolve(process.env.INIT_CWD ?? ".", values.checkout ?? root));
const typed = programs.filter((file) => /\.c?ts$/.test(file)).map((file) => join(project, file));

function run(file: string): string[] {
  const script = file.replace(/\.(c?)ts$/, ".$1js");
  const { status, error, stderr } = spawnSync(process.execPath, [script], {
    cwd: project,
    encoding: "utf8",
    timeout: 120_000,
  });
  return status === 0 ? [] : [`${file} failed:\n${error?.message ?? stderr.trim()}`];
}

const problems = [
  // The compiler's API is the same in both, as far as it is used here.
  ...compile(oldestTs as unknown as typeof ts, project, typed),
  ...compile(ts, project, typed),
  ...programs.flatMap(run),
];

for (const problem of problems) console.log(`FAIL ${problem}\n`);
if (problems.length > 0) process.exitCode = 1;
else console.log(`ok   ${programs.length} programs compile and run`);
