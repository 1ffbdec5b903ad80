// Where the cells lie on the board. A spot is a position on the board, in units of the distance between neighbours.
import type { Point } from "@scope/matrix";
import { type HexShape, type Hexagons, hexAt, hexCenter, hexCorners } from "@scope/matrix/game";
import { isPointy } from "./scene.js";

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

/** From one point of a regular hexagon to the opposite one. */
const LONG = 2 / Math.sqrt(3);

function hexLayout(hexagons: Hexagons): Layout {
  // What is written here for rows holds for columns, with x and y swapped.
  const orient = ([x, y]: Point): Point => (isPointy(hexagons) ? [x, y] : [y, x]);
  const [width, height] = orient([1, LONG]);
  const shape: HexShape = { hexagons, width, height };
  return {
    extent(size) {
      // Every other row sticks out by half a cell, and each overlaps the one above by a quarter of its height.
      const [columns, rows] = orient(size);
      const overhang = rows > 1 || hexagons.startsWith("even") ? 0.5 : 0;
      return orient([columns + overhang, LONG * (0.75 * rows + 0.25)]);
    },
    centre: (cell) => hexCenter(cell, shape),
    corners: (cell) => hexCorners(cell, shape),
    cellAt: ([x, y]) => hexAt(x, y, shape),
  };
}

const HEXAGONS: Partial<Record<Hexagons, Layout>> = {};

/** A grid always gives the same object, so layouts can be compared with `===`. */
export const layoutOf = (hexagons: Hexagons | undefined): Layout =>
  hexagons ? (HEXAGONS[hexagons] ??= hexLayout(hexagons)) : SQUARES;
