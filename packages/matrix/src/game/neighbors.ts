import { isCoordinate, locate, open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { read } from "../internal/storage/grid.js";
import type { Cell, Matrix, OrIndex } from "../types.js";
import { type NeighborOptions, adjacency, directionsAt, within } from "./adjacency.js";
import { DX, DY, first } from "./directions.js";

/**
 * Lists the Cells that touch a position, from the top left to the bottom right. A position outside the matrix has no
 * neighbours.
 *
 * ```ts
 * neighbors(fromText("ab\ncd"), 0, 0); // => [[1, 0, "b"], [0, 1, "c"]]
 * ```
 */
export const neighbors = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, x: number, y: number, options?: OrIndex<NeighborOptions>) => Cell<A>[],
  (x: number, y: number, options?: OrIndex<NeighborOptions>) => <A>(m: Matrix<A>) => Cell<A>[]
>(
  4,
  // In `neighbors(undefined, 1, 2)`, it is the matrix that is missing.
  (x, _, last) => typeof x === "number" || (isCoordinate(x) && typeof last !== "number"),
  <A>(m: Matrix<A>, x: number, y: number, options?: NeighborOptions) => {
    const grid = open("neighbors", m);
    const adjacent = adjacency("neighbors", grid, options);
    const cells: Cell<A>[] = [];
    if (locate("neighbors", grid, x, y) < 0) return cells;
    for (let set = directionsAt(adjacent, x, y); set !== 0; set &= set - 1) {
      const d = first(set);
      const nx = within(x + DX[d], grid.width, adjacent.wrapX);
      const ny = within(y + DY[d], grid.height, adjacent.wrapY);
      if (nx >= 0 && ny >= 0) cells.push([nx, ny, read(grid, ny * grid.width + nx)]);
    }
    return cells;
  },
);
