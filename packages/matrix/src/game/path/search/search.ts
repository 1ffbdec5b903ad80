import { ALL, ANY, DX, DY, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { Buckets } from "./buckets.js";
import { flood } from "./flood.js";
import { Estimate } from "./estimate.js";
import { Frontier } from "./frontier.js";
import { Jumps } from "./jumps.js";
import type { Landmarks } from "./landmarks.js";

/** Jumping pays until this share of the nodes is uneven. */
const ROUGH = 0.5;
/** A goal within this reach is usually found sooner by walking, which looks only ahead. */
const NEAR = 12;

/** A*: it gives the nodes that can be reached, one at a time, each with its true cost in the frontier. */
export class Search {
  readonly frontier: Frontier;
  landmarks: Landmarks | undefined = undefined;
  /** How many nodes this search has given. */
  settled = 0;
  private readonly buckets = new Buckets();
  private readonly estimate: Estimate;
  private readonly jumps: Jumps;
  /** How many nodes are expanded a step at a time, before jumping begins. */
  private walks = Infinity;
  private limit = Infinity;
  /** From this cost on, rounding could hide a whole step, and then no way can be trusted to stand in for another. */
  private precise = Infinity;

  constructor(private readonly graph: Graph) {
    this.frontier = new Frontier(graph.layout.nodes, this.buckets);
    this.estimate = new Estimate(graph.layout);
    this.jumps = new Jumps(graph, this.frontier, this.estimate);
  }

  /**
   * Starts a search that costs no more than `limit`. With no goals, it gives every node, cheapest first. With some, it
   * gives the nearest before any other goal, and passes over as much else as it can.
   */
  begin(start: number, goals: readonly number[], limit: number): void {
    const { graph, frontier } = this;
    const { layout } = graph;
    const lowest = graph.lowest.value;
    const single = goals.length === 1;
    const landmarks = single ? this.landmarks : undefined;
    this.settled = 0;
    this.limit = limit;
    this.precise = lowest * 2 ** 28;
    this.walks = Infinity;
    if (single && !layout.wraps && graph.uneven <= ROUGH * graph.open) {
      const reach = this.jumps.aim(start, goals[0], limit);
      this.walks = reach <= NEAR ? 3 * reach : 0;
    }
    const exits = graph.isOpen(start) ? 0 : graph.exits(start);
    landmarks?.aim(exits === 0 ? start : layout.next(start, first(exits)), goals[0]);
    this.estimate.aim(goals, lowest, landmarks);
    frontier.reset(lowest);
    frontier.note(start, start, ANY, 0);
    frontier.push(start, 0);
    // A wall has no steps in the graph, and is no part of what makes another step needless.
    if (exits !== 0) this.walk(start, exits, false);
  }

  /** The next node, or -1 when there are no more. */
  next(): number {
    const { graph, frontier } = this;
    const node = frontier.settle();
    if (node < 0) return node;
    this.settled++;
    const arrival = frontier.arrival(node);
    if (frontier.costs[node] > this.precise) this.walk(node, graph.moves[node], false);
    else if (this.settled > this.walks) this.jumps.expand(node, arrival);
    else {
      const worth = arrival === ANY ? ALL : graph.tables.turns[8 * graph.shapes[node] + arrival];
      this.walk(node, graph.moves[node] & worth, true);
    }
    return node;
  }

  /** An array to put the starting values of a {@link flood} in. It is the search's own, and good until the next. */
  blank(): Float64Array {
    return this.frontier.costs.fill(Infinity);
  }

  /** Turns the starting values of `sources` into the cost from each node to a source. */
  flood(sources: readonly number[], limit = Infinity): void {
    flood(this.graph, this.buckets, this.frontier.costs, sources, limit);
  }

  private walk(node: number, steps: number, prune: boolean): void {
    const { frontier, estimate } = this;
    const { layout, prices, lengths } = this.graph;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    const sofar = frontier.costs[node];
    for (let left = steps; left !== 0; left &= left - 1) {
      const d = first(left);
      const next = layout.next(node, d);
      const cost = sofar + prices[next] * lengths[d];
      if (!frontier.improves(next, cost)) continue;
      const key = cost + estimate.at(next, x + DX[d], y + DY[d]);
      if (key > this.limit) continue;
      frontier.note(next, node, prune ? d : ANY, cost);
      frontier.push(next, key);
    }
  }
}
