import type { Cell, Matrix, MatrixJSON, PointLike } from "../types.js";
import { describe } from "./describe.js";
import { MAX_CELLS, MAX_LISTED } from "./limits.js";
import { type Size, indexAt } from "./position.js";
import { type Grid, isGrid } from "./storage/grid.js";

/** The error for an argument, or an option, of the wrong kind. */
export function wrongKind(caller: string, name: string, kind: string, value: unknown): TypeError {
  return new TypeError(`Matrix.${caller}: ${name} must be ${kind}, got ${describe(value)}`);
}

/** Checks that a value is a matrix, and shows its size. */
export function open<A>(caller: string, m: Matrix<A>): Grid<A> {
  if (isGrid(m)) return m;
  throw notAMatrix(caller, m);
}

export function notAMatrix(caller: string, value: unknown): TypeError {
  const saved = (value as Partial<MatrixJSON<unknown>> | undefined)?.cells;
  return new TypeError(
    `Matrix.${caller}: expected a matrix, got ${describe(value)}${saved ? "; call fromJSON first" : ""}`,
  );
}

/** {@link open}, for a function that also takes a callback. */
export function openWith<A>(caller: string, m: Matrix<A>, callback: unknown): Grid<A> {
  const grid = open(caller, m);
  checkFunction(caller, "the callback", callback);
  return grid;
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
  const whole = Number.isInteger(width) && Number.isInteger(height) && width >= 0 && height >= 0;
  if (whole && Math.max(width, height, width * height) <= MAX_CELLS) return;
  const cause = whole ? `is over the limit of ${MAX_CELLS} cells` : "must be in whole numbers, 0 or more";
  throw new RangeError(`Matrix.${caller}: size ${describe(width)}×${describe(height)} ${cause}`);
}

/** Checks the length of a list of points, as running out of memory would end the whole program. */
export function checkListed(caller: string, count: number): void {
  if (count > MAX_LISTED)
    throw new RangeError(`Matrix.${caller}: the result is over the limit of ${MAX_LISTED} points`);
}

export function checkInteger(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value))
    throw new RangeError(`Matrix.${caller}: ${name} must be a whole number, got ${describe(value)}`);
}

export function checkNumber(caller: string, name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongKind(caller, name, "a number", value);
}

/** A coordinate is a number, or the `undefined` or `null` of "nothing is hovered", which is outside every matrix. */
function isCoordinate(value: unknown): boolean {
  return typeof value === "number" || value == null;
}

export function checkCoordinates(caller: string, x: unknown, y: unknown): void {
  if (!isCoordinate(x) || !isCoordinate(y))
    throw new TypeError(`Matrix.${caller}: x and y must be numbers, got ${describe(x)}, ${describe(y)}`);
}

function isFraction(value: unknown): boolean {
  return typeof value === "number" && Math.floor(value) !== value;
}

/** A position between cells, or `NaN`, would otherwise pass for one outside, and lose a write or a path. */
function refuseFractions(caller: string, x: number, y: number): void {
  if (isFraction(x) || isFraction(y)) {
    throw new RangeError(
      `Matrix.${caller}: x and y must be whole numbers, got ${x}, ${y}; round them, as with Math.floor`,
    );
  }
}

function hasCoordinates(value: unknown): boolean {
  const point = value as ArrayLike<unknown> | null;
  if (typeof point !== "object" || point === null) return false;
  if (typeof point[0] === "number" && typeof point[1] === "number") return true;
  return (0 in point || Array.isArray(point)) && isCoordinate(point[0]) && isCoordinate(point[1]);
}

/** Tells a point from a matrix, and from the lines of text that someone might pass for one. */
export function isPoint(value: unknown): boolean {
  return hasCoordinates(value) && 1 in (value as object);
}

/** Checks a point that may lie between cells. */
export function checkFractionalPoint(caller: string, point: PointLike): void {
  if (!hasCoordinates(point))
    throw new TypeError(`Matrix.${caller}: expected a point as [x, y], got ${describe(point)}`);
}

/** Checks a point that is a cell, or is outside. */
export function checkPoint(caller: string, point: PointLike): void {
  checkFractionalPoint(caller, point);
  refuseFractions(caller, point[0], point[1]);
}

/** Checks a position where being outside is no answer, so that a coordinate cannot be missing or infinite. */
export function checkWholePosition(caller: string, x: number, y: number): void {
  refuseFractions(caller, x, y);
  checkInteger(caller, "x", x);
  checkInteger(caller, "y", y);
}

export function checkWholePoint(caller: string, point: PointLike): void {
  checkFractionalPoint(caller, point);
  checkWholePosition(caller, point[0], point[1]);
}

/** The number of the cell at a user's coordinates, or -1 outside. */
export function locate(caller: string, size: Size, x: number, y: number): number {
  const index = indexAt(size, x, y);
  if (index < 0) {
    checkCoordinates(caller, x, y);
    refuseFractions(caller, x, y);
  }
  return index;
}

/** {@link locate} for `inBounds` and the like, which answer for a fraction too: it is outside. */
export function lookUp(caller: string, size: Size, x: number, y: number): number {
  const index = indexAt(size, x, y);
  if (index < 0) checkCoordinates(caller, x, y);
  return index;
}

export function checkCell(caller: string, cell: Cell<unknown>): void {
  if (!hasCoordinates(cell) || (cell[2] === undefined && !(2 in cell)))
    throw new TypeError(`Matrix.${caller}: expected a cell as [x, y, value], got ${describe(cell)}`);
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongKind(caller, name, "a function", value);
}

export function checkIterable(caller: string, name: string, value: unknown): void {
  if (!(Symbol.iterator in Object(value))) throw wrongKind(caller, name, "iterable", value);
}

/** Checks an Eq, an Ord or a Monoid by the function that it must have. */
export function checkRecord(caller: string, name: string, record: unknown, method: string): void {
  if (typeof (record as Record<string, unknown> | undefined)?.[method] !== "function")
    throw wrongKind(caller, name, `a record with the function ${method}`, record);
}

/** Checks a size, and that there are exactly that many cells. */
export function checkCells(caller: string, width: number, height: number, cells: ArrayLike<unknown>): void {
  checkSize(caller, width, height);
  if (cells.length === width * height) return;
  throw new RangeError(
    `Matrix.${caller}: size ${width}×${height} needs ${width * height} cells, got ${cells.length}`,
  );
}
