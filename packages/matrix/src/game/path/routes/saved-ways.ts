import { first, opposite } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import type { Layout } from "../graph/layout.js";
import { usualCost } from "../graph/steps.js";
import { BACKWARDS } from "../graph/ways.js";
import type { Search } from "../search/search.js";
import { FoundWays } from "./cheapest-ways.js";
import type { MoveCosts } from "./path-builder.js";
import type { CheapestWays } from "./route.js";

/** A copy of the tight moves that a search has found, and of their costs. It outlives the search, and changes to the map. */
export class SavedWays implements CheapestWays, MoveCosts {
  readonly layout: Layout;
  // These are in the order of `nodes`.
  private readonly steps: number[] = [];
  private readonly prices: number[] = [];
  /** For a mover with `stepCost`: by `8 * place + direction`, the cost of the tight step into a node. */
  private readonly stepCosts: Float64Array | undefined;
  /** By end, and then by start in ascending order. */
  private readonly linkCosts = new Map<number, Map<number, number>>();

  /** `nodes` are those that were reached, in ascending order. */
  constructor(
    graph: Graph,
    search: Search,
    private readonly nodes: readonly number[],
  ) {
    const found = new FoundWays(graph, search);
    const layout = (this.layout = graph.layout);
    const stepCosts = (this.stepCosts = graph.stepCosts && new Float64Array(8 * nodes.length));
    for (let place = 0; place < nodes.length; place++) {
      const node = nodes[place];
      const steps = found.stepsInto(node);
      this.steps.push(steps);
      this.prices.push(graph.prices[node]);
      for (let left = steps; stepCosts !== undefined && left !== 0; left &= left - 1) {
        const d = opposite(first(left));
        stepCosts[8 * place + d] = graph.stepCost(layout.next(node, first(left)), d, node);
      }
      if (graph.links.has(node, BACKWARDS))
        this.linkCosts.set(
          node,
          new Map(found.linksInto(node).map((start) => [start, graph.linkCost(start, node)])),
        );
    }
  }

  allows(_from: number, d: number, to: number): boolean {
    return (this.stepsInto(to) & (1 << opposite(d))) !== 0;
  }

  stepsInto(node: number): number {
    const place = this.placeOf(node);
    return this.nodes[place] === node ? this.steps[place] : 0;
  }

  linksInto(node: number): readonly number[] {
    return [...(this.linkCosts.get(node)?.keys() ?? [])];
  }

  price(node: number): number {
    return this.prices[this.placeOf(node)];
  }

  stepCost(_from: number, d: number, to: number): number {
    return this.stepCosts?.[8 * this.placeOf(to) + d] ?? usualCost(this.price(to), this.layout.lengths[d]);
  }

  linkCost(from: number, to: number): number {
    return this.linkCosts.get(to)?.get(from) ?? Infinity;
  }

  /** Where a node is in `nodes`, or would be. */
  private placeOf(node: number): number {
    const { nodes } = this;
    let low = 0;
    for (let high = nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (nodes[middle] < node) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
