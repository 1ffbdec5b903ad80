// Spaces and empty fields count as floor, but nobody can see them. These functions find those that were not meant so.
import { type Outcome, ok, warn } from "@scope/these/outcome";
import { type Lines, type Problem, warning } from "./level.js";
import { isNumber } from "./tiles.js";

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const isFilled = (tile: string): boolean => tile.trim() !== "";

/** For each column, whether it has anything but spaces. */
function usedColumns(rows: Lines): boolean[] {
  const used: boolean[] = [];
  for (const line of rows) line.forEach((tile, x) => (used[x] ||= isFilled(tile)));
  return used;
}

/** The tiles alone, if they were typed with spaces between them, as in `# @ . . #`. */
export function withoutSpacing(rows: Lines): Outcome<Problem, Lines> {
  const columns = usedColumns(rows).flatMap((used, x) => (used ? [x] : []));
  const [first, last] = [columns[0], columns[columns.length - 1]];
  const step = columns.reduce((common, x) => gcd(common, x - first), 0);
  // With less than this, the spaces could as well be floor.
  if (rows.length < 2 || columns.length < 3 || step < 2) return ok(rows);
  const tiles = rows.map((line) =>
    line.filter((_, x) => x >= first && x <= last && (x - first) % step === 0),
  );
  return warn(tiles, warning("the tiles have spaces between them, which were not counted as cells"));
}

/**
 * An empty row or column opens a way past every wall. Around a map that writes all its floor as dots or numbers, it is
 * a margin, and is left out. Anywhere else it is floor. There is a warning either way.
 */
export function withoutMargin(rows: Lines): Outcome<Problem, Lines> {
  const [across, down] = [usedColumns(rows), rows.map((line) => line.some(isFilled))];
  const [column, row] = [across.indexOf(false), down.indexOf(false)];
  if ((column < 0 && row < 0) || !down.includes(true)) return ok(rows);
  const filled = <A>(items: readonly A[], used: boolean[]): A[] =>
    items.slice(used.indexOf(true), used.lastIndexOf(true) + 1);
  const inner = filled(rows, down).map((line) => filled(line, across));
  const tiles = inner.flat();
  if (tiles.every(isFilled) && tiles.some((tile) => tile === "." || isNumber(tile)))
    return warn(inner, warning("the empty rows or columns around the map were left out"));
  const empty = [...(row < 0 ? [] : [`row ${row}`]), ...(column < 0 ? [] : [`column ${column}`])];
  return warn(rows, ...empty.map((line) => warning(`${line} is empty, and was taken as floor`)));
}
