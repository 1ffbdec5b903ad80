// Where the cells lie on the board. A spot is a position on the board, in units of one cell's width.
import type { Point } from "@scope/matrix";

export interface Layout {
  /** The width and height of the board, for a map of this size. */
  readonly extent: (size: Point) => Point;
  readonly centre: (cell: Point) => Point;
  /** Clockwise. */
  readonly corners: (cell: Point) => Point[];
  /** The cell may be outside the map. */
  readonly cellAt: (spot: Point) => Point;
}

export const SQUARES: Layout = {
  extent: (size) => size,
  centre: ([x, y]) => [x + 0.5, y + 0.5],
  corners: ([x, y]) => [
    [x, y],
    [x + 1, y],
    [x + 1, y + 1],
    [x, y + 1],
  ],
  cellAt: ([x, y]) => [Math.floor(x), Math.floor(y)],
};
