// The one place that says which steps exist and what they cost. It reads the map and the mover, and writes a Graph.
import { describe } from "../../internal/describe.js";
import { type Grid, read } from "../../internal/storage/grid.js";
import { scan, scanChanges } from "../../internal/storage/walk.js";
import type { PointLike } from "../../types.js";
import { ALL, DX, DY, STRAIGHT, direction, first, opposite } from "./graph/directions.js";
import { Graph, OPENED } from "./graph/graph.js";
import { Layout } from "./graph/layout.js";
import { type Shapes, tabulate } from "./graph/shapes.js";
import type { Mover } from "./options.js";
import type { Diagonal } from "./types.js";

/** How many of the two cells beside a diagonal step may be walls. */
const WALLS_BESIDE: Readonly<Record<Diagonal, number>> = {
  never: -1,
  "no-corner-cutting": 0,
  "no-squeezing": 1,
  always: 2,
};

/** The steps from a cell with walls in these directions. */
function stepsAmong(walls: number, diagonal: Diagonal): number {
  let steps = STRAIGHT;
  for (let left = ALL & ~STRAIGHT; left !== 0; left &= left - 1) {
    const d = first(left);
    const beside = ((walls >> direction(DX[d], 0)) & 1) + ((walls >> direction(0, DY[d])) & 1);
    if (beside <= WALLS_BESIDE[diagonal]) steps |= 1 << d;
  }
  return steps & ~walls;
}

const TABLES: Partial<Record<Diagonal, Shapes>> = {};

/** A *cell* is one square of the map; a *position* is where the mover is, and covers `size`×`size` cells. */
export class Rules {
  readonly graph: Graph;
  private readonly layout: Layout;
  /** The graph's `prices` and `forbidden`, for cells. For a mover of one cell, they are the graph's own arrays. */
  private readonly prices: Float64Array;
  private readonly forbidden: Uint8Array | undefined;
  /** The mover's size, cut down to what makes a difference on this map. */
  private readonly columns: number;
  private readonly rows: number;

  constructor(
    caller: string,
    public grid: Grid<unknown>,
    private readonly mover: Mover,
  ) {
    const { diagonal, size, wrap, canStep } = mover;
    const layout = (this.layout = new Layout(grid, mover));
    const tables = (TABLES[diagonal] ??= tabulate((walls) => stepsAmong(walls, diagonal)));
    const graph = (this.graph = new Graph(layout, tables, canStep !== undefined));
    const prices = (this.prices = size === 1 ? graph.prices : graph.prices.slice());
    const forbidden = (this.forbidden = size === 1 ? graph.forbidden : graph.forbidden?.slice());
    this.columns = Math.min(size, layout.width + (wrap ? 0 : 1));
    this.rows = Math.min(size, layout.height + (wrap ? 0 : 1));

    const { width } = layout;
    let node = layout.node(0, 0);
    let x = 0;
    scan(grid, (value, index) => {
      prices[node++] = this.priceOf(caller, index, value);
      if (++x < width) return;
      x = 0;
      node += 2;
    });
    if (forbidden !== undefined) {
      const isOpen = (cell: number): boolean => prices[cell] !== Infinity;
      prices.forEach((_, cell) => {
        if (isOpen(cell)) forbidden[cell] = this.refusals(grid, cell, isOpen);
      });
    }
    this.placeAll();
  }

  /**
   * Follows the map to a new version of one size. Gives `OPENED` if any way became cheaper, and `CLOSED` if a step has
   * gone. Every callback has returned before anything is written.
   */
  sync(next: Grid<unknown>, onChange: (stepsChanged: boolean, eased: boolean) => void): void {
    const { layout, graph, prices, forbidden } = this;
    // Counted first, so that however many cells have changed, they go in typed arrays.
    let count = 0;
    scanChanges(this.grid, next, () => count++);
    const notes = new Int32Array(2 * count);
    const newPrices = new Float64Array(count);
    const isOpen = (cell: number): boolean => this.priceAt(next, cell) !== Infinity;
    let i = 0;
    scanChanges(this.grid, next, (_, value, index) => {
      const cell = layout.node(index % layout.width, (index / layout.width) | 0);
      newPrices[i] = this.priceOf("sync", index, value);
      notes[2 * i] = cell;
      if (forbidden !== undefined && newPrices[i] !== Infinity)
        notes[2 * i + 1] = this.refusals(next, cell, isOpen) | (this.refusals(next, cell, isOpen, true) << 8);
      i++;
    });

    this.grid = next;
    let cheaper = false;
    for (i = 0; i < count; i++) {
      const cell = notes[2 * i];
      cheaper ||= newPrices[i] < prices[cell];
      prices[cell] = newPrices[i];
      if (forbidden === undefined) continue;
      forbidden[cell] = notes[2 * i + 1] & ALL;
      for (let d = 0; d < 8; d++) {
        const other = layout.next(cell, d);
        const back = opposite(d);
        if (other >= 0)
          forbidden[other] =
            (forbidden[other] & ~(1 << back)) | (((notes[2 * i + 1] >> (8 + d)) & 1) << back);
      }
    }
    let changed = 0;
    if (16 * count * this.columns * this.rows > layout.nodes) changed = this.placeAll();
    else {
      const moved: number[] = [];
      // A cell's new value also changes what its neighbours may do.
      for (i = 0; i < count; i++) this.positionsOver(notes[2 * i], moved, forbidden === undefined ? 0 : 1);
      for (const position of moved) this.place(position);
      for (const position of moved) {
        graph.lowest.update(position);
        changed |= graph.refreshAround(position);
      }
    }
    onChange(changed !== 0, cheaper || (changed & OPENED) !== 0);
  }

