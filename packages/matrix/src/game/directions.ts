// The eight directions, numbered in the order of `neighbors`. A set of them is a byte with a bit for each.
//
//   0 1 2
//   3 · 4
//   5 6 7
export const UP = 1;
export const LEFT = 3;
export const RIGHT = 4;
export const DOWN = 6;
/** In place of a direction: every step from here is still worth taking. */
export const ANY = 8;

export const ALL = 0b11111111;
export const STRAIGHT = 0b01011010;

export const DX: readonly number[] = [-1, 0, 1, -1, 1, -1, 0, 1];
export const DY: readonly number[] = [-1, -1, -1, 0, 0, 1, 1, 1];

/** The direction of one step, which must not be (0, 0). */
export function direction(dx: number, dy: number): number {
  const cell = 3 * dy + dx + 4;
  return cell > 4 ? cell - 1 : cell;
}

export function opposite(d: number): number {
  return 7 - d;
}

export function isDiagonal(d: number): boolean {
  return ((STRAIGHT >> d) & 1) === 0;
}

/** The first of a set. `set &= set - 1` then takes it out. */
export function first(set: number): number {
  return 31 - Math.clz32(set & -set);
}

/**
 * A compass direction, with north at the top. Hexagons with pointy tops have no `"N"` or `"S"`, and those with flat tops
 * have no `"E"` or `"W"`.
 */
export type Direction = "N" | "NE" | "E" | "SE" | "S" | "SW" | "W" | "NW";

/** The name of each numbered direction. */
export const COMPASS: readonly Direction[] = ["NW", "N", "NE", "W", "E", "SW", "S", "SE"];
