import { first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { BOTH_WAYS, type Piece, Spread } from "./spread.js";

/** The effort that a further try at a split may take, however little the search took. It is a fraction of a millisecond. */
const MOST_RETRIED = 4096;

/**
 * Labels of areas, which settle that a goal is cut off without a search. No move joins two areas, in either direction,
 * but one area may be in several pieces. So a map starts as one area, and a new wall changes nothing. Areas are split
 * when a search fails, and joined when a move opens between them.
 */
export class Areas {
  /** Whether no area is in pieces, as after {@link splitAll} and until the map changes. */
  exact = false;
  private labels: Int32Array | undefined = undefined;
  /** For each label, one that it has been joined to, or else itself. */
  private joined = [0];
  private readonly spread: Spread;
  /** By label, the budget of a split that failed since the map last changed; or `Infinity` for an area that is one piece. */
  private readonly tried = new Map<number, number>();

  constructor(private readonly graph: Graph) {
    this.spread = new Spread(graph);
  }

  /** Whether two open nodes are known to have no way between them. */
  apart(a: number, b: number): boolean {
    const { labels } = this;
    return labels !== undefined && labels[a] !== labels[b] && this.area(labels[a]) !== this.area(labels[b]);
  }

  /**
   * Makes an area of all that is connected to some open nodes, unless that takes more effort than `budget`. A search that
   * keeps failing in one place gets a few tries, each with more.
   */
  split(seeds: readonly number[], budget: number): void {
    if (this.exact) return;
    const { tried } = this;
    const labels = this.withRoom();
    let before = Infinity;
    for (const seed of seeds) before = Math.min(before, tried.get(labels[seed]) ?? 0);
    const allowed = Math.max(budget, Math.min(4 * before, MOST_RETRIED));
    // A search that one-way moves or blocked points stop would otherwise pay for the same try each time.
    if (allowed <= 2 * before) return;
    const olds = seeds.map((seed) => labels[seed]);
    const label = this.newLabel();
    if (!this.fill(labels, label, seeds, allowed)) {
      // What it saw stays in its area. The label only marks it as tried.
      for (const old of olds) this.join(label, old);
      tried.set(label, allowed);
    } else if (seeds.length === 1) tried.set(label, Infinity);
  }

  /** Makes an area of a piece that a spread keeps. No move may lead into that piece, or out of it. */
  label(spread: Spread, piece: Piece): void {
    spread.paint(this.withRoom(), this.newLabel(), piece);
  }

  /** Makes an area of every connected piece, and gives the nodes of the largest. */
  splitAll(): readonly number[] {
    const { graph, spread } = this;
    this.forget();
    const labels = this.withRoom();
    let largest: readonly number[] = [];
    for (let node = 0; node < labels.length; node++) {
      if (labels[node] !== 0 || !graph.isOpen(node)) continue;
      this.fill(labels, this.newLabel(), [node], Infinity);
      if (spread.size > largest.length) largest = spread.list();
    }
    this.exact = true;
    return largest;
  }

  follow({ cells, eased, opened, tooMany }: Changes): void {
    if (cells > 0) this.unsettle();
    if (tooMany) this.forget();
    if (this.labels === undefined) return;
    const { graph } = this;
    const labels = this.withRoom();
    // The label that a wall had means nothing.
    for (const node of opened) labels[node] = this.newLabel();
    for (const node of eased) {
      if (!graph.isOpen(node)) continue;
      if (!graph.twoWay) {
        const join = (other: number): void => this.join(labels[node], labels[other]);
        graph.eachMoveFrom(node, join);
        graph.eachMoveInto(node, join);
        continue;
      }
      for (let left = graph.moves[node]; left !== 0; left &= left - 1)
        this.join(labels[node], labels[graph.layout.next(node, first(left))]);
    }
  }

  /** Labels what is connected to some open nodes, as far as `budget` goes. Tells whether that was all of it. */
  private fill(labels: Int32Array, label: number, seeds: readonly number[], budget: number): boolean {
    const { spread } = this;
    spread.begin(seeds, BOTH_WAYS);
    const finished = spread.advance(budget);
    spread.paint(labels, label);
    return finished;
  }

  /** After a change to the map, any area may be in pieces. */
  private unsettle(): void {
    this.exact = false;
    if (this.tried.size > 0) this.tried.clear();
  }

  private forget(): void {
    this.labels = undefined;
    this.joined = [0];
  }

  private newLabel(): number {
    return this.joined.push(this.joined.length) - 1;
  }

  /** The label that stands for all those joined to this one. */
  private area(label: number): number {
    const { joined } = this;
    while (joined[label] !== label) label = joined[label] = joined[joined[label]];
    return label;
  }

  private join(one: number, other: number): void {
    if (one === other) return;
    const a = this.area(one);
    const b = this.area(other);
    this.joined[Math.max(a, b)] = Math.min(a, b);
  }

  /** The labels. In a game that runs for long, they are numbered afresh once there are more of them than nodes. */
  private withRoom(): Int32Array {
    const labels = (this.labels ??= new Int32Array(this.graph.layout.nodes));
    if (this.joined.length <= labels.length) return labels;
    this.tried.clear();
    const renamed = new Int32Array(this.joined.length);
    let count = 1;
    for (let node = 0; node < labels.length; node++)
      labels[node] = this.graph.isOpen(node) ? (renamed[this.area(labels[node])] ||= count++) : 0;
    this.joined = Array.from({ length: count }, (_, label) => label);
    return labels;
  }
}
