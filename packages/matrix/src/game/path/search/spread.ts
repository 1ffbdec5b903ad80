import { ALL, LEFT, RIGHT, STRAIGHT, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { UNEVEN } from "../graph/shapes.js";

/** Which moves a spread follows: those out of each node, those into it, or both. */
export const FORWARDS = 1;
export const BACKWARDS = 2;
export const BOTH_WAYS = 3;

const ALONG_ROW = (1 << LEFT) | (1 << RIGHT);
const UNUSED = /* @__PURE__ */ new Uint8Array(0);

/** What one spread saw, as a stretch of the list of runs. */
export interface Piece {
  readonly from: number;
  readonly to: number;
}

/**
 * A fill that ignores costs, and so only tells what is connected. It takes a *run* of nodes along a row at once, which
 * makes it many times as fast as A*, and it can be done a little at a time.
 */
export class Spread {
  /** How many nodes it has seen since it began, and the work that took, in the units of a search's effort. */
  size = 0;
  effort = 0;
  /** Each run's first node, and the one after its last. Those before `kept` are from earlier spreads. */
  private readonly runs: number[] = [];
  private kept = 0;
  /** 1 for each node of a run. It is made on first use. */
  private seen = UNUSED;
  /** Nodes that have been met, whose runs may not have been taken yet. */
  private waiting: number[] = [];
  /** The directions to follow out of each node, and into it. */
  private outwards = 0;
  private inwards = 0;
  /** A diagonal step that needs an open cell beside it connects nothing that straight steps do not. */
  private readonly directions: number;

  constructor(private readonly graph: Graph) {
    this.directions = graph.forbidden === undefined && graph.tables.moves[STRAIGHT] === 0 ? STRAIGHT : ALL;
  }

  /** Starts from some open nodes. */
  begin(seeds: readonly number[], ways: number): void {
    const { graph, directions } = this;
    this.outwards = ways & FORWARDS ? directions : 0;
    this.inwards = ways & BACKWARDS ? directions : 0;
    if (this.seen === UNUSED) this.seen = new Uint8Array(graph.layout.nodes);
    this.clear();
    this.size = this.effort = 0;
    this.waiting = seeds.slice();
  }

  /** Goes on until it has spent more than `budget` in effort, and tells whether it has finished. */
  advance(budget: number): boolean {
    const { seen, waiting } = this;
    for (let node, end = this.effort + budget; this.effort <= end && (node = waiting.pop()) !== undefined;)
      if (seen[node] === 0) this.takeRun(node);
    return waiting.length === 0;
  }

  has(node: number): boolean {
    return this.runs.length > 0 && this.seen[node] !== 0;
  }

  /** The nodes that it has seen since it began. */
  list(): number[] {
    const { runs } = this;
    const nodes: number[] = [];
    for (let i = this.kept; i < runs.length; i += 2)
      for (let node = runs[i]; node < runs[i + 1]; node++) nodes.push(node);
    return nodes;
  }

  /** Writes a value for each of those nodes, or for those of a piece that is still kept. */
  paint(array: Uint8Array | Int32Array, value: number, piece?: Piece): void {
    const { runs } = this;
    for (let i = piece?.from ?? this.kept, to = piece?.to ?? runs.length; i < to; i += 2) {
      const end = runs[i + 1];
      if (end - runs[i] > 16) array.fill(value, runs[i], end);
      else for (let node = runs[i]; node < end; node++) array[node] = value;
    }
  }

  /** Keeps what has been seen so far, which must be all that there was to see. Later spreads count it as done. */
  keep(): Piece {
    const from = this.kept;
    return { from, to: (this.kept = this.runs.length) };
  }

  isKept(node: number): boolean {
    this.clear();
    return this.has(node);
  }

  forget(): void {
    this.kept = 0;
  }

  private clear(): void {
    if (this.runs.length === this.kept) return;
    this.paint(this.seen, 0);
    this.runs.length = this.kept;
  }

  private takeRun(met: number): void {
    const { graph, seen, outwards, inwards } = this;
    const { layout, moves, entries, shapes } = graph;
    const x = layout.x(met);
    // Runs get longer as the spread goes on, so that a short spread on a wide map stays short.
    const reach = 8 + (this.size >> 1);
    const leftmost = met - Math.min(reach, x);
    const rightmost = met + Math.min(reach, layout.width - 1 - x);
    let start = met;
    while (
      start > leftmost &&
      seen[start - 1] === 0 &&
      ((moves[start] & outwards) | (entries[start] & inwards)) & (1 << LEFT)
    )
      start--;
    // Where no step is forbidden, open neighbours are connected. So of steps that are side by side, the first will do.
    const forbids = graph.forbidden !== undefined;
    let node = start;
    let steps: number;
    for (let needless = 1 << RIGHT; ; node++) {
      seen[node] = 1;
      steps = (moves[node] & outwards) | (entries[node] & inwards);
      if ((steps & ~needless) !== 0) this.meet(node, steps & ~needless);
      needless = forbids && (shapes[node] | shapes[node + 1]) >= UNEVEN ? ALONG_ROW : steps | ALONG_ROW;
      if (node >= met && (node === rightmost || (steps & (1 << RIGHT)) === 0 || seen[node + 1] !== 0)) break;
    }
    this.meet(node, steps & (1 << RIGHT));
    this.runs.push(start, node + 1);
    this.size += node + 1 - start;
    this.effort += 1 + ((node - start) >> 3);
    if (graph.links.count > 0) for (; node >= start; node--) this.meetLinks(node);
  }

  private meet(node: number, steps: number): void {
    for (let left = steps; left !== 0; left &= left - 1) {
      const next = this.graph.layout.next(node, first(left));
      if (this.seen[next] === 0) this.waiting.push(next);
    }
  }

  private meetLinks(node: number): void {
    const { graph, waiting, outwards, inwards } = this;
    const { links } = graph;
    for (let link = outwards ? links.from(node) : NONE; link !== NONE; link = links.nextFrom[link])
      if (graph.isOpen(links.ends[link])) waiting.push(links.ends[link]);
    for (let link = inwards ? links.into(node) : NONE; link !== NONE; link = links.nextInto[link])
      if (graph.isOpen(links.starts[link])) waiting.push(links.starts[link]);
  }
}
