// This folder is the one place that says which moves exist and what they cost. It reads the map and the mover, and
// writes a Graph.
import { type Grid, read } from "../../../internal/storage/grid.js";
import { scan } from "../../../internal/storage/walk.js";
import type { PointLike } from "../../../types.js";
import { adjacency } from "../../adjacency.js";
import { Changes } from "../graph/changes.js";
import { deriveAll, deriveAround } from "../graph/derive.js";
import { Graph } from "../graph/graph.js";
import { Layout, type Patch, grown } from "../graph/layout.js";
import { NodeSet } from "../graph/node-set.js";
import type { Mover } from "../options.js";
import { Cells, type Update } from "./cells.js";
import { shapesFor } from "./corners.js";
import { Footprint } from "./footprint.js";
import { NO_LINKS, askLinks } from "./links.js";

export class Rules {
  readonly graph: Graph;
  readonly cells: Cells;
  readonly footprint: Footprint;
  /** Whether a query is waiting for `canStep`, during which the map must not change. */
  asking = false;
  private readonly spared: NodeSet;

  constructor(
    caller: string,
    grid: Grid<unknown>,
    private readonly mover: Mover,
  ) {
    const layout = new Layout(adjacency(caller, grid, mover.neighbors), mover.diagonalCost);
    const { canStep, linksFrom } = mover;
    const graph = new Graph(
      layout,
      shapesFor(mover.diagonal),
      canStep !== undefined,
      linksFrom !== undefined,
    );
    this.graph = graph;
    this.footprint = new Footprint(layout, mover.size);
    this.spared = new NodeSet(layout.nodes);
    // For a mover of one cell, cells and positions are the same, and so are their arrays.
    this.cells =
      mover.size === 1
        ? new Cells(caller, grid, mover, layout, graph.prices, graph.forbidden)
        : new Cells(caller, grid, mover, layout, graph.prices.slice(), graph.forbidden?.slice());
    if (linksFrom !== undefined) {
      scan(grid, (value, index) => {
        const cell = layout.node(index % layout.width, (index / layout.width) | 0);
        if (this.cells.prices[cell] !== Infinity)
          graph.links.set(cell, askLinks(caller, mover, layout, cell, value));
      });
    }
    this.place(layout, undefined);
    deriveAll(graph);
  }

  /** Follows the map to a new version of one size. Every callback has returned before anything is written. */
  sync(next: Grid<unknown>): Changes {
    const { graph, footprint } = this;
    const { layout } = graph;
    const update = this.cells.ask(next);
    const links = this.linksAfter(update);

    const { cells, prices } = update;
    const changes = new Changes(layout.nodes, cells.length);
    if (this.mover.size === 1)
      for (let i = 0; i < cells.length; i++) changes.reprice(cells[i], graph.prices[cells[i]], prices[i]);
    this.cells.apply(update);
    for (let i = 0; i < links.length; i++) {
      graph.links.set(cells[i], links[i]);
      if (links[i].length > 0) changes.ease(cells[i]);
    }
    if (cells.length * 4 * (footprint.columns + 1) * (footprint.rows + 1) > layout.nodes) {
      this.place(layout, changes);
      deriveAll(graph, changes);
      return changes;
    }
    // With `canStep`, a cell's new value also changes what its neighbours may do.
    const margin = graph.forbidden === undefined ? 0 : 1;
    for (const cell of cells) this.place(grown(footprint.over(cell), margin), changes);
    for (const cell of cells) deriveAround(graph, grown(footprint.over(cell), margin), changes);
    return changes;
  }

  /** The node where a query starts, or -1 if the mover is not all inside. It may be a wall. */
  start(point: PointLike): number {
    const { graph, footprint } = this;
    const node = graph.layout.nodeAt(point);
    if (node < 0 || graph.isOpen(node)) return node;
    if (!footprint.fits(node)) return -1;
    if (graph.forbidden === undefined) return node;
    // `canStep` hears of a wall only now, so it need not know what to make of most walls' values.
    let refused = 0;
    const { asking } = this;
    this.asking = true;
    try {
      footprint.eachCellUnder(node, (cell) => (refused |= this.cells.refusals(cell)));
    } finally {
      this.asking = asking;
    }
    graph.forbidden[node] = refused;
    return node;
  }

  /** The cells of `blocked` that count. One that the mover covers at one of `ends` is spared. */
  unspared(blocked: readonly PointLike[], ends: readonly number[]): number[] {
    const { footprint, spared } = this;
    const { layout } = this.graph;
    const cells: number[] = [];
    // With a large mover and few points, listing the cells that it covers would take longest.
    const listed = blocked.length >= footprint.area;
    if (listed) for (const end of ends) footprint.eachCellUnder(end, (cell) => spared.add(cell));
    for (const point of blocked) {
      const cell = layout.nodeAt(point);
      if (cell >= 0 && !(listed ? spared.has(cell) : ends.some((end) => footprint.covers(end, cell))))
        cells.push(cell);
    }
    spared.clear();
    return cells;
  }

  /** The links from each cell of an update; or no lists at all, for a mover that has no links. */
  private linksAfter({ grid, cells, prices }: Update): (readonly number[])[] {
    const { layout } = this.graph;
    if (this.mover.linksFrom === undefined) return [];
    return Array.from(cells, (cell, i) =>
      prices[i] === Infinity
        ? NO_LINKS
        : askLinks("sync", this.mover, layout, cell, read(grid, layout.index(cell))),
    );
  }

  /** A position costs what its most expensive cell does, and can take no step that one of its cells cannot. */
  private place(patch: Patch, changes: Changes | undefined): void {
    if (this.mover.size === 1) return;
    const { footprint, cells } = this;
    const { prices, forbidden } = this.graph;
    footprint.greatest(cells.prices, patch, (position, price) => {
      changes?.reprice(position, prices[position], price);
      prices[position] = price;
    });
    if (forbidden && cells.forbidden)
      footprint.union(cells.forbidden, patch, (position, refused) => (forbidden[position] = refused));
  }
}
