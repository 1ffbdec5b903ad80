// A released program is never edited. seals.txt holds a checksum of each, and git shows that no line has left it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { PROGRAMS } from "./project.js";

const SEALS = "scripts/released/seals.txt";

/** A line of seals.txt. The packages' scope is left out of the checksum, so that it can be renamed. */
export function sealOf(file: string, text: string): string {
  const neutral = text.replaceAll("\r\n", "\n").replace(/@[\w.~-]+\/(?=constraint|matrix|these)/g, "");
  return `${createHash("sha256").update(neutral).digest("hex").slice(0, 16)} ${file}`;
}

const fileOf = (line: string): string => line.slice(line.indexOf(" ") + 1);
const currentSeal = (file: string): string => sealOf(file, readFileSync(join(PROGRAMS, file), "utf8"));

/** The lines of seals.txt in a checkout, and every line that a commit has ever added to it. */
export function sealsEverMade(checkout = root): string[] {
  const log = spawnSync("git", ["log", "--patch", "--no-color", "--no-ext-diff", "--format=", "--", SEALS], {
    cwd: checkout,
    encoding: "utf8",
  });
  // A copy without git's history has the file alone to go by.
  const history = log.status === 0 ? log.stdout : "";
  const text = `${history}\n${readFileSync(join(checkout, SEALS), "utf8")}`;
  return [...new Set(text.match(/(?<=^\+?)[0-9a-f]{16} \S+/gm))];
}

/** What is wrong, given the seals that were made and those that the files have now. */
export function compareSeals(made: readonly string[], current: readonly string[]): string[] {
  return made
    .filter((line) => !current.includes(line))
    .map(fileOf)
    .map((file) => {
      const what = current.map(fileOf).includes(file) ? "edited" : "deleted";
      return `${file} was ${what} after its release. Put it back, and fix the packages or add a new program`;
    });
}

export function brokenSeals(files: readonly string[]): string[] {
  return compareSeals(sealsEverMade(), files.map(currentSeal));
}

export function unsealed(files: readonly string[]): string[] {
  const sealed = sealsEverMade().map(fileOf);
  return files.filter((file) => !sealed.includes(file));
}

/** Seals the files that are new. It never changes an earlier seal. */
export function seal(files: readonly string[]): void {
  appendFileSync(
    join(root, SEALS),
    unsealed(files)
      .map((file) => `${currentSeal(file)}\n`)
      .join(""),
  );
}
