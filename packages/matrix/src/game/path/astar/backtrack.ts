// Chooses among the cheapest paths, after a search that took one step at a time.
//
// Which of the tied nodes A* has settled depends on its heuristic, so its parents cannot be used. The path is instead defined
// by the graph alone: go back from the goal, and always take the *preferred* move among those that are on a cheapest way
// from the start. For a settled node, its cost tells. Any other can only be on such a way if the heuristic is exact there,
// and then a depth-first search finds out.
import { centerX, centerY } from "../../adjacency.js";
import { DX, DY, first, isDiagonal, opposite } from "../../directions.js";
import type { Board } from "../board.js";
import type { Box } from "../graph/box.js";
import type { Graph } from "../graph/graph.js";
import { shorter } from "../graph/layout.js";
import { NONE } from "../graph/links.js";
import { stepCost } from "../graph/steps.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { work } from "../work.js";
import type { AStar } from "./astar.js";

export class Backtrack {
  private readonly graph: Graph;
  private readonly search: AStar;
  private readonly landmarks: Landmarks | undefined;
  private readonly startBox: Box;
  /** A way that takes a link costs more than this. */
  private readonly linkBound: number;
  /** For a start on a wall, which no node lists among its entries: the cost of its step to each neighbour. */
  private readonly firstSteps: Map<number, number> | undefined;
  /** The straight line from the goal to the start, in half cells. */
  private goalX = 0;
  private goalY = 0;
  private lineX = 0;
  private lineY = 0;
  /** What {@link choose} has found besides the node. */
  private chosenCost = 0;
  private chosenHeading = 0;

  /** The search must have just settled a goal, at a cost of `total`. */
  constructor(
    { graph, search, landmarks, box }: Board,
    private readonly start: number,
    private readonly total: number,
    private readonly direct: boolean,
  ) {
    this.graph = graph;
    this.search = search;
    this.landmarks = landmarks;
    this.startBox = box.at(start);
    this.linkBound = graph.ground.toNearestLink(this.startBox);
    if (graph.isOpen(start)) return;
    const steps = (this.firstSteps = new Map<number, number>());
    graph.eachMoveFrom(start, (to, cost) =>
      steps.set(to, Math.min(graph.rounding.step(cost), steps.get(to) ?? Infinity)),
    );
  }

  /** The nodes of the path to the first of these goals, in the matrix, that costs `total`. */
  toFirstOf(goals: readonly number[]): number[] {
    const tied =
      goals.length === 1
        ? goals
        : goals.filter((goal) => this.mayCost(goal, this.total)).sort((a, b) => a - b);
    // The goal that the search has settled is among them, so this ends.
    for (let i = 0; ; i++) {
      const nodes = this.pathTo(tied[i]);
      if (nodes !== undefined) return nodes;
    }
  }

  /** Whether the cheapest way to a node may cost exactly this. It cannot cost less, if the node leads on to a goal. */
  private mayCost(node: number, cost: number): boolean {
    const { open, heuristic } = this.search;
    if (open.isReached(node) && open.costs[node] === cost) return true;
    if (open.isSettled(node) || cost <= 0 || cost + heuristic.atNode(node) < this.total) return false;
    // The step out of a wall may have any cost.
    if (this.firstSteps !== undefined) return this.boundFromStart(node) <= cost + 2 * this.graph.lowest.value;
    return this.boundFromStart(node) <= cost && (this.landmarks?.between(this.start, node) ?? 0) <= cost;
  }

  /** The nodes of the path to a goal, from the start; or `undefined` if that goal costs more than `total`. */
  private pathTo(goal: number): number[] | undefined {
    this.aimLine(goal);
    const nodes = [goal];
    const costs = [this.total];
    const headings = [-1];
    for (let top = 0; nodes[top] !== this.start; work.effort++) {
      const before = this.choose(nodes[top], costs[top], headings[top]);
      if (before < 0) {
        this.search.open.ruleOut(nodes[top]);
        if (--top < 0) return undefined;
        nodes.pop();
      } else {
        nodes[++top] = before;
        costs[top] = this.chosenCost;
        headings[top] = this.chosenHeading;
      }
    }
    return nodes.reverse();
  }

  /** The preferred node before this one, of those that may be on a cheapest way; or -1. */
  private choose(node: number, cost: number, lastHeading: number): number {
    const { graph } = this;
    const { layout, links, rounding } = graph;
    if (this.firstSteps?.get(node) === cost) return this.start;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    let best = -1;
    let bestRank = Infinity;
    for (let left = graph.entries[node]; left !== 0; left &= left - 1) {
      const d = first(left);
      const heading = layout.heading(x, y, d);
      const rank = this.direct ? this.offLine(x + DX[d], y + DY[d], d) : this.turning(heading, lastHeading);
      if (rank >= bestRank) continue;
      const before = layout.next(node, d);
      const rest = cost - rounding.step(stepCost(graph, before, opposite(d), node));
      if (!this.mayCost(before, rest)) continue;
      best = before;
      bestRank = rank;
      this.chosenCost = rest;
      this.chosenHeading = heading;
    }
    if (best >= 0) return best;
    // Links are listed in the order in which they were built, so the one that starts first in the matrix is preferred.
    for (let link = links.into(node); link !== NONE; link = links.nextInto[link]) {
      const before = links.starts[link];
      const rest = cost - rounding.link(links.costs[link]);
      if ((best >= 0 && before > best) || !graph.isOpen(before) || !this.mayCost(before, rest)) continue;
      best = before;
      this.chosenCost = rest;
      this.chosenHeading = -1;
    }
    return best;
  }

  /** Prefers long runs. But where a diagonal is as cheap as a straight step, a run of them would swing wide. */
  private turning(heading: number, lastHeading: number): number {
    const { layout } = this.graph;
    const swings = layout.squares && isDiagonal(heading) && layout.lengths[0] === 1;
    return (swings ? 2 : 0) + (heading === lastHeading ? 0 : 1);
  }

  /** Prefers the cell that is nearest to the line, and then a straight step. */
  private offLine(x: number, y: number, d: number): number {
    return (
      2 * Math.abs(this.offsetX(x, y) * this.lineY - this.offsetY(x, y) * this.lineX) +
      (isDiagonal(d) ? 1 : 0)
    );
  }

  private aimLine(goal: number): void {
    const { layout } = this.graph;
    const [goalX, goalY] = layout.point(goal);
    const [x, y] = layout.point(this.start);
    this.goalX = centerX(layout.adjacency, goalX, goalY);
    this.goalY = centerY(layout.adjacency, goalX, goalY);
    this.lineX = this.offsetX(x, y);
    this.lineY = this.offsetY(x, y);
  }

  private offsetX(x: number, y: number): number {
    const { adjacency, wrapsX, width } = this.graph.layout;
    const offset = centerX(adjacency, x, y) - this.goalX;
    return wrapsX ? shorter(offset, 2 * width) : offset;
  }

  private offsetY(x: number, y: number): number {
    const { adjacency, wrapsY, height } = this.graph.layout;
    const offset = centerY(adjacency, x, y) - this.goalY;
    return wrapsY ? shorter(offset, 2 * height) : offset;
  }

  private boundFromStart(node: number): number {
    return Math.min(this.linkBound, this.graph.ground.between(this.startBox, node));
  }
}
