import { centerX, centerY } from "../../adjacency.js";
import { Box } from "../graph/box.js";
import { type Goal, goalAt } from "../graph/goal.js";
import type { Graph } from "../graph/graph.js";
import { Successors } from "../graph/successors.js";
import type { Landmarks } from "../landmarks/landmarks.js";
import { MAX_AIMED_LINKS, MAX_GOALS, MAX_SCANNED_LINKS } from "../tuning.js";

/** A link that is cheaper than this share of the lowest price counts as free. See `STRICT` in `open-list.ts`. */
const NEARLY_FREE = 1 / 1024;

/**
 * A lower bound on the rounded cost from a node to the nearest goal. It is *consistent*: no move lowers it by more than the
 * move costs.
 *
 * It is the cost of crossing open ground to the best of a few *targets*, plus that target's extra cost. A target is a goal,
 * or the start of a link that may be a shortcut to one. Landmarks can raise it.
 */
export class Heuristic {
  private readonly boxes: Box[] = [];
  private readonly extras = new Float64Array(MAX_GOALS + MAX_AIMED_LINKS);
  private targets = 0;
  private readonly single = new Successors(1);
  /** A way through a link that is not a target costs at least this. */
  private ceiling = 0;
  private landmarks: Landmarks | undefined = undefined;
  /** For each link, a bound on the cost from its start to a goal by way of it. */
  private readonly through: number[] = [];

  constructor(private readonly graph: Graph) {}

  /** With no goals, the bound is 0. `landmarks` must be aimed at the same goals. */
  aim(goals: readonly Goal[], landmarks?: Landmarks): this {
    const { links } = this.graph;
    this.landmarks = undefined;
    this.targets = 0;
    this.ceiling = goals.length === 0 || links.count > MAX_SCANNED_LINKS ? 0 : Infinity;
    if (this.ceiling > 0) {
      for (const goal of goals) this.aimAtGoal(goal, goals.length === 1);
      if (links.count > 0) this.aimAtLinks(landmarks === undefined ? MAX_AIMED_LINKS : 1);
    }
    this.landmarks = landmarks;
    return this;
  }

  /** Aims at one node, for a search that takes no links. */
  aimOverGround(goal: number): void {
    this.aim([]);
    this.ceiling = Infinity;
    this.aimAtGoal(goalAt([goal]), true);
  }

  /** Fills in the bounds of some nodes. */
  bound(successors: Successors): void {
    const { count, nodes, bounds } = successors;
    const { layout, ground } = this.graph;
    const { adjacency } = layout;
    const { boxes, extras, targets, ceiling } = this;
    for (let i = 0; i < count; i++) {
      const y = layout.y(nodes[i]);
      const x = nodes[i] - layout.node(0, y);
      const across = centerX(adjacency, x, y);
      const down = centerY(adjacency, x, y);
      let least = ceiling;
      for (let target = 0; target < targets; target++) {
        const box = boxes[target];
        const cost = extras[target] + ground.cost(box.across(across), box.down(down));
        if (cost < least) least = cost;
      }
      bounds[i] = least > 0 ? least : 0;
    }
    this.landmarks?.raise(successors);
  }

  atNode(node: number): number {
    const { single } = this;
    single.count = 1;
    single.nodes[0] = node;
    this.bound(single);
    return single.bounds[0];
  }

  private aimAtGoal({ nodes, core }: Goal, alone: boolean): void {
    // Where walls cover part of a goal, its box is too hopeful. So a few nodes are each a target.
    if (alone && nodes.length <= MAX_GOALS) {
      for (const node of nodes) {
        this.nextBox().at(node);
        this.extras[this.targets++] = 0;
      }
      return;
    }
    const box = this.nextBox().around(core);
    let radius = 0;
    if (core !== nodes)
      for (const node of nodes) radius = Math.max(radius, this.graph.ground.between(box, node));
    this.extras[this.targets++] = -radius;
  }

  /** Dijkstra's search among the links, backwards from the goals. Most links turn out to be no shortcut. */
  private aimAtLinks(most: number): void {
    const { through } = this;
    const { ground } = this.graph;
    const { starts, ends, last } = this.graph.links;
    for (let link = 1; link <= last; link++)
      through[link - 1] = this.linkCost(link) + this.atNode(ends[link]);
    for (let aimed = 0; ; aimed++) {
      let best = 0;
      let least = Infinity;
      for (let link = 1; link <= last; link++) {
        if (through[link - 1] < least && through[link - 1] < this.atNode(starts[link]))
          least = through[(best = link) - 1];
      }
      if (best === 0) return;
      if (aimed === most) {
        this.ceiling = least;
        return;
      }
      const box = this.nextBox().at(starts[best]);
      this.extras[this.targets++] = least;
      for (let link = 1; link <= last; link++)
        through[link - 1] = Math.min(
          through[link - 1],
          this.linkCost(link) + ground.between(box, ends[link]) + least,
        );
    }
  }

  private linkCost(link: number): number {
    const { links, lowest, rounding } = this.graph;
    return links.costs[link] < NEARLY_FREE * lowest.value ? 0 : rounding.link(links.costs[link]);
  }

  private nextBox(): Box {
    return (this.boxes[this.targets] ??= new Box(this.graph.layout));
  }
}
