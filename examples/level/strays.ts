// Finds the lines of a file that are not part of its map: a title, a line of sizes, a legend, the paths of textures.
// They are refused and never left out, so a mistake here cannot change a map.
import { type Lines, counted } from "./level.js";
import { isBlank, isNumber } from "./tiles.js";

const QUOTED = 8;

/** Three different letters side by side. A run such as `WWGGW` is more likely tiles. */
const hasWord = (line: string): boolean =>
  (line.match(/\p{L}+/gu) ?? []).some((run) => new Set(run).size >= 3);

/** Such as `13`, `1 13 31`, `5x5` or `F 220,100,0`. A longer run of digits is more likely tiles. */
function isListOfNumbers(line: string): boolean {
  const parts = line.trim().split(/[\s,;:=]+|(?<=\d)[x×](?=\d+$)/);
  if (parts.length === 1) return /^\d\d?$/.test(parts[0]);
  return /\d/.test(line) && parts.every((part) => /^(\d{1,4}|\p{L}{0,2})$/u.test(part));
}

/** The rows of a drawing that read as words or numbers, and do not fit among the others. */
export function straysInDrawing(rows: Lines): number[] {
  const lines = rows.map((row) => row.join(""));
  const isWriting = lines.map((line) => hasWord(line) || isListOfNumbers(line));
  const drawn = rows.filter((row, y) => !isWriting[y] && !row.every(isBlank));
  // A map may be all letters or numbers.
  const isBlock = rows.every((row) => row.length === rows[0].length);
  if (isBlock && 2 * drawn.length < rows.length && !lines.some((line) => /\s/.test(line) && hasWord(line)))
    return [];

  const [widths, tiles] = [new Set<number>(), new Set<string>()];
  for (const row of drawn) {
    widths.add(row.length);
    for (const tile of row) tiles.add(tile);
  }
  const fits = (row: readonly string[]): boolean => {
    const filled = row.filter((tile) => !isBlank(tile));
    // Words with spaces around them are a legend, unless they are between two of the map's own tiles.
    const hasOwnTiles = row.some(isBlank)
      ? tiles.has(filled[0]) && tiles.has(filled[filled.length - 1])
      : row.some((tile) => tiles.has(tile));
    return widths.has(row.length) && hasOwnTiles;
  };
  return rows.flatMap((row, y) => (isWriting[y] && !fits(row) ? [y] : []));
}

/** In a table that fills all its cells, the rows of numbers that have another length than the rest. */
export function straysInTable(rows: Lines): number[] {
  const lengths = rows.map((row) => row.findLastIndex((tile) => !isBlank(tile)) + 1);
  if (rows.some((row, y) => row.slice(0, lengths[y]).some(isBlank))) return [];
  const filled = lengths.filter((length) => length > 0).sort((a, b) => a - b);
  const usual = filled[filled.length >> 1];
  const tiles = new Set(rows.flatMap((row, y) => (lengths[y] === usual ? row : [])));
  // A spreadsheet pads a short row with empty fields, which may be floor. Only a number of its own then gives it away.
  const isStray = (row: readonly string[]): boolean =>
    row.some(isBlank) ? row.some((tile) => isNumber(tile) && !tiles.has(tile)) : row.every(isNumber);
  return rows.flatMap((row, y) => (lengths[y] !== usual && isStray(row) ? [y] : []));
}

/** Why a file with these lines is refused. */
export function describeStrays(lines: readonly string[]): string {
  const quoted = lines.slice(0, QUOTED).map((line) => `"${line.trim().slice(0, 60)}"`);
  const more = lines.length > QUOTED ? ` and ${lines.length - QUOTED} more` : "";
  return `${counted(lines.length, "line")} may hold something other than the map: ${quoted.join(", ")}${more}. Delete all but the map, and give its rows the same length`;
}
