// The view around a cell, cut into sectors: four on squares, and six on hexagons. In a sector the cells lie in straight
// rows, so that a straight line crosses each row once. Lines and sight are written for a sector, whatever the tiling.
//
// Positions here are those of adjacency.ts: a lane, and how far along it.
import type { Tiling } from "./adjacency.js";

/**
 * The cell in row `depth` and column `column` lies `depth` steps outwards and `column` steps across from the viewer.
 * Row `depth` has the columns from `low * depth` to `high * depth`.
 */
export interface Sector {
  readonly outAlong: number;
  readonly outLane: number;
  readonly acrossAlong: number;
  readonly acrossLane: number;
  readonly low: number;
  readonly high: number;
}

/** A sector and its opposite. Both count columns the same way, so that the two ends of a line round alike. */
function pair(out: readonly number[], [acrossAlong, acrossLane]: readonly number[], low: number): Sector[] {
  return [
    { outAlong: 0 - out[0], outLane: 0 - out[1], acrossAlong, acrossLane, low: -1, high: 0 - low },
    { outAlong: out[0], outLane: out[1], acrossAlong, acrossLane, low, high: 1 },
  ];
}

const SQUARES = /* @__PURE__ */ (() => [...pair([0, 1], [1, 0], -1), ...pair([1, 0], [0, 1], -1)])();
const HEXAGONS = /* @__PURE__ */ (() => [
  ...pair([-1, 1], [2, 0], 0),
  ...pair([2, 0], [-1, 1], 0),
  ...pair([-2, 0], [1, 1], 0),
])();

export function sectorsOf({ hexagons }: Tiling): readonly Sector[] {
  return hexagons === undefined ? SQUARES : HEXAGONS;
}

/** Where a cell lies in a sector. */
export interface Place {
  readonly sector: Sector;
  readonly depth: number;
  readonly column: number;
}

/** The place of the cell that is this far from the viewer, if it is in this sector. One on a border is in two. */
export function placeIn(sector: Sector, along: number, lanes: number): Place | undefined {
  const { outAlong, outLane, acrossAlong, acrossLane, low, high } = sector;
  const area = outAlong * acrossLane - outLane * acrossAlong;
  const depth = (along * acrossLane - lanes * acrossAlong) / area;
  const column = (lanes * outAlong - along * outLane) / area;
  if (!(depth >= 0 && column >= low * depth && column <= high * depth)) return undefined;
  return { sector, depth: depth | 0, column: column | 0 };
}

// `Math.imul` in these two, because `0 * -1` is -0, and the engine would then leave integer arithmetic for good.

/** How far along the lanes a cell of a sector is from the viewer. */
export const alongAt = ({ outAlong, acrossAlong }: Sector, depth: number, column: number): number =>
  Math.imul(depth, outAlong) + Math.imul(column, acrossAlong);

/** How many lanes a cell of a sector is from the viewer. */
export const laneAt = ({ outLane, acrossLane }: Sector, depth: number, column: number): number =>
  Math.imul(depth, outLane) + Math.imul(column, acrossLane);

/**
 * The column that a line takes where it crosses a row at `exact`. Halves round up, whichever way the line runs. Only a
 * line that runs straight across the lanes of hexagons, from a shifted one, rounds down: that keeps it in one row or
 * column of the matrix, and so inside the map.
 */
export function nearestColumn(exact: number, tiling: Tiling, fromAlong: number, toAlong: number): number {
  const down = tiling.hexagons !== undefined && fromAlong === toAlong && fromAlong % 2 !== 0;
  return down ? Math.ceil(exact - 0.5) : Math.round(exact);
}
