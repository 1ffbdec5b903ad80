import { ALL, ANY, first } from "../../directions.js";
import type { Goal } from "../graph/goal.js";
import type { Graph } from "../graph/graph.js";
import { lineBetween } from "../graph/lines.js";
import { NONE } from "../graph/links.js";
import { UNROUNDED } from "../graph/rounding.js";
import { stepCost } from "../graph/steps.js";
import type { Successors } from "../graph/successors.js";
import { Jumper } from "../jps/jump.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { work } from "../work.js";
import { Heuristic } from "./heuristic.js";
import { BY_LINK, OpenList } from "./open-list.js";

/** A*. It gives the nodes that can be reached, one at a time, each with its true cost in the open list. */
export class AStar {
  readonly open: OpenList;
  readonly heuristic: Heuristic;
  rounding = UNROUNDED;
  private readonly jumper: Jumper;
  readonly successors: Successors;
  /** How far a jump from the start may go; or 0, for a search that takes one step at a time. */
  private reach = 0;
  /** The directions that jumps may take. If they are not all, links are left out too. */
  private allowed = ALL;
  /** The start, if it is a wall. */
  private wall = -1;
  /** The node that was given last, whose moves have not been followed yet. */
  private last = -1;

  constructor(private readonly graph: Graph) {
    this.open = new OpenList(graph.layout.nodes);
    this.heuristic = new Heuristic(graph);
    this.jumper = new Jumper(graph);
    this.successors = this.jumper.successors;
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

  /**
   * Starts a search that jumps only in the two directions of the line to a goal. It uses no landmarks, so it need not be
   * strict, and can follow one tie all the way.
   */
  beginAlong(start: number, goal: number, limit: number, reach: number): void {
    const line = lineBetween(this.graph.layout, start, goal);
    this.heuristic.aimOverGround(goal);
    this.rounding = this.graph.rounding;
    this.reach = reach;
    this.startAt(start, limit);
    this.allowed = (1 << line.first) | (1 << line.second);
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
    const { last, open, successors } = this;
    if (last >= 0) {
      if (this.reach > 0 && last !== this.wall) this.jumpFrom(last);
      else this.stepFrom(last);
      if (this.graph.links.count > 0 && this.allowed === ALL && last !== this.wall) this.followLinks(last);
      if (successors.count > 0) {
        this.heuristic.bound(successors);
        open.queue(successors, this.reach > 0 && this.allowed === ALL);
      }
    }
    return (this.last = open.settle());
  }

  private startAt(start: number, limit: number): void {
    this.allowed = ALL;
    this.last = -1;
    this.wall = this.graph.isOpen(start) ? -1 : start;
    this.open.reset(start, limit);
  }

  private stepFrom(node: number): void {
    const { graph, open, successors, rounding } = this;
    const sofar = open.costs[node];
    const arrival = open.arrival(node);
    // A step may be left out for a better way. But a wall is no part of such a way, and neither is an inexact sum.
    const prunes = node !== this.wall && sofar <= graph.rounding.exactUpTo;
    let steps = node === this.wall ? graph.exits(node) : graph.moves[node];
    if (prunes && arrival < ANY) steps &= graph.tables.turns[8 * graph.masks[node] + arrival];
    let count = 0;
    // Of equal keys the last is taken first. That should be a step that can still turn, so those move up a byte.
    for (steps += 255 * (steps & ~this.jumper.straight); steps !== 0; steps &= steps - 1) {
      const d = first(steps) & 7;
      const next = graph.layout.next(node, d);
      const cost = sofar + rounding.step(stepCost(graph, node, d, next));
      if (open.relax(next, node, prunes ? d : ANY, cost)) successors.nodes[count++] = next;
    }
    successors.count = count;
    work.effort++;
  }

  private jumpFrom(node: number): void {
    const { graph, open, successors } = this;
    // A way that has to go far round may also jump further.
    const further = open.costs[node] / graph.lowest.value;
    this.jumper.jumpFrom(node, open.arrival(node), (this.reach + further) | 0, this.allowed);
    const { count, nodes, arrivals, costs } = successors;
    const sofar = open.costs[node];
    successors.count = 0;
    for (let i = 0; i < count; i++) {
      if (open.relax(nodes[i], node, arrivals[i], sofar + costs[i])) nodes[successors.count++] = nodes[i];
      else open.breakTie(nodes[i], node, arrivals[i], sofar + costs[i]);
    }
  }

  private followLinks(node: number): void {
    const { graph, open, successors, rounding } = this;
    const { links } = graph;
    for (let link = links.from(node); link !== NONE; link = links.nextFrom[link]) {
      if (!graph.isOpen(links.ends[link])) continue;
      const cost = open.costs[node] + rounding.link(links.costs[link]);
      successors.makeRoom();
      if (open.relax(links.ends[link], node, BY_LINK, cost))
        successors.nodes[successors.count++] = links.ends[link];
      else open.breakTie(links.ends[link], node, BY_LINK, cost);
    }
  }
}
