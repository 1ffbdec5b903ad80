// A text map as a spreadsheet saves it: a field for each cell.
import { type Outcome, fail } from "@scope/these/outcome";
import { type Level, type Lines, type Problem, TEXT } from "./level.js";
import { fitsCell, typedLevel } from "./tiles.js";
import { type Walls, isWholeNumber, shortTile } from "./walls.js";

const SEPARATORS = [",", ";", "\t"];

/** NumPy and some spreadsheets write 1 as `1.0` or `1.00E+00`. */
function withoutDecimals(field: string): string {
  const isDecimal = /^-?\d+\.\d+(e[+-]?\d+)?$/i.test(field);
  return isDecimal && Number.isInteger(Number(field)) ? String(Number(field)) : field;
}

function split(line: string, separator: string): string[] {
  const field = new RegExp(` *"((?:[^"]|"")*)" *[${separator}]|([^${separator}]*)[${separator}]`, "g");
  return Array.from((line + separator).matchAll(field), (match) =>
    withoutDecimals((match.at(1)?.replaceAll('""', '"') ?? match[2]).trim()),
  );
}

/**
 * The fields, if this is CSV. A comma may be a tile too, so most lines must be lists of characters or words, and
 * nothing may look drawn, as `##` does.
 */
export function csvFields(lines: readonly string[]): Lines | undefined {
  if (lines.some((line) => /[#.~@>]{2}/.test(line))) return undefined;
  // Excel takes the separator from a line of its own. An empty row still has its separators, so a blank line is none.
  const body = lines.filter((line) => !/^(sep=.| *)$/.test(line));
  const isList = (row: readonly string[]): boolean =>
    row.length > 1 && row.every((field) => fitsCell(field) || /^-?\w+$/.test(field));
  return SEPARATORS.map((separator) => body.map((line) => split(line, separator))).find(
    (rows) => 2 * rows.filter(isList).length > rows.length,
  );
}

/** An empty field is floor. Empty rows and columns after the map are what a spreadsheet leaves of deleted ones. */
export function readCsv(written: Lines, walls?: Walls): Outcome<Problem, Level> {
  const fields = written.map((line) => line.map((field) => shortTile(field, walls)));
  for (const [row, line] of fields.entries()) {
    const long = line.find((field) => !fitsCell(field));
    if (long === undefined) continue;
    const message = `has the field "${long.slice(0, 40)}", but a CSV map has one character in each, and no title`;
    return fail({ severity: "error", row, message, ...(isWholeNumber(long) && { flag: "--walls" }) });
  }
  const lengths = fields.map((line) => line.findLastIndex(Boolean) + 1);
  const width = lengths.reduce((a, b) => Math.max(a, b));
  const rows = fields.slice(0, lengths.findLastIndex(Boolean) + 1);
  return typedLevel(
    { ...TEXT, name: "CSV map" },
    rows.map((line) => line.slice(0, width).map((field) => field || " ")),
    walls,
  );
}
