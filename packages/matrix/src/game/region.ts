import { open } from "../internal/check.js";
import { dual } from "../internal/dual.js";
import { indexAt, pointAt } from "../internal/position.js";
import { Editor } from "../internal/storage/editor.js";
import { type Grid, read } from "../internal/storage/grid.js";
import { same } from "../internal/storage/tree.js";
import type { Matrix, Point } from "../types.js";

/**
 * Gives a function from a cell's number to the numbers of its four-way connected group. Across all its calls, each
 * cell is tested once and belongs to one group at most.
 */
function flooder<A>(grid: Grid<A>, test: (value: A) => boolean): (start: number) => number[] {
  const { width, height } = grid;
  const tested = new Uint8Array(width * height);
  let group: number[] = [];
  const consider = (index: number): void => {
    if (tested[index] === 1) return;
    tested[index] = 1;
    if (test(read(grid, index))) group.push(index);
  };
  return (start) => {
    group = [];
    consider(start);
    // The group is its own queue: the loop goes on over what it adds.
    for (const index of group) {
      const x = index % width;
      if (x > 0) consider(index - 1);
      if (x < width - 1) consider(index + 1);
      if (index >= width) consider(index - width);
      if (index + width < tested.length) consider(index + width);
    }
    return group;
  };
}

function inRowMajorOrder(grid: Grid<unknown>, group: readonly number[]): Point[] {
  const sorted = new Int32Array(group).sort();
  return group.map((_, i) => pointAt(grid, sorted[i]));
}

/**
 * The four-way connected points around `point` that pass the test, in row-major order. There are none if `point`
 * fails it, or is outside.
 *
 * ```ts
 * region(fromText("..#."), [1, 0], (tile) => tile === "."); // => [[0, 0], [1, 0]]
 * ```
 */
export const region = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, point: Point, test: (value: A) => boolean) => Point[],
  <A>(point: Point, test: (value: A) => boolean) => (m: Matrix<A>) => Point[]
>(3, (m, [x, y], test) => {
  const grid = open("region", m);
  const start = indexAt(grid, x, y);
  return start < 0 ? [] : inRowMajorOrder(grid, flooder(grid, test)(start));
});

/** Every {@link region}, in the order of their first points. */
export const regions = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, test: (value: A) => boolean) => Point[][],
  <A>(test: (value: A) => boolean) => (m: Matrix<A>) => Point[][]
>(2, (m, test) => {
  const grid = open("regions", m);
  const flood = flooder(grid, test);
  const found: Point[][] = [];
  for (let start = 0; start < grid.width * grid.height; start++) {
    const group = flood(start);
    if (group.length > 0) found.push(inRowMajorOrder(grid, group));
  }
  return found;
});

/**
 * Fills the four-way connected cells that have the same value (`Object.is`) as the one at `point`. Outside, or with
 * the value already there, it is the same matrix. To match by content, pass {@link region} to `updateMany`.
 *
 * ```ts
 * toText(floodFill(fromText("..#."), [0, 0], "~")); // => "~~#."
 * ```
 */
export const floodFill = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, point: Point, value: NoInfer<A>) => Matrix<A>,
  <V extends A, A = V>(point: Point, value: V) => (m: Matrix<A>) => Matrix<A>
>(3, (m, [x, y], value) => {
  const grid = open("floodFill", m);
  const start = indexAt(grid, x, y);
  if (start < 0) return grid;
  const old = read(grid, start);
  if (same(old, value)) return grid;
  const editor = new Editor(grid);
  for (const index of flooder(grid, (other) => same(other, old))(start)) editor.write(index, value);
  return editor.finish();
});
