import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
// Node's own spawn cannot start npm, pnpm or any installed tool on Windows, where they are .cmd files.
import spawn from "cross-spawn";
import { root } from "../workspace.js";

export type Env = NodeJS.ProcessEnv;

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, [program, ...args]: readonly string[], env: Env = process.env): string {
  const { status, error, stdout, stderr } = spawn.sync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 600_000,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")} failed in ${cwd}\n${error?.message ?? stdout + stderr}`);
  return stdout.trim();
}

/** Like {@link run}, but leaves this process free to answer the program's requests. */
export async function runAsync(
  cwd: string,
  [program, ...args]: readonly string[],
  env: Env,
): Promise<string> {
  const child = spawn(program, args, { cwd, env, timeout: 600_000 });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding("utf8").on("data", (text: string) => (output += text));
  await once(child, "close");
  if (child.exitCode !== 0) throw new Error(`${program} ${args.join(" ")} failed in ${cwd}\n${output}`);
  return output.trim();
}

/** Ends the program with a message for the person who ran it. */
export function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const scratchRoot = realpathSync(mkdtempSync(join(tmpdir(), "release-")));
process.on("exit", () => rmSync(scratchRoot, { recursive: true, force: true }));

/** A new folder outside the checkout, which goes when the process ends. */
export function scratch(): string {
  return mkdtempSync(join(scratchRoot, "scratch-"));
}

/** Writes text as it is, and anything else as JSON. */
export function write(file: string, content: string | object): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** A clone of the last commit, on a branch `main`, with its dependencies installed and no way to push. */
export function scratchClone(): string {
  const clone = scratch();
  run(clone, ["git", "init", "--quiet", "--initial-branch=main"]);
  // As Git for Windows has it.
  run(clone, ["git", "config", "core.autocrlf", "true"]);
  run(clone, ["git", "fetch", "--quiet", "--update-shallow", root, "HEAD"]);
  run(clone, ["git", "reset", "--quiet", "--hard", "FETCH_HEAD"]);
  run(clone, ["git", "config", "user.name", "Rehearsal"]);
  run(clone, ["git", "config", "user.email", "rehearsal@example.invalid"]);
  run(clone, ["node", "scripts/setup.js"]);
  return clone;
}
