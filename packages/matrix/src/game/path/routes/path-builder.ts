import type { Point } from "../../../types.js";
import { DX, DY } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import { usualCost } from "../graph/steps.js";
import type { Path } from "../types.js";
import { LINK, type Route } from "./route.js";

/** What the moves of a path cost. A graph knows, and so does a movement range. */
export interface MoveCosts {
  readonly layout: Layout;
  price(node: number): number;
  stepCost(from: number, d: number, to: number): number;
  linkCost(from: number, to: number): number;
}

/** Lists the cells of a path, and adds up its cost. So one path has one cost, whichever query gives it. */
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
    private readonly costs: MoveCosts,
    public node: number,
    moves: number,
  ) {
    this.x = costs.layout.x(node);
    this.y = costs.layout.y(node);
    this.points = new Array<Point>(moves + 1);
    this.points[0] = [this.x, this.y];
  }

  get cost(): number {
    return this.straight + usualCost(this.diagonal, this.costs.layout.lengths[0]);
  }

  /** Takes `count` steps in one direction. They must be allowed, and all cost the same. */
  run(d: number, count: number): void {
    const { costs, points } = this;
    const { layout } = costs;
    const length = layout.lengths[d];
    const next = layout.next(this.node, d);
    const cost = costs.stepCost(this.node, d, next);
    const isDiagonal = length !== 1 && cost === usualCost(costs.price(next), length);
    const share = isDiagonal ? costs.price(next) : cost;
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
    this.node = count === 1 ? next : layout.nodeAround(x, y);
    this.x = x;
    this.y = y;
    if (isDiagonal) this.diagonal = sum;
    else this.straight = sum;
  }

  /** Takes the cheapest link to a node. */
  link(to: number): void {
    this.straight += this.costs.linkCost(this.node, to);
    this.points[this.length++] = [this.x, this.y] = this.costs.layout.point((this.node = to));
  }

  finish(): Path {
    return { path: this.points, cost: this.cost };
  }
}

/** If all the route's steps are known to be at one price, it takes each run of steps at once. */
export function pathAlong(costs: MoveCosts, start: number, route: Route, hasOnePrice = false): Path {
  const builder = new PathBuilder(costs, start, route.length);
  for (let i = 0, end = 1; i < route.length; i = end++) {
    while (hasOnePrice && end < route.length && route[end] === route[i]) end++;
    if (route[i] < LINK) builder.run(route[i], end - i);
    else builder.link(route[i] - LINK);
  }
  return builder.finish();
}
