import { doubled } from "../graph/grow.js";
import { LISTED_SHARE } from "../tuning.js";

/** A mark: the node is in the queue, and has not been expanded at its present cost. */
export const WAITING = 1;
/** A mark: a way may end at the node, but does not go on from it, unless it starts there. */
export const TERMINAL = 2;

/** The cost of the cheapest way that a search has found to each node. Clearing it takes no longer than filling it did. */
export class KnownCosts {
  /** `Infinity` for a node that has not been reached. */
  readonly costs: Float64Array;
  readonly marks: Uint8Array;
  /** The nodes that were given a cost, in order. One that was given several is listed as often. */
  changed = new Int32Array(1024);
  count = 0;
  /** Whether so much of the map has changed that the older part of the list was dropped. */
  isLarge = false;
  private terminals: readonly number[] = [];

  constructor(nodes: number) {
    this.costs = new Float64Array(nodes).fill(Infinity);
    this.marks = new Uint8Array(nodes);
  }

  /** Lets the list take this many more nodes. */
  makeRoom(more: number): void {
    while (this.count + more > this.changed.length) this.changed = doubled(this.changed);
  }

  list(node: number): void {
    this.makeRoom(1);
    this.changed[this.count++] = node;
  }

  /** Gives a node a cost and lists it, if that is its lowest so far. */
  offer(node: number, cost: number): void {
    if (!(cost < this.costs[node])) return;
    this.costs[node] = cost;
    this.list(node);
  }

  /** Drops the list if it has grown so long that looking at the whole map is as quick. */
  trim(): void {
    if (this.count <= LISTED_SHARE * this.costs.length) return;
    this.isLarge = true;
    this.count = 0;
  }

  /** Visits each node that has a cost, perhaps more than once. If the list was dropped, it goes through the map in order. */
  forEach(visit: (node: number) => void): void {
    const { costs, changed, isLarge } = this;
    for (let i = 0, count = isLarge ? costs.length : this.count; i < count; i++) {
      const node = isLarge ? i : changed[i];
      if (costs[node] < Infinity) visit(node);
    }
  }

  /** Marks these nodes, and no others. A plan gives the same list for every turn, which then takes no time. */
  setTerminals(nodes: readonly number[]): void {
    if (nodes === this.terminals) return;
    for (const node of this.terminals) this.marks[node] = 0;
    for (const node of (this.terminals = nodes)) this.marks[node] = TERMINAL;
  }

  /** Whether a way that has reached a node may go on from it. */
  isPassable(node: number): boolean {
    return this.marks[node] < TERMINAL || this.costs[node] === 0;
  }

  clear(): void {
    const { costs, marks, changed, count } = this;
    if (this.isLarge) {
      costs.fill(Infinity);
      marks.fill(0);
      this.terminals = [];
    } else {
      for (let i = 0; i < count; i++) {
        costs[changed[i]] = Infinity;
        marks[changed[i]] &= TERMINAL;
      }
    }
    this.count = 0;
    this.isLarge = false;
  }
}
