// Which cells touch, and how far apart two cells are, for squares and for hexagons.
//
// Hexagons lie in lanes: rows if their tops are pointy, and columns if they are flat. Every second lane is shifted by
// half a cell, so a hexagon touches six of the eight cells around it in the matrix, and its lane decides which six.
// Positions along a lane are counted in half cells, which makes every centre a whole number. For squares, a
// lane is a row, and positions along it are whole cells.
import { checkPoint, wrongKind } from "../internal/check.js";
import { flag, optionsOf } from "../internal/options.js";
import { type Size, indexAt, modulo } from "../internal/position.js";
import type { Point, PointLike } from "../types.js";
import { ALL, DX, DY, STRAIGHT, direction } from "./directions.js";

/**
 * The layout of a hex map. `"odd-r"` and `"even-r"` have pointy tops, and shift the odd or the even rows to the right
 * by half a cell. `"odd-q"` and `"even-q"` have flat tops, and shift the odd or the even columns down.
 */
export type Hexagons = "odd-r" | "even-r" | "odd-q" | "even-q";

/**
 * Says when a step may be diagonal. A diagonal has two ways round, each of two straight steps. A way is clear if its
 * middle cell is open and both of its steps are allowed. `"no-corner-cutting"` needs both ways clear, and `"no-squeezing"`
 * needs one. With `"always"`, a step can even pass between two walls.
 */
export type Diagonal = "never" | "no-corner-cutting" | "no-squeezing" | "always";

/** Says which cells touch each other. You can write these options once, and pass them to every function. */
export interface NeighborOptions {
  /**
   * `true` gives a square eight neighbours instead of four, and lets fills and sight pass between two walls that touch at
   * a corner. The pathfinder's words work too: `"always"` is `true`, and `"never"` is `false`. The other two give eight
   * neighbours, but fills and sight do not pass between corners.
   */
  readonly diagonal?: boolean | Diagonal | undefined;
  /** Treats the cells as hexagons, with six neighbours each. `diagonal` must then be off. */
  readonly hexagons?: Hexagons | undefined;
  /**
   * Joins the left edge to the right edge, and the top to the bottom. A point past a joined edge is then the cell that
   * it wraps round to. If a joined side is shorter than 3 cells, a cell can have the same neighbour twice, or be its own
   * neighbour.
   */
  readonly wrap?: boolean | undefined;
  /** Joins only the left and right edges, as on a world map. Flat-top hexagons then need an even width. */
  readonly wrapX?: boolean | undefined;
  /** Joins only the top and bottom edges. Pointy-top hexagons then need an even height. */
  readonly wrapY?: boolean | undefined;
}

/** The shape of the cells, with no map. */
export interface Tiling {
  readonly diagonal: boolean;
  readonly hexagons: Hexagons | undefined;
  /** Whether the lanes are columns. */
  readonly flat: boolean;
  /** 1 if the even lanes are the shifted ones, and otherwise 0. */
  readonly evenShifted: number;
}

/** How the cells of one map touch. */
export interface Adjacency extends Size, Tiling {
  readonly wrapX: boolean;
  readonly wrapY: boolean;
}

const LAYOUTS: readonly unknown[] = ["odd-r", "even-r", "odd-q", "even-q"];

/** Checks the name of a layout. */
export function hexTiling(caller: string, value: unknown): Tiling {
  if (!LAYOUTS.includes(value))
    throw wrongKind(caller, "hexagons", `one of "${LAYOUTS.join('", "')}"`, value);
  const hexagons = value as Hexagons;
  const flat = hexagons === "odd-q" || hexagons === "even-q";
  return {
    diagonal: false,
    hexagons,
    flat,
    evenShifted: hexagons === "even-r" || hexagons === "even-q" ? 1 : 0,
  };
}

