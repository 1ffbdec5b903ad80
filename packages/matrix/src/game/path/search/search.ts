// The one search, for paths, ranges, fields and landmarks. With a heuristic it is A*, and without one it is Dijkstra's.
//
// It takes nodes from the first bucket of its queue, in no order, so one may be expanded before its cost is final. It is
// then expanded again. In the end, each cost is the least sum over all ways, and neither the order nor the heuristic has left a
// trace in it. That is why no answer depends on what a pathfinder has learnt.
//
// `advance` is the body of the loop. It *expands* a batch of nodes, and lists those whose cost fell; it *bounds* the whole list
// with the heuristic; and it *files* the list in the queue. Three short loops are much quicker than one long one.
import type { Graph } from "../graph/graph.js";
import { doubled } from "../graph/grow.js";
import { FORWARDS } from "../graph/ways.js";
import { BLOCK, GUIDED_WIDTH } from "../tuning.js";
import { BucketQueue } from "./bucket-queue.js";
import type { Heuristic } from "./heuristic.js";
import type { Jumper } from "./jumper.js";
import { KnownCosts, TERMINAL, WAITING } from "./known-costs.js";
import { Stepper } from "./stepper.js";

export interface Mode {
  /** `FORWARDS` gives the cost of going from a source to each node, and `BACKWARDS` from each node to a source. */
  readonly way: number;
  /** A node that costs more than this is not reached. */
  readonly limit: number;
  /** No way goes on from these nodes, unless it starts there. */
  readonly terminals?: readonly number[];
  /** With this, the search jumps instead of stepping. It must go forwards. */
  readonly jumper?: Jumper | undefined;
  /** Expands and queues most of the nodes that were just taken from the queue. It puts the others in `batch`, and counts them. */
  readonly shortcut?:
    | ((graph: Graph, known: KnownCosts, queue: BucketQueue, limit: number, batch: Int32Array) => number)
    | undefined;
}

export class Search {
  readonly known: KnownCosts;
  readonly costs: Float64Array;
  /** The lowest cost of any terminal node. */
  cheapestTerminal = Infinity;
  /** How much work it has done, in the units of `tuning.ts`. */
  effort = 0;
  /** Whether its source is a wall, whose steps no node lists among its entries. */
  startsOnWall = false;
  private mode: Mode = { way: FORWARDS, limit: Infinity };
  private heuristic: Heuristic | undefined = undefined;
  private isCutShort = false;
  private readonly queue = new BucketQueue();
  /** The nodes that are being expanded. */
  readonly batch = new Int32Array(BLOCK);
  /** The heuristic's bound for each node whose cost has just fallen. */
  private bounds = new Float64Array(8 * BLOCK);
  private readonly stepper: Stepper;

  constructor(private readonly graph: Graph) {
    this.known = new KnownCosts(graph.layout.nodes);
    this.costs = this.known.costs;
    this.stepper = new Stepper(graph, this.known);
  }

  /** Whether it has reached every node that there is a way to, at any cost. */
  get isExhausted(): boolean {
    return this.queue.isEmpty && !this.isCutShort;
  }

  /** Starts afresh, with no sources. */
  begin(mode: Mode): void {
    this.known.clear();
    this.known.setTerminals(mode.terminals ?? []);
    this.queue.reset(0, this.graph.usual.bucketWidth);
    this.mode = mode;
    this.heuristic = undefined;
    this.cheapestTerminal = Infinity;
    this.isCutShort = this.startsOnWall = false;
  }

  /** Gives a node a cost, but does not go on from it. */
  assume(node: number, cost: number): void {
    this.costs[node] = cost;
    this.known.list(node);
    this.known.trim();
  }

