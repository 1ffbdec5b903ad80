import { isPoint, locate, open, wrongKind } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { type Grid, read } from "../internal/storage/grid.js";
import type { Cell, Matrix, PointLike } from "../types.js";
import {
  type Adjacency,
  type NeighborOptions,
  directionsAt,
  heading,
  locatePoint,
  within,
  wrappedIndex,
} from "./adjacency.js";
import { neighborhood } from "./diagonals.js";
import { ALL, COMPASS, DX, DY, type Direction, first } from "./directions.js";

/** The Cell that is one step from the cell (x, y), if there is one. */
function beside<A>(grid: Grid<A>, adjacent: Adjacency, x: number, y: number, d: number): Cell<A> | undefined {
  const nx = within(x + DX[d], grid.width, adjacent.wrapX);
  const ny = within(y + DY[d], grid.height, adjacent.wrapY);
  return nx < 0 || ny < 0 ? undefined : [nx, ny, read(grid, ny * grid.width + nx)];
}

/**
 * Lists the Cells that touch a position, from the top left to the bottom right. A position outside the matrix has no
 * neighbours.
 *
 * ```ts
 * neighbors(fromText("ab\ncd"), 0, 0); // => [[1, 0, "b"], [0, 1, "c"]]
 * neighbors(fromText("ab\ncd"), 0, 0, { diagonal: true }).length; // => 3
 * ```
 */
export const neighbors = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, x: number, y: number, options?: NeighborOptions) => Cell<A>[],
  (x: number, y: number, options?: NeighborOptions) => <A>(m: Matrix<A>) => Cell<A>[]
>(
  4,
  // In `neighbors(undefined, 1, 2)`, it is the matrix that is missing.
  (x, _, last) => typeof x === "number" || (x == null && typeof last !== "number"),
  <A>(m: Matrix<A>, x: number, y: number, options?: NeighborOptions) => {
    const grid = open("neighbors", m);
    const adjacent = neighborhood("neighbors", grid, options);
    const cells: Cell<A>[] = [];
    let index = locate("neighbors", grid, x, y);
    if (index < 0) index = wrappedIndex(adjacent, x, y);
    if (index < 0) return cells;
    const column = index % grid.width;
    const row = (index / grid.width) | 0;
    for (let set = directionsAt(adjacent, column, row); set !== 0; set &= set - 1) {
      const cell = beside(grid, adjacent, column, row, first(set));
      if (cell) cells.push(cell);
    }
    return cells;
  },
);

/** The numbered direction of the step from (x, y) that goes this way on the screen. */
function stepTowards(adjacent: Adjacency, x: number, y: number, direction: Direction): number {
  const wanted = COMPASS.indexOf(direction);
  if (wanted < 0)
    throw wrongKind("neighborAt", "direction", '"N", "NE", "E", "SE", "S", "SW", "W" or "NW"', direction);
  for (let set = adjacent.hexagons ? directionsAt(adjacent, x, y) : ALL; set !== 0; set &= set - 1)
    if (heading(adjacent, x, y, first(set)) === wanted) return first(set);
  const tops = adjacent.flat ? "flat" : "pointy";
  throw new RangeError(
    `Matrix.neighborAt: "${String(adjacent.hexagons)}" hexagons have ${tops} tops, and so no neighbour at "${direction}"`,
  );
}

/**
 * Gives the Cell next to a point in one compass direction. The result is `undefined` if that neighbour, or the point
 * itself, is outside the matrix. Squares have all eight directions. A direction that your hexagons lack throws a
 * `RangeError`.
 *
 * ```ts
 * const map = fromText("abc\ndef\nghi");
 * neighborAt(map, [1, 1], "N"); // => [1, 0, "b"]
 * neighborAt(map, [2, 1], "E", { wrapX: true }); // => [0, 1, "d"]
 * neighborAt(map, [1, 2], "NE", { hexagons: "odd-r" }); // => [1, 1, "e"]
 * ```
 */
export const neighborAt = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, point: PointLike, direction: Direction, options?: NeighborOptions) => Cell<A> | undefined,
  (
    point: PointLike,
    direction: Direction,
    options?: NeighborOptions,
  ) => <A>(m: Matrix<A>) => Cell<A> | undefined
>(4, isPoint, (m, point, direction, options) => {
  const grid = open("neighborAt", m);
  const adjacent = neighborhood("neighborAt", grid, options);
  const index = locatePoint("neighborAt", adjacent, point);
  const x = index % grid.width;
  const y = (index / grid.width) | 0;
  const step = stepTowards(adjacent, x, y, direction);
  return index < 0 ? undefined : beside(grid, adjacent, x, y, step);
});
