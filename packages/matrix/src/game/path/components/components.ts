import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { BACKWARDS, BOTH_WAYS, FORWARDS } from "../graph/ways.js";
import { RELABEL_FACTOR } from "../tuning.js";
import type { ScanlineFill } from "./scanline-fill.js";

/** Some open nodes that a search could not get into, or out of, and the effort that was spent on that side. */
interface Failure {
  readonly seeds: readonly number[];
  readonly effort: number;
}

/**
 * Labels of connected components, which settle that a goal is cut off without a search. No move joins two labels, in either
 * direction, but one label may cover several components. So a map starts with one label, and a new wall changes nothing.
 * Labels are split when a search fails, and joined when a move opens between them.
 */
export class Components {
  private labels: Int32Array | undefined = undefined;
  /** A union-find forest: for each label, one that it has been joined to, or else itself. */
  private joined = [0];
  private readonly failures: Failure[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly fill: ScanlineFill,
  ) {}

  /** Whether there may be a way from any start to an open node. */
  mayReach(start: number, node: number): boolean {
    const { graph, labels } = this;
    if (labels === undefined) return true;
    if (!graph.isOpen(start)) return graph.firstOpenNodes(start).some((from) => this.mayReach(from, node));
    return labels[start] === labels[node] || this.root(labels[start]) === this.root(labels[node]);
  }

  noteFailure(seeds: readonly number[], effort: number): void {
    this.failures.push({ seeds, effort });
  }

  /**
   * Gives a label of its own to each component that a query has failed to enter or leave. Blocked points and one-way moves
   * can stop a search in the middle of a component. Where there are any, trying must not take much longer than the search did.
   */
  learn(wasBlocked: boolean): void {
    for (let failure; (failure = this.failures.pop()) !== undefined;) {
      const isSure = !wasBlocked && this.graph.twoWay;
      this.label(failure.seeds, isSure ? Infinity : RELABEL_FACTOR * failure.effort);
    }
  }

  /** Labels every component, and gives the nodes of the largest. */
  labelAll(): Int32Array {
    const { graph, fill } = this;
    this.forget();
    const labels = this.withRoom();
    let largest = new Int32Array(0);
    for (let node = 0; node < labels.length; node++) {
      if (labels[node] !== 0 || !graph.isOpen(node)) continue;
      this.label([node], Infinity);
      if (fill.size <= largest.length) continue;
      const nodes = (largest = new Int32Array(fill.size));
      let count = 0;
      fill.forEach((member) => (nodes[count++] = member));
    }
    return largest;
  }

  /** Joins the labels that a `sync` has opened a move between. */
  follow({ eased, opened, tooMany }: Changes): void {
    if (tooMany) this.forget();
    if (this.labels === undefined) return;
    const { graph } = this;
    const labels = this.withRoom();
    // The label that a wall had means nothing.
    for (const node of opened) labels[node] = this.newLabel();
    for (const node of eased) {
      if (!graph.isOpen(node)) continue;
      const join = (other: number): void => this.join(labels[node], labels[other]);
      graph.eachMove(node, FORWARDS, join);
      if (!graph.twoWay) graph.eachMove(node, BACKWARDS, join);
    }
  }

  /** Gives a new label to all that is connected to some open nodes, unless that takes more effort than `budget`. */
  private label(seeds: readonly number[], budget: number): void {
    const { fill } = this;
    fill.begin(seeds, BOTH_WAYS);
    if (!fill.advance(budget)) return;
    const labels = this.withRoom();
    const label = this.newLabel();
    fill.forEach((node) => (labels[node] = label));
  }

  private forget(): void {
    this.labels = undefined;
    this.joined = [0];
  }

  private newLabel(): number {
    return this.joined.push(this.joined.length) - 1;
  }

  private root(label: number): number {
    const { joined } = this;
    while (joined[label] !== label) label = joined[label] = joined[joined[label]];
    return label;
  }

  private join(one: number, other: number): void {
    if (one === other) return;
    const a = this.root(one);
    const b = this.root(other);
    this.joined[Math.max(a, b)] = Math.min(a, b);
  }

  /** The labels. In a game that runs for long, they are numbered afresh once there are more of them than nodes. */
  private withRoom(): Int32Array {
    const labels = (this.labels ??= new Int32Array(this.graph.layout.nodes));
    if (this.joined.length <= labels.length) return labels;
    const renamed = new Int32Array(this.joined.length);
    let count = 1;
    for (let node = 0; node < labels.length; node++)
      labels[node] = this.graph.isOpen(node) ? (renamed[this.root(labels[node])] ||= count++) : 0;
    this.joined = Array.from({ length: count }, (_, label) => label);
    return labels;
  }
}