  /** A search that goes forwards may also start on a wall. */
  addSource(node: number): void {
    const { graph, known } = this;
    this.assume(node, 0);
    if (graph.isOpen(node)) {
      known.marks[node] |= WAITING;
      this.queue.push(node, 0);
    } else {
      const from = known.count;
      this.startsOnWall = true;
      this.stepper.followAnyMoves(node, FORWARDS);
      this.file(from);
    }
  }

  /** Makes sources of some open nodes, at the costs that they were assumed to have. There must be no others. */
  resumeFrom(nodes: readonly number[]): void {
    const { queue, costs } = this;
    queue.reset(
      nodes.reduce((least, node) => Math.min(least, costs[node]), Infinity),
      this.graph.usual.bucketWidth,
    );
    for (const node of nodes) {
      this.known.marks[node] = WAITING;
      queue.push(node, costs[node]);
    }
  }

  /** Goes on until every cost is final. */
  finish(): void {
    while (this.advance(Infinity));
  }

  /**
   * Expands a batch of nodes, and tells whether there were any with a key up to `most`. Once there are none, every node
   * on a way to the heuristic's goal that costs no more than that has its final cost.
   */
  advance(most: number): boolean {
    const { queue, known, stepper, batch } = this;
    const { way, limit, jumper, shortcut } = this.mode;
    if (!queue.take(most)) return false;
    known.trim();
    const size = shortcut ? shortcut(this.graph, known, queue, limit, batch) : this.takeBatch();
    this.effort += shortcut ? queue.to - queue.from : size;
    if (size === 0) return true;

    const from = known.count;
    if (jumper === undefined) stepper.expand(batch, size, way);
    else this.effort += jumper.expand(batch, size);
    this.bound(from);
    this.file(from);
    return true;
  }

  /** Heads for the goal that a heuristic is now aimed at. What has been found so far is kept. */
  aim(heuristic: Heuristic): void {
    const { queue, known, costs } = this;
    const from = known.count;
    queue.drain((node) => {
      if ((known.marks[node] & WAITING) === 0) return;
      known.marks[node] &= TERMINAL;
      known.list(node);
    });
    this.heuristic = heuristic;
    this.bound(from);
    let least = Infinity;
    for (let i = from; i < known.count; i++)
      least = Math.min(least, costs[known.changed[i]] + this.bounds[i - from]);
    queue.reset(least, GUIDED_WIDTH * this.graph.usual.bucketWidth);
    this.file(from);
  }

  /** A node is queued each time that its cost falls. This leaves out those that have been expanded since, and counts the rest. */
  private takeBatch(): number {
    const { batch } = this;
    const { blocks, from, to } = this.queue;
    const { marks } = this.known;
    let size = 0;
    for (let i = from; i < to; i++) {
      const node = blocks[i];
      batch[size] = node;
      size += marks[node] & WAITING;
      marks[node] &= TERMINAL;
    }
    return size;
  }

  /** Asks the heuristic about the nodes that have been listed since `from`. */
  private bound(from: number): void {
    const { changed, count } = this.known;
    if (this.heuristic === undefined) return;
    while (this.bounds.length < count - from) this.bounds = doubled(this.bounds);
    this.heuristic.bound(changed, from, count, this.bounds);
  }

  /** Puts those nodes in the queue, apart from any that are terminal or over the limit. */
  private file(from: number): void {
    const { queue, costs } = this;
    const { limit } = this.mode;
    const { changed, marks } = this.known;
    const count = this.known.count | 0;
    const bounds = this.heuristic === undefined ? undefined : this.bounds;
    for (let i = from | 0; i < count; i++) {
      const node = changed[i];
      const cost = costs[node];
      if (cost > limit) {
        costs[node] = Infinity;
        this.isCutShort = true;
      } else if (marks[node] === TERMINAL && cost > 0)
        this.cheapestTerminal = Math.min(this.cheapestTerminal, cost);
      else {
        marks[node] |= WAITING;
        queue.push(node, bounds === undefined ? cost : cost + bounds[(i - from) | 0]);
      }
    }
  }
}
