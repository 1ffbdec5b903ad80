// Of the cheapest paths, one with the fewest turns.
//
// A move is *tight* if it lies on a cheapest way from the start, so the cheapest paths are just those made of tight
// moves. Straight runs of them are followed back from the goals, then from every node that those passed, and so on. The
// first round that meets the start has used the fewest runs.
import { first, opposite } from "../../directions.js";
import type { Board } from "../board.js";
import { clearLine } from "../graph/lines.js";
import { NONE } from "../graph/links.js";
import { type Zone, nodesOf } from "../search/zone.js";
import type { Path } from "../types.js";
import { limitFor } from "./rounding.js";
import { endOf, trace } from "./trace.js";

/** Ways back from the goals, as a tree. Each entry is a node, and the entry that it leads on to. */
class Runs {
  private readonly nodes: number[] = [];
  /** -1 at a goal. */
  private readonly onward: number[] = [];
  private readonly byLink = new Set<number>();
  private readonly linksTaken = new Set<number>();
  /** The entries to follow runs from in this round, and in the next. */
  private corners: number[] = [];
  private later: number[] = [];

  constructor(
    private readonly board: Board,
    /** How much rounding may have added to a cost. */
    private readonly slack: number,
  ) {}

  /** The turns of the best path, for `trace`. */
  join(start: number, goals: readonly number[]): number[] | undefined {
    const { nodes } = this;
    this.board.nodes.clear();
    this.later = goals.map((goal) => this.add(goal, -1));
    for (let seen = 0; this.later.length > 0;) {
      [this.corners, this.later] = [this.later, []];
      for (let corner = 0; corner < this.corners.length || seen < nodes.length;) {
        if (seen === nodes.length) this.runsInto(this.corners[corner++]);
        else if (nodes[seen] === start) return this.turnsFrom(seen);
        else this.linksInto(seen++);
      }
    }
    return undefined;
  }

  private add(node: number, onward: number): number {
    this.onward.push(onward);
    return this.nodes.push(node) - 1;
  }

  private isTight(from: number, to: number, cost: number): boolean {
    const { frontier } = this.board.search;
    return frontier.isSettled(from) && frontier.costs[from] + cost <= frontier.costs[to] + this.slack;
  }

  /** Each node is marked with the headings of the runs that have passed it, so no run is followed twice. */
  private runsInto(corner: number): void {
    const { graph, layout, nodes: passed } = this.board;
    const end = this.nodes[corner];
    for (let left = layout.directions(end); left !== 0; left &= left - 1) {
      const way = layout.heading(end, first(left));
      for (let entry = corner, node = end; ;) {
        const d = layout.direction(node, way);
        const before = layout.next(node, d);
        if (!this.isTight(before, node, graph.prices[node] * graph.lengths[d])) break;
        if ((graph.exits(before) & (1 << opposite(d))) === 0) break;
        const marks = passed.mark(before, 1 << way);
        if (marks & (1 << way)) break;
        entry = this.add((node = before), entry);
        if (marks === 0) this.later.push(entry);
        if (!graph.isOpen(node)) break;
      }
    }
  }

  /** Neither a link nor the step after it is a turn, so the runs into its start belong to this round. */
  private linksInto(entry: number): void {
    const { graph } = this.board;
    const { links } = graph;
    const end = this.nodes[entry];
    for (let link = links.into(end); link !== NONE; link = links.nextInto[link]) {
      const from = links.starts[link];
      if (this.linksTaken.has(link) || !graph.isOpen(from) || !this.isTight(from, end, links.costs[link]))
        continue;
      this.linksTaken.add(link);
      this.byLink.add(this.nodes.length);
      this.corners.push(this.add(from, entry));
    }
  }

  private turnsFrom(entry: number): number[] {
    const { nodes, onward } = this;
    const turns = [nodes[entry]];
    for (; onward[entry] >= 0; entry = onward[entry])
      turns.push(this.byLink.has(entry) ? ~nodes[onward[entry]] : nodes[onward[entry]]);
    return turns.reverse();
  }
}

/** `found` is a cheapest path to the zones. */
export function straighten(board: Board, start: number, zones: readonly Zone[], found: Path): Path {
  const { graph, layout, search } = board;
  const goals = nodesOf(zones);
  // The line to a lone goal turns only if it has to, and then once.
  const alone = goals.length === 1 && !layout.wraps && graph.links.count === 0;
  if (found.path.length <= 2 || (alone && clearLine(graph, start, goals[0]) !== undefined)) return found;
  const limit = limitFor(graph, found.cost * (1 + 2e-13));
  const { frontier } = search;
  search.settleUpTo(start, zones, endOf(graph, found), limit);
  const reached = goals.filter((goal) => frontier.isSettled(goal) && frontier.costs[goal] <= limit);
  const turns = new Runs(board, limit - found.cost).join(start, reached);
  return turns === undefined ? found : trace(graph, turns);
}
