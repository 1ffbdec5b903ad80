import { ANY, first, opposite } from "../../directions.js";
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
/** From this share on, it does not even pay to look up which steps are worth taking. */
const NEARLY_ALL = 0.9;
/** Most sweeps end by themselves soon after this many steps, so it does not pay to ask sooner whether they go astray. */
const SHORT_SWEEP = 8;

/** A*: it gives the nodes that can be reached, one at a time, each with its true cost in the frontier. */
export class Search {
  readonly frontier: Frontier;
  readonly estimate: Estimate;
  landmarks: Landmarks | undefined = undefined;
  /** The work of all searches so far, in nodes walked from. */
  effort = 0;
  /** At this effort, a search gives up. It then seems to have run out of nodes. */
  deadline = Infinity;
  /** Whether the search has an estimate to guide it. */
  isAimed = false;
  private readonly buckets = new Buckets();
  private readonly jumps: Jumps;
  private jumping = false;
  private anyEven = true;
  /** The start, if it is a wall. */
  private wall = -1;
  /** The node that was given last, whose moves have not been followed yet. */
  private last = -1;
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
  begin(start: number, goals: readonly Zone[], limit: number): void {
    const { graph, frontier, estimate } = this;
    this.anyEven = graph.uneven < NEARLY_ALL * graph.open;
    this.isAimed = this.isWorthAiming(start, goals);
    const zones = this.isAimed ? goals : [];
    this.last = -1;
    this.jumping = false;
    this.precise = graph.lowest.value * 2 ** 28;
    this.wall = graph.isOpen(start) ? -1 : start;
    const exits = this.wall < 0 ? 0 : graph.exits(start);
    const foothold = exits === 0 ? start : graph.layout.next(start, first(exits));
    estimate.aim(zones, this.landmarks?.aim(foothold, zones) ? this.landmarks : undefined);
    frontier.reset(limit);
    frontier.note(start, start, ANY, 0);
    frontier.push(start, 0);
  }

  isOverdue(): boolean {
    return this.effort >= this.deadline;
  }

  get canJump(): boolean {
    const { graph } = this;
    return !graph.layout.wraps && graph.uneven <= ROUGH * graph.open;
  }

  /** From now on, passes over nodes that are not stops. A jump may go `leeway` further than the goal's `distance`. */
  jump(distance: number, leeway: number): void {
    this.jumping = true;
    this.jumps.reach = 2 + Math.ceil(distance) + leeway;
    this.jumps.leeway = Math.max(SHORT_SWEEP, leeway);
  }

  /** The next node, or -1 when there are no more. */
  next(): number {
    const { last } = this;
    if (last >= 0) {
      if (this.jumping && this.prunes(last) && this.graph.links.from(last) === NONE)
        this.effort += this.jumps.expand(last);
      else this.walk(last);
    }
    return (this.last = this.isOverdue() ? -1 : this.frontier.settle());
  }

  /** Lets go of the last search, so that {@link settleUpTo} does not go on with it. */
  end(): void {
    this.last = -1;
  }

  /**
   * Settles every node of every way to the zones that costs at most `limit`. If the search has just walked to `found`,
   * which is the nearest of their nodes, it goes on from there.
   */
  settleUpTo(start: number, zones: readonly Zone[], found: number, limit: number): void {
    const { frontier } = this;
    if (this.last !== found || this.jumping || frontier.limit < limit) this.begin(start, zones, limit);
    frontier.limit = limit;
    // Nodes that were queued under a higher limit may follow. The slack is far more than ties can differ by.
    while (this.next() >= 0 && frontier.level <= (1 + 1e-9) * limit);
  }

  /** An array to put the starting values of a {@link flood} in. It is the search's own, and good until the next. */
  blank(): Float64Array {
    return this.frontier.costs.fill(Infinity);
  }

  /** Turns the starting values of `sources` into the cost from each node to a source. */
  flood(sources: readonly number[], limit = Infinity, met?: NodeSet): void {
    flood(this.graph, this.buckets, this.frontier.costs, sources, limit, met);
  }

  /** Whether an estimate would save more time than it takes. One from a price that is far below the rest does not. */
  private isWorthAiming(start: number, zones: readonly Zone[]): boolean {
    const { graph } = this;
    if (zones.length === 0 || this.estimate.isAmong(start, zones)) return false;
    return this.anyEven || this.landmarks !== undefined || 128 * graph.lowest.value > graph.usual.middle;
  }

  /** Whether a step from a node may be skipped for a better way. A wall is no part of such a way. */
  private prunes(node: number): boolean {
    return node !== this.wall && this.frontier.costs[node] <= this.precise;
  }

  /**
   * On rough ground a search's time is this method's. It is all in one piece so that the engine compiles it on its own,
   * with room to inline all that it calls.
   */
  private walk(node: number): void {
    const { graph, frontier, estimate } = this;
    const { layout, prices, lengths, links } = graph;
    const arrival = frontier.arrival(node);
    const sofar = frontier.costs[node];
    const prunes = this.prunes(node);
    let steps = node === this.wall ? graph.exits(node) : graph.moves[node];
    this.effort++;
    if (prunes && arrival < ANY)
      steps &= this.anyEven
        ? graph.tables.turns[8 * graph.shapes[node] + arrival]
        : ~(1 << opposite(arrival));
    // Of equal keys the last is taken first. That should be a sweep, which can still turn, so those move up a byte.
    for (steps += 255 * (steps & ~this.jumps.straight); steps !== 0; steps &= steps - 1) {
      const d = first(steps) & 7;
      const next = layout.next(node, d);
      const cost = sofar + prices[next] * lengths[d];
      if (!frontier.improves(next, cost)) continue;
      const key = cost + estimate.at(next);
      if (frontier.isOverLimit(key)) continue;
      frontier.note(next, node, prunes ? d : ANY, cost);
      frontier.push(next, key);
    }
    for (
      let link = node === this.wall ? NONE : links.from(node);
      link !== NONE;
      link = links.nextFrom[link]
    ) {
      const end = links.ends[link];
      const cost = sofar + links.costs[link];
      if (prices[end] === Infinity || !frontier.improves(end, cost)) continue;
      const key = cost + estimate.at(end);
      if (frontier.isOverLimit(key)) continue;
      frontier.note(end, node, BY_LINK, cost);
      frontier.push(end, key);
    }
  }
}
