import { modulo } from "../../../internal/position.js";
import type { Point, PointLike } from "../../../types.js";
import { type Adjacency, centerX, centerY, directionsAt, heading, laneOf } from "../../adjacency.js";
import { DX, DY, first, isDiagonal } from "../../directions.js";

/** The last of the shifts, which is 0. */
const EDGE = 9;

/** A rectangle of cells. It may reach past the edges of the map. */
export interface Patch {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/**
 * The geometry of a map. A ring of walls surrounds it, so that no step needs a bounds check, and a *node* is a cell's
 * row-major number in that larger grid. Where the map wraps, a step onto the ring goes on to the far side.
 */
export class Layout implements Patch {
  readonly left = 0;
  readonly top = 0;
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly nodes: number;
  readonly wrapsX: boolean;
  readonly wrapsY: boolean;
  readonly wraps: boolean;
  readonly squares: boolean;
  readonly fourWay: boolean;
  /** 1 for hexagons with such tops, and otherwise 0. */
  readonly pointy: number;
  readonly flat: number;
  /** A quarter of what one diagonal step saves over two straight ones. */
  readonly saving: number;
  /** By direction: what a step adds to a node, and what it multiplies a price by. */
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  private readonly perStride: number;
  /** Where the map wraps: for each node of the ring, which of `shifts` leads to the far side. One beside the ring has `EDGE`. */
  private readonly sides: Uint8Array;
  private readonly shifts = new Int32Array(EDGE + 1);
  /** By `8 * parity of the lane + heading`: the direction of that step. */
  private readonly byHeading = new Uint8Array(16);

  constructor(
    readonly adjacency: Adjacency,
    diagonalCost: number,
  ) {
    // A map with no cells may still have one very long side.
    this.width = adjacency.height && adjacency.width;
    this.height = adjacency.width && adjacency.height;
    this.stride = this.width + 2;
    this.perStride = 1 / this.stride;
    this.nodes = this.stride * (this.height + 2);
    // Around a side of one cell, a step would go nowhere.
    this.wrapsX = adjacency.wrapX && this.width > 1;
    this.wrapsY = adjacency.wrapY && this.height > 1;
    this.wraps = this.wrapsX || this.wrapsY;
    this.squares = adjacency.hexagons === undefined;
    this.fourWay = this.squares && !adjacency.diagonal;
    this.flat = +adjacency.flat;
    this.pointy = +!this.squares - this.flat;
    this.saving = this.fourWay ? 0 : 0.25 * (2 - diagonalCost);
    this.offsets = new Int32Array(8);
    this.lengths = new Float64Array(8);
    for (let d = 0; d < 8; d++) {
      this.offsets[d] = DX[d] + DY[d] * this.stride;
      this.lengths[d] = isDiagonal(d) ? diagonalCost : 1;
    }
    for (let lane = 0; lane < 2; lane++)
      for (let left = directionsAt(adjacency, lane, lane); left !== 0; left &= left - 1)
        this.byHeading[8 * lane + this.heading(lane, lane, first(left))] = first(left);
    this.sides = new Uint8Array(this.wraps ? this.nodes : 0);
    if (this.wraps) this.joinEdges();
  }

