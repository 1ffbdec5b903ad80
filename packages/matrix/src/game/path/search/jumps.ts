// Jump-point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. Each step of a sweep sends out straight jumps, and only the cells where something else may be
// worth doing are queued. From a node's parent to the node is thus one line, at one price. Goals must be made stops first.
import { ANY, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { UNEVEN } from "../graph/shapes.js";
import { worthTaking } from "../graph/turns.js";
import type { Estimate } from "./estimate.js";
import type { Frontier } from "./frontier.js";

/** How many steps longer than it need be a sweep may make a way. */
const ASTRAY = 3;
const LONGEST_SWEEP = 256;
/** Jumping from a node takes as long as walking from this many. Each eight steps of its sweeps take about one more. */
const EFFORT = 4;

export class Jumps {
  /** The directions that jump; the others sweep. */
  readonly straight: number;
  private readonly sweepLength: number;
  /** The longest jump. Stopping early is harmless, and keeps a short query on a vast open map short. */
  reach = 0;
  /** A sweep may go this far in any direction. */
  leeway = 0;
  /** How many steps the sweeps from the last node took. */
  private swept = 0;
  /** Where the lines from one node end. Each has three numbers: the node, the steps swept, and `8 * run + arrival`. */
  private readonly ends: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly frontier: Frontier,
    private readonly estimate: Estimate,
  ) {
    this.sweepLength = graph.fourWay ? 1 : graph.lengths[0];
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
    // Four jumps, and four sweeps that send out two at each step.
    this.ends = new Int32Array(3 * (8 + 8 * Math.min(LONGEST_SWEEP, graph.layout.height)));
  }

  /**
   * Follows the lines from a node, queues their ends, and gives the effort that this took. It is all in one piece so that
   * the engine compiles it on its own, with room to inline all that it calls.
   */
  expand(from: number): number {
    const { graph, frontier, estimate, ends, sweepLength } = this;
    const { layout, prices, shapes, stops, offsets } = graph;
    const { turns } = graph.tables;
    const arrival = frontier.arrival(from);
    const shape = shapes[from];
    const steps =
      arrival >= ANY
        ? graph.moves[from]
        : shape >= UNEVEN
          ? worthTaking(graph, from, arrival)
          : turns[8 * shape + arrival];
    const y = layout.y(from);
    const x = from - layout.node(0, y);
    let count = 0;
    this.swept = 0;
    for (let left = steps & this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      const run = stops[d >> 1].run(x, y, this.reach);
      const end = (from + Math.imul(run, offsets[d])) | 0;
      this.write(count, end, 0, 8 * run + d);
      // A jump that ends with no step worth taking is left out. Among scattered walls, a branch would be slower.
      count = (count + (3 & ((0 - turns[8 * shapes[end] + d]) >> 31))) | 0;
    }
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1)
      count = this.sweep(count, from, x, y, first(left));

    const sofar = frontier.costs[from];
    for (let i = 0; i < count; i += 3) {
      const node = ends[i];
      const cost = sofar + prices[node] * (ends[i + 1] * sweepLength + (ends[i + 2] >> 3));
      if (!frontier.improves(node, cost)) continue;
      const key = cost + estimate.at(node);
      if (frontier.isOverLimit(key)) continue;
      frontier.note(node, from, ends[i + 2] & 7, cost);
      frontier.push(node, key);
    }
    return EFFORT + (this.swept >> 3);
  }

  /** Adds the ends of a sweep and of its jumps to the `count` numbers in `ends`, and gives how many there are then. */
  private sweep(count: number, from: number, x: number, y: number, d: number): number {
    const { graph, reach } = this;
    const { shapes } = graph;
    const { turns } = graph.tables;
    const natural = turns[d];
    const one = first(natural & this.straight);
    const other = 31 - Math.clz32(natural & this.straight);
    const oneStops = graph.stops[one >> 1];
    const otherStops = graph.stops[other >> 1];
    const longest = Math.min(reach, LONGEST_SWEEP);
    const offset = graph.offsets[d];
    const dx = DX[d];
    const dy = DY[d];
    for (let node = from, swept = 1; ; swept++) {
      node += offset;
      x += dx;
      y += dy;
      const steps = turns[8 * shapes[node] + d];
      if (
        (steps & ~natural) !== 0 ||
        swept === longest ||
        ((swept & 7) === 0 && swept > this.leeway && this.strays(from, node, swept))
      ) {
        this.swept += swept;
        return this.write(count, node, swept, d);
      }
      // Most of these jumps end at a wall, with no step worth taking. Both are spelled out, as this is the innermost loop.
      if (steps & (1 << one)) {
        const run = oneStops.run(x, y, reach);
        const end = (node + Math.imul(run, oneStops.offset)) | 0;
        if (turns[8 * shapes[end] + one] !== 0) count = this.write(count, end, swept, 8 * run + one);
      }
      if (steps & (1 << other)) {
        const run = otherStops.run(x, y, reach);
        const end = (node + Math.imul(run, otherStops.offset)) | 0;
        if (turns[8 * shapes[end] + other] !== 0) count = this.write(count, end, swept, 8 * run + other);
      }
      if ((steps & (1 << d)) !== 0) continue;
      this.swept += swept;
      return count;
    }
  }

  private write(at: number, node: number, swept: number, run: number): number {
    const { ends } = this;
    ends[at] = node;
    ends[at + 1] = swept;
    ends[at + 2] = run;
    return at + 3;
  }

  /** Whether a sweep leads away from the goal. It then waits in the queue, and its turn may never come. */
  private strays(from: number, node: number, swept: number): boolean {
    const { estimate } = this;
    const price = this.graph.prices[node];
    return price * (swept * this.sweepLength - ASTRAY) + estimate.at(node) > estimate.at(from);
  }
}
