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

export class Jumps {
  /** The directions that jump; the others sweep. */
  private readonly straight: number;
  private readonly sweepLength: number;
  /** No way that costs more is queued. */
  limit = Infinity;
  /** The longest jump. Stopping early is harmless, and keeps a short query on a vast open map short. */
  reach = 0;
  /** A sweep may go this far in any direction. */
  leeway = 0;
  /** The node being expanded. */
  private node = 0;

  constructor(
    private readonly graph: Graph,
    private readonly frontier: Frontier,
    private readonly estimate: Estimate,
  ) {
    this.sweepLength = graph.fourWay ? 1 : graph.lengths[0];
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
  }

  expand(node: number, arrival: number): void {
    const { graph } = this;
    const y = graph.layout.y(node);
    const x = node - graph.layout.node(0, y);
    this.node = node;
    const shape = graph.shapes[node];
    const steps =
      arrival >= ANY
        ? graph.moves[node]
        : shape >= UNEVEN
          ? worthTaking(graph, node, arrival)
          : graph.tables.turns[8 * shape + arrival];
    this.jump(node, x, y, steps & this.straight, 0);
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1) this.sweep(node, x, y, first(left));
  }

  private sweep(node: number, x: number, y: number, d: number): void {
    const { reach, straight } = this;
    const { shapes, offsets } = this.graph;
    const { turns } = this.graph.tables;
    const natural = turns[d];
    const offset = offsets[d];
    const dx = DX[d];
    const dy = DY[d];
    for (let swept = 1; ; swept++) {
      node += offset;
      x += dx;
      y += dy;
      const steps = turns[8 * shapes[node] + d];
      if (
        (steps & ~natural) !== 0 ||
        swept === reach ||
        ((swept & 7) === 0 && swept > this.leeway && this.strays(node, swept))
      ) {
        this.offer(node, d, swept, 0);
        return;
      }
      this.jump(node, x, y, steps & straight, swept);
      if ((steps & (1 << d)) === 0) return;
    }
  }

  /** Jumps in some straight directions, from a cell that is `swept` steps along a sweep. */
  private jump(node: number, x: number, y: number, steps: number, swept: number): void {
    const { graph, reach } = this;
    const { stride } = graph.layout;
    if (steps & (1 << UP)) {
      const run = y - graph.stopsUp.before(x, y, y - reach);
      if (this.matters(node - run * stride, UP)) this.offer(node - run * stride, UP, swept, run);
    }
    if (steps & (1 << LEFT)) {
      const run = x - graph.stopsLeft.before(y, x, x - reach);
      if (this.matters(node - run, LEFT)) this.offer(node - run, LEFT, swept, run);
    }
    if (steps & (1 << RIGHT)) {
      const run = graph.stopsRight.after(y, x, x + reach) - x;
      if (this.matters(node + run, RIGHT)) this.offer(node + run, RIGHT, swept, run);
    }
    if (steps & (1 << DOWN)) {
      const run = graph.stopsDown.after(x, y, y + reach) - y;
      if (this.matters(node + run * stride, DOWN)) this.offer(node + run * stride, DOWN, swept, run);
    }
  }

  /** Whether a sweep leads away from the goal. It then waits in the queue, and its turn may never come. */
  private strays(node: number, swept: number): boolean {
    const { estimate } = this;
    const price = this.graph.prices[node];
    return price * (swept * this.sweepLength - ASTRAY) + estimate.at(node) > estimate.at(this.node);
  }

  /** Most jumps end at a wall, with nowhere to go. */
  private matters(end: number, d: number): boolean {
    return this.graph.tables.turns[8 * this.graph.shapes[end] + d] !== 0;
  }

  private offer(node: number, arrival: number, swept: number, run: number): void {
    const { frontier } = this;
    const cost = frontier.costs[this.node] + this.graph.prices[node] * (swept * this.sweepLength + run);
    if (!frontier.improves(node, cost)) return;
    const key = cost + this.estimate.at(node);
    if (key > this.limit) return;
    frontier.note(node, this.node, arrival, cost);
    frontier.push(node, key);
  }
}
