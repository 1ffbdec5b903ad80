// Runs a command of the root package.json, after the set-up that it needs.
//
//   run.js TOOL [ARG…]           install, then run an installed tool
//   run.js --build TOOL [ARG…]   also build the packages first
//   run.js FILE.ts [ARG…]        install and build, then run a program against the built packages
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {(path: string) => string} */
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const words = process.argv.slice(2);
// npm keeps the first `--` to itself, where pnpm passes it on, and what follows would then not be read as options.
if (basename(process.env.npm_execpath ?? "").startsWith("pnpm") && words.includes("--"))
  words.splice(words.indexOf("--"), 1);
if (words[0].endsWith(".ts")) words.unshift("--build", "tsx", "--tsconfig", fromRoot("tsconfig.base.json"));
const flags = words[0] === "--build" ? words.splice(0, 1) : [];
const [tool, ...args] = words;

const setup = spawnSync(process.execPath, [fromRoot("scripts/setup.js"), ...flags], { stdio: "inherit" });
if (setup.status !== 0) process.exit(setup.status ?? 1);

// Imported late, since it may only just have been installed. Node's own spawn cannot start Windows' .cmd shims.
const { default: spawn } = await import("cross-spawn");
const child = spawn(fromRoot(`node_modules/.bin/${tool}`), args, { stdio: "inherit" });
// The tool must not outlive this process, nor this end before the tool has cleaned up.
process.on("SIGINT", (signal) => child.kill(signal));
process.on("SIGTERM", (signal) => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