/** Checks `{ diagonal, hexagons, wrap, wrapX, wrapY }` for a map of this size. `readDiagonal` checks the first. */
export function adjacency(
  caller: string,
  { width, height }: Size,
  options?: unknown,
  readDiagonal = flag,
): Adjacency {
  const given = optionsOf(caller, options as Record<string, unknown> | undefined, "{ diagonal: true }");
  const diagonal = readDiagonal(caller, "diagonal", given.diagonal);
  const wrap = flag(caller, "wrap", given.wrap);
  const wrapX = flag(caller, "wrapX", given.wrapX) || wrap;
  const wrapY = flag(caller, "wrapY", given.wrapY) || wrap;
  if (given.hexagons == null || given.hexagons === false)
    return { width, height, diagonal, hexagons: undefined, flat: false, evenShifted: 0, wrapX, wrapY };

  const { hexagons, flat, evenShifted } = hexTiling(caller, given.hexagons);
  if (diagonal) throw new TypeError(`Matrix.${caller}: hexagons have no diagonals, so leave out diagonal`);
  if (flat ? wrapX && width % 2 === 1 : wrapY && height % 2 === 1) {
    const needs = flat ? "left and right edges needs an even width" : "top and bottom needs an even height";
    throw new RangeError(
      `Matrix.${caller}: with "${String(hexagons)}" hexagons, joining the ${needs}, got ${flat ? width : height}`,
    );
  }
  return { width, height, diagonal, hexagons, flat, evenShifted, wrapX, wrapY };
}

/** 1 if this lane is shifted by half a cell, and otherwise 0. */
export function shiftOf({ evenShifted }: Tiling, lane: number): number {
  return (lane & 1) ^ evenShifted;
}

export function laneOf({ flat }: Tiling, x: number, y: number): number {
  return flat ? x : y;
}

/** How far along its lane a cell is. */
export function alongOf(tiling: Tiling, x: number, y: number): number {
  if (tiling.hexagons === undefined) return x;
  return tiling.flat ? 2 * y + shiftOf(tiling, x) : 2 * x + shiftOf(tiling, y);
}

/** The inverse of {@link alongOf} and {@link laneOf}. Adding 0 turns -0 into 0. */
export function pointIn({ hexagons, flat }: Tiling, along: number, lane: number): Point {
  const cell = hexagons === undefined ? along : Math.floor(along / 2);
  return flat ? [lane + 0, cell + 0] : [cell + 0, lane + 0];
}

/** The set of directions in which a cell touches another. The edges of the map are not looked at. */
export function directionsAt(tiling: Tiling, x: number, y: number): number {
  if (tiling.hexagons === undefined) return tiling.diagonal ? ALL : STRAIGHT;
  // The four straight steps, and the two diagonal ones on the side that the lane sticks out to.
  if (tiling.flat) return STRAIGHT | (shiftOf(tiling, x) === 1 ? 0b10100000 : 0b00000101);
  return STRAIGHT | (shiftOf(tiling, y) === 1 ? 0b10000100 : 0b00100001);
}

/** The direction in which step `d` from (x, y) goes on the screen. It is the same for all steps of a straight run. */
export function heading(tiling: Tiling, x: number, y: number, d: number): number {
  if (tiling.hexagons === undefined) return d;
  const dx = DX[d];
  const dy = DY[d];
  if (tiling.flat) return dx === 0 ? d : direction(dx, 2 * (dy - shiftOf(tiling, x)) + 1);
  return dy === 0 ? d : direction(2 * (dx - shiftOf(tiling, y)) + 1, dy);
}

/** The number of the cell at (x, y), or -1 outside. Along a joined axis, nothing is outside. */
export function wrappedIndex(adjacency: Adjacency, x: number, y: number): number {
  const { width, height, wrapX, wrapY } = adjacency;
  // A missing coordinate stays outside, though `null % width` is 0.
  const column = wrapX && Number.isInteger(x) ? modulo(x, width) : x;
  return indexAt(adjacency, column, wrapY && Number.isInteger(y) ? modulo(y, height) : y);
}

/** {@link wrappedIndex} for a user's point, which it checks. */
export function locatePoint(caller: string, adjacency: Adjacency, point: PointLike): number {
  checkPoint(caller, point);
  return wrappedIndex(adjacency, point[0], point[1]);
}

