// The one way in: tells the kinds of file apart, by what they hold.
import * as M from "@scope/matrix";
import { type Outcome, andThen, attempt as catching, fail, warn } from "@scope/these/outcome";
import { csvFields, readCsv } from "./csv.js";
import { RECIPES, isJson, readJson } from "./json.js";
import { type Format, type Level, type Lines, MOVING_AI, type Problem, TEXT } from "./level.js";
import { isMovingAi, readMovingAi } from "./moving-ai.js";
import { withoutBlankEnd, withoutSpacing } from "./spaces.js";
import { typedLevel } from "./tiles.js";
import type { Walls } from "./walls.js";

/** Text that is no level, by how it begins. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\s*(<[?!][^>]*>\s*)*<(map|tileset)\s/, `it is Tiled's XML: export it as JSON; ${RECIPES}`],
  [
    /^\s*<(\?xml|!--|!doctype|[a-z][\w:.-]+(\s+[\w:-]+=|\s*\/?>))/i,
    `it is XML, which is not read here; ${RECIPES}`,
  ],
  [/^\s*```\w*\s[^]*\n```\s*$/, "it is a Markdown code block: delete its first and last lines"],
  [/^\{\\rtf/, "it is rich text (RTF): save it as plain text"],
];

const refuse = (message: string): Outcome<Problem, never> => fail({ severity: "error", message });

/** Runs code that throws on bad input, and gives the cause as an error. */
export function attempt<A>(read: () => A): Outcome<Problem, A> {
  return catching(read, (error) => ({
    severity: "error",
    message: (error instanceof Error ? error.message : String(error)).replace(/^Matrix\.\w+: /, ""),
  }));
}

/** The text, for the kinds of file that are not grids. Unless `fatal`, bad bytes are left for `fromText` to refuse. */
function decode(source: string | Uint8Array, fatal: boolean): string {
  const encoding = source[0] === 0xff ? "utf-16le" : source[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = typeof source === "string" ? source : new TextDecoder(encoding, { fatal }).decode(source);
  // Without a byte-order mark, or what follows DOS's end-of-file mark.
  return text.replace(/^\ufeff+/, "").split("\x1a", 1)[0];
}

/** How many drawings have a player of their own, between blank lines, comments and titles. Sokoban's may be a `+`. */
function countLevels(lines: readonly string[]): number {
  const isBetween = (line: string): boolean => /^\s*([;'\p{L}\d]|$)/u.test(line);
  return lines
    .map((line) => (isBetween(line) ? "\n" : line))
    .join("")
    .split("\n")
    .filter((drawing) => /#[#.@>$]/.test(drawing))
    .filter((drawing) => drawing.includes("@") || (drawing.includes("+") && drawing.includes("$"))).length;
}

const SPACED: Problem = {
  severity: "warning",
  message: "the tiles have spaces between them, which were not counted as cells",
};

function readText(rows: Lines, walls: Walls | undefined): Outcome<Problem, Level> {
  const tiles = withoutSpacing(rows);
  return tiles
    ? andThen(warn(tiles, SPACED), () => typedLevel(TEXT, tiles, walls))
    : typedLevel(TEXT, rows, walls);
}

function readGrid(source: string | Uint8Array, movingAi: Format, walls?: Walls): Outcome<Problem, Level> {
  // Padding with the empty string, which no character is, shows where each line really ends.
  const rows = M.rows(M.fromText(source, { pad: "" })).map((row) => row.filter((tile) => tile !== ""));
  if (isMovingAi(rows)) return readMovingAi(rows, movingAi, walls);
  const lines = rows.map((row) => row.join(""));
  const fields = csvFields(lines);
  if (fields) return readCsv(fields, walls);
  const levels = countLevels(lines);
  if (levels > 1)
    return refuse(`the file holds several levels, ${levels} in all: copy one to a file of its own`);
  return readText(withoutBlankEnd(rows), walls);
}

function readAny(
  source: string | Uint8Array,
  name: string,
  movingAi: Format,
  walls?: Walls,
): Outcome<Problem, Level> {
  const text = decode(source, false);
  const foreign = FOREIGN.find(([start]) => start.test(text));
  if (foreign) return refuse(foreign[1]);
  return isJson(text, name) && !text.includes("\0")
    ? readJson(decode(source, true), walls)
    : readGrid(source, movingAi, walls);
}

/**
 * A level from a text map, CSV, a Moving AI map, a level that the playground saved, a matrix's JSON, or a JSON array
 * of rows. The file's name only helps to recognise damaged JSON. `walls` are walls as well as the format's own; without
 * them, a map of numbers has 1 as its wall.
 */
export function readLevel(
  source: string | Uint8Array,
  name = "",
  movingAi = MOVING_AI,
  walls?: Walls,
): Outcome<Problem, Level> {
  return andThen(
    attempt(() => readAny(source, name, movingAi, walls)),
    (outcome) => outcome,
  );
}
