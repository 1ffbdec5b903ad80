// Jump point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. A *sweep* goes diagonally, or vertically for a four-way mover, and sends out straight jumps at each
// step. Only the cells where something else may be worth doing are queued. From a node's parent to the node is thus one
// line, at one price.
//
// Which steps are worth taking from a node depends on how the way arrived. So that the order of the search leaves no trace,
// a node gets the steps of *all* its cheapest arrivals, and of their parents it keeps the first in the matrix.
import { ALL, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../../directions.js";
import { Box } from "../graph/box.js";
import type { Graph } from "../graph/graph.js";
import { UNEVEN } from "../graph/neighbor-masks.js";
import { prunedSteps } from "../graph/pruning.js";
import { MARGIN, ROUNDED_TIE, Rounding } from "../graph/rounding.js";
import { setMask } from "../graph/set-mask.js";
import { stepCost } from "../graph/steps.js";
import { FORWARDS } from "../graph/ways.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { JUMP_EFFORT, JUMP_MARGIN, MAX_ROUGHNESS, MAX_SWEEP, SWEEP_STEPS_PER_EFFORT } from "../tuning.js";
import { type KnownCosts, WAITING } from "./known-costs.js";

export function canJump({ layout }: Graph): boolean {
  return layout.squares && !layout.wraps;
}

/** Whether jumps are possible on this map, and long enough to be worth making. */
export function suitsJumps(graph: Graph): boolean {
  return canJump(graph) && graph.roughness <= MAX_ROUGHNESS * graph.open;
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
  private readonly straight: number;
  /** How far a jump from the start may go. */
  private reach = 0;
  private rounding = new Rounding(0);
  private effort = 0;
  // These are by node, and made on first use. They only mean something where the search has a cost.
  /** Twice the node before, plus 1 if the way from there is a link. */
  private parents = new Int32Array(0);
  /** The directions of the cheapest arrivals, or `ALL` if every step is worth taking; and the steps that have been taken. */
  private arrivals = new Uint8Array(0);
  private taken = new Uint8Array(0);
  /** The cost of the way that {@link offer} is told of. The engine would allocate a fraction that was passed to it. */
  private cost = 0.5;

  constructor(
    private readonly graph: Graph,
    private readonly known: KnownCosts,
  ) {
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
  }

  /** The goal is about `distance` cells away. */
  begin(start: number, distance: number, rounding: Rounding): this {
    const { nodes } = this.graph.layout;
    if (this.parents.length === 0) {
      this.parents = new Int32Array(nodes);
      this.arrivals = new Uint8Array(nodes);
      this.taken = new Uint8Array(nodes);
    }
    this.reach = JUMP_MARGIN + Math.ceil(distance);
    this.rounding = rounding;
    this.arrivals[start] = ALL;
    this.taken[start] = 0;
    return this;
  }

  /**
   * Looks depth first for a way to the goal that keeps to some directions, and costs what open ground would. The goal must
   * be a stop. It needs the search's costs, which must be clear.
   */
  findWithNoDetour(
    start: number,
    goal: number,
    directions: number,
    landmarks: Landmarks | undefined,
  ): boolean {
    const { graph, known } = this;
    const { costs } = known;
    const box = new Box(graph.layout, [goal]);
    const most = graph.lowest.value * box.distance(start) * (1 + ROUNDED_TIE);
    // Landmarks only rule out nodes that lead nowhere, so they have no say in which way is found.
    const guide = landmarks?.aim(start, [goal]) ? landmarks : undefined;
    known.offer(start, 0);
    for (let stack = [start], node; (node = stack.pop()) !== undefined;) {
      if (guide !== undefined && costs[node] + guide.at(node) > most * (1 + MARGIN)) continue;
      const from = known.count;
      this.jumpFrom(node, directions);
      for (let i = from; i < known.count; i++) {
        const next = known.changed[i];
        if (costs[next] + graph.lowest.value * box.distance(next) > most) continue;
        if (next === goal) return true;
        stack.push(next);
      }
    }
    return false;
  }

  /** The jump point before a node, on the way that was found. */
  parentOf(node: number): number {
    return this.parents[node] >> 1;
  }

  cameByLink(node: number): boolean {
    return (this.parents[node] & 1) === 1;
  }

  /** Lists the jump points that follow the first `size` of some nodes, and gives the effort that it took. */
  expand(nodes: Int32Array, size: number): number {
    this.effort = JUMP_EFFORT * size;
    for (let i = 0; i < size; i++) {
      this.jumpFrom(nodes[i], ALL);
      if (this.graph.links.has(nodes[i], FORWARDS)) this.followLinks(nodes[i]);
    }
    return this.effort;
  }

  /** The steps from a node that are worth taking, and have not been taken yet. */
  private newSteps(node: number): number {
    const { graph, taken } = this;
    const mask = graph.masks[node];
    let steps = 0;
    if (this.arrivals[node] === ALL) steps = graph.moves[node];
    else
      for (let left = this.arrivals[node]; left !== 0; left &= left - 1) {
        const d = first(left);
        steps |=
          mask >= UNEVEN ? prunedSteps(graph, this.rounding, node, d) : graph.tables.successors[8 * mask + d];
      }
    steps &= ~taken[node];
    taken[node] |= steps;
    return steps;
  }

  /** Lists the jump points that follow a node, by lines that take only `allowed` directions. */
  private jumpFrom(from: number, allowed: number): void {
    const steps = this.newSteps(from) & allowed;
    const { graph, rounding } = this;
    const { layout, masks, stops, offsets } = graph;
    const { successors } = graph.tables;
    const sofar = this.known.costs[from];
    // A way that has to go far round may also jump further.
    const reach = Math.min(this.reach + sofar / rounding.price, layout.nodes) | 0;
    const y = layout.y(from);
    const x = from - layout.node(0, y);
    // Around an even node, every cell has its price. Reading only that one saves a trip to memory for each row.
    const apart = masks[from] >> 8;
    for (let left = steps & this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      const run = stops[d >> 1].run(x, y, reach);
      const end = (from + Math.imul(run, offsets[d])) | 0;
      if (successors[8 * masks[end] + d] === 0) continue;
      this.cost = sofar + run * rounding.step(stepCost(graph, from, d, from + apart * offsets[d]));
      this.offer(end, 2 * from, 1 << d);
    }
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1)
      this.sweep(from, x, y, first(left), reach, allowed);
  }

  private sweep(from: number, x: number, y: number, d: number, reach: number, allowed: number): void {
    const { graph, rounding } = this;
    const { masks } = graph;
    const { successors } = graph.tables;
    const natural = successors[d];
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
    const priced = from + (masks[from] >> 8) * offset;
    const sweepCost = rounding.step(stepCost(graph, from, d, priced));
    const runCost = rounding.step(graph.prices[priced]);
    let sofar = this.known.costs[from];
    let swept = 0;
    for (let node = from; ;) {
      swept++;
      sofar += sweepCost;
      node = (node + offset) | 0;
      x = (x + dx) | 0;
      y = (y + dy) | 0;
      const steps = successors[8 * masks[node] + d];
      if ((steps & ~natural) !== 0 || swept === longest) {
        this.cost = sofar;
        this.offer(node, 2 * from, 1 << d);
        break;
      }
      // Most of these jumps end at a wall, with no step worth taking. Both are spelled out, as this is the innermost loop.
      if (steps & oneBit) {
        const run = oneStops.run(x, y, reach);
        const end = (node + Math.imul(run, oneStops.offset)) | 0;
        if (successors[8 * masks[end] + one] !== 0) {
          this.cost = sofar + run * runCost;
          this.offer(end, 2 * from, 1 << one);
        }
      }
      if (steps & otherBit) {
        const run = otherStops.run(x, y, reach);
        const end = (node + Math.imul(run, otherStops.offset)) | 0;
        if (successors[8 * masks[end] + other] !== 0) {
          this.cost = sofar + run * runCost;
          this.offer(end, 2 * from, 1 << other);
        }
      }
      if ((steps & (1 << d)) === 0) break;
    }
    this.effort += (swept / SWEEP_STEPS_PER_EFFORT) | 0;
  }

  private followLinks(from: number): void {
    this.graph.eachLink(from, FORWARDS, (end, cost) => {
      this.cost = this.known.costs[from] + this.rounding.link(cost);
      this.offer(end, 2 * from + 1, ALL);
    });
  }

  /** Lists a node if this way to it is the cheapest so far, or as cheap and from a new direction. */
  private offer(node: number, parent: number, arrival: number): void {
    const { known, cost, parents, arrivals } = this;
    if (cost < known.costs[node]) {
      known.costs[node] = cost;
      parents[node] = parent;
      arrivals[node] = arrival;
      this.taken[node] = 0;
      known.list(node);
    } else if (cost === known.costs[node]) {
      parents[node] = Math.min(parents[node], parent);
      if ((arrival & ~arrivals[node]) !== 0 && known.marks[node] !== WAITING) known.list(node);
      arrivals[node] |= arrival;
    }
  }
}
