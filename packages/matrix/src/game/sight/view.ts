// The part of a map that a viewer can look at, in the lanes of adjacency.ts. Where edges are joined, it reaches half way
// round on each side, so that sight goes the shorter way, and its positions run on past the edge.
import { type Grid, read } from "../../internal/storage/grid.js";
import { type Adjacency, alongOf, laneOf } from "../adjacency.js";
import { type Sector, alongAt, laneAt } from "../sectors.js";
import type { Cone } from "./cone.js";
import { OPAQUE, type Relief, densityOf } from "./terrain.js";

/** One of the two axes of a view. */
export interface Extent {
  /** The viewer's position. */
  readonly at: number;
  readonly first: number;
  readonly last: number;
  /** How many positions there are before they repeat. */
  readonly length: number;
  /** How far apart two neighbouring cells are in row-major order. */
  readonly stride: number;
}

const extent = (at: number, length: number, stride: number, wrap: boolean): Extent => {
  const half = length >> 1;
  return { at, first: wrap ? at - half : 0, last: wrap ? at + half : length - 1, length, stride };
};

/** How far it is from the viewer to the nearer end. */
const room = ({ at, first, last }: Extent): number => Math.min(at - first, last - at);

const covers = ({ at, first, last }: Extent, offset: number): boolean =>
  at + offset >= first && at + offset <= last;

const wrapped = ({ length }: Extent, to: number): number =>
  to < 0 ? to + length : to < length ? to : to - length;

/** How far it is from the viewer to a position of the map, the shorter way. Half way round, it is the direct way. */
export function offsetTo({ at, first, last, length }: Extent, to: number): number {
  return (to < first ? to + length : to > last ? to - length : to) - at;
}

/** Whether an offset is exactly half way round, so that the other way is just as short. */
export function isHalfWay({ first, last, length }: Extent, offset: number): boolean {
  return last - first === length && 2 * Math.abs(offset) === length;
}

/** A cell of a view is named by its sector, its row there (`depth`) and its column. */
export class View<A> {
  readonly adjacency: Adjacency;
  readonly along: Extent;
  readonly lanes: Extent;
  /** The bits to drop from a position along a lane, to count it in cells. */
  readonly halves: number;
  /** Up to this depth, the view has every cell of every sector. */
  readonly clearance: number;
  readonly grid: Grid<A>;
  readonly test: (value: A) => unknown;
  /** Whether two opaque cells that touch at a corner stop a line. */
  readonly hasCorners: boolean;
  cone: Cone | undefined;
  relief: Relief<A> | undefined;

  constructor(grid: Grid<A>, adjacency: Adjacency, x: number, y: number, isOpaque: (value: A) => unknown) {
    const { width, height, flat, wrapX, wrapY } = adjacency;
    const along = alongOf(adjacency, x, y);
    const lane = laneOf(adjacency, x, y);
    this.adjacency = adjacency;
    this.halves = adjacency.hexagons === undefined ? 0 : 1;
    this.along = flat
      ? extent(along, 2 * height, width, wrapY)
      : extent(along, width << this.halves, 1, wrapX);
    this.lanes = flat ? extent(lane, width, 1, wrapX) : extent(lane, height, width, wrapY);
    this.clearance = Math.min(room(this.along) >> this.halves, room(this.lanes));
    this.grid = grid;
    this.test = isOpaque;
    this.hasCorners = adjacency.hexagons === undefined && !adjacency.diagonal;
  }

  has(sector: Sector, depth: number, column: number): boolean {
    const { along, lanes } = this;
    return covers(along, alongAt(sector, depth, column)) && covers(lanes, laneAt(sector, depth, column));
  }

  /** The number of the cell at a position that the view has. */
  indexAt(along: number, lane: number): number {
    const cell = wrapped(this.along, along) >> this.halves;
    return Math.imul(cell, this.along.stride) + Math.imul(wrapped(this.lanes, lane), this.lanes.stride);
  }

  /** {@link indexAt} for a cell of a sector. */
  index(sector: Sector, depth: number, column: number): number {
    return this.indexAt(
      this.along.at + alongAt(sector, depth, column),
      this.lanes.at + laneAt(sector, depth, column),
    );
  }

  /**
   * How much {@link index} grows over two columns of a sector, or 0 if a joined edge makes that vary. It is two because
   * a slanted row of hexagons takes two kinds of step in turn.
   */
  strideIn({ acrossAlong, acrossLane }: Sector): number {
    if (this.adjacency.wrapX || this.adjacency.wrapY) return 0;
    return ((2 * acrossAlong) >> this.halves) * this.along.stride + 2 * acrossLane * this.lanes.stride;
  }

  density(sector: Sector, depth: number, column: number): number {
    return densityOf(this.test, read(this.grid, this.index(sector, depth, column)));
  }

  isOpaque(sector: Sector, depth: number, column: number): boolean {
    return this.density(sector, depth, column) === OPAQUE;
  }
}
