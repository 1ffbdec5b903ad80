// The map of the plain pathfinder: typed arrays with a border of walls, so that no step needs a bounds check.
import * as M from "@scope/matrix";
import { type Mover, priceOf } from "../world/mover.js";

// prettier-ignore
const SQUARE = [[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]];
// prettier-ignore
const EVEN_THEN_ODD_ROWS = [
  [1, 0], [-1, 0], [-1, -1], [0, -1], [-1, 1], [0, 1],
  [1, 0], [-1, 0], [0, -1], [1, -1], [0, 1], [1, 1],
];

/** The far end and the cost of each link, by the cell at its near end. */
type Links = Map<number, { readonly cell: number; readonly cost: number }[]>;

export class PlainGrid {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly ways: number;
  readonly size: number;
  /** How far each step moves in the arrays. On squares, diagonal `4 + i` lies between straight steps `i` and `i + 1`. */
  readonly offsets: Int32Array;
  /** The map's own values. */
  readonly values: Float64Array;
  /** What the mover pays to enter each position. */
  readonly prices: Float64Array;
  /** For a map that wraps: the real cell that each cell, of the border too, stands for. */
  readonly wrapped: Int32Array | undefined;
  readonly hasLink: Uint8Array;
  readonly linksOut: Links = new Map();
  readonly linksIn: Links = new Map();
  lowest = Infinity;

  constructor(map: M.Matrix<number>, { ways, size = 1, wrap, links = [] }: Mover) {
    [this.width, this.height] = M.size(map);
    [this.stride, this.ways, this.size] = [this.width + 2, ways, size];
    const steps = ways === 6 ? EVEN_THEN_ODD_ROWS : SQUARE;
    this.offsets = Int32Array.from(steps, ([dx, dy]) => dx + dy * this.stride);
    const length = this.stride * (this.height + 2);
    this.values = new Float64Array(length);
    this.prices = new Float64Array(length).fill(Infinity);
    M.rows(map).forEach((row, y) => this.values.set(row, this.cell(0, y)));
    this.reprice(0, 0, this.width - 1, this.height - 1);
    this.wrapped = wrap
      ? new Int32Array(length).map((_, cell) =>
          this.cell((this.x(cell) + this.width) % this.width, (this.y(cell) + this.height) % this.height),
        )
      : undefined;
    this.hasLink = new Uint8Array(length);
    for (const { from, to, cost } of links) {
      const [start, end] = [this.cell(...from), this.cell(...to)];
      this.hasLink[start] = this.hasLink[end] = 1;
      this.linksOut.set(start, [...(this.linksOut.get(start) ?? []), { cell: end, cost }]);
      this.linksIn.set(end, [...(this.linksIn.get(end) ?? []), { cell: start, cost }]);
    }
  }

  cell(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  x(cell: number): number {
    return (cell % this.stride) - 1;
  }

  y(cell: number): number {
    return ((cell / this.stride) | 0) - 1;
  }

  isOpen(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && this.prices[this.cell(x, y)] < Infinity;
  }

  set(x: number, y: number, value: number): void {
    this.values[this.cell(x, y)] = value;
    this.reprice(Math.max(0, x - this.size + 1), Math.max(0, y - this.size + 1), x, y);
  }

  private reprice(left: number, top: number, right: number, bottom: number): void {
    const { size, values } = this;
    for (let y = top; y <= Math.min(bottom, this.height - size); y++) {
      for (let x = left; x <= Math.min(right, this.width - size); x++) {
        let price = 0;
        for (let dy = 0; dy < size; dy++)
          for (let dx = 0; dx < size; dx++)
            price = Math.max(price, priceOf(values[this.cell(x + dx, y + dy)]));
        this.prices[this.cell(x, y)] = price;
        this.lowest = Math.min(this.lowest, price);
      }
    }
  }

  /** The cost, on open ground at price 1, of bringing the mover `within` steps of a goal; or onto it, if that is 0. */
  distance(x: number, y: number, goalX: number, goalY: number, within: number): number {
    if (this.ways === 8) {
      const behind = within === 0 ? 0 : within + this.size - 1;
      const across = Math.max(0, x - goalX - within, goalX - x - behind);
      const down = Math.max(0, y - goalY - within, goalY - y - behind);
      return Math.max(across, down) + (Math.SQRT2 - 1) * Math.min(across, down);
    }
    const across = this.across(x, y, goalX, goalY);
    const down = this.down(y, goalY);
    return Math.max(0, (this.ways === 6 ? Math.max(down, across + down / 2) : across + down) - within);
  }

  /** The square of the straight distance between two cells' centres. */
  gap(x: number, y: number, goalX: number, goalY: number): number {
    return this.across(x, y, goalX, goalY) ** 2 + (this.ways === 6 ? 0.75 : 1) * this.down(y, goalY) ** 2;
  }

  private across(x: number, y: number, goalX: number, goalY: number): number {
    if (this.ways === 6) return Math.abs(x - goalX + ((y & 1) - (goalY & 1)) / 2);
    const direct = Math.abs(x - goalX);
    return this.wrapped === undefined ? direct : Math.min(direct, this.width - direct);
  }

  private down(y: number, goalY: number): number {
    const direct = Math.abs(y - goalY);
    return this.wrapped === undefined ? direct : Math.min(direct, this.height - direct);
  }
}
