// This folder is the one place that says which moves exist and what they cost. It reads the map and the mover, and
// writes a Graph.
import type { Grid } from "../../../internal/storage/grid.js";
import { scan } from "../../../internal/storage/walk.js";
import type { PointLike } from "../../../types.js";
import { adjacency } from "../../adjacency.js";
import type { Changes } from "../graph/changes.js";
import { deriveAll } from "../graph/derive.js";
import { Graph } from "../graph/graph.js";
import { Layout, type Patch } from "../graph/layout.js";
import { NodeSet } from "../graph/node-set.js";
import type { Mover } from "../options.js";
import { Cells } from "./cells.js";
import { tablesFor } from "./corners.js";
import { Footprint } from "./footprint.js";
import { askLinks } from "./links.js";
import { StepCosts } from "./step-costs.js";

export class Rules {
  readonly graph: Graph;
  readonly cells: Cells;
  readonly footprint: Footprint;
  readonly stepCosts: StepCosts | undefined;
  /** Whether a query is waiting for one of the mover's callbacks, during which the map must not change. */
  asking = false;
  private readonly covered: NodeSet;

  constructor(
    caller: string,
    grid: Grid<unknown>,
    readonly mover: Mover,
  ) {
    const layout = new Layout(adjacency(caller, grid, mover.neighbors), mover.diagonalCost);
    const { canStep, stepCost, linksFrom } = mover;
    const graph = new Graph(layout, tablesFor(mover.diagonal), {
      forbids: canStep !== undefined || stepCost !== undefined,
      pricesSteps: stepCost !== undefined,
      hasLinks: linksFrom !== undefined,
    });
    this.graph = graph;
    this.footprint = new Footprint(layout, mover.size);
    this.covered = new NodeSet(layout.nodes);
    this.stepCosts = stepCost && graph.stepCosts && new StepCosts(graph, graph.stepCosts, stepCost);
    // For most movers, what is true of a cell is true of that position, so they share their arrays.
    this.cells =
      mover.size === 1 && stepCost === undefined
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
    for (let node = 0; stepCost !== undefined && node < layout.nodes; node++) {
      if (graph.isOpen(node)) this.priceSteps(caller, node);
      else graph.rates[node] = Infinity;
    }
    deriveAll(graph);
  }

  /** The node where a query starts, or -1 if the mover is not all inside. It may be a wall. */
  start(point: PointLike): number {
    const { graph, footprint } = this;
    const node = graph.layout.nodeAt(point);
    if (node < 0 || graph.isOpen(node)) return node;
    if (!footprint.fits(node)) return -1;
    if (graph.forbidden === undefined) return node;
    // The callbacks hear of a wall only now, so they need not know what to make of most walls' values.
    let refused = 0;
    const { asking } = this;
    this.asking = true;
    try {
      footprint.eachCellUnder(node, (cell) => (refused |= this.cells.refusals(cell)));
      graph.forbidden[node] = refused;
      this.priceSteps("pathfinder", node);
    } finally {
      this.asking = asking;
    }
    return node;
  }

  /** Those of some cells that the mover does not cover at any of `positions`. */
  notUnder(cells: readonly number[], positions: readonly number[]): readonly number[] {
    if (cells.length === 0) return cells;
    const { footprint, covered } = this;
    covered.clear();
    for (const position of positions) footprint.eachCellUnder(position, (cell) => covered.add(cell));
    return cells.filter((cell) => !covered.has(cell));
  }

  /** A position costs what its most expensive cell does, and can take no step that one of its cells cannot. */
  place(patch: Patch, changes: Changes | undefined): void {
    const { footprint, cells } = this;
    const { prices, forbidden } = this.graph;
    if (cells.prices === prices) return;
    footprint.greatest(cells.prices, patch, (position, price) => {
      changes?.reprice(position, prices[position], price);
      prices[position] = price;
    });
    if (forbidden && cells.forbidden)
      footprint.union(cells.forbidden, patch, (position, refused) => (forbidden[position] = refused));
  }

  private priceSteps(caller: string, node: number): void {
    const { stepCosts, graph, cells } = this;
    stepCosts?.ask(caller, { grid: cells.grid, prices: graph.prices }, node, stepCosts.costs, 8 * node);
    stepCosts?.derive(node);
  }
}
