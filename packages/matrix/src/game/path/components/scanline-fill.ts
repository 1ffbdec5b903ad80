import { ALL, LEFT, RIGHT, STRAIGHT, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { UNEVEN } from "../graph/neighbor-masks.js";
import { FILL_NODES_PER_EFFORT } from "../tuning.js";

const ALONG_ROW = (1 << LEFT) | (1 << RIGHT);
const SEEN = 1;
const KEPT = 2;
const UNUSED = /* @__PURE__ */ new Uint8Array(0);

/**
 * A flood fill that ignores costs, and so only tells what is connected. It takes a *run* of nodes along a row at once, which
 * makes it many times as fast as A*, and it can be done a little at a time.
 */
export class ScanlineFill {
  /** How many nodes it has seen since it began. */
  size = 0;
  /** How much work it has done, in the units of `tuning.ts`. */
  effort = 0;
  /** Each run's first node, and the one after its last. Those before `kept` are from earlier fills. */
  private readonly runs: number[] = [];
  private kept = 0;
  /** `SEEN` or `KEPT` for each node of a run. It is made on first use. */
  private seen = UNUSED;
  /** Nodes that have been met, whose runs may not have been taken yet. */
  private waiting: number[] = [];
  /** The directions to follow out of each node, and into it. */
  private outwards = 0;
  private inwards = 0;
  /** A diagonal step that needs a clear way round connects nothing that straight steps do not. */
  private readonly directions: number;

  constructor(private readonly graph: Graph) {
    this.directions = graph.tables.moves[STRAIGHT] === 0 ? STRAIGHT : ALL;
  }

  /** Starts from some open nodes. */
  begin(seeds: readonly number[], ways: number): void {
    const { graph, directions } = this;
    this.outwards = ways & FORWARDS ? directions : 0;
    this.inwards = ways & BACKWARDS ? directions : 0;
    if (this.seen === UNUSED) this.seen = new Uint8Array(graph.layout.nodes);
    this.clear();
    this.size = 0;
    this.waiting = seeds.slice();
  }

  /** Goes on until it has spent `budget` in effort, and tells whether it has finished. */
  advance(budget: number): boolean {
    const { seen, waiting } = this;
    for (let node, end = this.effort + budget; this.effort < end && (node = waiting.pop()) !== undefined;)
      if (seen[node] === 0) this.takeRun(node);
    return waiting.length === 0;
  }

  has(node: number): boolean {
    return this.runs.length > 0 && this.seen[node] !== 0;
  }

  /** Visits the nodes that it has seen since it began. */
  forEach(visit: (node: number) => void): void {
    const { runs } = this;
    for (let i = this.kept; i < runs.length; i += 2)
      for (let node = runs[i]; node < runs[i + 1]; node++) visit(node);
  }

  /** Keeps what has been seen, which must be all that there was to see. Later fills count it as done, until {@link forget}. */
  keep(): void {
    this.forEach((node) => (this.seen[node] = KEPT));
    this.kept = this.runs.length;
  }

  isKept(node: number): boolean {
    return this.kept > 0 && this.seen[node] === KEPT;
  }

  forget(): void {
    this.kept = 0;
  }

  private clear(): void {
    this.forEach((node) => (this.seen[node] = 0));
    this.runs.length = this.kept;
  }

  private takeRun(met: number): void {
    const { graph, seen, outwards, inwards } = this;
    const { layout, moves, entries, masks } = graph;
    const x = layout.x(met);
    // Runs get longer as the fill goes on, so that a short fill on a wide map stays short.
    const reach = FILL_NODES_PER_EFFORT + (this.size >> 1);
    const leftmost = met - Math.min(reach, x);
    const rightmost = met + Math.min(reach, layout.width - 1 - x);
    const before = this.waiting.length;
    let start = met;
    while (
      start > leftmost &&
      seen[start - 1] === 0 &&
      ((moves[start] & outwards) | (entries[start] & inwards)) & (1 << LEFT)
    )
      start--;
    // Where no step is forbidden, open neighbours are connected. So of steps that are side by side, the first will do.
    const forbids = graph.everRefused > 0;
    let node = start;
    let steps: number;
    for (let needless = 1 << RIGHT; ; node++) {
      seen[node] = SEEN;
      steps = (moves[node] & outwards) | (entries[node] & inwards);
      if ((steps & ~needless) !== 0) this.meet(node, steps & ~needless);
      needless = forbids && (masks[node] | masks[node + 1]) >= UNEVEN ? ALONG_ROW : steps | ALONG_ROW;
      if (node >= met && (node === rightmost || (steps & (1 << RIGHT)) === 0 || seen[node + 1] !== 0)) break;
    }
    this.meet(node, steps & (1 << RIGHT));
    this.runs.push(start, node + 1);
    this.size += node + 1 - start;
    this.effort += 1 + (((node - start + 4 * (this.waiting.length - before)) / FILL_NODES_PER_EFFORT) | 0);
    if (graph.links.count > 0) for (; node >= start; node--) this.meetLinks(node);
  }

  private meet(node: number, steps: number): void {
    for (let left = steps; left !== 0; left &= left - 1) {
      const next = this.graph.layout.next(node, first(left));
      if (this.seen[next] === 0) this.waiting.push(next);
    }
  }

  private meetLinks(node: number): void {
    if (this.outwards) this.graph.eachLink(node, FORWARDS, this.meetLinked);
    if (this.inwards) this.graph.eachLink(node, BACKWARDS, this.meetLinked);
  }

  private readonly meetLinked = (node: number): void => {
    this.waiting.push(node);
  };
}
