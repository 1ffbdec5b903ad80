import { type Size, indexAt } from "../../../internal/position.js";
import type { Point, PointLike } from "../../../types.js";
import type { Mover } from "../options.js";
import { DX, DY, direction, isDiagonal } from "../../directions.js";

/**
 * The geometry of a map. A ring of walls surrounds it, so that no step needs a bounds check, and a *node* is a cell's
 * row-major number in that larger grid. Where the map wraps, a step onto the ring goes on to the far side.
 */
export class Layout {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly nodes: number;
  readonly wrapsX: boolean;
  readonly wrapsY: boolean;
  readonly wraps: boolean;
  readonly fourWay: boolean;
  /** By direction: what a step adds to a node, and what it multiplies a price by. */
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  /** What one diagonal step saves over two straight ones. */
  private readonly saving: number;

  constructor(size: Size, { wrap, diagonal, diagonalCost }: Mover) {
    // A map with no cells may still have one very long side.
    this.width = size.height && size.width;
    this.height = size.width && size.height;
    this.stride = this.width + 2;
    this.nodes = this.stride * (this.height + 2);
    // Around a side of one cell, a step would go nowhere.
    this.wrapsX = wrap && this.width > 1;
    this.wrapsY = wrap && this.height > 1;
    this.wraps = this.wrapsX || this.wrapsY;
    this.fourWay = diagonal === "never";
    this.saving = this.fourWay ? 0 : 2 - diagonalCost;
    this.offsets = new Int32Array(8);
    this.lengths = new Float64Array(8);
    for (let d = 0; d < 8; d++) {
      this.offsets[d] = DX[d] + DY[d] * this.stride;
      this.lengths[d] = isDiagonal(d) ? diagonalCost : 1;
    }
  }

  node(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  /** The node of a caller's point, or -1 outside. */
  nodeAt(point: PointLike): number {
    return indexAt(this, point[0], point[1]) < 0 ? -1 : this.node(point[0] | 0, point[1] | 0);
  }

  /** The node of whole coordinates that may have gone past an edge, or -1 if the map ends there. */
  nodeAround(x: number, y: number): number {
    const { width, height } = this;
    if (this.wrapsX) x = (width + (x % width)) % width;
    if (this.wrapsY) y = (height + (y % height)) % height;
    return x >= 0 && y >= 0 && x < width && y < height ? this.node(x, y) : -1;
  }

  x(node: number): number {
    return (node % this.stride) - 1;
  }

  y(node: number): number {
    return ((node / this.stride) | 0) - 1;
  }

  /** The number of a node's cell in the matrix. */
  index(node: number): number {
    return this.y(node) * this.width + this.x(node);
  }

  point(node: number): Point {
    return [this.x(node), this.y(node)];
  }

  /** Where a step ends. It must be one that stays on the map. */
  next(node: number, d: number): number {
    return this.wraps ? this.nodeAround(this.x(node) + DX[d], this.y(node) + DY[d]) : node + this.offsets[d];
  }

  /** How far one column is to the right of another, by the shorter way round. */
  across(from: number, to: number): number {
    return this.wrapsX ? shorter(to - from, this.width) : to - from;
  }

  down(from: number, to: number): number {
    return this.wrapsY ? shorter(to - from, this.height) : to - from;
  }

  /** The length of a way across open ground, for offsets that are not negative. */
  distance(a: number, b: number): number {
    // The smaller of the two, without a branch.
    return a + b - this.saving * (b + ((a - b) & ((a - b) >> 31)));
  }

  // A *line* is the natural way across open ground. It first *sweeps*, which is diagonally, or vertically for a
  // four-way mover, and then goes straight.

  /** The direction of the first step of the line with this offset. */
  firstOfLine(dx: number, dy: number): number {
    return direction(this.fourWay && dy !== 0 ? 0 : Math.sign(dx), Math.sign(dy));
  }

  lastOfLine(dx: number, dy: number): number {
    const wider = this.fourWay ? (dx === 0 ? -1 : 1) : Math.abs(dx) - Math.abs(dy);
    return direction(wider >= 0 ? Math.sign(dx) : 0, wider <= 0 ? Math.sign(dy) : 0);
  }
}

function shorter(offset: number, side: number): number {
  const within = offset % side;
  return 2 * within > side ? within - side : 2 * within < -side ? within + side : within;
}
