// Spaces and empty fields count as floor, but nobody can see them. These functions find those that may not be meant so.
import { type Outcome, ok, warn } from "@scope/these/outcome";
import { type Lines, type Problem, warning } from "./level.js";
import { isBlank } from "./tiles.js";

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** For each column, whether it has anything but spaces. */
function usedColumns(rows: Lines): boolean[] {
  const used: boolean[] = [];
  for (const line of rows) line.forEach((tile, x) => (used[x] ||= !isBlank(tile)));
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
  // A map has runs of wall or of floor. A few marks that happen to line up, as in `@ # >`, have none.
  if (!tiles.some((line) => line.some((tile, x) => !isBlank(tile) && tile === line[x + 1]))) return ok(rows);
  return warn(tiles, warning("the tiles have spaces between them, which were not counted as cells"));
}

/** An empty row or column is floor, which opens a way past every wall. So it gets a warning. */
export function noteEmptyLines(rows: Lines): Outcome<Problem, Lines> {
  if (rows.every((line) => line.every(isBlank))) return ok(rows);
  const [row, column] = [rows.findIndex((line) => line.every(isBlank)), usedColumns(rows).indexOf(false)];
  const empty = [...(row < 0 ? [] : [`row ${row}`]), ...(column < 0 ? [] : [`column ${column}`])];
  return warn(rows, ...empty.map((line) => warning(`${line} is empty, and was taken as floor`)));
}
