import { first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";

/** A pocket this small is looked for around the goal before the start's own area is walked. */
const POCKET = 4096;

/**
 * Labels of connected areas, which settle that a goal is cut off without a search. They are learnt from searches that
 * fail, so a map where none does pays nothing. A one-way step joins two areas, like any other.
 */
export class Areas {
  private labels: Int32Array | undefined = undefined;
  /** Labels up to `stale` are out of date, and count as none. */
  private stale = 0;
  private latest = 0;

  constructor(private readonly graph: Graph) {}

  forget(): void {
    this.stale = this.latest;
  }

  /** Whether two open nodes are known to have no way between them. */
  apart(a: number, b: number): boolean {
    const { labels } = this;
    return labels !== undefined && labels[a] !== labels[b] && Math.max(labels[a], labels[b]) > this.stale;
  }

  /** Labels the area of one of two open nodes, if it has no more than `budget` nodes. */
  learn(start: number, goal: number, budget: number): void {
    if (this.isKnown(start) || this.isKnown(goal)) return;
    if (this.label(goal, Math.min(budget, POCKET)) === undefined) this.label(start, budget);
  }

  /** Labels every area, and gives the nodes of the largest. */
  learnAll(): readonly number[] {
    this.forget();
    let largest: readonly number[] = [];
    for (let node = 0; node < this.graph.layout.nodes; node++) {
      const area = this.graph.isOpen(node) && !this.isKnown(node) ? this.label(node, Infinity) : undefined;
      if (area !== undefined && area.length > largest.length) largest = area;
    }
    return largest;
  }

  private isKnown(node: number): boolean {
    return this.labels !== undefined && this.labels[node] > this.stale;
  }

  private label(seed: number, budget: number): number[] | undefined {
    const { layout, moves, entries } = this.graph;
    const labels = (this.labels ??= new Int32Array(layout.nodes));
    const label = ++this.latest;
    const area = [seed];
    labels[seed] = label;
    for (let i = 0; i < area.length; i++) {
      if (area.length > budget) {
        for (const node of area) labels[node] = 0;
        return undefined;
      }
      const node = area[i];
      for (let left = moves[node] | entries[node]; left !== 0; left &= left - 1) {
        const next = layout.next(node, first(left));
        if (labels[next] === label) continue;
        labels[next] = label;
        area.push(next);
      }
    }
    return area;
  }
}
