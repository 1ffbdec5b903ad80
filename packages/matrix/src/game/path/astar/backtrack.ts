// Chooses among the cheapest paths, after a search that took one step at a time.
//
// Which of the tied nodes A* has settled depends on its heuristic, so its parents cannot be used. The path is instead defined
// by the graph alone: go back from the goal, and always take the *preferred* move among those that are on a cheapest way
// from the start. For a settled node, its cost tells. Any other can only be on such a way if the heuristic is exact there,
// and then a depth-first search finds out.
import { first, opposite } from "../../directions.js";
import type { Board } from "../board.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { stepCost } from "../graph/steps.js";
import { work } from "../work.js";
import type { AStar } from "./astar.js";
import { BY_LINK } from "./open-list.js";
import { Preference } from "./preference.js";

/** A move that waits to be tried: the node where it starts, and what it must cost to get there. */
interface Move {
  readonly node: number;
  readonly cost: number;
  readonly heading: number;
  readonly rank: number;
  /** The next move on the way to the goal. */
  readonly onward: Move | undefined;
}

/** Any step is preferred to any link. Among links, the one that starts first in the matrix is. */
const LINK_RANK = 2 ** 50;

export class Backtrack {
  private readonly graph: Graph;
  private readonly search: AStar;
  /** A way that takes a link costs more than this. */
  private readonly linkBound: number;
  /** For a start on a wall, which no node lists among its entries: the cost of its step to each neighbour. */
  private readonly firstSteps: Map<number, number> | undefined;

  /** The search must have just settled a goal, at a cost of `total`. */
  constructor(
    private readonly board: Board,
    private readonly start: number,
    private readonly total: number,
  ) {
    const graph = (this.graph = board.graph);
    this.search = board.search;
    this.linkBound = graph.ground.toNearestLink(board.box.at(start));
    if (graph.isOpen(start)) return;
    const steps = (this.firstSteps = new Map<number, number>());
    graph.eachMoveFrom(start, (to, cost) =>
      steps.set(to, Math.min(graph.rounding.step(cost), steps.get(to) ?? Infinity)),
    );
  }

  /** The nodes of the path to the first of these goals, in the matrix, that costs `total`. */
  toFirstOf(goals: readonly number[], direct: boolean): number[] {
    const tied = goals.filter((goal) => this.mayCost(goal, this.total)).sort((a, b) => a - b);
    // The goal that the search has settled is among them, so this ends.
    for (let i = 0; ; i++) {
      const nodes = this.pathTo(tied[i], new Preference(this.graph.layout, this.start, tied[i], direct));
      if (nodes !== undefined) return nodes;
    }
  }

  private pathTo(goal: number, preference: Preference): number[] | undefined {
    const { start, search } = this;
    const { open } = search;
    const stack: Move[] = [{ node: goal, cost: this.total, heading: -1, rank: 0, onward: undefined }];
    for (let move; (move = stack.pop()) !== undefined; work.effort++) {
      const { node } = move;
      if (!this.mayCost(node, move.cost)) continue;
      if (node === start) return nodesFrom(move);
      if (this.firstSteps?.get(node) === move.cost) return [start, ...nodesFrom(move)];
      // If this search ever comes back to the node, it has failed from there.
      open.ruleOut(node);
      this.pushMovesInto(move, preference, stack);
    }
    return undefined;
  }

  /** Whether the cheapest way to a node may cost as little as this. */
  private mayCost(node: number, cost: number): boolean {
    const { graph, board } = this;
    const { open } = this.search;
    if (open.isReached(node) && open.costs[node] === cost) return true;
    if (open.isSettled(node) || cost <= 0) return false;
    const bound = Math.min(this.linkBound, graph.ground.between(board.box, node));
    // The step out of a wall may have any cost.
    if (this.firstSteps !== undefined) return bound <= cost + 4 * graph.lowest.value;
    return bound <= cost && (board.landmarks?.between(this.start, node) ?? 0) <= cost;
  }

  /** Pushes the moves into a node that may be on a cheapest way, with the preferred one last. */
  private pushMovesInto(onward: Move, preference: Preference, stack: Move[]): void {
    const { layout } = this.graph;
    const { open, heuristic, successors } = this.search;
    this.listMovesInto(onward);
    heuristic.bound(successors);
    const { count, nodes, arrivals, costs, bounds } = successors;
    const y = layout.y(onward.node);
    const x = onward.node - layout.node(0, y);
    for (let i = 0, bottom = stack.length; i < count; i++) {
      const node = nodes[i];
      // A* has settled every node that the heuristic puts below the total.
      if (open.isSettled(node) ? open.costs[node] !== costs[i] : costs[i] + bounds[i] < this.total) continue;
      const d = arrivals[i];
      const rank = d === BY_LINK ? LINK_RANK + node : preference.rank(x, y, d, onward.heading);
      const move = {
        node,
        cost: costs[i],
        heading: d === BY_LINK ? -1 : layout.heading(x, y, d),
        rank,
        onward,
      };
      let at = stack.push(move) - 1;
      for (; at > bottom && stack[at - 1].rank < rank; at--) stack[at] = stack[at - 1];
      stack[at] = move;
    }
  }

  private listMovesInto({ node, cost }: Move): void {
    const { graph } = this;
    const { layout, links, rounding } = graph;
    const { open, successors } = this.search;
    let count = 0;
    for (let left = graph.entries[node]; left !== 0; left &= left - 1) {
      const d = first(left);
      const before = layout.next(node, d);
      const rest = cost - rounding.step(stepCost(graph, before, opposite(d), node));
      if (!open.isSettled(before) || open.costs[before] === rest) successors.put(count++, before, d, rest);
    }
    successors.count = count;
    for (let link = links.into(node); link !== NONE; link = links.nextInto[link]) {
      if (!graph.isOpen(links.starts[link])) continue;
      successors.makeRoom();
      successors.put(
        successors.count++,
        links.starts[link],
        BY_LINK,
        cost - rounding.link(links.costs[link]),
      );
    }
  }
}

function nodesFrom(start: Move): number[] {
  const nodes: number[] = [];
  for (let move: Move | undefined = start; move !== undefined; move = move.onward) nodes.push(move.node);
  return nodes;
}
