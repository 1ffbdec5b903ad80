import { flag, locate, open, wrongKind } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { read } from "../internal/storage/grid.js";
import type { Cell, Matrix, Point } from "../types.js";

/** Which cells count as adjacent. */
export interface NeighborOptions {
  /** Eight neighbours in place of four. */
  readonly diagonal?: boolean | undefined;
  /** Joins opposite edges. On a side shorter than 3, a cell then meets some neighbours twice, or itself. */
  readonly wrap?: boolean | undefined;
}

/** {@link NeighborOptions}, checked and with their defaults. */
export interface Adjacency {
  readonly diagonal: boolean;
  readonly wrap: boolean;
}

export function adjacency(caller: string, options: unknown = {}): Adjacency {
  if (typeof options !== "object" || options === null)
    throw wrongKind(caller, "options", "{ diagonal, wrap }", options);
  const { diagonal, wrap } = options as NeighborOptions;
  return { diagonal: flag(caller, "diagonal", diagonal), wrap: flag(caller, "wrap", wrap) };
}

// prettier-ignore
export const FOUR: readonly Point[] = [[0, -1], [-1, 0], [1, 0], [0, 1]];
// prettier-ignore
export const EIGHT: readonly Point[] = [[-1, -1], [0, -1], [1, -1], [-1, 0], [1, 0], [-1, 1], [0, 1], [1, 1]];

/** A coordinate itself if it is inside; past an edge, where it wraps to, or else -1. */
export function within(at: number, length: number, wrap: boolean): number {
  return at >= 0 && at < length ? at : wrap ? (at + length) % length : -1;
}

/**
 * The adjacent Cells, from the top left to the bottom right. A position outside has none.
 *
 * ```ts
 * neighbors(fromText("ab\ncd"), 0, 0); // => [[1, 0, "b"], [0, 1, "c"]]
 * ```
 */
export const neighbors = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, x: number, y: number, options?: NeighborOptions) => Cell<A>[],
  (x: number, y: number, options?: NeighborOptions) => <A>(m: Matrix<A>) => Cell<A>[]
>(
  4,
  (x) => typeof x === "number",
  <A>(m: Matrix<A>, x: number, y: number, options?: NeighborOptions) => {
    const grid = open("neighbors", m);
    const { diagonal, wrap } = adjacency("neighbors", options);
    const cells: Cell<A>[] = [];
    if (locate("neighbors", grid, x, y) < 0) return cells;
    for (const [dx, dy] of diagonal ? EIGHT : FOUR) {
      const nx = within(x + dx, grid.width, wrap);
      const ny = within(y + dy, grid.height, wrap);
      if (nx >= 0 && ny >= 0) cells.push([nx, ny, read(grid, ny * grid.width + nx)]);
    }
    return cells;
  },
);