  node(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  /** The node of a caller's point, or -1 outside. Along a joined axis, nothing is outside. */
  nodeAt(point: PointLike): number {
    const { adjacency, width, height } = this;
    let x = point[0];
    let y = point[1];
    if (!Number.isInteger(x) || !Number.isInteger(y)) return -1;
    if (adjacency.wrapX) x = modulo(x, width);
    if (adjacency.wrapY) y = modulo(y, height);
    return x >= 0 && y >= 0 && x < width && y < height ? this.node(x | 0, y | 0) : -1;
  }

  /** The nodes of those points that are on the map. */
  nodesAt(points: readonly PointLike[]): number[] {
    const nodes: number[] = [];
    for (const point of points) {
      const node = this.nodeAt(point);
      if (node >= 0) nodes.push(node);
    }
    return nodes;
  }

  /** The node of whole coordinates that may have gone past an edge, or -1 if the map ends there. */
  nodeAround(x: number, y: number): number {
    const { width, height } = this;
    if (this.wrapsX && (x < 0 || x >= width)) x = modulo(x, width);
    if (this.wrapsY && (y < 0 || y >= height)) y = modulo(y, height);
    return x >= 0 && y >= 0 && x < width && y < height ? this.node(x, y) : -1;
  }

  x(node: number): number {
    return node - this.node(0, this.y(node));
  }

  y(node: number): number {
    // Multiplying is quicker than dividing, and the half keeps it clear of rounding.
    return (((node + 0.5) * this.perStride) | 0) - 1;
  }

  /** Where a node's centre is, in half cells. */
  centerX(node: number): number {
    return centerX(this.adjacency, this.x(node), this.y(node));
  }

  centerY(node: number): number {
    return centerY(this.adjacency, this.x(node), this.y(node));
  }

  /** The number of a node's cell in the matrix. */
  index(node: number): number {
    const y = this.y(node);
    return y * this.width + node - this.node(0, y);
  }

  point(node: number): Point {
    return [this.x(node), this.y(node)];
  }

  /** The directions in which a node touches another. */
  directions(node: number): number {
    return directionsAt(this.adjacency, this.x(node), this.y(node));
  }

  /** The direction on the screen of a step from (x, y). On hexagons, the steps of a straight run only have this in common. */
  heading(x: number, y: number, d: number): number {
    return heading(this.adjacency, x, y, d);
  }

  /** The direction of the step from (x, y) that has this {@link heading}. */
  direction(x: number, y: number, way: number): number {
    return this.byHeading[8 * (laneOf(this.adjacency, x, y) & 1) + way];
  }

  /** Where a step ends. If the map ends first, that is on the ring; or, where it wraps, on the far side. */
  next(node: number, d: number): number {
    const end = node + this.offsets[d];
    return this.wraps ? end + this.shifts[this.sides[end]] : end;
  }

  /** Whether a step from a node may cross a joined edge. */
  isAtJoin(node: number): boolean {
    return this.wraps && this.sides[node] === EDGE;
  }

  /** An offset to the right, in half cells, as it is by the shorter way round. */
  across(offset: number): number {
    return this.wrapsX ? shorter(offset, 2 * this.width) : offset;
  }

  down(offset: number): number {
    return this.wrapsY ? shorter(offset, 2 * this.height) : offset;
  }

  /** Visits the parts of a patch that lie on the map: `count` nodes of a row, and where in the patch they start. */
  eachRun(patch: Patch, visit: (node: number, count: number, column: number, row: number) => void): void {
    for (let row = 0; row < patch.height; row++) {
      for (let column = this.wrapsX ? 0 : Math.max(0, -patch.left); column < patch.width;) {
        const node = this.nodeAround(patch.left + column, patch.top + row);
        if (node < 0) break;
        const count = Math.min(patch.width - column, this.width - this.x(node));
        visit(node, count, column, row);
        column += count;
      }
    }
  }

  private joinEdges(): void {
    const { width, height, stride, nodes, sides } = this;
    sides.fill(3, 0, stride).fill(6, nodes - stride);
    for (let row = 0; row < nodes; row += stride) {
      sides[row] += 1;
      sides[row + stride - 1] += 2;
    }
    for (let x = 0; x < width; x++) sides[this.node(x, 0)] = sides[this.node(x, height - 1)] = EDGE;
    for (let y = 0; y < height; y++) sides[this.node(0, y)] = sides[this.node(width - 1, y)] = EDGE;
    const across = this.wrapsX ? width : 0;
    const down = this.wrapsY ? height * stride : 0;
    this.shifts.set([0, down, -down].flatMap((y) => [y, y + across, y - across]));
  }
}

/** A patch with a border of `margin` cells added. */
export function grown({ left, top, width, height }: Patch, margin: number): Patch {
  return { left: left - margin, top: top - margin, width: width + 2 * margin, height: height + 2 * margin };
}

function shorter(offset: number, side: number): number {
  const within = offset > -side && offset < side ? offset : offset % side;
  return 2 * within > side ? within - side : 2 * within < -side ? within + side : within;
}
