// Of the cheapest paths, one with the fewest turns.
//
// Straight runs of tight steps are followed back from the goals, then from every node that those passed, and so on. The
// first to meet the start has used the fewest runs.
import { DX, DY, first, opposite } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import type { NodeSet } from "../graph/node-set.js";
import { LINK, type CheapestWays, type Route } from "./route.js";

/** In place of a run's heading: the entry is a goal, or the start of a link. Arriving there from any side is no turn. */
const FREE = 8;

/** Ways back from the goals, as a tree. */
class Runs {
  private readonly nodes: number[] = [];
  /** The entry at the other end of the run or the link, or -1 at a goal. */
  private readonly onward: number[] = [];
  private readonly headings: number[] = [];
  /** The nodes whose links have been followed back. */
  private readonly linked = new Set<number>();

  constructor(
    private readonly layout: Layout,
    private readonly ways: CheapestWays,
    /** Each node is marked with the headings of the runs that have passed it, so no run is followed twice. */
    private readonly passed: NodeSet,
  ) {}

  add(node: number, onward: number, heading: number): void {
    this.nodes.push(node);
    this.onward.push(onward);
    this.headings.push(heading);
  }

  /** Grows the tree until it holds the start, and gives the way from there. */
  growTo(start: number): Route | undefined {
    // Entries are added in the order of their turns, as long as those that cost no further turn are followed first.
    for (let seen = 0, corner = 0; corner < this.nodes.length;) {
      if (seen === this.nodes.length) {
        if (this.headings[corner++] !== FREE) this.runsInto(corner - 1);
        continue;
      }
      if (this.nodes[seen] === start) return this.routeFrom(seen);
      this.linksInto(seen);
      if (this.headings[seen++] === FREE) this.runsInto(seen - 1);
    }
    return undefined;
  }

  private runsInto(corner: number): void {
    const { layout, ways, passed } = this;
    const end = this.nodes[corner];
    const [endX, endY] = layout.point(end);
    for (let left = layout.directions(end); left !== 0; left &= left - 1) {
      const heading = layout.heading(endX, endY, first(left));
      for (let node = end, x = endX, y = endY; ;) {
        const d = layout.direction(x, y, heading);
        const before = layout.next(node, d);
        if (!ways.allows(before, opposite(d), node)) break;
        const marks = passed.mark(before, 1 << heading);
        if (marks & (1 << heading)) break;
        if (marks === 0) this.add(before, corner, heading);
        node = before;
        x += DX[d];
        y += DY[d];
      }
    }
  }

  private linksInto(entry: number): void {
    const end = this.nodes[entry];
    if (this.linked.has(end)) return;
    for (const from of this.ways.linksInto(end)) {
      this.linked.add(end);
      this.add(from, entry, FREE);
    }
  }

  private routeFrom(entry: number): Route {
    const { layout } = this;
    const route: number[] = [];
    for (; this.onward[entry] >= 0; entry = this.onward[entry]) {
      const end = this.nodes[this.onward[entry]];
      if (this.headings[entry] === FREE) route.push(LINK + end);
      else
        for (let node = this.nodes[entry]; node !== end; node = layout.next(node, route[route.length - 1]))
          route.push(layout.direction(layout.x(node), layout.y(node), opposite(this.headings[entry])));
    }
    return route;
  }
}

/** `goals` must all cost the same, and be in ascending order. */
export function fewestTurns(
  layout: Layout,
  ways: CheapestWays,
  visited: NodeSet,
  start: number,
  goals: readonly number[],
): Route | undefined {
  const runs = new Runs(layout, ways, visited);
  for (const goal of goals) runs.add(goal, -1, FREE);
  visited.clear();
  return runs.growTo(start);
}
