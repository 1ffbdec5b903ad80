import { checkCells, checkNumber, open, wrongKind } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { fromArray } from "./internal/storage/build.js";
import { allCells } from "./internal/storage/grid.js";
import type { Matrix, MatrixJSON } from "./types.js";

/**
 * Gives the matrix as a plain object for saving. `JSON.stringify(m)` writes the same format.
 *
 * JSON turns `undefined`, `NaN` and `±Infinity` into `null`, and `-0` into `0`. If your cells hold such values, `map`
 * them to something else before you save.
 *
 * ```ts
 * toJSON(numbered(2, 1)); // => { width: 2, height: 1, cells: [0, 1] }
 * ```
 */
export function toJSON<A>(m: Matrix<A>): MatrixJSON<A> {
  const grid = open("toJSON", m);
  return { width: grid.width, height: grid.height, cells: allCells(grid) };
}

/**
 * Makes a matrix from saved data, after `JSON.parse`. Data of the wrong shape throws a `TypeError`, and a wrong size
 * throws a `RangeError`, before any memory is used. It does not check the values in the cells.
 *
 * ```ts
 * rows(fromJSON(JSON.parse('{"width":2,"height":1,"cells":[0,1]}'))); // => [[0, 1]]
 * fromJSON({ width: 9, height: 9, cells: [] }); // throws RangeError
 * ```
 */
export function fromJSON<A>(value: MatrixJSON<A>): Matrix<A>;
// What `JSON.parse` gives is untyped, and takes its cell type from where the result goes. `unknown` stays unknown.
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function fromJSON<A, Parsed>(value: Parsed): Matrix<0 extends 1 & Parsed ? A : unknown>;
export function fromJSON(value: unknown): Matrix<unknown>;
export function fromJSON(value: unknown): Matrix<unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    const hint = typeof value === "string" ? "; call JSON.parse first" : "";
    throw new TypeError(`Matrix.fromJSON: expected { width, height, cells }, got ${describe(value)}${hint}`);
  }
  const { width, height, cells } = value as Record<string, unknown>;
  checkNumber("fromJSON", "width", width);
  checkNumber("fromJSON", "height", height);
  if (!Array.isArray(cells)) throw wrongKind("fromJSON", "cells", "an array", cells);
  checkCells("fromJSON", width, height, cells);
  return fromArray<unknown>(width, height, cells);
}
