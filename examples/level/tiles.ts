// Rows of tiles to a level, with a warning for whatever had to be guessed.
import * as M from "@scope/matrix";
import { Both } from "@scope/these";
import { type Outcome, andThen, fail, ok, warn } from "@scope/these/outcome";
import type { Format, Level, Lines, Problem } from "./level.js";
import { blankLineWarnings } from "./spaces.js";
import { type Walls, isNumberMap, withNamedWalls, withOnesAsWalls } from "./walls.js";

const NAMED = 12;

const warning = (row: number, message: string): Problem => ({ severity: "warning", row, message });

const segmenter = new Intl.Segmenter();

/** Whether text is at most one character, as a person sees it. */
export function fitsCell(text: string): boolean {
  return text.length < 2 || segmenter.segment(text).containing(0)?.segment === text;
}

/** A tile in quotes, or its code point if there is nothing to see. */
function showTile(tile: string): string {
  const code = (tile.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return /^[\p{C}\p{Z}]/u.test(tile) ? `U+${code}` : `"${tile}"`;
}

function shapeWarnings(rows: Lines, width: number): Problem[] {
  return rows.flatMap((line, row) => [
    ...(line.length < width
      ? [warning(row, `has ${line.length} of ${width} cells, and was padded with spaces`)]
      : []),
    ...(line.includes("\t") ? [warning(row, "has a tab, which counts as one cell")] : []),
  ]);
}

/** Each unknown tile is named once, in the first row that has it. */
function unknownTiles(rows: Lines, { known, terrain }: Format): Problem[] {
  const seen = new Set(known);
  return rows.flatMap((line, row): Problem[] => {
    const fresh = line.filter((tile) => !seen.has(tile) && seen.add(tile));
    if (fresh.length === 0) return [];
    const more = fresh.length > NAMED ? ` and ${fresh.length - NAMED} more` : "";
    const names = `${fresh.length > 1 ? "tiles" : "tile"} ${fresh.slice(0, NAMED).map(showTile).join(", ")}${more}`;
    const taken = terrain(fresh[0]);
    const problem = warning(row, `has the unknown ${names}, taken as ${taken} throughout the map`);
    return [taken === "wall" ? problem : { ...problem, flag: "--walls" }];
  });
}

function secondMark(tiles: M.Matrix<string>, format: Format, role: "player" | "goal"): Problem[] {
  let found = 0;
  const second = M.find(tiles, (tile) => tile === format[role] && ++found === 2);
  return second ? [warning(second[1], `has a second "${second[2]}"; only the first is the ${role}`)] : [];
}

const NUMBER_MAP: Problem = {
  severity: "warning",
  message: "the map is made of numbers: 1 was taken as wall, and 0 as floor",
  flag: "--walls",
};

export function toLevel(given: Format, rows: Lines, walls?: Walls): Outcome<Problem, Level> {
  const width = rows.reduce((longest, line) => Math.max(longest, line.length), 0);
  if (width === 0) return fail({ severity: "error", message: "the map is empty" });
  const tiles = M.matrix(width, rows.length, (x, y) => rows[y].at(x) ?? " ");
  const isGuessed = !walls && given.terrain("1") === "floor" && isNumberMap(rows);
  const format = walls ? withNamedWalls(given, walls) : isGuessed ? withOnesAsWalls(given) : given;
  const warnings = [
    ...(isGuessed ? [NUMBER_MAP] : []),
    ...unknownTiles(rows, format),
    ...shapeWarnings(rows, width),
    ...secondMark(tiles, format, "player"),
    ...secondMark(tiles, format, "goal"),
  ];
  return warnings.length > 0 ? Both(warnings, { format, tiles }) : ok({ format, tiles });
}

/** {@link toLevel} for a map that a person typed, where a space or an empty field may be an accident. */
export function typedLevel(format: Format, rows: Lines, walls?: Walls): Outcome<Problem, Level> {
  return andThen(toLevel(format, rows, walls), (level) => warn(level, ...blankLineWarnings(rows)));
}
