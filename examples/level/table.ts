// A map with a field for each cell, as a spreadsheet, NumPy or pandas saves it.
import { type Outcome, ok, warn } from "@scope/these/outcome";
import Papa from "papaparse";
import { splitSeparator } from "../decode.js";
import { CHARACTER, type Lines, type Problem, refuse, warning } from "./level.js";
import { describeStrays, straysInTable } from "./strays.js";
import { isNumber, isTile, toTile } from "./tiles.js";

const most = <A>(items: readonly A[], test: (item: A) => boolean): boolean =>
  2 * items.filter(test).length > items.length;

const hasDigit = (field: string): boolean => /\d/.test(field);

/** Words and oddly spelt numbers count too, so that they are refused by name, and not read as a drawing. */
const isList = (row: readonly string[]): boolean =>
  row.length > 1 && row.every((field) => isTile(field) || hasDigit(field) || /^\w+$/.test(field));

/** The fields, if this is a table. A comma or a space may be a tile too, so nothing may look drawn, as `##` does. */
export function tableOf(lines: readonly string[]): Lines | undefined {
  if (lines.some((line) => /[#.~@>]{2}|^\d{3,}$/.test(line))) return undefined;
  // An empty row still has its separators, so a blank line is none.
  const [named, body] = splitSeparator(lines.filter((line) => !/^ *$/.test(line)).join("\n"));
  const text = body.replace(/(?<=[,;]) +(?=")/g, "");
  for (const delimiter of named ? [named] : [";", "\t", ",", " "].filter((each) => text.includes(each))) {
    const parse = (fastMode: boolean): Papa.ParseResult<string[]> =>
      Papa.parse(text, { delimiter, fastMode, transform: (field) => field.trim() });
    // In fast mode a quote is a tile like any other, which suits one that is never closed.
    const quoted = parse(false);
    const { data } = quoted.errors.length > 0 ? parse(true) : quoted;
    // Numbers are lined up with any number of spaces.
    const rows = delimiter === " " ? data.map((row) => row.filter((field) => field !== "")) : data;
    if (most(rows, (row) => isList(row) && (delimiter !== " " || most(row, hasDigit)))) return rows;
  }
  return undefined;
}

/** Whether these could be the labels of rows or columns: 0, 1, 2, or 1, 2, 3, or A, B, C. */
function areLabels(fields: readonly string[], atLeast: number): boolean {
  const series = [String, (i: number) => String(i + 1), (i: number) => String.fromCharCode(65 + i)];
  return fields.length >= atLeast && series.some((label) => fields.every((field, i) => field === label(i)));
}

/** The rows of tiles. Labels on both sides of an empty corner are left out; on one side, they could be tiles. */
export function readTable(fields: Lines): Outcome<Problem, Lines> {
  // Among numbers, or beside the character that it stands for, a name such as `wall` belongs to a legend.
  const found = [...new Set(fields.flat())];
  const allowsNames = !found.some((field) => isNumber(field) || field === CHARACTER.wall);
  const odd = new Set(
    found.filter((field) => !isTile(toTile(field)) || (!allowsNames && Object.hasOwn(CHARACTER, field))),
  );
  const row = fields.findIndex((line) => line.some((field) => odd.has(field)));
  if (row >= 0)
    return refuse(
      `has the field "${[...odd][0].slice(0, 40)}", but a tile is a character or a number: delete any title, header or legend`,
      row,
    );
  const rows = fields.map((line) => line.map(toTile));
  const [top, left] = [rows[0], rows.map((line) => line[0])];
  if (top[0] === " " && areLabels(top.slice(1), 2) && areLabels(left.slice(1), 1)) {
    const inner = rows.slice(1).map((line) => line.slice(1));
    return warn(inner, warning("the header and the first column hold labels, and were left out"));
  }
  const strays = straysInTable(rows).map((y) => fields[y].join(" "));
  if (strays.length > 0) return refuse(describeStrays(strays));
  const side = areLabels(top, 3) ? "row" : areLabels(left, 3) ? "column" : undefined;
  return side
    ? warn(
        rows,
        warning(`the first ${side} was read as tiles, but counts like a header; if it is one, delete it`),
      )
    : ok(rows);
}
