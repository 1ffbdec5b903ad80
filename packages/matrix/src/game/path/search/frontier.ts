import type { Graph } from "../graph/graph.js";
import { Heap } from "./heap.js";
import { Ring } from "./ring.js";

/** A mark is the search's number, then a bit for being settled, then four for the direction of arrival. */
const SETTLED = 16;
const SEARCH = 32;
/** In place of a direction of arrival: by a link. Every step is then worth taking, as after `ANY`. */
export const BY_LINK = 9;
/** A heap any larger is slower than a ring. */
const SMALL = 96;
/** Few keys lie more than this many usual steps above the lowest. */
const SPAN = 32;

/**
 * The state of one best-first search: the best known way to each node, and those still to expand, in exact order. Its
 * arrays serve search after search. They are never cleared; marks from earlier searches are just out of date.
 */
export class Frontier {
  readonly costs: Float64Array;
  readonly parents: Int32Array;
  private readonly marks: Int32Array;
  private epoch = 0;
  // Nodes wait in three places, by key: up to `level`, in `ties`; then up to `ceiling`, in `soon`; and the rest, in `later`.
  private readonly ties: number[] = [];
  private tied = 0;
  private readonly soon = new Heap();
  private later: Ring | undefined = undefined;
  /** No node that has been settled had a higher key. */
  level = 0;
  private ceiling = Infinity;
  /** No node is queued under a higher key than this. */
  limit = Infinity;
  /** Whether the limit has kept any node out. */
  isCutShort = false;
  /** The cost of the cheapest move. */
  private unit = 1;

  constructor(private readonly graph: Graph) {
    const nodeCount = graph.layout.nodes;
    this.costs = new Float64Array(nodeCount);
    this.parents = new Int32Array(nodeCount);
    this.marks = new Int32Array(nodeCount);
  }

  reset(limit: number): void {
    if (this.epoch >= 2 ** 29) {
      this.marks.fill(0);
      this.epoch = 0;
    }
    this.epoch += SEARCH;
    this.tied = this.soon.length = 0;
    this.level = -1;
    this.ceiling = Infinity;
    this.limit = limit;
    this.isCutShort = false;
    this.unit = this.graph.cheapest;
  }

  arrival(node: number): number {
    return this.marks[node] & (SETTLED - 1);
  }

  isSettled(node: number): boolean {
    return this.marks[node] >= this.epoch + SETTLED;
  }

  improves(node: number, cost: number): boolean {
    const age = this.marks[node] - this.epoch;
    // On rough ground, no processor could predict a branch for each comparison.
    return (+(age < 0) | (+(age < SETTLED) & +(cost < this.costs[node]))) !== 0;
  }

  isOverLimit(key: number): boolean {
    return key > this.limit && (this.isCutShort = true);
  }

  /** Notes a better way to a node. */
  note(node: number, parent: number, arrival: number, cost: number): void {
    this.marks[node] = this.epoch + arrival;
    this.costs[node] = cost;
    this.parents[node] = parent;
  }

  /** Queues a node. An older place in the queue stays, and is passed over when it comes up. */
  push(node: number, key: number): void {
    if (key <= this.level) this.ties[this.tied++] = node;
    else if (key <= this.ceiling) this.soon.push(node, key);
    else this.later?.push(node, key);
  }

  /** Settles the waiting node with the lowest key, and gives it; or -1 if none waits. */
  settle(): number {
    const { marks, ties, soon } = this;
    for (;;) {
      let node: number;
      if (this.tied > 0) node = ties[--this.tied];
      else {
        if (this.ceiling === Infinity && soon.length > SMALL) this.spill();
        if (soon.length === 0 && !this.refill()) return -1;
        const key = soon.keys[0];
        // Keys that differ by rounding alone are ties.
        this.level = key + Math.min(key * 1e-13, this.unit * 1e-6);
        node = soon.pop();
      }
      if (this.isSettled(node)) continue;
      marks[node] += SETTLED;
      return node;
    }
  }

  private spill(): void {
    const { soon } = this;
    const later = (this.later ??= new Ring());
    later.reset(soon.keys[0], SPAN * this.graph.usual.middle);
    for (let i = 0; i < soon.length; i++) later.push(soon.nodes[i], soon.keys[i]);
    soon.length = 0;
    this.ceiling = -1;
  }

  private refill(): boolean {
    const { later } = this;
    if (this.ceiling === Infinity || later === undefined) return false;
    while (this.soon.length === 0) if (!later.take(this.soon, this)) return false;
    this.ceiling = Math.min(later.ceiling, Number.MAX_VALUE);
    return true;
  }
}
