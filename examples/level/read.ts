// The one way in: tells the kinds of file apart, by what they hold.
import * as M from "@scope/matrix";
import { type Outcome, andThen, attempt as catching, ok } from "@scope/these/outcome";
import { decode } from "../decode.js";
import { RECIPES, isJson, readJson } from "./json.js";
import {
  type Format,
  type Level,
  type Lines,
  MOVING_AI,
  type Problem,
  TEXT,
  type Walls,
  error,
  refuse,
} from "./level.js";
import { isMovingAi, readMovingAi } from "./moving-ai.js";
import { noteEmptyLines, withoutSpacing } from "./spaces.js";
import { describeStrays, straysInDrawing } from "./strays.js";
import { readTable, tableOf } from "./table.js";
import { toLevel } from "./walls.js";

/** Text that is no level, by how it begins. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\s*(<[?!][^>]*>\s*)*<(map|tileset)\s/, `it is Tiled's XML: export it as JSON; ${RECIPES}`],
  [
    /^\s*<(\?xml|!--|!doctype|[a-z][\w:.-]+(\s+[\w:-]+=|\s*\/?>))/i,
    `it is XML, which is not read here; ${RECIPES}`,
  ],
  [/^\s*```\w*\s[^]*\n```\s*$/, "it is a Markdown code block: delete its first and last lines"],
  [/^\{\\rtf/, "it is rich text (RTF): save it as plain text"],
  [
    /^\s*version [\d.]+\s+(\d+\s+\S+\.map\s|height \d)/,
    "it is a Moving AI scenario, which lists queries and is no map: open its .map file",
  ],
];

/** Runs code that throws on bad input, and gives the cause as an error. */
export function attempt<A>(read: () => A): Outcome<Problem, A> {
  return catching(read, (cause) => error((cause as Error).message.replace(/^Matrix\.\w+: /, "")));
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

function readDrawing(text: string, lines: readonly string[]): Outcome<Problem, Lines> {
  const levels = countLevels(lines);
  if (levels > 1)
    return refuse(`the file holds several levels, ${levels} in all: copy one to a file of its own`);
  // Padding with the empty string, which no character is, shows where each line really ends.
  const typed = M.rows(M.fromText(text, { pad: "" })).map((row) => row.filter((tile) => tile !== ""));
  return andThen(withoutSpacing(typed), (rows) => {
    const strays = straysInDrawing(rows).map((y) => typed[y].join(""));
    return strays.length > 0 ? refuse(describeStrays(strays)) : ok(rows);
  });
}

function readText(text: string, name: string, movingAi: Format, walls?: Walls): Outcome<Problem, Level> {
  const foreign = FOREIGN.find(([start]) => start.test(text));
  if (foreign) return refuse(foreign[1]);
  if (isJson(text, name)) return readJson(text, walls);
  const lines = text.split(/\r\n?|\n/);
  if (isMovingAi(lines)) return readMovingAi(text, movingAi, walls);
  const table = tableOf(lines);
  const rows = andThen(table ? readTable(table) : readDrawing(text, lines), noteEmptyLines);
  return andThen(rows, (tiles) => toLevel(table ? { ...TEXT, name: "table" } : TEXT, tiles, walls));
}

/**
 * A level from a text map, a table such as CSV, a Moving AI map, a level that the playground saved, a matrix's JSON,
 * or a JSON array of rows. The file's name only helps to recognise damaged JSON. `walls` overrule the format.
 * Without them, a map of 0 and 1 has 1 as its wall, and a map with only unknown walls is refused.
 */
export function readLevel(
  bytes: Uint8Array,
  name = "",
  movingAi = MOVING_AI,
  walls?: Walls,
): Outcome<Problem, Level> {
  // DOS ends a file with Ctrl-Z.
  const read = attempt(() => readText(decode(bytes).replace(/\cZ\s*$/, ""), name, movingAi, walls));
  return andThen(read, (outcome) => outcome);
}
