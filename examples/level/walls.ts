// Which tiles are walls, in a map of numbers or when the user names them.
import type { Format, Lines } from "./level.js";

/** The tiles that the user has named as walls. Each is one character or a whole number. */
export type Walls = ReadonlySet<string>;

const DIGITS = "0123456789";

export const isWholeNumber = (text: string): boolean => /^-?\d+$/.test(text);

/** Whether the map has 0 or 1, and otherwise only digits, spaces and the marks of the player and the goal. */
export function isNumberMap(rows: Lines): boolean {
  return (
    rows.every((line) => line.every((tile) => /^[\d @>]$/.test(tile))) &&
    rows.some((line) => line.includes("0") || line.includes("1"))
  );
}

/** A cell is shown as one character, so a longer number, such as a tile's id, becomes a wall or a floor. */
export function shortTile(field: string, walls: Walls | undefined): string {
  if (!walls || field.length < 2 || !isWholeNumber(field)) return field;
  return walls.has(field) ? "#" : ".";
}

function withWalls(format: Format, walls: Walls, floors: Iterable<string>): Format {
  return {
    ...format,
    known: new Set([...format.known, ...walls, ...floors]),
    terrain: (tile) => (walls.has(tile) ? "wall" : format.terrain(tile)),
    cost: (tile) => (walls.has(tile) ? Infinity : format.cost(tile)),
  };
}

/** The format with more walls. Every other digit is then floor, and gets no warning. */
export function withNamedWalls(format: Format, walls: Walls): Format {
  return withWalls(format, walls, format.terrain("0") === "floor" ? DIGITS : "");
}

/** What most programs mean by a map of numbers: 1 is wall, and 0 is floor. */
export function withOnesAsWalls(format: Format): Format {
  return withWalls(format, new Set("1"), "0");
}
