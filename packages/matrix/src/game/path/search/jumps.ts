// Jump-point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. Each step of a sweep sends out straight jumps, and only the cells where something else may be
// worth doing are queued. From a node's parent to the node is thus one line, at one price. Goals must be made stops first.
import { ANY, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { UNEVEN } from "../graph/shapes.js";
import type { Stops } from "../graph/stops.js";
import { worthTaking } from "../graph/turns.js";
import type { Estimate } from "./estimate.js";
import type { Frontier } from "./frontier.js";

/** How many steps longer than it need be a sweep may make a way. */
const ASTRAY = 3;
const LONGEST_SWEEP = 256;

export class Jumps {
  /** The directions that jump; the others sweep. */
  readonly straight: number;
  private readonly sweepLength: number;
  /** No way that costs more is queued. */
  limit = Infinity;
  /** The longest jump. Stopping early is harmless, and keeps a short query on a vast open map short. */
  reach = 0;
  /** A sweep may go this far in any direction. */
  leeway = 0;
  /** How many steps the sweeps from the last node took. */
  swept = 0;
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

  expand(from: number, arrival: number): void {
    const { graph, frontier, estimate, ends, sweepLength } = this;
    const { prices } = graph;
    const shape = graph.shapes[from];
    const steps =
      arrival >= ANY
        ? graph.moves[from]
        : shape >= UNEVEN
          ? worthTaking(graph, from, arrival)
          : graph.tables.turns[8 * shape + arrival];
    const sofar = frontier.costs[from];
    for (let i = 0, count = this.listEnds(from, steps); i < count; i += 3) {
      const node = ends[i];
      const cost = sofar + prices[node] * (ends[i + 1] * sweepLength + (ends[i + 2] >> 3));
      if (!frontier.improves(node, cost)) continue;
      const key = cost + estimate.at(node);
      if (key > this.limit) continue;
      frontier.note(node, from, ends[i + 2] & 7, cost);
      frontier.push(node, key);
    }
  }

  /** Follows the lines that start with some steps. Like the methods below, it gives how much of `ends` is filled. */
  private listEnds(from: number, steps: number): number {
    const { layout, stops } = this.graph;
    const y = layout.y(from);
    const x = from - layout.node(0, y);
    let count = 0;
    this.swept = 0;
    for (let left = steps & this.straight; left !== 0; left &= left - 1)
      count = this.jump(count, stops[first(left) >> 1], from, x, y, 0);
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1)
      count = this.sweep(count, from, x, y, first(left));
    return count;
  }

  private sweep(count: number, from: number, x: number, y: number, d: number): number {
    const { graph } = this;
    const { shapes, stops } = graph;
    const { turns } = graph.tables;
    const natural = turns[d];
    const one = stops[first(natural & this.straight) >> 1];
    const other = stops[(31 - Math.clz32(natural & this.straight)) >> 1];
    const longest = Math.min(this.reach, LONGEST_SWEEP);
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
        this.write(count, node, swept, d);
        return count + 3;
      }
      if (steps & (1 << one.direction)) count = this.jump(count, one, node, x, y, swept);
      if (steps & (1 << other.direction)) count = this.jump(count, other, node, x, y, swept);
      if ((steps & (1 << d)) !== 0) continue;
      this.swept += swept;
      return count;
    }
  }

  /** Jumps from a cell that is `swept` steps along a sweep. */
  private jump(count: number, stops: Stops, node: number, x: number, y: number, swept: number): number {
    const run = stops.run(x, y, this.reach);
    const end = (node + Math.imul(run, stops.offset)) | 0;
    this.write(count, end, swept, 8 * run + stops.direction);
    // Many jumps end at a wall, with no step worth taking. Those are left out, without a branch.
    const steps = this.graph.tables.turns[8 * this.graph.shapes[end] + stops.direction];
    return (count + (3 & ((0 - steps) >> 31))) | 0;
  }

  private write(at: number, node: number, swept: number, run: number): void {
    const { ends } = this;
    ends[at] = node;
    ends[at + 1] = swept;
    ends[at + 2] = run;
  }

  /** Whether a sweep leads away from the goal. It then waits in the queue, and its turn may never come. */
  private strays(from: number, node: number, swept: number): boolean {
    const { estimate } = this;
    const price = this.graph.prices[node];
    return price * (swept * this.sweepLength - ASTRAY) + estimate.at(node) > estimate.at(from);
  }
}
