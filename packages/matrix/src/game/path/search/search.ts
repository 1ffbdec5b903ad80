import { ALL, ANY, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import type { NodeSet } from "../graph/node-set.js";
import { Buckets } from "./buckets.js";
import { Estimate } from "./estimate.js";
import { flood } from "./flood.js";
import { BY_LINK, Frontier } from "./frontier.js";
import { Jumps } from "./jumps.js";
import type { Landmarks } from "./landmarks.js";
import type { Zone } from "./zone.js";

/** Jumping pays until this share of the nodes is uneven. */
const ROUGH = 0.5;
/** Jumping from a node takes about as long as walking from this many. */
const JUMP_EFFORT = 4;

/** A*: it gives the nodes that can be reached, one at a time, each with its true cost in the frontier. */
export class Search {
  readonly frontier: Frontier;
  readonly estimate: Estimate;
  landmarks: Landmarks | undefined = undefined;
  /** The work of all searches so far, in nodes walked from. */
  effort = 0;
  private readonly buckets = new Buckets();
  private readonly jumps: Jumps;
  private jumping = false;
  /** The node that was given last, whose moves have not been followed yet. */
  private last = -1;
  private limit = Infinity;
  /** From this cost on, rounding could hide a whole step, and then no way can be trusted to stand in for another. */
  private precise = Infinity;

  constructor(private readonly graph: Graph) {
    this.frontier = new Frontier(graph);
    this.estimate = new Estimate(graph);
    this.jumps = new Jumps(graph, this.frontier, this.estimate);
  }

  /**
   * Starts a search that costs no more than `limit`. With no zones, it gives every node, cheapest first. With some, it
   * gives their nearest node before any other of theirs, and passes over as much else as it can.
   */
  begin(start: number, zones: readonly Zone[], limit: number): void {
    const { graph, frontier, estimate } = this;
    const landmarks = zones.length > 0 ? this.landmarks : undefined;
    this.last = -1;
    this.jumping = false;
    this.limit = this.jumps.limit = limit;
    this.precise = graph.lowest.value * 2 ** 28;
    const exits = graph.isOpen(start) ? 0 : graph.exits(start);
    landmarks?.aim(exits === 0 ? start : graph.layout.next(start, first(exits)), zones);
    estimate.aim(zones, landmarks);
    frontier.reset();
    frontier.note(start, start, ANY, 0);
    frontier.push(start, 0);
    // A wall has no steps in the graph, and is no part of what makes another step needless.
    if (exits !== 0) this.walk(start, exits, false);
  }

  get canJump(): boolean {
    const { graph } = this;
    return !graph.layout.wraps && graph.uneven <= ROUGH * graph.open;
  }

  /** From now on, passes over nodes that are not stops, up to `reach` at a time. */
  jump(reach: number): void {
    this.jumping = true;
    this.jumps.reach = reach;
  }

  /** The next node, or -1 when there are no more. */
  next(): number {
    if (this.last >= 0) this.expand(this.last);
    return (this.last = this.frontier.settle());
  }

  /** An array to put the starting values of a {@link flood} in. It is the search's own, and good until the next. */
  blank(): Float64Array {
    return this.frontier.costs.fill(Infinity);
  }

  /** Turns the starting values of `sources` into the cost from each node to a source. */
  flood(sources: readonly number[], limit = Infinity, met?: NodeSet): void {
    flood(this.graph, this.buckets, this.frontier.costs, sources, limit, met);
  }

  private expand(node: number): void {
    const { graph, frontier } = this;
    const arrival = frontier.arrival(node);
    this.effort += this.jumping ? JUMP_EFFORT : 1;
    if (frontier.costs[node] > this.precise) this.walk(node, graph.moves[node], false);
    else if (this.jumping) this.jumps.expand(node, arrival);
    else {
      const worth = arrival >= ANY ? ALL : graph.tables.turns[8 * graph.shapes[node] + arrival];
      this.walk(node, graph.moves[node] & worth, true);
    }
    if (graph.links.from(node) !== NONE) this.takeLinks(node);
  }

  /** On rough ground a search's time is this loop's, which is why it has its own copy of {@link offer}. */
  private walk(node: number, steps: number, prune: boolean): void {
    const { frontier, estimate, limit } = this;
    const { layout, prices, lengths } = this.graph;
    const sofar = frontier.costs[node];
    for (let left = steps; left !== 0; left &= left - 1) {
      const d = first(left);
      const next = layout.next(node, d);
      const cost = sofar + prices[next] * lengths[d];
      if (!frontier.improves(next, cost)) continue;
      const key = cost + estimate.at(next);
      if (key > limit) continue;
      frontier.note(next, node, prune ? d : ANY, cost);
      frontier.push(next, key);
    }
  }

  private takeLinks(node: number): void {
    const { graph, frontier } = this;
    const { links } = graph;
    for (
      let link = graph.isOpen(node) ? links.from(node) : NONE;
      link !== NONE;
      link = links.nextFrom[link]
    ) {
      const end = links.ends[link];
      const cost = frontier.costs[node] + links.costs[link];
      if (graph.isOpen(end) && frontier.improves(end, cost)) this.offer(end, node, BY_LINK, cost);
    }
  }

  private offer(node: number, parent: number, arrival: number, cost: number): void {
    const key = cost + this.estimate.at(node);
    if (key > this.limit) return;
    this.frontier.note(node, parent, arrival, cost);
    this.frontier.push(node, key);
  }
}
