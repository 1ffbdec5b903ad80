// Jump point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. A *sweep* goes diagonally, or vertically for a four-way mover, and sends out straight jumps at each
// step. Only the cells where something else may be worth doing are queued. From a node's parent to the node is thus one
// line, at one price.
import { ANY, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { setMask } from "../graph/set-mask.js";
import { stepCost } from "../graph/steps.js";
import { Successors } from "../graph/successors.js";
import { JUMP_EFFORT, MAX_SWEEP, MAX_UNEVEN_SHARE, SWEEP_STEPS_PER_EFFORT } from "../tuning.js";
import { work } from "../work.js";
import { UNEVEN } from "./neighbor-masks.js";
import { prunedSteps } from "./pruning.js";

/** Whether jumps are possible on this map, and worth making. */
export function suitsJumps({ layout, uneven, open, rounding }: Graph): boolean {
  return rounding.quantum > 0 && layout.squares && !layout.wraps && uneven <= MAX_UNEVEN_SHARE * open;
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
  /** The jump points that were found last, each with the rounded cost of the line to it. */
  readonly successors: Successors;
  /** Where the lines of one sweep end. Each has three numbers: the node, the steps swept, and `8 * run + arrival`. */
  private readonly lines: Int32Array;

  constructor(private readonly graph: Graph) {
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
    // Four jumps, and four sweeps that send out two at each step.
    const perSweep = 1 + 2 * Math.min(MAX_SWEEP, graph.layout.height);
    this.successors = new Successors(8 + 4 * perSweep);
    this.lines = new Int32Array(3 * perSweep);
  }

  /** Finds the jump points that follow a node. No line is longer than `reach` in one direction, or has a step that is not `allowed`. */
  jumpFrom(from: number, arrival: number, reach: number, allowed: number): void {
    const { graph, successors, lines } = this;
    const { layout, masks, stops, offsets, rounding } = graph;
    const { turns } = graph.tables;
    const mask = masks[from];
    const worthwhile =
      arrival >= ANY
        ? graph.moves[from]
        : mask >= UNEVEN
          ? prunedSteps(graph, rounding, from, arrival)
          : turns[8 * mask + arrival];
    const steps = worthwhile & allowed;
    const y = layout.y(from);
    const x = from - layout.node(0, y);
    // Around an even node, every cell has its price. Reading only that one saves a trip to memory for each row.
    const apart = mask >> 8;
    let count = 0;
    for (let left = steps & this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      const run = stops[d >> 1].run(x, y, reach);
      const end = (from + Math.imul(run, offsets[d])) | 0;
      successors.put(count, end, d, run * rounding.step(stepCost(graph, from, d, from + apart * offsets[d])));
      // A jump that ends with no step worth taking is left out. Among scattered walls, a branch would be slower.
      count = (count - ((0 - turns[8 * masks[end] + d]) >> 31)) | 0;
    }
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      const found = this.sweep(from, x, y, d, reach, allowed);
      if (found === 0) continue;
      const sweepCost = rounding.step(stepCost(graph, from, d, from + apart * offsets[d]));
      const runCost = rounding.step(graph.prices[from + apart * offsets[d]]);
      for (let i = 0; i < found; i += 3)
        successors.put(
          count++,
          lines[i],
          lines[i + 2] & 7,
          lines[i + 1] * sweepCost + (lines[i + 2] >> 3) * runCost,
        );
    }
    successors.count = count;
    work.effort += JUMP_EFFORT;
  }

  /** Writes the end of a sweep and those of its jumps to {@link lines}, and gives how many numbers that took. */
  private sweep(from: number, x: number, y: number, d: number, reach: number, allowed: number): number {
    const { graph } = this;
    const { masks } = graph;
    const { turns } = graph.tables;
    const natural = turns[d];
    const one = first(natural & this.straight);
    const other = 31 - Math.clz32(natural & this.straight);
    const oneBit = (1 << one) & allowed;
    const otherBit = (1 << other) & allowed;
    const oneStops = graph.stops[one >> 1];
    const otherStops = graph.stops[other >> 1];
    const longest = Math.min(reach | 0, MAX_SWEEP);
    const offset = graph.offsets[d];
    const dx = DX[d];
    const dy = DY[d];
    let count = 0;
    let swept = 0;
    for (let node = from; ;) {
      swept++;
      node = (node + offset) | 0;
      x = (x + dx) | 0;
      y = (y + dy) | 0;
      const steps = turns[8 * masks[node] + d];
      if ((steps & ~natural) !== 0 || swept === longest) {
        count = this.write(count, node, swept, d);
        break;
      }
      // Most of these jumps end at a wall, with no step worth taking. Both are spelled out, as this is the innermost loop.
      if (steps & oneBit) {
        const run = oneStops.run(x, y, reach);
        const end = (node + Math.imul(run, oneStops.offset)) | 0;
        if (turns[8 * masks[end] + one] !== 0) count = this.write(count, end, swept, 8 * run + one);
      }
      if (steps & otherBit) {
        const run = otherStops.run(x, y, reach);
        const end = (node + Math.imul(run, otherStops.offset)) | 0;
        if (turns[8 * masks[end] + other] !== 0) count = this.write(count, end, swept, 8 * run + other);
      }
      if ((steps & (1 << d)) === 0) break;
    }
    work.effort += (swept / SWEEP_STEPS_PER_EFFORT) | 0;
    return count;
  }

  private write(at: number, node: number, swept: number, run: number): number {
    const { lines } = this;
    lines[at] = node;
    lines[at + 1] = swept;
    lines[at + 2] = run;
    return at + 3;
  }
}
