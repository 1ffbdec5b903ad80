import type { Size } from "../../internal/position.js";
import type { Diagonal } from "../pathfinder.js";
import { WallBits } from "./wall-bits.js";

/**
 * The price of every cell, in the forms that searches read. A ring of walls surrounds the map, so they need no bounds
 * checks. A *node* is a cell's row-major number in that larger grid.
 */
export class Terrain {
  readonly stride: number;
  readonly prices: Float64Array;
  /** The same as an infinite price, in an eighth of the cache. */
  readonly walls: Uint8Array;
  readonly rows: WallBits;
  readonly columns: WallBits;
  /** What one diagonal step saves over two straight ones. */
  private readonly saving: number;
  private open = 0;
  private lowest = Infinity;
  /** How many cells have the lowest price. At 0, `lowest` is out of date, and only a lower bound. */
  private cheapest = 0;

  /** All walls, to begin with. */
  constructor(
    { width, height }: Size,
    readonly diagonal: Diagonal,
  ) {
    this.stride = width + 2;
    this.saving = diagonal === "never" ? 0 : 2 - Math.SQRT2;
    this.prices = new Float64Array(this.stride * (height + 2)).fill(Infinity);
    this.walls = new Uint8Array(this.prices.length).fill(1);
    this.rows = new WallBits(width + 2, height + 2, diagonal === "always");
    this.columns = new WallBits(height + 2, width + 2, diagonal === "always");
  }

  node(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  setPrice(x: number, y: number, price: number): void {
    const node = this.node(x, y);
    const old = this.prices[node];
    const wall = price === Infinity;
    this.prices[node] = price;
    if (old !== Infinity && old === this.lowest) this.cheapest--;
    this.notePrice(price);
    if (wall === (old === Infinity)) return;
    this.open += wall ? -1 : 1;
    this.walls[node] = wall ? 1 : 0;
    this.rows.set(y + 1, x + 1, wall);
    this.columns.set(x + 1, y + 1, wall);
  }

  private notePrice(price: number): void {
    if (price < this.lowest) {
      this.lowest = price;
      this.cheapest = 1;
    } else if (price === this.lowest && price !== Infinity) this.cheapest++;
  }

  /** The lowest price of any cell. It looks at them all only when the last cell of that price has gone. */
  lowestPrice(): number {
    if (this.cheapest === 0) {
      this.lowest = Infinity;
      for (const price of this.prices) this.notePrice(price);
    }
    return this.lowest;
  }

  /** Whether all open cells have one price. */
  isUniform(): boolean {
    this.lowestPrice();
    return this.cheapest === this.open;
  }

  /** The number of steps across open ground, with a diagonal one counting √2. */
  distance(dx: number, dy: number): number {
    const a = Math.abs(dx);
    const b = Math.abs(dy);
    // The smaller of the two, without a branch.
    return a + b - this.saving * (b + ((a - b) & ((a - b) >> 31)));
  }

  /** Whether the step from `node` by `across` and `down`, both node offsets, is allowed and ends on open ground. */
  allowsDiagonal(node: number, across: number, down: number): boolean {
    const { walls } = this;
    return (
      walls[node + across + down] === 0 &&
      (this.diagonal === "always" || (walls[node + across] | walls[node + down]) === 0)
    );
  }
}
