import { ANY, DX, DY, first } from "../../directions.js";
import type { Goal } from "../graph/goal.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { UNROUNDED } from "../graph/rounding.js";
import { stepCost } from "../graph/steps.js";
import { Jumper } from "../jps/jump.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { work } from "../work.js";
import { Heuristic } from "./heuristic.js";
import { BY_LINK, OpenList } from "./open-list.js";

/**
 * A search that jumps scales its heuristic by this. Every cheapest way to a node is then noted before the node is expanded,
 * so `breakTie` picks the same parent with any heuristic, and the same jumps follow. The margin must outweigh rounding on
 * every move, which is why the heuristic takes a nearly free link as free.
 */
const STRICT = 1 - 1 / 65536;

/** A*. It gives the nodes that can be reached, one at a time, each with its true cost in the open list. */
export class AStar {
  readonly open: OpenList;
  readonly heuristic: Heuristic;
  rounding = UNROUNDED;
  private readonly jumper: Jumper;
  /** How far a jump from the start may go; or 0, for a search that takes one step at a time. */
  private reach = 0;
  /** The start, if it is a wall. */
  private wall = -1;
  /** The node that was given last, whose moves have not been followed yet. */
  private last = -1;

  constructor(private readonly graph: Graph) {
    this.open = new OpenList(graph.layout.nodes);
    this.heuristic = new Heuristic(graph);
    this.jumper = new Jumper(graph);
  }

  /** Starts a search for some goals, with rounded costs. If it has a `reach`, it only gives the jump points. */
  begin(start: number, goals: readonly Goal[], limit: number, reach: number, landmarks?: Landmarks): void {
    const { graph } = this;
    const near = graph.isOpen(start) ? start : graph.firstOpenNodes(start).at(0);
    this.heuristic.aim(goals, near !== undefined && landmarks?.aim(near, goals) ? landmarks : undefined);
    this.rounding = graph.rounding;
    this.reach = reach;
    this.startAt(start, limit);
  }

  /** Starts Dijkstra's search, with the real costs. It gives every node, cheapest first, always in the same order. */
  beginUnguided(start: number, limit: number): void {
    this.heuristic.aim([]);
    this.rounding = UNROUNDED;
    this.reach = 0;
    this.startAt(start, limit);
  }

  /** Visits every node that can be reached for at most `limit`. */
  eachWithin(start: number, limit: number, visit: (node: number) => void): void {
    this.beginUnguided(start, limit);
    for (let node; (node = this.next()) >= 0;) visit(node);
  }

  /** The next node, or -1 when there are no more. */
  next(): number {
    const { last } = this;
    if (last >= 0) {
      if (this.reach > 0 && last !== this.wall) this.jumpFrom(last);
      else this.stepFrom(last);
      if (this.graph.links.count > 0 && last !== this.wall) this.followLinks(last);
    }
    return (this.last = this.open.settle());
  }

  private startAt(start: number, limit: number): void {
    this.last = -1;
    this.wall = this.graph.isOpen(start) ? -1 : start;
    this.open.reset(limit);
    this.open.add(start, start, ANY, 0, 0);
  }

  private stepFrom(node: number): void {
    const { graph, open, heuristic, rounding } = this;
    const { layout } = graph;
    const sofar = open.costs[node];
    const arrival = open.arrival(node);
    // A step may be left out for a better way. But a wall is no part of such a way, and neither is an inexact sum.
    const prunes = node !== this.wall && sofar <= graph.rounding.exactUpTo;
    let steps = node === this.wall ? graph.exits(node) : graph.moves[node];
    if (prunes && arrival < ANY) steps &= graph.tables.turns[8 * graph.masks[node] + arrival];
    const weight = this.reach > 0 ? STRICT : 1;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    // Of equal keys the last is taken first. That should be a step that can still turn, so those move up a byte.
    for (steps += 255 * (steps & ~this.jumper.straight); steps !== 0; steps &= steps - 1) {
      const d = first(steps) & 7;
      const next = layout.next(node, d);
      const cost = sofar + rounding.step(stepCost(graph, node, d, next));
      if (open.improves(next, cost))
        open.add(
          next,
          node,
          prunes ? d : ANY,
          cost,
          cost + weight * heuristic.at(next, x + DX[d], y + DY[d]),
        );
    }
    work.effort++;
  }

  private jumpFrom(node: number): void {
    const { graph, open, jumper } = this;
    const sofar = open.costs[node];
    // A way that has to go far round may also jump further.
    const reach = this.reach + ((sofar / graph.lowest.value) | 0);
    const count = jumper.jumpFrom(node, open.arrival(node), reach);
    for (let i = 0; i < count; i++)
      this.offer(jumper.ends[i], node, jumper.arrivals[i], sofar + jumper.costs[i]);
  }

  private followLinks(node: number): void {
    const { graph, open, rounding } = this;
    const { links } = graph;
    for (let link = links.from(node); link !== NONE; link = links.nextFrom[link])
      if (graph.isOpen(links.ends[link]))
        this.offer(links.ends[link], node, BY_LINK, open.costs[node] + rounding.link(links.costs[link]));
  }

  private offer(node: number, parent: number, arrival: number, cost: number): void {
    const { open } = this;
    if (open.improves(node, cost))
      open.add(
        node,
        parent,
        arrival,
        cost,
        cost + (this.reach > 0 ? STRICT : 1) * this.heuristic.atNode(node),
      );
    else open.breakTie(node, parent, arrival, cost);
  }
}
