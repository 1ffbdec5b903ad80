import { checkCells, checkNumber, checkSize, open, wrongKind } from "./internal/check.js";
import { describe } from "./internal/describe.js";
import { savedForm, valueNamed } from "./internal/saved.js";
import { fromArray, fromTree } from "./internal/storage/build.js";
import { Editor } from "./internal/storage/editor.js";
import { type Grid, allCells } from "./internal/storage/grid.js";
import type { Matrix, MatrixJSON } from "./types.js";

/**
 * Serializes the matrix to a plain object for saving. `JSON.stringify(m)` writes the same format.
 *
 * Cells that are `Infinity`, `-Infinity`, `NaN` or `undefined` come back from {@link fromJSON}, though JSON itself has no
 * such values. Everything else in a cell follows the rules of `JSON.stringify`.
 *
 * ```ts
 * toJSON(numbered(2, 1)); // => { width: 2, height: 1, cells: [0, 1] }
 * flatten(fromJSON(JSON.parse(JSON.stringify(rowVector([1, Infinity]))))); // => [1, Infinity]
 * ```
 */
export function toJSON<A>(m: Matrix<A>): MatrixJSON<A> {
  const grid = open("toJSON", m);
  return savedForm(grid.width, grid.height, allCells(grid));
}

/** Puts back the values that JSON wrote as `null`. A cell that has since been given another value keeps it. */
function restore(grid: Grid<unknown>, nullMeans: unknown): Grid<unknown> {
  const damaged = (): TypeError =>
    wrongKind("fromJSON", "nullMeans", "lists of places in cells, such as { Infinity: [0] }", nullMeans);
  if (typeof nullMeans !== "object" || Array.isArray(nullMeans)) throw damaged();
  const editor = new Editor(grid);
  for (const [name, places] of Object.entries(nullMeans as Record<string, unknown>)) {
    const value = valueNamed(name);
    if (value === null || !Array.isArray(places)) throw damaged();
    for (const index of places as number[]) {
      if (!(Number.isInteger(index) && index >= 0 && index < grid.width * grid.height)) throw damaged();
      if (editor.read(index) === null) editor.write(index, value);
    }
  }
  return editor.finish();
}

/**
 * Makes a matrix from saved data, after `JSON.parse`. Data of the wrong shape throws a `TypeError`, and a wrong size
 * throws a `RangeError`, before any memory is used. It does not check the values in the cells. It also loads the JSON
 * of a matrix that was copied with `structuredClone`.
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
  const { width, height, cells, nullMeans, root } = value as Record<string, unknown>;
  checkNumber("fromJSON", "width", width);
  checkNumber("fromJSON", "height", height);
  if (cells === undefined && root !== undefined) {
    // A clone has lost its `toJSON`, so its own fields were saved.
    checkSize("fromJSON", width, height);
    const copy = fromTree(width, height, root);
    if (copy) return copy;
    throw new RangeError(`Matrix.fromJSON: root does not hold the cells of a ${width}×${height} matrix`);
  }
  if (!Array.isArray(cells)) throw wrongKind("fromJSON", "cells", "an array", cells);
  checkCells("fromJSON", width, height, cells);
  const grid = fromArray<unknown>(width, height, cells);
  return nullMeans == null ? grid : restore(grid, nullMeans);
}
