// Of the cheapest paths, one with the fewest turns.
//
// A move is *tight* if it lies on a cheapest way from the start, so the cheapest paths are just those made of tight
// moves. Straight runs of them are followed back from the goals, then from every node that those passed, and so on. The
// first to meet the start has used the fewest runs.
import { DX, DY, first, opposite } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { doubled } from "../graph/grow.js";
import { NONE } from "../graph/links.js";
import type { NodeSet } from "../graph/node-set.js";
import { stepCost } from "../graph/steps.js";
import { work } from "../work.js";
import type { AStar } from "./astar.js";

/** In place of a run's heading: the entry is a goal, or the start of a link. Arriving there from any side is no turn. */
const FREE = 8;

/** Ways back from the goals, as a tree. It is kept in typed arrays, since it may hold every node of the map. */
class Runs {
  private count = 0;
  private nodes = new Int32Array(64);
  /** The entry at the other end of the run or the link, or -1 at a goal. */
  private onward = new Int32Array(64);
  private headings = new Uint8Array(64);
  /** How much more than the cheapest a path through the entry costs. */
  private excess = new Float64Array(64);
  private readonly linksTaken = new Set<number>();

  constructor(
    private readonly graph: Graph,
    private readonly search: AStar,
    /** Each node is marked with the headings of the runs that have passed it, so no run is followed twice. */
    private readonly passed: NodeSet,
    private readonly slack: number,
  ) {}

  add(node: number, onward: number, heading: number, excess: number): void {
    if (this.count === this.nodes.length) {
      this.nodes = doubled(this.nodes);
      this.onward = doubled(this.onward);
      this.headings = doubled(this.headings);
      this.excess = doubled(this.excess);
    }
    this.nodes[this.count] = node;
    this.onward[this.count] = onward;
    this.headings[this.count] = heading;
    this.excess[this.count++] = excess;
  }

  /** Grows the tree until it holds the start, and gives the nodes of the path. */
  growTo(start: number): number[] | undefined {
    // Entries are added in the order of their turns, as long as those that cost no further turn are followed first.
    for (let seen = 0, corner = 0; corner < this.count;) {
      if (seen === this.count) {
        if (this.headings[corner++] !== FREE) this.runsInto(corner - 1);
        continue;
      }
      if (this.nodes[seen] === start) return this.pathFrom(seen);
      this.linksInto(seen);
      if (this.headings[seen++] === FREE) this.runsInto(seen - 1);
    }
    return undefined;
  }

  /** The excess of a path that takes this move before going on with an excess of `sofar`. */
  private excessOf(from: number, to: number, cost: number, sofar: number): number {
    const { open } = this.search;
    return open.isSettled(from) ? sofar + (open.costs[from] + cost - open.costs[to]) : Infinity;
  }

  private runsInto(corner: number): void {
    const { graph, passed } = this;
    const { layout } = graph;
    const end = this.nodes[corner];
    const [endX, endY] = layout.point(end);
    for (let left = layout.directions(end); left !== 0; left &= left - 1) {
      const heading = layout.heading(endX, endY, first(left));
      for (let node = end, x = endX, y = endY, excess = this.excess[corner]; graph.isOpen(node);) {
        const d = layout.direction(x, y, heading);
        const before = layout.next(node, d);
        excess = this.excessOf(
          before,
          node,
          this.search.rounding.step(stepCost(graph, before, opposite(d), node)),
          excess,
        );
        if (!(excess <= this.slack) || (graph.exits(before) & (1 << opposite(d))) === 0) break;
        const marks = passed.mark(before, 1 << heading);
        if (marks & (1 << heading)) break;
        if (marks === 0) this.add(before, corner, heading, excess);
        node = before;
        x += DX[d];
        y += DY[d];
      }
    }
    work.effort++;
  }

  private linksInto(entry: number): void {
    const { graph } = this;
    const { links } = graph;
    const end = this.nodes[entry];
    if (links.into(end) === NONE) return;
    const all: number[] = [];
    for (let link = links.into(end); link !== NONE; link = links.nextInto[link]) all.push(link);
    // They are listed in the order in which they were built, which must not matter.
    all.sort((a, b) => links.starts[a] - links.starts[b] || links.costs[a] - links.costs[b]);
    for (const link of all) {
      const from = links.starts[link];
      const excess = this.excessOf(
        from,
        end,
        this.search.rounding.link(links.costs[link]),
        this.excess[entry],
      );
      if (this.linksTaken.has(link) || !graph.isOpen(from) || !(excess <= this.slack)) continue;
      this.linksTaken.add(link);
      this.add(from, entry, FREE, excess);
    }
  }

  private pathFrom(entry: number): number[] {
    const { layout } = this.graph;
    const path = [this.nodes[entry]];
    for (; this.onward[entry] >= 0; entry = this.onward[entry]) {
      const end = this.nodes[this.onward[entry]];
      if (this.headings[entry] === FREE) path.push(end);
      for (let node = path[path.length - 1]; node !== end; path.push(node))
        node = layout.next(
          node,
          layout.direction(layout.x(node), layout.y(node), opposite(this.headings[entry])),
        );
    }
    return path;
  }
}

/** The nodes of such a path. The search must have taken one step at a time, and have just settled `found`, which is a goal. */
export function fewestTurns(
  graph: Graph,
  search: AStar,
  scratch: NodeSet,
  start: number,
  goals: readonly number[],
  found: number,
): number[] {
  const { open } = search;
  const total = open.costs[found];
  // Rounding can part two paths that really cost the same. This allows for it once in the whole path, and never by as much as a step.
  const slack = Math.min(total / 0x40000000, graph.lowest.value / 1024);
  while (search.next() >= 0 && open.level <= total + slack);
  const runs = new Runs(graph, search, scratch, slack);
  const reached = goals.filter((goal) => open.isSettled(goal) && open.costs[goal] <= total + slack);
  for (const goal of reached.sort((a, b) => a - b)) runs.add(goal, -1, FREE, open.costs[goal] - total);
  scratch.clear();
  return runs.growTo(start) ?? open.ancestry(found);
}
