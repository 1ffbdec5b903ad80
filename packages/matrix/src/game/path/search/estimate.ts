import { centerX, centerY } from "../../adjacency.js";
import { Box } from "../graph/box.js";
import type { Graph } from "../graph/graph.js";
import { MOST_LINKS } from "../graph/links.js";
import type { Landmarks } from "./landmarks.js";
import { MOST_ZONES, type Zone } from "./zone.js";

/** How many links an estimate aims at. Landmarks know the links better, so with those one is enough. */
const MOST_AIMED = 3;

/**
 * A lower bound on the cost from a node to the nearest goal. No move lowers it by more than the move costs.
 *
 * It is the cost of crossing open ground at the lowest price to the best of a few *targets*, plus that target's extra
 * cost. A target is a zone, or the start of a link that may be a shortcut to one. Landmarks can raise it.
 */
export class Estimate {
  private readonly boxes: Box[] = [];
  private readonly extras: number[] = [];
  private targets = 0;
  /** Most searches have one target, which is a node of a flat map of squares, and is worth a shortcut. If not, -1. */
  private goalRow = -1;
  private goalColumn = 0;
  /** In place of `goalRow` where the map wraps, so that a flat map need not ask. */
  private wrappedRow = -1;
  /** A way through a link that is not a target costs at least this. */
  private ceiling = 0;
  private lowest = 0;
  private landmarks: Landmarks | undefined = undefined;
  /** For each link, a bound on the cost from its start to a goal by way of it. */
  private readonly through: number[] = [];

  constructor(private readonly graph: Graph) {}

  /** With no zones, the bound is 0. `landmarks` must be aimed at the same zones. */
  aim(zones: readonly Zone[], landmarks?: Landmarks): this {
    const { links, layout } = this.graph;
    this.lowest = this.graph.lowest.value;
    this.landmarks = undefined;
    this.targets = 0;
    this.goalRow = this.wrappedRow = -1;
    this.ceiling = zones.length === 0 || links.count > MOST_LINKS ? 0 : Infinity;
    if (this.ceiling > 0) {
      for (const zone of zones) this.aimAtZone(zone, zones.length === 1);
      if (links.count > 0) this.aimAtLinks(landmarks === undefined ? MOST_AIMED : 1);
    }
    if (this.targets === 1 && zones[0].nodes.length === 1 && layout.squares) {
      const row = layout.y(zones[0].nodes[0]) + 1;
      if (layout.wraps) this.wrappedRow = row;
      else this.goalRow = row;
      this.goalColumn = layout.x(zones[0].nodes[0]) + 1;
    }
    this.landmarks = landmarks;
    return this;
  }

  /** Whether a node lies among a crowd of goals. No estimate then says enough to be worth its time. */
  isAmong(node: number, zones: readonly Zone[]): boolean {
    if (zones.length !== 1 || zones[0].nodes.length <= MOST_ZONES) return false;
    this.targets = 0;
    return this.nextBox().around(zones[0].core).fromNode(node) === 0;
  }

  at(node: number): number {
    const bound = this.landmarks === undefined ? 0 : this.landmarks.bound(node);
    if (this.goalRow < 0) {
      if (this.wrappedRow >= 0) return this.toWrappedGoal(node, bound);
      return this.targets === 0 ? bound : this.toTargets(node, bound);
    }
    const { layout } = this.graph;
    const row = (node / layout.stride) | 0;
    const open =
      this.lowest * layout.squareLength(node - row * layout.stride - this.goalColumn, row - this.goalRow);
    return open > bound ? open : bound;
  }

  private toWrappedGoal(node: number, bound: number): number {
    const { layout } = this.graph;
    const row = (node / layout.stride) | 0;
    const across = layout.across(this.goalColumn, node - row * layout.stride);
    const down = layout.down(this.wrappedRow, row);
    const open = this.lowest * layout.squareLength(across, down);
    return open > bound ? open : bound;
  }

  private toTargets(node: number, bound: number): number {
    const { layout } = this.graph;
    const { boxes, extras, targets, lowest } = this;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    const across = centerX(layout.adjacency, x, y);
    const down = centerY(layout.adjacency, x, y);
    let least = this.ceiling;
    for (let i = 0; i < targets && least > bound; i++) {
      const cost = lowest * boxes[i].from(across, down) + extras[i];
      if (cost < least) least = cost;
    }
    return least > bound ? least : bound;
  }

  private aimAtZone({ nodes, core }: Zone, alone: boolean): void {
    // Where walls cover part of a zone, its box is too hopeful. So a few nodes are each a target.
    if (alone && nodes.length <= MOST_ZONES) {
      for (const node of nodes) {
        this.nextBox().at(node);
        this.extras[this.targets++] = 0;
      }
      return;
    }
    const box = this.nextBox().around(core);
    let radius = 0;
    if (core !== nodes) for (const node of nodes) radius = Math.max(radius, box.fromNode(node));
    this.extras[this.targets++] = 0 - this.lowest * radius;
  }

  /** Dijkstra's search among the links, backwards from the zones. Most links turn out to be no shortcut. */
  private aimAtLinks(most: number): void {
    const { through } = this;
    const { starts, ends, costs, last } = this.graph.links;
    for (let link = 1; link <= last; link++) through[link - 1] = costs[link] + this.at(ends[link]);
    for (let aimed = 0; ; aimed++) {
      let best = 0;
      let least = Infinity;
      for (let link = 1; link <= last; link++) {
        if (through[link - 1] < least && through[link - 1] < this.at(starts[link]))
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
          costs[link] + this.lowest * box.fromNode(ends[link]) + least,
        );
    }
  }

  private nextBox(): Box {
    return (this.boxes[this.targets] ??= new Box(this.graph.layout));
  }
}
