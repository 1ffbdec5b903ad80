// Between hexagons and pixels. The sums are written for lanes, as in adjacency.ts, and turned for flat tops.
import { checkNumber, checkWholePoint, wrongKind } from "../internal/check.js";
import type { Point, PointLike } from "../types.js";
import { type Hexagons, type Tiling, alongOf, hexTiling, laneOf, pointIn, shiftOf } from "./adjacency.js";

/** How the tiles of a hex map are drawn, in pixels. The box around the whole map starts at pixel (0, 0). */
export interface HexShape {
  /** The layout of the map. */
  readonly hexagons: Hexagons;
  /** The width of the box around one tile. Tiled calls it `tilewidth`. */
  readonly width: number;
  /** The height of the box around one tile. Tiled calls it `tileheight`. */
  readonly height: number;
  /**
   * The length of the two sides that lie on the box. Tiled calls it `hexsidelength`. The default is half the height for
   * pointy tops, and half the width for flat tops.
   */
  readonly side?: number | undefined;
}

interface Tile {
  readonly tiling: Tiling;
  /** Its size along a lane. */
  readonly length: number;
  /** Its size across a lane, from tip to tip. */
  readonly breadth: number;
  /** How far each tip reaches into the next lane. */
  readonly tip: number;
}

function checkPixels(caller: string, name: string, value: number, wanted: string, fits: boolean): void {
  checkNumber(caller, name, value);
  if (!fits || !Number.isFinite(value)) throw new RangeError(wrongKind(caller, name, wanted, value).message);
}

function tileOf(caller: string, shape: HexShape): Tile {
  if (typeof shape !== "object" || (shape as unknown) === null)
    throw wrongKind(caller, "the shape", "{ hexagons, width, height }", shape);
  const { hexagons, width, height } = shape;
  const tiling = hexTiling(caller, hexagons);
  checkPixels(caller, "width", width, "a finite number above 0", width > 0);
  checkPixels(caller, "height", height, "a finite number above 0", height > 0);
  const breadth = tiling.flat ? width : height;
  const side = shape.side ?? breadth / 2;
  checkPixels(
    caller,
    "side",
    side,
    tiling.flat ? "from 0 to the width" : "from 0 to the height",
    side >= 0 && side <= breadth,
  );
  return { tiling, length: tiling.flat ? height : width, breadth, tip: (breadth - side) / 2 };
}

function centerOf(caller: string, point: PointLike, { tiling, length, breadth, tip }: Tile): Point {
  checkWholePoint(caller, point);
  const along = ((alongOf(tiling, point[0], point[1]) + 1) * length) / 2;
  const across = laneOf(tiling, point[0], point[1]) * (breadth - tip) + breadth / 2;
  return tiling.flat ? [across, along] : [along, across];
}

/**
 * Gives the pixel at the centre of a hexagon, as `[px, py]`.
 *
 * ```ts
 * hexCenter([0, 1], { hexagons: "odd-r", width: 14, height: 12 }); // => [14, 15]
 * ```
 */
export function hexCenter(point: PointLike, shape: HexShape): Point {
  return centerOf("hexCenter", point, tileOf("hexCenter", shape));
}

/**
 * Gives the pixels at the six corners of a hexagon, clockwise. The first is the pointy top, or the left end of the flat
 * top.
 *
 * ```ts
 * const shape = { hexagons: "odd-r", width: 14, height: 12 } as const;
 * hexCorners([0, 0], shape); // => [[7, 0], [14, 3], [14, 9], [7, 12], [0, 9], [0, 3]]
 * ```
 */
export function hexCorners(point: PointLike, shape: HexShape): Point[] {
  const tile = tileOf("hexCorners", shape);
  const [x, y] = centerOf("hexCorners", point, tile);
  const [edge, end, side] = [tile.length / 2, tile.breadth / 2, tile.breadth / 2 - tile.tip];
  // prettier-ignore
  return tile.tiling.flat
    ? [[x - side, y - edge], [x + side, y - edge], [x + end, y], [x + side, y + edge], [x - side, y + edge], [x - end, y]]
    : [[x, y - end], [x + edge, y - side], [x + edge, y + side], [x, y + end], [x - edge, y + side], [x - edge, y - side]];
}

/**
 * Gives the hexagon under a pixel, such as the position of a click. The result may be outside your map; `get` then
 * returns `undefined`. A pixel exactly on a border belongs to one of the hexagons that share it.
 *
 * ```ts
 * hexAt(13, 16, { hexagons: "odd-r", width: 14, height: 12 }); // => [0, 1]
 * ```
 */
export function hexAt(px: number, py: number, shape: HexShape): Point {
  checkPixels("hexAt", "px", px, "a finite number", true);
  checkPixels("hexAt", "py", py, "a finite number", true);
  const { tiling, length, breadth, tip } = tileOf("hexAt", shape);
  const halves = (2 * (tiling.flat ? py : px)) / length;
  const across = tiling.flat ? px : py;
  const alongIn = (lane: number): number =>
    2 * Math.floor((halves - shiftOf(tiling, lane)) / 2) + shiftOf(tiling, lane);
  // The last lane that starts before the pixel has it, unless the pixel lies between two of that lane's tips.
  let lane = Math.floor(across / (breadth - tip));
  if (across - lane * (breadth - tip) < tip * Math.abs(halves - alongIn(lane) - 1)) lane--;
  return pointIn(tiling, alongIn(lane), lane);
}
