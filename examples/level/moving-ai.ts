import { This } from "@scope/these";
import { type Outcome, andThen, warn } from "@scope/these/outcome";
import {
  type Format,
  type Level,
  type Problem,
  type Walls,
  counted,
  error,
  refuse,
  warning,
} from "./level.js";
import { toLevel } from "./walls.js";

/** Whether there is a header, even a damaged one. One line that begins with "Type" is only a title. */
export function isMovingAi(lines: readonly string[]): boolean {
  const top = lines.slice(0, 8).map((line) => line.trim());
  return (
    top.some((line) => /^type\s+octile\b/i.test(line)) ||
    top.filter((line) => /^((type|height|width)\s|map$)/i.test(line)).length >= 3
  );
}

/** Four lines, `type`, `height`, `width` and `map`, and then the rows. */
export function readMovingAi(text: string, format: Format, walls?: Walls): Outcome<Problem, Level> {
  // A space is no tile in this format, so any that an editor left around a row or the file mean nothing.
  const lines = text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
  const [header, rows] = [lines.slice(0, 4), lines.slice(4).map((line) => Array.from(line))];
  const [width, height] = ["width", "height"].map((name) =>
    Number(new RegExp(`^${name}\\s+(\\d+)$`, "im").exec(header.join("\n"))?.[1]),
  );
  if (!(width > 0 && height > 0) || header.at(3)?.toLowerCase() !== "map")
    return refuse(
      'a Moving AI header needs the lines "type", "height N", "width N" and "map", at the top of the file',
    );
  const problems = rows.flatMap(({ length }, row) =>
    length === width
      ? []
      : [error(`has ${counted(length, "cell")}, but the header says width ${width}`, row)],
  );
  if (rows.length !== height)
    problems.push(error(`the header says height ${height}, but the map has ${counted(rows.length, "row")}`));
  if (problems.length > 0) return This(problems);
  const row = format.terrain("W") === "wall" ? rows.findIndex((line) => line.includes("W")) : -1;
  const water: Problem = {
    ...warning('has water, "W", taken as wall throughout the map', row),
    flag: "--weighted",
  };
  return andThen(toLevel(format, rows, walls), (level) => warn(level, ...(row < 0 ? [] : [water])));
}
