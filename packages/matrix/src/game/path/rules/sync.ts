// Follows the map to a new version of the same size. Every callback has returned before the graph is touched, so one that
// throws changes nothing.
import { type Grid, read } from "../../../internal/storage/grid.js";
import { Changes } from "../graph/changes.js";
import { deriveAll, deriveAround } from "../graph/derive.js";
import { type Patch, grown } from "../graph/layout.js";
import { NodeSet } from "../graph/node-set.js";
import { NO_LINKS, askLinks } from "./links.js";
import type { Rules } from "./rules.js";
import { type Update, applyUpdate, askCells, withPricesOf } from "./update.js";

/** What `stepCost` says of the positions around the changed cells: eight costs for each. */
interface StepAnswers {
  readonly positions: NodeSet;
  readonly costs: Float64Array;
}

export class Synchronizer {
  /** For a mover with `stepCost`: the prices that the positions around the changed cells are about to have. */
  private comingPrices: Float64Array | undefined = undefined;
  private readonly positions: NodeSet;

  constructor(private readonly rules: Rules) {
    this.positions = new NodeSet(rules.graph.layout.nodes);
  }

  sync(next: Grid<unknown>): Changes {
    const { rules } = this;
    const { graph, footprint, stepCosts } = rules;
    const { layout } = graph;
    const update = askCells(rules.cells, next);
    const { cells, prices } = update;
    // Past this many changes, the patches around them would cover the map more than once.
    const isWhole = cells.length * 4 * (footprint.columns + 1) * (footprint.rows + 1) > layout.nodes;
    // With `canStep` or `stepCost`, a cell's new value also changes the steps of its neighbours.
    const margin = graph.forbidden === undefined ? 0 : 1;
    const patches: Patch[] = isWhole ? [layout] : [];
    for (let i = 0; !isWhole && i < cells.length; i++) patches.push(grown(footprint.over(cells[i]), margin));
    const links = this.askLinks(update);
    const steps = this.askSteps(update, patches);

    const changes = new Changes(layout.nodes, cells.length);
    if (rules.cells.prices === graph.prices)
      for (let i = 0; i < cells.length; i++) changes.reprice(cells[i], graph.prices[cells[i]], prices[i]);
    applyUpdate(rules.cells, update);
    for (let i = 0; i < links.length; i++) {
      graph.links.set(cells[i], links[i]);
      if (links[i].length > 0) changes.ease(cells[i]);
    }
    for (const patch of patches) rules.place(patch, changes);
    for (let i = 0; steps !== undefined && i < steps.positions.size; i++) {
      const position = steps.positions.nodes[i];
      if (graph.isOpen(position)) stepCosts?.set(position, steps.costs, 8 * i, changes);
      stepCosts?.derive(position);
    }
    if (isWhole) deriveAll(graph, changes);
    else for (const patch of patches) deriveAround(graph, patch, changes);
    return changes;
  }

  /** The links from each cell of an update; or no lists at all, for a mover that has no links. */
  private askLinks({ grid, cells, prices }: Update): (readonly number[])[] {
    const { mover, graph } = this.rules;
    const { layout } = graph;
    if (mover.linksFrom === undefined) return [];
    return Array.from(cells, (cell, i) =>
      prices[i] === Infinity
        ? NO_LINKS
        : askLinks("sync", mover, layout, cell, read(grid, layout.index(cell))),
    );
  }

  private askSteps(update: Update, patches: readonly Patch[]): StepAnswers | undefined {
    const { positions } = this;
    const { graph, cells, footprint, stepCosts } = this.rules;
    if (stepCosts === undefined) return undefined;
    const prices = (this.comingPrices ??= graph.prices.slice());
    positions.clear();
    withPricesOf(cells, update, () => {
      for (const patch of patches) {
        footprint.eachIn(patch, (position) => positions.add(position));
        footprint.greatest(cells.prices, grown(patch, 1), (position, price) => (prices[position] = price));
      }
    });
    const costs = new Float64Array(8 * positions.size);
    for (let i = 0; i < positions.size; i++)
      if (prices[positions.nodes[i]] !== Infinity)
        stepCosts.ask("sync", { grid: update.grid, prices }, positions.nodes[i], costs, 8 * i);
    return { positions, costs };
  }
}
