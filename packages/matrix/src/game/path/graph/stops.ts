import { DX, DY } from "../../directions.js";
import type { Layout } from "./layout.js";

/**
 * A bit for each cell, which says whether a jump in one straight direction stops there. The bits are in the order in
 * which such a jump meets them, so every jump is the same scan, of 32 cells at a time.
 */
export class Stops {
  /** What a step adds to a node. */
  readonly offset: number;
  private readonly words: Int32Array;
  /** The bit of the cell (0, 0), and what a step right and a step down add to it. */
  private readonly origin: number;
  private readonly perX: number;
  private readonly perY: number;

  constructor(
    { width, height, offsets }: Layout,
    private readonly direction: number,
  ) {
    const sign = DX[direction] + DY[direction];
    this.offset = offsets[direction];
    this.words = new Int32Array(((width * height) >> 5) + 2);
    this.origin = sign > 0 ? 0 : (width * height - 1) | 0;
    this.perX = Math.imul(sign, DX[direction] === 0 ? height : 1);
    this.perY = Math.imul(sign, DX[direction] === 0 ? 1 : width);
  }

  /** Flips a cell's bit, if this direction is one of a set. A branch on scattered walls would be slower. */
  flip(x: number, y: number, directions: number): void {
    const bit = this.origin + Math.imul(x, this.perX) + Math.imul(y, this.perY);
    // Shifts count modulo 32, here and below.
    this.words[bit >> 5] ^= ((directions >> this.direction) & 1) << bit;
  }

  /** How many steps lead to the next stop, or `most` if that is fewer. There must be a stop before the map ends. */
  run(x: number, y: number, most: number): number {
    const bit = (this.origin + Math.imul(x, this.perX) + Math.imul(y, this.perY) + 1) | 0;
    let word = bit >> 5;
    let stops = this.words[word] & (-1 << bit);
    while (stops === 0) {
      if ((++word << 5) - bit >= most) return most;
      stops = this.words[word];
    }
    // Without `| 0`, the engine would compare the two as fractions, which slows every jump by a third.
    return Math.min(most | 0, ((word << 5) + 32 - Math.clz32(stops & -stops) - bit) | 0);
  }
}
