// Two ways to tell which moves are tight.
import { first, opposite } from "../../directions.js";
import { Box } from "../graph/box.js";
import type { Graph } from "../graph/graph.js";
import { TIE, tolerance } from "../graph/rounding.js";
import { stepCost, usualCost } from "../graph/steps.js";
import { BACKWARDS } from "../graph/ways.js";
import type { KnownCosts } from "../search/known-costs.js";
import type { Search } from "../search/search.js";
import type { CheapestWays } from "./route.js";

/** The ways that a search has found, going forwards a step at a time. */
export class FoundWays implements CheapestWays {
  private readonly known: KnownCosts;
  /** Whether sums alone tell which of a node's entries are tight. With links, or from a wall, `allows` must agree. */
  private readonly isPlain: boolean;

  constructor(
    private readonly graph: Graph,
    search: Search,
  ) {
    this.known = search.known;
    this.isPlain = !search.startsOnWall && graph.links.count === 0;
  }

  allows(from: number, d: number, to: number): boolean {
    const { graph, known } = this;
    const { costs } = known;
    const cost = stepCost(graph, from, d, to);
    return (
      costs[from] + cost <= this.mostFor(to) &&
      (graph.exits(from) & (1 << d)) !== 0 &&
      known.isPassable(from) &&
      // A path only lists its cells, so between two of them it always takes the cheapest move.
      cost <= graph.linkCost(from, to)
    );
  }

  stepsInto(node: number): number {
    const { graph, known } = this;
    const { layout } = graph;
    const { costs } = known;
    const most = this.mostFor(node);
    let steps = 0;
    for (
      let left = this.isPlain ? graph.entries[node] : layout.directions(node);
      left !== 0;
      left &= left - 1
    ) {
      const d = first(left);
      const from = layout.next(node, d);
      steps |=
        (+(costs[from] + stepCost(graph, from, opposite(d), node) <= most) & +known.isPassable(from)) << d;
    }
    for (let left = this.isPlain ? 0 : steps; left !== 0; left &= left - 1)
      if (!this.allows(layout.next(node, first(left)), opposite(first(left)), node)) steps ^= left & -left;
    return steps;
  }

  linksInto(node: number): readonly number[] {
    const { known } = this;
    const { costs } = known;
    const most = this.mostFor(node);
    const starts: number[] = [];
    this.graph.eachLink(node, BACKWARDS, (from, cost) => {
      if (costs[from] + cost <= most && known.isPassable(from)) starts.push(from);
    });
    return starts.sort((a, b) => a - b);
  }

  /** The highest sum that ties with a node's cost. Nothing ties at a node that has not been reached. */
  private mostFor(node: number): number {
    const cost = this.known.costs[node];
    return cost < Infinity ? cost + tolerance(cost, TIE, this.graph.lowest.value) : -1;
  }
}

/** The ways that cost what open ground would, at the lowest price. It needs no search, but most lead to a dead end. */
export class WaysWithNoDetour implements CheapestWays {
  private readonly start: Box;

  /** The start must be open. */
  constructor(
    private readonly graph: Graph,
    start: number,
  ) {
    this.start = new Box(graph.layout, [start]);
  }

  allows(from: number, d: number, to: number): boolean {
    const { graph } = this;
    const usual = usualCost(graph.lowest.value, graph.lengths[d]);
    return stepCost(graph, from, d, to) <= usual && (graph.moves[from] & (1 << d)) !== 0;
  }

  stepsInto(node: number): number {
    const { start } = this;
    const { layout, entries, lengths } = this.graph;
    const most = start.distance(node) * (1 + TIE);
    let steps = 0;
    for (let left = entries[node]; left !== 0; left &= left - 1) {
      const d = first(left);
      const from = layout.next(node, d);
      if (start.distance(from) + lengths[d] <= most && this.allows(from, opposite(d), node)) steps |= 1 << d;
    }
    return steps;
  }

  linksInto(): readonly number[] {
    return [];
  }
}
