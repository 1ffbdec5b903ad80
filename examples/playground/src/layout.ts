// Where the cells lie on the board. A spot is a position on the board, in units of one cell's width.
import type { Point } from "@scope/matrix";
import { type HexShape, hexAt, hexCenter, hexCorners } from "@scope/matrix/game";
import { HEX_GRID, type Mover } from "./mover.js";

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

/** Regular hexagons. */
const SHAPE: HexShape = { ...HEX_GRID, width: 1, height: 2 / Math.sqrt(3) };

export const HEXAGONS: Layout = {
  // Odd rows stick out by half a cell, and each row overlaps the one above by a quarter of its height.
  extent: ([width, height]) => [width + (height > 1 ? 0.5 : 0), SHAPE.height * (0.75 * height + 0.25)],
  centre: (cell) => hexCenter(cell, SHAPE),
  corners: (cell) => hexCorners(cell, SHAPE),
  cellAt: ([x, y]) => hexAt(x, y, SHAPE),
};

export const layoutOf = ({ hexagons }: Mover): Layout => (hexagons ? HEXAGONS : SQUARES);
