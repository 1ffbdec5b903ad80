// Between points and row-major cell numbers.
import type { Cell, Point } from "../types.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The number of the cell at (x, y), or -1 outside. */
export function indexAt({ width, height }: Size, x: number, y: number): number {
  // `| 0` changes fractions, NaN and whatever needs more than 32 bits.
  return (x | 0) === x && (y | 0) === y && x >= 0 && y >= 0 && x < width && y < height
    ? (y * width + x) | 0
    : -1;
}

export function pointAt({ width }: Size, index: number): Point {
  return [index % width, (index / width) | 0];
}

export function cellAt<A>({ width }: Size, index: number, value: A): Cell<A> {
  return [index % width, (index / width) | 0, value];
}

/** A whole number modulo a length, from 0 up. */
export function modulo(at: number, length: number): number {
  return ((at % length) + length) % length;
}
