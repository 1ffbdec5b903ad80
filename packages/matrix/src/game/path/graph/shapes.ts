// A cell is *even* if the open cells around it have its price, and nothing but walls forbids a step there. Its *shape*,
// the set of directions in which there is a wall, then decides everything, so the answers come from tables.
import { ALL, DOWN, DX, DY, LEFT, RIGHT, UP, isDiagonal } from "../../directions.js";
import { worthTaking } from "./turns.js";

/** Added to the shape of a cell that is not even. The tables then take every step, and stop in every direction. */
export const UNEVEN = 256;

export interface Shapes {
  /** By shape: the steps that the walls allow. */
  readonly moves: Uint8Array;
  /** By `8 * shape + arrival`: the steps worth taking. */
  readonly turns: Uint8Array;
  /** By shape: the straight directions in which a path may do anything here but go on. */
  readonly stops: Uint8Array;
}

/** Works the tables out on a map of 3×3 cells. They hold for any diagonal cost that is clearly less than 2. */
export function tabulate(allowed: (walls: number) => number): Shapes {
  const moves = Uint8Array.from({ length: 2 * UNEVEN }, (_, shape) => allowed(shape & ALL));
  const turns = new Uint8Array(16 * UNEVEN).fill(ALL, 8 * UNEVEN);
  const stops = new Uint8Array(2 * UNEVEN).fill(ALL, UNEVEN);
  // With its ring, the map is 5 wide, and its middle is node 12.
  const offsets = Int32Array.from(DX, (dx, d) => dx + 5 * DY[d]);
  const ground = {
    moves: new Uint8Array(25),
    prices: new Float64Array(25).fill(Infinity),
    offsets,
    lengths: Float64Array.from(DX, (_, d) => (isDiagonal(d) ? Math.SQRT2 : 1)),
    fourWay: moves[0] !== ALL,
  };
  const cells = [12, ...offsets.map((offset) => 12 + offset)];
  for (let shape = 0; shape < UNEVEN; shape++) {
    for (let i = 0; i < 9; i++) ground.prices[cells[i]] = (shape << 1) & (1 << i) ? Infinity : 1;
    for (const cell of cells) {
      let walls = 0;
      for (let d = 0; d < 8; d++) if (ground.prices[cell + offsets[d]] === Infinity) walls |= 1 << d;
      ground.moves[cell] = moves[walls];
    }
    for (let d = 0; d < 8; d++) {
      if (ground.moves[12 - offsets[d]] & (1 << d)) turns[8 * shape + d] = worthTaking(ground, 12, d);
    }
    for (const d of [UP, LEFT, RIGHT, DOWN]) if (turns[8 * shape + d] !== 1 << d) stops[shape] |= 1 << d;
  }
  return { moves, turns, stops };
}
