import { This } from "@scope/these";
import { type Outcome, andThen, fail, warn } from "@scope/these/outcome";
import { type Format, type Level, type Lines, type Problem, counted } from "./level.js";
import { toLevel } from "./tiles.js";
import type { Walls } from "./walls.js";

function firstLines(lines: Lines, count: number): string[] {
  return lines.slice(0, count).map((line) => line.join("").trim());
}

/** Whether there is a header, even a damaged one. One line that begins with "Type" is only a title. */
export function isMovingAi(lines: Lines): boolean {
  const top = firstLines(lines, 8);
  return (
    top.some((line) => /^type\s+octile\b/i.test(line)) ||
    top.filter((line) => /^((type|height|width)\s|map$)/i.test(line)).length >= 3
  );
}

function waterWarning(rows: Lines, format: Format): Problem[] {
  const row = format.terrain("W") === "wall" ? rows.findIndex((line) => line.includes("W")) : -1;
  const message = 'has water, "W", taken as wall throughout the map';
  return row < 0 ? [] : [{ severity: "warning", row, message, flag: "--weighted" }];
}

/** Four lines, `type`, `height`, `width` and `map`, and then the rows. */
export function readMovingAi(lines: Lines, format: Format, walls?: Walls): Outcome<Problem, Level> {
  const header = firstLines(lines, 4);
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
      message:
        'a Moving AI header needs the lines "type", "height N", "width N" and "map", at the top of the file',
    });
  }
  const problems = rows.flatMap((line, row): Problem[] =>
    line.length === width
      ? []
      : [
          {
            severity: "error",
            row,
            message: `has ${counted(line.length, "cell")}, but the header says width ${width}`,
          },
        ],
  );
  if (rows.length !== height) {
    problems.push({
      severity: "error",
      message: `the header says height ${height}, but there ${rows.length === 1 ? "is" : "are"} ${counted(rows.length, "row")}`,
    });
  }
  return problems.length > 0
    ? This(problems)
    : andThen(toLevel(format, rows, walls), (level) => warn(level, ...waterWarning(rows, format)));
}
