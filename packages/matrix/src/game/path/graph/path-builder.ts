import type { Point } from "../../../types.js";
import { DX, DY } from "../../directions.js";
import type { Path } from "../types.js";
import type { Graph } from "./graph.js";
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

  /** Making room for the right number of `moves` is quicker than letting the path grow. */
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

  /** Takes `count` steps in one direction. They must be allowed. */
  run(d: number, count: number): void {
    const { graph, points } = this;
    const { layout, prices } = graph;
    const length = graph.lengths[d];
    let { node, x, y, straight, diagonal } = this;
    for (let i = this.length, end = (this.length += count); i < end; i++) {
      const next = layout.next(node, d);
      const cost = stepCost(graph, node, d, next);
      if (length !== 1 && cost === usualCost(prices[next], length)) diagonal += prices[next];
      else straight += cost;
      const crossesEdge = next !== node + graph.offsets[d];
      x = crossesEdge ? layout.x(next) : x + DX[d];
      y = crossesEdge ? layout.y(next) : y + DY[d];
      points[i] = [x, y];
      node = next;
    }
    this.node = node;
    this.x = x;
    this.y = y;
    this.straight = straight;
    this.diagonal = diagonal;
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
    if (this.length < this.points.length) this.points.length = this.length;
    return { path: this.points, cost: this.cost };
  }
}

/** The path through some nodes, each of which is one move from the last. */
export function pathThrough(graph: Graph, nodes: readonly number[]): Path {
  const builder = new PathBuilder(graph, nodes[0], nodes.length - 1);
  for (let i = 1; i < nodes.length; i++) builder.moveTo(nodes[i]);
  return builder.finish();
}

/** The path that takes steps in these directions. */
export function pathAlong(graph: Graph, start: number, steps: readonly number[]): Path {
  const builder = new PathBuilder(graph, start, steps.length);
  for (let i = 0, end = 0; i < steps.length; i = end) {
    while (end < steps.length && steps[end] === steps[i]) end++;
    builder.run(steps[i], end - i);
  }
  return builder.finish();
}