/** A coordinate itself if it is inside; past an edge, where it wraps to, or else -1. */
export function within(at: number, length: number, wrap: boolean): number {
  return at >= 0 && at < length ? at : wrap ? (at + length) % length : -1;
}

/** The size of a difference along one axis, the shorter way round if its ends are joined. */
function apart(difference: number, length: number, wrap: boolean): number {
  const direct = Math.abs(difference);
  if (!wrap) return direct;
  const rest = direct < length ? direct : direct % length;
  return Math.min(rest, length - rest);
}

/** The number of steps between two cells on open ground, the shorter way round. */
export function stepsBetween(adjacency: Adjacency, x0: number, y0: number, x1: number, y1: number): number {
  const { width, height, wrapX, wrapY } = adjacency;
  if (adjacency.hexagons === undefined) {
    const dx = apart(x1 - x0, width, wrapX);
    const dy = apart(y1 - y0, height, wrapY);
    return adjacency.diagonal ? Math.max(dx, dy) : dx + dy;
  }
  const lanes = adjacency.flat ? apart(x1 - x0, width, wrapX) : apart(y1 - y0, height, wrapY);
  const halves = adjacency.flat
    ? apart(2 * (y1 - y0) + shiftOf(adjacency, x1) - shiftOf(adjacency, x0), 2 * height, wrapY)
    : apart(2 * (x1 - x0) + shiftOf(adjacency, y1) - shiftOf(adjacency, y0), 2 * width, wrapX);
  // Each step to the next lane also covers half a cell along it.
  return halves > lanes ? (halves + lanes) / 2 : lanes;
}

/** {@link shiftOf} for any number: between two lanes, it goes evenly from one's shift to the other's. */
export function shiftNear({ evenShifted }: Tiling, lane: number): number {
  return Math.abs((apart(lane, 2, true) || 0) - evenShifted);
}

/** Where a cell's centre is along x, in half cells. */
export function centerX(tiling: Tiling, x: number, y: number): number {
  return tiling.hexagons === undefined || tiling.flat ? 2 * x : 2 * x + shiftOf(tiling, y);
}

export function centerY(tiling: Tiling, x: number, y: number): number {
  return tiling.flat ? 2 * y + shiftOf(tiling, x) : 2 * y;
}

/** From this many half cells away, moving a point further off no longer changes which cells are nearest to it. */
const FAR_OFF = 2 ** 38;

/**
 * Ranks cells by the straight distance from their centres to a point, which may be outside or between cells. Hexagons
 * are regular, and the distance goes the shorter way round. The rank is the square of the distance less what all cells
 * have in common, which keeps it exact even for a point far outside the map.
 */
export function gapsTo(adjacency: Adjacency, toX: number, toY: number): (x: number, y: number) => number {
  const { width, height, hexagons, flat, wrapX, wrapY } = adjacency;
  const pointy = hexagons !== undefined && !flat;
  const goalX = 2 * toX + (pointy ? shiftNear(adjacency, toY) : 0);
  const goalY = 2 * toY + (flat ? shiftNear(adjacency, toX) : 0);
  const edgeX = wrapX ? goalX : Math.max(0, Math.min(2 * width, goalX));
  const edgeY = wrapY ? goalY : Math.max(0, Math.min(2 * height, goalY));
  const closer = Math.min(1, FAR_OFF / Math.max(Math.abs(goalX - edgeX), Math.abs(goalY - edgeY)));
  const beyondX = closer * Math.abs(goalX - edgeX);
  const beyondY = closer * Math.abs(goalY - edgeY);
  // Lanes are √3 / 2 apart.
  const [weightX, weightY] = [flat ? 3 : 4, pointy ? 3 : 4];
  return (x, y) => {
    const dx = apart(centerX(adjacency, x, y) - edgeX, 2 * width, wrapX);
    const dy = apart(centerY(adjacency, x, y) - edgeY, 2 * height, wrapY);
    return (weightX * dx * (dx + 2 * beyondX) + weightY * dy * (dy + 2 * beyondY)) / 16;
  };
}
