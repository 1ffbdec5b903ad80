// A cell is *even* if the open cells around it have its price, and no link or irregular step starts there. Its *neighbour mask*,
// the set of directions in which there is a wall, then decides everything, so the answers come from tables.
import { ALL, DX, DY, direction, isDiagonal } from "../../directions.js";
import { ROUGH } from "../tuning.js";
import { Rounding } from "./rounding.js";
import { prunedSteps } from "./pruning.js";

/** Added to the mask of a cell that is not even. The tables then take every step, and stop in every direction. */
export const UNEVEN = 256;

export interface MaskTables {
  /** By mask: the steps that the walls allow. */
  readonly moves: Uint8Array;
  /** By `8 * mask + arrival`: the steps worth taking. */
  readonly successors: Uint8Array;
  /** By mask: the straight directions in which a path may do anything here but go on. */
  readonly stops: Uint8Array;
  /**
   * By mask: `ROUGH` if the cell is uneven, or else for each outer corner of a wall that it touches, less the inner ones. Over a
   * map, the corners add up to four for each obstacle that a way can pass on either side, and to nothing for the walls of a maze.
   * Each end of a flat wall takes off 1, since steps are slow in corridors: their batches are small.
   */
  readonly roughness: Int8Array;
}

/** How many of the two cells beside a diagonal step are walls. */
export function wallsBeside(walls: number, d: number): number {
  return ((walls >> direction(DX[d], 0)) & 1) + ((walls >> direction(0, DY[d])) & 1);
}

/** Works the tables out on a map of 3×3 cells. They hold for any diagonal cost that is clearly less than 2. */
export function tabulate(allowed: (walls: number) => number): MaskTables {
  const moves = Uint8Array.from({ length: 2 * UNEVEN }, (_, mask) => allowed(mask & ALL));
  const successors = new Uint8Array(16 * UNEVEN).fill(ALL, 8 * UNEVEN);
  const stops = new Uint8Array(2 * UNEVEN).fill(ALL, UNEVEN);
  const roughness = new Int8Array(2 * UNEVEN).fill(ROUGH, UNEVEN);
  // With its ring, the map is 5 wide, and its middle is node 12.
  const offsets = Int32Array.from(DX, (dx, d) => dx + 5 * DY[d]);
  const ground = {
    moves: new Uint8Array(25),
    prices: new Float64Array(25).fill(Infinity),
    stepCosts: undefined,
    irregular: undefined,
    offsets,
    lengths: Float64Array.from(DX, (_, d) => (isDiagonal(d) ? Math.SQRT2 : 1)),
    fourWay: moves[0] !== ALL,
  };
  const rounding = new Rounding(1);
  const cells = [12, ...offsets.map((offset) => 12 + offset)];
  for (let mask = 0; mask < UNEVEN; mask++) {
    for (let i = 0; i < 9; i++) ground.prices[cells[i]] = (mask << 1) & (1 << i) ? Infinity : 1;
    for (const cell of cells) {
      let walls = 0;
      for (let d = 0; d < 8; d++) if (ground.prices[cell + offsets[d]] === Infinity) walls |= 1 << d;
      ground.moves[cell] = moves[walls];
    }
    for (let d = 0; d < 8; d++) {
      if (ground.moves[12 - offsets[d]] & (1 << d))
        successors[8 * mask + d] = prunedSteps(ground, rounding, 12, d);
    }
    for (let d = 0; d < 8; d++) {
      if (isDiagonal(d)) {
        const beside = wallsBeside(mask, d);
        const wall = (mask >> d) & 1;
        roughness[mask] += beside === 1 ? -wall : ROUGH * (beside === 0 ? wall : -1);
      } else if (successors[8 * mask + d] !== 1 << d) stops[mask] |= 1 << d;
    }
  }
  return { moves, successors, stops, roughness };
}
