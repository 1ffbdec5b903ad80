import { checkFunction, checkListed, isPoint, open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { pointAt } from "../internal/position.js";
import { type Grid, read } from "../internal/storage/grid.js";
import { Painter } from "../internal/storage/painter.js";
import type { Matrix, Point, PointLike } from "../types.js";
import { type Adjacency, type NeighborOptions, locatePoint } from "./adjacency.js";
import { connectivity } from "./diagonals.js";
import { type Territory, flood } from "./flood.js";

/** Finds connected groups. Across all of them, each cell is tested once and belongs to one group at most. */
class Survey<A> implements Territory {
  private readonly caller: string;
  private readonly grid: Grid<A>;
  private readonly test: (value: A) => boolean;
  readonly adjacency: Adjacency;
  /** A bit for each tested cell, in pages of 512, so that a small region does not pay for a large map. */
  private readonly pages = new Map<number, Int32Array>();
  private pageNumber = 0;
  private page: Int32Array = new Int32Array(16);
  private group: number[] = [];
  private claimed = 0;

  constructor(caller: string, grid: Grid<A>, test: (value: A) => boolean, options?: NeighborOptions) {
    checkFunction(caller, "test", test);
    this.caller = caller;
    this.grid = grid;
    this.test = test;
    this.adjacency = connectivity(caller, grid, options);
  }

  /** The points of the group around a cell, in row-major order; none if it fails the test or was tested before. */
  groupAt(start: number): Point[] | undefined {
    if (!this.claim(start)) return undefined;
    flood(this.adjacency, this, start);
    const { grid, group } = this;
    this.group = [];
    const sorted = new Int32Array(group).sort();
    return group.map((_, i) => pointAt(grid, sorted[i]));
  }

  claim(index: number): boolean {
    const { test } = this;
    if (!this.isNew(index) || !test(read(this.grid, index))) return false;
    checkListed(this.caller, ++this.claimed);
    this.group.push(index);
    return true;
  }

  private isNew(index: number): boolean {
    if (index >> 9 !== this.pageNumber) {
      this.pages.set(this.pageNumber, this.page);
      this.pageNumber = index >> 9;
      this.page = this.pages.get(this.pageNumber) ?? new Int32Array(16);
    }
    const word = (index >> 5) & 15;
    const before = this.page[word];
    this.page[word] = before | (1 << (index & 31));
    return this.page[word] !== before;
  }
}

/**
 * Lists the points that are connected to `point` and pass the test, row by row. The list is empty if `point` fails the
 * test or is outside the matrix. Cells connect through their four sides, unless the options say otherwise. The time
 * depends on the size of the region, not the size of the map.
 *
 * ```ts
 * region(fromText("..#."), [1, 0], (tile) => tile === "."); // => [[0, 0], [1, 0]]
 * ```
 */
export const region = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, point: PointLike, test: (value: A) => boolean, options?: NeighborOptions) => Point[],
  <A>(point: PointLike, test: (value: A) => boolean, options?: NeighborOptions) => (m: Matrix<A>) => Point[]
>(4, isPoint, (m, point, test, options) => {
  const grid = open("region", m);
  const survey = new Survey("region", grid, test, options);
  const start = locatePoint("region", survey.adjacency, point);
  return start < 0 ? [] : (survey.groupAt(start) ?? []);
});

/**
 * Lists every connected {@link region} of cells that pass the test, such as the rooms or islands of a map. The regions
 * are sorted by their first points, row by row.
 *
 * ```ts
 * regions(fromText("..#."), (tile) => tile === "."); // => [[[0, 0], [1, 0]], [[3, 0]]]
 * ```
 */
export const regions = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, test: (value: A) => boolean, options?: NeighborOptions) => Point[][],
  <A>(test: (value: A) => boolean, options?: NeighborOptions) => (m: Matrix<A>) => Point[][]
>(
  3,
  (test) => typeof test === "function",
  (m, test, options) => {
    const grid = open("regions", m);
    const survey = new Survey("regions", grid, test, options);
    const found: Point[][] = [];
    for (let start = 0; start < grid.width * grid.height; start++) {
      const group = survey.groupAt(start);
      if (group) found.push(group);
    }
    return found;
  },
);

/**
 * Fills an area with a new value, like the paint bucket of a drawing program. The area is the connected cells that
 * have the same value as the one at `point` (by `Object.is`). If `point` is outside, or already has the new value, you
 * get the same matrix back.
 *
 * To match cells in another way, pass the result of {@link region} to `updateMany`.
 *
 * ```ts
 * toText(floodFill(fromText("..#."), [0, 0], "~")); // => "~~#."
 * toText(floodFill(fromText("#.\n.#"), [0, 0], "~", { diagonal: true })); // => "~.\n.~"
 * ```
 *
 * @param point Any cell of the area.
 * @param value The area's new value.
 */
export const floodFill = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, point: PointLike, value: NoInfer<A>, options?: NeighborOptions) => Matrix<A>,
  <V extends A, A = V>(point: PointLike, value: V, options?: NeighborOptions) => (m: Matrix<A>) => Matrix<A>
>(4, isPoint, (m, point, value, options) => {
  const grid = open("floodFill", m);
  const adjacent = connectivity("floodFill", grid, options);
  const start = locatePoint("floodFill", adjacent, point);
  if (start < 0) return grid;
  const old = read(grid, start);
  if (Object.is(old, value)) return grid;
  const painter = new Painter(grid, old, value);
  painter.claim(start);
  flood(adjacent, painter, start);
  return painter.editor.finish();
});
