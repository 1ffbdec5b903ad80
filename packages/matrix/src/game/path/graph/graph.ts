import { DOWN, LEFT, RIGHT, UP, first, opposite } from "../../directions.js";
import type { Layout } from "./layout.js";
import { Links, NONE } from "./links.js";
import { Lowest } from "./lowest.js";
import type { Shapes } from "./shapes.js";
import { Stops } from "./stops.js";
import type { Ground } from "./turns.js";
import { type UsualPrices, usualPrices } from "./usual.js";

/**
 * All that a search knows: which moves exist, and what they cost. A *move* is a step to a neighbour, or a link. The
 * rules write `prices`, `forbidden` and `links`, and `derive.ts` works out the rest.
 */
export class Graph implements Ground {
  /** The price of entering each node, or `Infinity` for a wall. A step costs that times its length. */
  readonly prices: Float64Array;
  /** The steps from each node that are ruled out though no wall is in the way. */
  readonly forbidden: Uint8Array | undefined;
  /** A link can be taken while both of its ends are open. */
  readonly links: Links;
  /** The steps from each open node, and the directions from which steps lead into it. */
  readonly moves: Uint8Array;
  readonly entries: Uint8Array;
  readonly shapes: Uint16Array;
  /** For jumps up, left, right and down. A straight direction, halved, is its place here. */
  readonly stops: readonly Stops[];
  readonly lowest: Lowest;
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  readonly fourWay: boolean;
  /** How many nodes have a step, and how many of those are not even. */
  open = 0;
  uneven = 0;
  /** {@link usual}, until a price changes. */
  sampled: UsualPrices | undefined = undefined;

  /** It starts with the ring of walls, and no other price. */
  constructor(
    readonly layout: Layout,
    readonly tables: Shapes,
    forbids: boolean,
    hasLinks: boolean,
  ) {
    const { stride, nodes } = layout;
    this.prices = new Float64Array(nodes).fill(Infinity, 0, stride).fill(Infinity, nodes - stride);
    for (let row = stride; row < nodes; row += stride) this.prices[row - 1] = this.prices[row] = Infinity;
    this.forbidden = forbids ? new Uint8Array(nodes) : undefined;
    this.links = new Links(hasLinks ? nodes : 0);
    this.moves = new Uint8Array(nodes);
    this.entries = forbids ? new Uint8Array(nodes) : this.moves;
    this.shapes = new Uint16Array(nodes);
    this.stops = [UP, LEFT, RIGHT, DOWN].map((d) => new Stops(layout, d));
    this.lowest = new Lowest(this.prices);
    this.offsets = layout.offsets;
    this.lengths = layout.lengths;
    this.fourWay = layout.fourWay;
  }

  get usual(): UsualPrices {
    return (this.sampled ??= usualPrices(this.prices, this.lowest.value));
  }

  /** No move costs less. */
  get cheapest(): number {
    return Math.min(this.lowest.value, this.links.lowest);
  }

  /** Whether every move is sure to have one back. */
  get twoWay(): boolean {
    return this.forbidden === undefined && this.links.count === 0;
  }

  isOpen(node: number): boolean {
    return node >= 0 && this.prices[node] !== Infinity;
  }

  /** The steps from any node, a wall too, since a mover may start on one. */
  exits(node: number): number {
    if (this.isOpen(node)) return this.moves[node];
    const { layout } = this;
    let walls = 0;
    for (let d = 0; d < 8; d++) if (!this.isOpen(layout.next(node, d))) walls |= 1 << d;
    return this.tables.moves[walls] & layout.directions(node) & ~(this.forbidden?.[node] ?? 0);
  }

  /** The cost of the cheapest link that can be taken between two nodes, or `Infinity`. */
  linkCost(from: number, to: number): number {
    const { links } = this;
    let least = Infinity;
    for (let link = links.from(from); link !== NONE; link = links.nextFrom[link])
      if (links.ends[link] === to) least = Math.min(least, links.costs[link]);
    return this.isOpen(from) && this.isOpen(to) ? least : Infinity;
  }

  /** Visits the moves from any node: its steps in the order of `neighbors`, and then its links. Not for hot loops. */
  eachMoveFrom(node: number, visit: (to: number, cost: number) => void): void {
    const { layout, links, prices, lengths } = this;
    for (let left = this.exits(node); left !== 0; left &= left - 1) {
      const to = layout.next(node, first(left));
      visit(to, prices[to] * lengths[first(left)]);
    }
    for (let link = this.isOpen(node) ? links.from(node) : NONE; link !== NONE; link = links.nextFrom[link])
      if (this.isOpen(links.ends[link])) visit(links.ends[link], links.costs[link]);
  }

  /** Visits the moves from open nodes into an open node. */
  eachMoveInto(node: number, visit: (from: number, cost: number) => void): void {
    const { layout, links, prices, lengths } = this;
    for (let left = this.entries[node]; left !== 0; left &= left - 1)
      visit(layout.next(node, first(left)), prices[node] * lengths[opposite(first(left))]);
    for (let link = links.into(node); link !== NONE; link = links.nextInto[link])
      if (this.isOpen(links.starts[link])) visit(links.starts[link], links.costs[link]);
  }
}
