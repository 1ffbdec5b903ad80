import type { Point } from "../../../types.js";
import { DX, DY } from "../../directions.js";
import type { Path } from "../types.js";
import type { Graph } from "./graph.js";
import { squareLine } from "./lines.js";
import { stepCost, usualCost } from "./steps.js";

/** Lists the cells of a path, and adds up its real cost. So one path has one cost, whichever query gives it. */
export class PathBuilder {
  private readonly points: Point[];
  private length = 1;
  private x: number;
  private y: number;
  // The prices of diagonal steps are summed apart, so that with whole prices the order of the steps makes no difference.
  private straight = 0;
  private diagonal = 0;

  /** The path will have at least this many `moves`. Making room for them is quicker than letting it grow. */
  constructor(
    private readonly graph: Graph,
    private node: number,
    moves: number,
  ) {
    this.x = graph.layout.x(node);
    this.y = graph.layout.y(node);
    this.points = new Array<Point>(moves + 1);
    this.points[0] = [this.x, this.y];
  }

  get cost(): number {
    return this.straight + usualCost(this.diagonal, this.graph.lengths[0]);
  }

  /** Takes `count` steps in one direction. They must be allowed, and all cost the same. */
  run(d: number, count: number): void {
    const { graph, points } = this;
    const { layout, prices } = graph;
    const length = graph.lengths[d];
    const next = layout.next(this.node, d);
    const cost = stepCost(graph, this.node, d, next);
    const isDiagonal = length !== 1 && cost === usualCost(prices[next], length);
    const share = isDiagonal ? prices[next] : cost;
    let sum = isDiagonal ? this.diagonal : this.straight;
    let { x, y } = this;
    const dx = DX[d];
    const dy = DY[d];
    for (let i = this.length, end = (this.length += count); i < end; i++) {
      points[i] = layout.wraps
        ? layout.point(layout.nodeAround((x += dx), (y += dy)))
        : [(x += dx), (y += dy)];
      sum += share;
    }
    this.node = layout.nodeAround(x, y);
    this.x = x;
    this.y = y;
    if (isDiagonal) this.diagonal = sum;
    else this.straight = sum;
  }

  /** On squares that do not wrap, follows the line to a node. All its cells must have one price. */
  lineTo(to: number): void {
    const { layout } = this.graph;
    const { first, firstCount, second, secondCount } = squareLine(
      layout,
      layout.x(to) - this.x,
      layout.y(to) - this.y,
    );
    if (firstCount > 0) this.run(first, firstCount);
    if (secondCount > 0) this.run(second, secondCount);
  }

  /** Takes the cheapest move to a node, and tells whether there is one. */
  moveTo(to: number): boolean {
    const { graph, node } = this;
    const d = graph.cheapestStep(node, to);
    if (d >= 0) {
      this.run(d, 1);
      return true;
    }
    const cost = graph.linkCost(node, to);
    if (cost === Infinity) return false;
    this.straight += cost;
    this.points[this.length++] = [this.x, this.y] = graph.layout.point((this.node = to));
    return true;
  }

  finish(): Path {
    return { path: this.points, cost: this.cost };
  }
}

/** The path through some nodes, each of which is one move from the last. */
export function pathThrough(graph: Graph, nodes: readonly number[]): Path {
  const builder = new PathBuilder(graph, nodes[0], nodes.length - 1);
  for (let i = 1; i < nodes.length; i++) builder.moveTo(nodes[i]);
  return builder.finish();
}

/** The path that takes steps in these directions, all at the lowest price. */
export function pathAlong(graph: Graph, start: number, steps: readonly number[]): Path {
  const builder = new PathBuilder(graph, start, steps.length);
  for (let i = 0, end = 0; i < steps.length; i = end) {
    while (end < steps.length && steps[end] === steps[i]) end++;
    builder.run(steps[i], end - i);
  }
  return builder.finish();
}
