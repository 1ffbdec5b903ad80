// Jump-point search. On even ground the only steps worth taking go on along a line, so the search follows lines without
// queueing their cells. Each step of a sweep sends out straight jumps, and only the cells where something else may be
// worth doing are queued. From a node's parent to the node is thus one line, at one price.
import { ANY, DOWN, DX, DY, LEFT, RIGHT, UP, first } from "../graph/directions.js";
import type { Graph } from "../graph/graph.js";
import { UNEVEN } from "../graph/shapes.js";
import { worthTaking } from "../graph/turns.js";
import type { Estimate } from "./estimate.js";
import type { Frontier } from "./frontier.js";

export class Jumps {
  /** The directions that jump; the others sweep. */
  private readonly straight: number;
  private goal = 0;
  private goalX = 0;
  private goalY = 0;
  private limit = Infinity;
  /** The longest jump. Stopping early is harmless, and keeps a short query on a vast open map short. */
  private reach = 0;
  /** The node being expanded. */
  private node = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly graph: Graph,
    private readonly frontier: Frontier,
    private readonly estimate: Estimate,
  ) {
    this.straight = (1 << LEFT) | (1 << RIGHT) | (graph.fourWay ? 0 : (1 << UP) | (1 << DOWN));
  }

  aim(start: number, goal: number, limit: number): void {
    const { layout } = this.graph;
    this.goal = goal;
    this.goalX = layout.x(goal);
    this.goalY = layout.y(goal);
    this.limit = limit;
    this.reach = 2 + Math.max(Math.abs(layout.x(start) - this.goalX), Math.abs(layout.y(start) - this.goalY));
  }

  expand(node: number, arrival: number): void {
    if (node === this.goal) return;
    const { graph } = this;
    const y = graph.layout.y(node);
    const x = node - graph.layout.node(0, y);
    this.node = node;
    this.x = x;
    this.y = y;
    const shape = graph.shapes[node];
    const steps =
      arrival === ANY
        ? graph.moves[node]
        : shape >= UNEVEN
          ? worthTaking(graph, node, arrival)
          : graph.tables.turns[8 * shape + arrival];
    this.jump(node, x, y, steps);
    for (let left = steps & ~this.straight; left !== 0; left &= left - 1) this.sweep(first(left));
  }

  private sweep(d: number): void {
    const { shapes, offsets } = this.graph;
    const { turns } = this.graph.tables;
    const natural = turns[d];
    let { node, x, y } = this;
    for (let left = this.reach; ;) {
      node += offsets[d];
      x += DX[d];
      y += DY[d];
      const steps = turns[8 * shapes[node] + d];
      if ((steps & ~natural) !== 0 || node === this.goal || --left === 0) {
        this.offer(node, x, y, d);
        return;
      }
      this.jump(node, x, y, steps);
      if ((steps & (1 << d)) === 0) return;
    }
  }

  /** Jumps in each straight direction among `steps`. */
  private jump(node: number, x: number, y: number, steps: number): void {
    const { graph, goalX, goalY, reach } = this;
    const { shapes } = graph;
    const { turns } = graph.tables;
    for (let left = steps & this.straight; left !== 0; left &= left - 1) {
      const d = first(left);
      let endX = x;
      let endY = y;
      if (d === RIGHT) endX = graph.stopsRight.after(y, x, y === goalY && goalX > x ? goalX : x + reach);
      else if (d === LEFT) endX = graph.stopsLeft.before(y, x, y === goalY && goalX < x ? goalX : x - reach);
      else if (d === DOWN) endY = graph.stopsDown.after(x, y, x === goalX && goalY > y ? goalY : y + reach);
      else endY = graph.stopsUp.before(x, y, x === goalX && goalY < y ? goalY : y - reach);
      const end = node + (endX - x) + (endY - y) * graph.layout.stride;
      // Most jumps end at a wall, with nowhere to go.
      if (turns[8 * shapes[end] + d] !== 0 || end === this.goal) this.offer(end, endX, endY, d);
    }
  }

  private offer(node: number, x: number, y: number, arrival: number): void {
    const { graph, frontier } = this;
    const length = graph.layout.distance(Math.abs(x - this.x), Math.abs(y - this.y));
    const cost = frontier.costs[this.node] + graph.prices[node] * length;
    if (!frontier.improves(node, cost)) return;
    const key = cost + this.estimate.at(node, x, y);
    if (key > this.limit) return;
    frontier.note(node, this.node, arrival, cost);
    frontier.push(node, key);
  }
}
