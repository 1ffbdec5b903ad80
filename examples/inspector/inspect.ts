import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { MOVING_AI, MOVING_AI_WEIGHTED, printable } from "../level/level.js";
import { readLevel } from "../level/read.js";
import { USAGE, UsageError, parseOptions } from "./options.js";
import { explain, levelReport, problemReport } from "./report.js";

const BUILT_IN = fileURLToPath(new URL("../level/keep.txt", import.meta.url));

export interface Result {
  readonly exitCode: number;
  /** For standard output if the exit code is 0, and for standard error if not. */
  readonly text: string;
}

function readBytes(path: string): Uint8Array | Result {
  try {
    return readFileSync(path);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
    return { exitCode: 1, text: printable(`Cannot read ${path}: ${cause}`) };
  }
}

/** Runs the inspector. A relative file is looked for in `folder`. */
export function inspect(args: string[], folder: string): Result {
  try {
    const options = parseOptions(args);
    if (options.help) return { exitCode: 0, text: USAGE };
    const name = printable(options.file ?? "keep.txt");
    const bytes = readBytes(options.file === undefined ? BUILT_IN : resolve(folder, options.file));
    if ("exitCode" in bytes) return bytes;
    const outcome = readLevel(bytes, name, options.weighted ? MOVING_AI_WEIGHTED : MOVING_AI, options.walls);
    if (outcome.tag !== "This")
      return { exitCode: 0, text: levelReport(name, outcome.right, problemReport(outcome), options) };
    const lines = outcome.left.length === 1 ? [explain(outcome.left[0])] : problemReport(outcome);
    return { exitCode: 1, text: `Cannot read ${name}: ${lines.join("\n")}` };
  } catch (error) {
    if (error instanceof UsageError)
      return { exitCode: 2, text: `Cannot inspect: ${printable(error.message)}` };
    throw error;
  }
}
