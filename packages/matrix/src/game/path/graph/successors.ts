import { doubled } from "./grow.js";

/**
 * The nodes that follow the one being expanded. Each stage of an expansion takes them all at once, through these arrays,
 * because the engine allocates every fraction that is passed to a function that it has not inlined.
 */
export class Successors {
  count = 0;
  nodes: Int32Array;
  /** The direction of the step into each. */
  arrivals: Uint8Array;
  /** The cost of each from the start, and the heuristic's bound on the rest of the way. */
  costs: Float64Array;
  bounds: Float64Array;

  constructor(room: number) {
    this.nodes = new Int32Array(room);
    this.arrivals = new Uint8Array(room);
    this.costs = new Float64Array(room);
    this.bounds = new Float64Array(room);
  }

  /** There must be room for it. */
  put(at: number, node: number, arrival: number, cost: number): void {
    this.nodes[at] = node;
    this.arrivals[at] = arrival;
    this.costs[at] = cost;
  }

  makeRoom(): void {
    if (this.count < this.nodes.length) return;
    this.nodes = doubled(this.nodes);
    this.arrivals = doubled(this.arrivals);
    this.costs = doubled(this.costs);
    this.bounds = doubled(this.bounds);
  }
}
