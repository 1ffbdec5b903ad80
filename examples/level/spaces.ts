// Spaces count as floor, but nobody can see them. These functions find the ones that were probably not meant as floor.
import type { Lines, Problem } from "./level.js";

const isBlank = (tile: string): boolean => tile.trim() === "";
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** For each column, whether it has anything but spaces. */
function usedColumns(rows: Lines): boolean[] {
  const used: boolean[] = [];
  for (const line of rows) line.forEach((tile, x) => (used[x] ||= tile !== " "));
  return used;
}

/** The rows without the blank lines that an editor left at the end of the file. */
export function withoutBlankEnd(rows: Lines): Lines {
  return rows.slice(0, rows.findLastIndex((line) => !line.every(isBlank)) + 1);
}

/** The tiles alone, if they were typed with spaces between them, as in `# @ . . #`. */
export function withoutSpacing(rows: Lines): Lines | undefined {
  const columns = usedColumns(rows).flatMap((used, x) => (used ? [x] : []));
  // With less than this, the spaces could as well be floor.
  if (rows.length < 2 || columns.length < 3) return undefined;
  const [first, last] = [columns[0], columns[columns.length - 1]];
  const step = columns.reduce((common, x) => gcd(common, x - first), 0);
  if (step < 2) return undefined;
  return rows.map((line) => line.filter((_, x) => x >= first && x <= last && (x - first) % step === 0));
}

/** A whole row or column of spaces opens a way through every wall. The first row and the first column are named. */
export function blankLineWarnings(rows: Lines): Problem[] {
  const used = usedColumns(rows);
  // A shorter row already has a warning, that it was padded.
  const row = rows.findIndex((line) => line.length === used.length && line.every((tile) => tile === " "));
  const column = used.indexOf(false);
  const what = "holds only spaces, which were taken as floor";
  return [
    ...(row < 0 ? [] : [{ severity: "warning", row, message: what } as const]),
    ...(column < 0 ? [] : [{ severity: "warning", message: `column ${column} ${what}` } as const]),
  ];
}
