import * as M from "@scope/matrix";
import { This } from "@scope/these";
import { type Outcome, fail, gen, ok, validate, warn } from "@scope/these/outcome";
import { type Level, MOVING_AI, type Problem, TEXT } from "./level.js";

/** A file's lines, each as its characters. */
type Lines = readonly (readonly string[])[];

/** Runs code that throws on bad input, and gives the cause as an error. */
export function attempt<A>(read: () => A): Outcome<Problem, A> {
  try {
    return ok(read());
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return fail({ severity: "error", message: message.replace(/^Matrix\.\w+: /, "") });
  }
}

/** Padding with the empty string, which no character is, shows where each line really ends. */
function readLines(source: string | Uint8Array): Outcome<Problem, Lines> {
  return attempt(() =>
    M.rows(M.fromText(source, { pad: "" })).map((row) => row.filter((tile) => tile !== "")),
  );
}

function readText(lines: Lines): Outcome<Problem, Level> {
  const width = lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  return gen(function* ($) {
    const rows = yield* $(
      validate(lines, (line, row): Outcome<Problem, readonly string[]> => {
        const problems: Problem[] = [];
        const note = (message: string): number => problems.push({ severity: "warning", row, message });
        if (line.length < width) note(`has ${line.length} of ${width} cells, and was padded with spaces`);
        if (line.includes("\t")) note("has a tab, which counts as one cell");
        return warn([...line, ...Array<string>(width - line.length).fill(" ")], ...problems);
      }),
    );
    return { format: TEXT, tiles: M.fromList(rows) };
  });
}

/** Four lines, `type`, `height`, `width` and `map`, and then the rows. */
function readMovingAi(lines: Lines): Outcome<Problem, Level> {
  const header = lines.slice(0, 4).map((line) => line.join("").trim());
  // A space is no tile in this format, so any that an editor left at the end of a row or the file mean nothing.
  const rows = lines
    .slice(4)
    .map((line) => line.slice(0, line.findLastIndex((tile) => tile.trim() !== "") + 1));
  while (rows.at(-1)?.length === 0) rows.pop();
  const [width, height] = ["width", "height"].map((name) =>
    Number(new RegExp(`^${name}\\s+(\\d+)$`, "im").exec(header.join("\n"))?.[1]),
  );
  if (!(width > 0 && height > 0) || header.at(3)?.toLowerCase() !== "map") {
    return fail({
      severity: "error",
      message: 'a Moving AI header needs the lines "type", "height N", "width N" and "map"',
    });
  }
  const problems = rows.flatMap((line, row): Problem[] =>
    line.length === width
      ? []
      : [{ severity: "error", row, message: `has ${line.length} cells, but the header says width ${width}` }],
  );
  if (rows.length !== height) {
    problems.push({
      severity: "error",
      message: `the header says height ${height}, but there are ${rows.length} rows`,
    });
  }
  return problems.length > 0 ? This(problems) : ok({ format: MOVING_AI, tiles: M.fromList(rows) });
}

/** A level from a text map or a Moving AI map, told apart by the first line. */
export function readLevel(source: string | Uint8Array): Outcome<Problem, Level> {
  return gen(function* ($) {
    const lines = yield* $(readLines(source));
    if (lines.length === 0) yield* $(fail<Problem>({ severity: "error", message: "the map is empty" }));
    return yield* $(/^\s*type\s/i.test(lines[0].join("")) ? readMovingAi(lines) : readText(lines));
  });
}
