import type { Matrix, PointLike } from "../types.js";
import { describe } from "./describe.js";
import { type Grid, isGrid } from "./storage/grid.js";

/** The most cells, and the longest side: 8192×8192. */
export const MAX_CELLS = 2 ** 26;

/** Checks that a value is a matrix, and shows its size. */
export function open<A>(caller: string, m: Matrix<A>): Grid<A> {
  if (isGrid(m)) return m;
  throw notAMatrix(caller, m);
}

export function notAMatrix(caller: string, value: unknown): TypeError {
  return new TypeError(`Matrix.${caller}: expected a matrix, got ${describe(value)}`);
}

/** {@link open} for two matrices, which must be of one size. */
export function openPair<A, B>(caller: string, first: Matrix<A>, second: Matrix<B>): [Grid<A>, Grid<B>] {
  const a = open(caller, first);
  const b = open(caller, second);
  if (a.width !== b.width || a.height !== b.height) throw mismatch(caller, "sizes", a, b);
  return [a, b];
}

export function mismatch(caller: string, what: string, a: Grid<unknown>, b: Grid<unknown>): RangeError {
  return new RangeError(
    `Matrix.${caller}: the ${what} differ, ${a.width}×${a.height} and ${b.width}×${b.height}`,
  );
}

export function checkSize(caller: string, width: number, height: number): void {
  const whole = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  if (whole && Math.max(width, height, width * height) <= MAX_CELLS) return;
  const cause = whole ? `is over the limit of ${MAX_CELLS} cells` : "must be in whole numbers, 0 or more";
  throw new RangeError(`Matrix.${caller}: size ${describe(width)}×${describe(height)} ${cause}`);
}

export function checkInteger(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value))
    throw new RangeError(`Matrix.${caller}: ${name} must be a whole number, got ${describe(value)}`);
}

/** Checks the kind alone: numbers that are fractional or outside are no error. */
export function checkPoint(caller: string, point: PointLike): void {
  if (typeof (point as PointLike | undefined)?.[0] !== "number" || typeof point[1] !== "number")
    throw new TypeError(`Matrix.${caller}: expected a point as [x, y], got ${describe(point)}`);
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function")
    throw new TypeError(`Matrix.${caller}: ${name} must be a function, got ${describe(value)}`);
}

/** Checks a size, and that there are exactly that many cells. */
export function checkCells(caller: string, width: number, height: number, cells: ArrayLike<unknown>): void {
  checkSize(caller, width, height);
  if (cells.length === width * height) return;
  throw new RangeError(
    `Matrix.${caller}: size ${width}×${height} needs ${width * height} cells, got ${cells.length}`,
  );
}
