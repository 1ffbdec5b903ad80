// This folder is the one place that says which steps exist and what they cost. It reads the map and the mover, and
// writes a Graph.
import type { Grid } from "../../../internal/storage/grid.js";
import type { PointLike } from "../../../types.js";
import { EASED, Graph } from "../graph/graph.js";
import { Layout } from "../graph/layout.js";
import type { Mover } from "../options.js";
import { Cells } from "./cells.js";
import { shapesFor } from "./corners.js";
import { Footprint } from "./footprint.js";

export class Rules {
  readonly graph: Graph;
  readonly cells: Cells;
  readonly footprint: Footprint;

  constructor(caller: string, grid: Grid<unknown>, mover: Mover) {
    const layout = new Layout(grid, mover);
    const graph = (this.graph = new Graph(layout, shapesFor(mover.diagonal), mover.canStep !== undefined));
    this.footprint = new Footprint(layout, mover);
    // For a mover of one cell, cells and positions are the same, and so are their arrays.
    this.cells =
      mover.size === 1
        ? new Cells(caller, grid, mover, layout, graph.prices, graph.forbidden)
        : new Cells(caller, grid, mover, layout, graph.prices.slice(), graph.forbidden?.slice());
    this.placeAll();
  }

  /** Follows the map to a new version of one size, and tells what that did to the graph. */
  sync(next: Grid<unknown>): number {
    const { graph, footprint } = this;
    const { cells, anyCheaper } = this.cells.sync(next);
    let effect = anyCheaper ? EASED : 0;
    if (16 * cells.length * footprint.columns * footprint.rows > graph.layout.nodes)
      return effect | this.placeAll();
    const positions: number[] = [];
    // With `canStep`, a cell's new value also changes what its neighbours may do.
    for (const cell of cells)
      footprint.addPositionsOver(cell, positions, graph.forbidden === undefined ? 0 : 1);
    for (const position of positions) this.place(position);
    for (const position of positions) effect |= graph.refreshAround(position);
    return effect;
  }

  /** The node where a query starts, or -1 if the mover is not all inside. It may be a wall. */
  start(point: PointLike): number {
    const { graph } = this;
    const node = graph.layout.nodeAt(point);
    if (node < 0 || graph.isOpen(node)) return node;
    const under = this.footprint.cellsUnder(node);
    if (under.length === 0) return -1;
    // `canStep` hears of a wall only now, so it need not know what to make of most walls' values.
    if (graph.forbidden)
      graph.forbidden[node] = under.reduce((all, cell) => all | this.cells.refusals(cell), 0);
    return node;
  }

  /** The positions that `blocked` closes. A point that the mover covers at one of `ends` closes none. */
  closedBy(blocked: readonly PointLike[], ends: readonly number[]): number[] {
    const { graph, footprint } = this;
    const covered = new Set<number>();
    for (const end of ends) for (const cell of footprint.cellsUnder(end)) covered.add(cell);
    const closed: number[] = [];
    for (const point of blocked) {
      const cell = graph.layout.nodeAt(point);
      if (cell >= 0 && !covered.has(cell)) footprint.addPositionsOver(cell, closed);
    }
    return closed;
  }

  /** A position costs what its dearest cell does, and can take no step that one of its cells cannot. */
  private place(position: number): void {
    const { graph } = this;
    const { prices, forbidden } = this.cells;
    if (prices === graph.prices) return;
    const under = this.footprint.cellsUnder(position);
    graph.prices[position] = under.reduce((dearest, cell) => Math.max(dearest, prices[cell]), 0) || Infinity;
    if (graph.forbidden && forbidden)
      graph.forbidden[position] = under.reduce((all, cell) => all | forbidden[cell], 0);
  }

  private placeAll(): number {
    const { graph } = this;
    const { layout } = graph;
    if (this.cells.prices !== graph.prices) {
      for (let y = 0; y < layout.height; y++)
        for (let x = 0; x < layout.width; x++) this.place(layout.node(x, y));
    }
    return graph.refreshAll();
  }
}