  /** The node where a query starts, or -1 if the mover is not all inside. It may be a wall. */
  start(point: PointLike): number {
    const { layout, graph, prices } = this;
    const node = layout.nodeAt(point);
    if (node < 0 || graph.isOpen(node)) return node;
    const cells = this.cellsUnder(node);
    if (cells === undefined) return -1;
    // `canStep` hears of a wall only now, so it need not know what to make of most walls' values.
    if (graph.forbidden !== undefined) {
      const isOpen = (cell: number): boolean => prices[cell] !== Infinity;
      graph.forbidden[node] = cells.reduce((all, cell) => all | this.refusals(this.grid, cell, isOpen), 0);
    }
    return node;
  }

  /** The open positions that `points` close. A point that the mover covers at one of `ends` closes none. */
  closedBy(points: readonly PointLike[], ends: readonly number[]): number[] {
    const closed: number[] = [];
    if (points.length === 0) return closed;
    const covered = new Set<number>();
    for (const end of ends) if (end >= 0) for (const cell of this.cellsUnder(end) ?? []) covered.add(cell);
    for (const point of points) {
      const cell = this.layout.nodeAt(point);
      if (cell >= 0 && !covered.has(cell)) this.positionsOver(cell, closed);
    }
    return closed;
  }

  /** Those of `points` that can make a difference to one step from a position. */
  beside(position: number, points: readonly PointLike[]): PointLike[] {
    const { layout, columns, rows } = this;
    const [x, y] = layout.point(position);
    return points.filter(
      (point) =>
        Math.abs(layout.across(x, point[0])) <= columns && Math.abs(layout.down(y, point[1])) <= rows,
    );
  }

  private priceOf(caller: string, index: number, value: unknown): number {
    const { cost } = this.mover;
    const price: unknown = cost(value);
    if (typeof price === "number" && price > 0) return price;
    const { width } = this.layout;
    throw new (typeof price === "number" ? RangeError : TypeError)(
      `Matrix.${caller}: the cost of cell (${index % width}, ${(index / width) | 0}), ${describe(value)}, is ${describe(price)}; it must be above 0, or Infinity for a wall`,
    );
  }

  private priceAt(grid: Grid<unknown>, cell: number): number {
    const index = this.layout.y(cell) * grid.width + this.layout.x(cell);
    return this.priceOf("sync", index, read(grid, index));
  }

  /** The directions in which `canStep` refuses a step from a cell to an open neighbour; or, `inwards`, the step back. */
  private refusals(
    grid: Grid<unknown>,
    cell: number,
    isOpen: (cell: number) => boolean,
    inwards = false,
  ): number {
    const { layout, graph } = this;
    const { canStep } = this.mover;
    const x = layout.x(cell);
    const y = layout.y(cell);
    const here = read(grid, y * grid.width + x);
    let refused = 0;
    for (let left = graph.tables.moves[0]; left !== 0; left &= left - 1) {
      const d = first(left);
      const other = layout.nodeAround(x + DX[d], y + DY[d]);
      if (other < 0 || !isOpen(other)) continue;
      const there = read(grid, layout.y(other) * grid.width + layout.x(other));
      const back = opposite(d);
      if (!(inwards ? canStep?.(there, here, DX[back], DY[back]) : canStep?.(here, there, DX[d], DY[d])))
        refused |= 1 << d;
    }
    return refused;
  }

  /** The cells that a position covers, or `undefined` if some are outside. */
  private cellsUnder(position: number): number[] | undefined {
    const { layout } = this;
    const [x, y] = layout.point(position);
    if (layout.nodeAround(x + this.columns - 1, y + this.rows - 1) < 0) return undefined;
    const cells: number[] = [];
    for (let dy = 0; dy < this.rows; dy++) {
      for (let dx = 0; dx < this.columns; dx++) cells.push(layout.nodeAround(x + dx, y + dy));
    }
    return cells;
  }

  /** Adds to a list the positions that cover a cell, or come within `margin` of it. */
  private positionsOver(cell: number, positions: number[], margin = 0): void {
    const { layout } = this;
    const x = layout.x(cell);
    const y = layout.y(cell);
    for (let dy = -margin; dy < this.rows + margin; dy++) {
      for (let dx = -margin; dx < this.columns + margin; dx++) {
        const position = layout.nodeAround(x - dx, y - dy);
        if (position >= 0) positions.push(position);
      }
    }
  }

  /** A position costs what its dearest cell does, and can take no step that one of its cells cannot. */
  private place(position: number): void {
    if (this.mover.size === 1) return;
    const { graph, prices, forbidden } = this;
    const cells = this.cellsUnder(position) ?? [0];
    graph.prices[position] = cells.reduce((dearest, cell) => Math.max(dearest, prices[cell]), 0);
    if (graph.forbidden && forbidden)
      graph.forbidden[position] = cells.reduce((all, cell) => all | forbidden[cell], 0);
  }

  private placeAll(): number {
    const { layout, graph } = this;
    if (this.mover.size > 1) {
      for (let y = 0; y < layout.height; y++)
        for (let x = 0; x < layout.width; x++) this.place(layout.node(x, y));
    }
    graph.lowest.updateAll();
    return graph.refreshAll();
  }
}
