import { ALL, STRAIGHT, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { NodeSet } from "../graph/node-set.js";

/** Which moves a spread follows: those out of each node, those into it, or both. */
export const FORWARDS = 1;
export const BACKWARDS = 2;
export const BOTH_WAYS = 3;

/**
 * A breadth-first search that ignores costs, and so only tells what is connected. It takes about a tenth of the time
 * that A* does for each node, and can be run a little at a time.
 */
export class Spread {
  readonly seen: NodeSet;
  /** The first `kept` nodes of `seen` are from earlier spreads, and count as done. */
  kept = 0;
  private done = 0;
  private ways = FORWARDS;
  /** A diagonal step that needs an open cell beside it connects nothing that straight steps do not. */
  private readonly directions: number;

  constructor(private readonly graph: Graph) {
    this.seen = new NodeSet(graph.layout.nodes);
    this.directions = graph.forbidden === undefined && graph.tables.moves[STRAIGHT] === 0 ? STRAIGHT : ALL;
  }

  /** Starts from some open nodes. */
  begin(seeds: readonly number[], ways: number): void {
    this.seen.clear(this.kept);
    this.done = this.kept;
    this.ways = ways;
    for (const seed of seeds) this.seen.add(seed);
  }

  /** Goes on from at most `budget` more nodes, and tells whether it has finished. */
  advance(budget: number): boolean {
    const { graph, seen, directions } = this;
    const { layout, moves, entries } = graph;
    const outwards = this.ways & FORWARDS ? directions : 0;
    const inwards = this.ways & BACKWARDS ? directions : 0;
    const linked = graph.links.count > 0;
    const end = Math.min(layout.nodes, this.done + budget) | 0;
    let { done } = this;
    for (; done < seen.size && done < end; done++) {
      const node = seen.nodes[done];
      for (let left = (moves[node] & outwards) | (entries[node] & inwards); left !== 0; left &= left - 1)
        seen.add(layout.next(node, first(left)));
      if (linked) this.takeLinks(node);
    }
    this.done = done;
    return done === seen.size;
  }

  /** Keeps what has been seen so far, which must be all that there was to see. */
  keep(): void {
    this.kept = this.seen.size;
  }

  isKept(node: number): boolean {
    this.seen.clear(this.kept);
    return this.seen.has(node);
  }

  forget(): void {
    this.kept = 0;
  }

  private takeLinks(node: number): void {
    const { graph, seen, ways } = this;
    const { links } = graph;
    for (let link = ways & FORWARDS ? links.from(node) : NONE; link !== NONE; link = links.nextFrom[link])
      if (graph.isOpen(links.ends[link])) seen.add(links.ends[link]);
    for (let link = ways & BACKWARDS ? links.into(node) : NONE; link !== NONE; link = links.nextInto[link])
      if (graph.isOpen(links.starts[link])) seen.add(links.starts[link]);
  }
}
