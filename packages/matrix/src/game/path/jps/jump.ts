// Jump point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. A *sweep* goes diagonally, or vertically for a four-way mover, and sends out straight jumps at each
// step. Only the cells where something else may be worth doing are queued. From a node's parent to the node is thus one
// line, at one price.
import { ANY, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { setMask } from "../graph/set-mask.js";
import { stepCost } from "../graph/steps.js";
import { JUMP_EFFORT, MAX_SWEEP, MAX_UNEVEN_SHARE, SWEEP_STEPS_PER_EFFORT } from "../tuning.js";
import { work } from "../work.js";
import { UNEVEN } from "./neighbor-masks.js";
import { prunedSteps } from "./pruning.js";

/** Whether jumps are possible on this map, and worth making. */
export function suitsJumps({ layout, uneven, open }: Graph): boolean {
  return layout.squares && !layout.wraps && uneven <= MAX_UNEVEN_SHARE * open;
}

/** Makes every jump stop at some open nodes, and gives a function that undoes it. */
export function stopAt(graph: Graph, nodes: readonly number[]): () => void {
  const { layout, masks } = graph;
  const changed: number[] = [];
  const flip = (node: number): void =>
    setMask(graph, node, layout.x(node), layout.y(node), masks[node] ^ UNEVEN);
  for (const node of nodes) {
    if (masks[node] >= UNEVEN) continue;
    flip(node);
    changed.push(node);
  }
  return () => changed.forEach(flip);
}

export class Jumper {
  /** The directions that jump; the others sweep. */
  readonly straight: number;
  /** The jump points that were found last: each node, the direction of the step into it, and the rounded cost of its line. */
  readonly ends: Int32Array;
  readonly arrivals: Uint8Array;
  readonly costs: Float64Array;
  private count = 0;

  constructor(private readonly graph: Graph) {
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
    // Four jumps, and four sweeps that send out two at each step.
    const room = 8 + 8 * Math.min(MAX_SWEEP, graph.layout.height);
    this.ends = new Int32Array(room);
    this.arrivals = new Uint8Array(room);
    this.costs = new Float64Array(room);
  }

  /** Finds the jump points that follow a node, and gives their number. No line is longer than `reach` in one direction. */
  jumpFrom(from: number, arrival: number, reach: number): number {
    const { graph } = this;
    const { layout, masks, stops, offsets, rounding } = graph;
    const { turns } = graph.tables;
    const mask = masks[from];
    const steps =
      arrival >= ANY
        ? graph.moves[from]
        : mask >= UNEVEN
          ? prunedSteps(graph, rounding, from, arrival)
          : turns[8 * mask + arrival];
    const y = layout.y(from);
    const x = from - layout.node(0, y);
    let count = 0;
    for (let left = steps & this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      const run = stops[d >> 1].run(x, y, reach);
      const end = (from + Math.imul(run, offsets[d])) | 0;
      this.write(count, end, d, run * rounding.step(stepCost(graph, from, d, from + offsets[d])));
      // A jump that ends with no step worth taking is left out. Among scattered walls, a branch would be slower.
      count = (count - ((0 - turns[8 * masks[end] + d]) >> 31)) | 0;
    }
    this.count = count;
    let swept = 0;
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1)
      swept += this.sweep(from, x, y, first(left), reach);
    work.effort += JUMP_EFFORT + ((swept / SWEEP_STEPS_PER_EFFORT) | 0);
    return this.count;
  }

  /** Adds the end of a sweep and those of its jumps, and gives how many steps it took. */
  private sweep(from: number, x: number, y: number, d: number, reach: number): number {
    const { graph } = this;
    const { masks, rounding } = graph;
    const { turns } = graph.tables;
    const natural = turns[d];
    const one = first(natural & this.straight);
    const other = 31 - Math.clz32(natural & this.straight);
    const oneStops = graph.stops[one >> 1];
    const otherStops = graph.stops[other >> 1];
    const longest = Math.min(reach, MAX_SWEEP);
    const offset = graph.offsets[d];
    const sweepCost = rounding.step(stepCost(graph, from, d, from + offset));
    const runCost = rounding.step(graph.prices[from + offset]);
    const dx = DX[d];
    const dy = DY[d];
    for (let node = from, swept = 1; ; swept++) {
      node += offset;
      x += dx;
      y += dy;
      const steps = turns[8 * masks[node] + d];
      if ((steps & ~natural) !== 0 || swept === longest) {
        this.write(this.count++, node, d, swept * sweepCost);
        return swept;
      }
      // Most of these jumps end at a wall, with no step worth taking. Both are spelled out, as this is the innermost loop.
      if (steps & (1 << one)) {
        const run = oneStops.run(x, y, reach);
        const end = (node + Math.imul(run, oneStops.offset)) | 0;
        if (turns[8 * masks[end] + one] !== 0)
          this.write(this.count++, end, one, swept * sweepCost + run * runCost);
      }
      if (steps & (1 << other)) {
        const run = otherStops.run(x, y, reach);
        const end = (node + Math.imul(run, otherStops.offset)) | 0;
        if (turns[8 * masks[end] + other] !== 0)
          this.write(this.count++, end, other, swept * sweepCost + run * runCost);
      }
      if ((steps & (1 << d)) === 0) return swept;
    }
  }

  private write(at: number, node: number, arrival: number, cost: number): void {
    this.ends[at] = node;
    this.arrivals[at] = arrival;
    this.costs[at] = cost;
  }
}
