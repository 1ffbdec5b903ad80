// A user's project, outside the checkout, that holds the programs and has the packages installed.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packages, root } from "../workspace.js";

const PROGRAMS = join(root, "scripts", "released", "programs");

/** The names of the files in programs/, without the checks that they share. */
export function listPrograms(): string[] {
  return readdirSync(PROGRAMS)
    .filter((name) => /\.c?[jt]s$/.test(name) && name !== "check.ts")
    .sort();
}

/** Makes the project from the built packages of a checkout. It is deleted when the process ends. */
export function makeProject(checkout: string): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "released-")));
  process.on("exit", () => rmSync(project, { recursive: true, force: true }));
  cpSync(PROGRAMS, project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  // Copies, not links: through a link, the compiler could name a type that is not exported by its file's path.
  for (const { id, name } of packages)
    for (const part of ["package.json", "dist"])
      cpSync(join(checkout, "packages", id, part), join(project, "node_modules", name, part), {
        recursive: true,
      });
  return project;
}
