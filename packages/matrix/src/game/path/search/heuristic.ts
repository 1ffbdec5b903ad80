import { Box } from "../graph/box.js";
import type { Goal } from "../graph/goal.js";
import type { Graph } from "../graph/graph.js";
import { BACKWARDS } from "../graph/ways.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { MAX_AIMED_LINKS, MAX_SCANNED_LINKS } from "../tuning.js";

/** A place to head for, and the least that the rest of the way costs from there. */
interface Target {
  readonly box: Box;
  readonly rest: number;
}

/**
 * A lower bound on the cost from any other node to a goal. It is the cost of crossing open ground, at the lowest price, to the
 * best of a few targets: the goal, and the starts of links that may be shortcuts to it. Landmarks can raise it.
 */
export class Heuristic {
  private readonly targets: Target[] = [];
  /** The price of open ground. */
  private readonly rate: number;
  /** A way through a link that is not a target costs at least this. */
  private ceiling = Infinity;
  private readonly landmarks: Landmarks | undefined;

  /** It aims `landmarks` at the goal, so it is only good until another does. */
  constructor(
    private readonly graph: Graph,
    start: number,
    nodes: Goal,
    landmarks: Landmarks | undefined,
  ) {
    const { links } = graph;
    const near = graph.firstOpenNodes(start).at(0) ?? start;
    const guide = landmarks?.aim(near, nodes) ? landmarks : undefined;
    this.rate = graph.lowestPrice;
    this.targets.push({ box: new Box(graph.layout, nodes), rest: surchargeOf(graph, nodes) });
    if (links.count > MAX_SCANNED_LINKS) this.ceiling = this.targets[0].rest;
    else this.aimAtLinks(guide ? 1 : MAX_AIMED_LINKS);
    // On a large map, reading their table doubles the time of a search. They must at least know better at the start.
    this.landmarks = guide && guide.at(near) > this.overGround(near) ? guide : undefined;
  }

  /** Writes a bound for each of the nodes from `from` up to `to`. The first goes at the start of `bounds`. */
  bound(nodes: Int32Array, from: number, to: number, bounds: Float64Array): void {
    const { ceiling, rate, targets } = this;
    const count = (to - from) | 0;
    for (let i = 0; i < count; i++) bounds[i] = ceiling;
    for (let t = 0; t < targets.length; t++) {
      const { box, rest } = targets[t];
      for (let i = 0; i < count; i++) {
        const bound = rest + rate * box.distance(nodes[(from + i) | 0]);
        if (bound < bounds[i]) bounds[i] = bound;
      }
    }
    this.landmarks?.raise(nodes, from, to, bounds);
  }

  private overGround(node: number): number {
    const { targets, rate } = this;
    let least = this.ceiling;
    for (const { box, rest } of targets) least = Math.min(least, rest + rate * box.distance(node));
    return least;
  }

  /** Dijkstra's search among the links, backwards from the goal. Most links turn out to be no shortcut. */
  private aimAtLinks(most: number): void {
    const { links, layout } = this.graph;
    for (let aimed = 0; ; aimed++) {
      let best = 0;
      let least = Infinity;
      for (let link = 1; link <= links.count; link++) {
        const through = links.costs[link] + this.overGround(links.end(link));
        if (through >= least || through >= this.overGround(links.start(link))) continue;
        best = link;
        least = through;
      }
      if (best === 0) return;
      if (aimed === most) {
        this.ceiling = least;
        return;
      }
      this.targets.push({ box: new Box(layout, [links.start(best)]), rest: least });
    }
  }
}

/**
 * The last step to a goal costs at least this much more than on open ground. Without it, the search for a very expensive cell
 * would first cover all that is cheaper to reach.
 */
function surchargeOf(graph: Graph, nodes: readonly number[]): number {
  let least = Infinity;
  for (let i = 0; i < nodes.length && least > 0; i++)
    graph.eachMove(nodes[i], BACKWARDS, (_, cost, d) => {
      least = Math.min(least, d < 0 ? 0 : cost - graph.lowestPrice * graph.lengths[d]);
    });
  return least > 0 && least < Infinity ? least : 0;
}
