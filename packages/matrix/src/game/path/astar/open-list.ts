import { ANY } from "../../directions.js";
import { doubled } from "../graph/grow.js";
import { Heap } from "../graph/heap.js";
import type { Successors } from "../graph/successors.js";

/** A mark is the search's number, then a bit for being settled, then four for the direction of arrival. */
const SETTLED = 16;
const SEARCH = 32;
/** In place of a direction of arrival: by a link. Every step is then worth taking, as after `ANY`. */
export const BY_LINK = 9;
/**
 * A search that jumps scales its heuristic by this. Every cheapest way to a node is then noted before the node is expanded,
 * so `breakTie` picks the same parent with any heuristic, and the same jumps follow. The margin must outweigh rounding on
 * every move, which is why the heuristic takes a nearly free link as free.
 */
const STRICT = 1 - 1 / 65536;

/**
 * The state of one search: the best known way to each node, and the nodes that wait to be expanded. Its arrays serve
 * search after search. They are never cleared; marks from earlier searches are just out of date.
 */
export class OpenList {
  readonly costs: Float64Array;
  readonly parents: Int32Array;
  private readonly marks: Int32Array;
  private epoch = 0;
  /** Nodes whose key is `level` wait in this stack, which is quicker than the heap. */
  private ties = new Int32Array(64);
  private tied = 0;
  private readonly heap = new Heap();
  /** The key of the node that was settled last. */
  level = 0;
  /** No node is queued under a higher key than this. */
  private limit = Infinity;
  /** Whether the limit has kept any node out. */
  isCutShort = false;

  constructor(nodes: number) {
    this.costs = new Float64Array(nodes);
    this.parents = new Int32Array(nodes);
    this.marks = new Int32Array(nodes);
  }

  /** Empties the list, but for the start. */
  reset(start: number, limit: number): void {
    if (this.epoch >= 2 ** 29) {
      this.marks.fill(0);
      this.epoch = 0;
    }
    this.epoch += SEARCH;
    this.tied = this.heap.length = 0;
    this.level = 0;
    this.limit = limit;
    this.isCutShort = false;
    this.marks[start] = this.epoch + ANY;
    this.costs[start] = 0;
    this.parents[start] = start;
    this.addTie(start);
  }

  arrival(node: number): number {
    return this.marks[node] & (SETTLED - 1);
  }

  isReached(node: number): boolean {
    return this.marks[node] >= this.epoch;
  }

  isSettled(node: number): boolean {
    return this.marks[node] >= this.epoch + SETTLED;
  }

  /** Notes a way to a node if it is the cheapest so far, and tells whether it is. The node must then be queued. */
  relax(node: number, parent: number, arrival: number, cost: number): boolean {
    const age = this.marks[node] - this.epoch;
    // On rough ground, no processor could predict a branch for each comparison.
    if ((+(age < 0) | (+(age < SETTLED) & +(cost < this.costs[node]))) === 0) return false;
    this.marks[node] = this.epoch + arrival;
    this.costs[node] = cost;
    this.parents[node] = parent;
    return true;
  }

  /** Of equally cheap ways to a node that waits, it keeps the one from the first parent, in whatever order they come. */
  breakTie(node: number, parent: number, arrival: number, cost: number): void {
    if (cost !== this.costs[node] || parent >= this.parents[node] || this.isSettled(node)) return;
    this.marks[node] = this.epoch + arrival;
    this.parents[node] = parent;
  }

  /** Queues some nodes. An older place in the queue stays, and is passed over when it comes up. */
  queue({ count, nodes, bounds }: Successors, isStrict: boolean): void {
    const weight = isStrict ? STRICT : 1;
    for (let i = 0; i < count; i++) {
      const key = this.costs[nodes[i]] + weight * bounds[i];
      if (key > this.limit) this.isCutShort = true;
      else if (key > this.level) this.heap.push(nodes[i], key);
      else this.addTie(nodes[i]);
    }
  }

  /** Settles a node with a cost that no way has, so that nothing goes through it. */
  ruleOut(node: number): void {
    this.marks[node] = this.epoch + SETTLED;
    this.costs[node] = Infinity;
  }

  /** Settles the waiting node with the lowest key, and gives it; or -1 if none waits. */
  settle(): number {
    const { marks, heap } = this;
    for (;;) {
      let node: number;
      if (this.tied > 0) node = this.ties[--this.tied];
      else if (heap.length === 0) return -1;
      else {
        this.level = heap.keys[0];
        node = heap.pop();
      }
      if (this.isSettled(node)) continue;
      marks[node] += SETTLED;
      return node;
    }
  }

  /** The nodes from the start to one that has been reached, each the parent of the next. */
  ancestry(node: number): number[] {
    const { parents } = this;
    const nodes = [node];
    while (parents[node] !== node) nodes.push((node = parents[node]));
    return nodes.reverse();
  }

  private addTie(node: number): void {
    if (this.tied === this.ties.length) this.ties = doubled(this.ties);
    this.ties[this.tied++] = node;
  }
}
