// The part of a map that a viewer can look at, in the lanes of adjacency.ts. Where edges are joined, it reaches half way
// round on each side, so that sight goes the shorter way, and its positions run on past the edge.
import { type Grid, read } from "../internal/storage/grid.js";
import type { Point } from "../types.js";
import { type Adjacency, alongOf, laneOf } from "./adjacency.js";

/** One of the two axes of a view. */
interface Extent {
  /** The viewer's position. */
  readonly at: number;
  readonly first: number;
  readonly last: number;
  /** How many positions there are before they repeat. */
  readonly length: number;
  /** How far apart two neighbouring cells are in row-major order. */
  readonly stride: number;
}

function extent(at: number, length: number, stride: number, wrap: boolean): Extent {
  const half = length >> 1;
  return { at, first: wrap ? at - half : 0, last: wrap ? at + half : length - 1, length, stride };
}

function wrapped({ length }: Extent, at: number): number {
  return at < 0 ? at + length : at < length ? at : at - length;
}

/** The offsets from the viewer at which a position appears: two if it is exactly half way round, the direct one first. */
function offsets({ at, first, last, length }: Extent, to: number): number[] {
  const found: number[] = [];
  if (to >= first && to <= last) found.push(to - at);
  if (to - length >= first) found.push(to - length - at);
  if (to + length <= last) found.push(to + length - at);
  return found;
}

export class View<A> {
  readonly adjacency: Adjacency;
  readonly along: Extent;
  readonly lanes: Extent;
  /** The bits to drop from a position along a lane, to count it in cells. */
  readonly halves: number;
  private readonly grid: Grid<A>;
  private readonly test: (value: A) => boolean;

  constructor(grid: Grid<A>, adjacency: Adjacency, x: number, y: number, isOpaque: (value: A) => boolean) {
    const { width, height, flat, wrapX, wrapY } = adjacency;
    const [along, lane] = [alongOf(adjacency, x, y), laneOf(adjacency, x, y)];
    this.adjacency = adjacency;
    this.halves = adjacency.hexagons === undefined ? 0 : 1;
    this.along = flat
      ? extent(along, 2 * height, width, wrapY)
      : extent(along, width << this.halves, 1, wrapX);
    this.lanes = flat ? extent(lane, width, 1, wrapX) : extent(lane, height, width, wrapY);
    this.grid = grid;
    this.test = isOpaque;
  }

  has(along: number, lane: number): boolean {
    return (
      along >= this.along.first &&
      along <= this.along.last &&
      lane >= this.lanes.first &&
      lane <= this.lanes.last
    );
  }

  /** The number of the cell at a position that the view has. */
  index(along: number, lane: number): number {
    const start = wrapped(this.lanes, lane) * this.lanes.stride;
    return (start + (wrapped(this.along, along) >> this.halves) * this.along.stride) | 0;
  }

  isOpaque(along: number, lane: number): boolean {
    const { test } = this;
    return test(read(this.grid, this.index(along, lane)));
  }

  /** The shortest ways from the viewer to a cell of the map, each as how far along and how many lanes. */
  waysTo(x: number, y: number): Point[] {
    const ways: Point[] = [];
    for (const along of offsets(this.along, alongOf(this.adjacency, x, y)))
      for (const lanes of offsets(this.lanes, laneOf(this.adjacency, x, y))) ways.push([along, lanes]);
    return ways;
  }
}
