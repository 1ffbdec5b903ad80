import { DOWN, LEFT, RIGHT, UP, first, opposite } from "../../directions.js";
import type { MaskTables } from "./neighbor-masks.js";
import { Stops } from "./stops.js";
import type { Layout } from "./layout.js";
import { Links, NONE } from "./links.js";
import { Lowest } from "./lowest.js";
import { type Steps, stepCost, stepsFrom } from "./steps.js";
import { type UsualPrices, usualPrices } from "./usual.js";
import { BACKWARDS, FORWARDS } from "./ways.js";

/** Which of the optional parts a mover needs. The others take no memory. */
export interface Features {
  readonly forbids: boolean;
  readonly pricesSteps: boolean;
  readonly hasLinks: boolean;
}

/**
 * All that a search knows: which moves exist, and what they cost. A *move* is a step to a neighbour, or a link. The
 * rules write the first six fields, and `derive.ts` works out the rest. A set of steps is a byte, with a bit for each.
 */
export class Graph implements Steps {
  /** The price of entering each node, or `Infinity` for a wall. A step usually costs that times its length. */
  readonly prices: Float64Array;
  /** For a mover with `stepCost`: the cost of each step, by `8 * node + direction`. */
  readonly stepCosts: Float64Array | undefined;
  /** No step from a node costs less than this for its length, unless the price of the node that it enters is less. */
  readonly rates: Float64Array;
  /** The steps from each node that are refused though no wall is in the way. */
  readonly forbidden: Uint8Array | undefined;
  /** The steps that are refused, or that do not cost the usual. */
  readonly irregular: Uint8Array | undefined;
  /** A link can be taken while both of its ends are open. */
  readonly links: Links;

  /** The steps from each open node, and the directions from which steps lead into it. */
  readonly moves: Uint8Array;
  readonly entries: Uint8Array;
  /** The neighbour mask of each node. */
  readonly masks: Uint16Array;
  /** For jumps up, left, right and down. A straight direction, halved, is its place here. */
  readonly stops: readonly Stops[];
  /** The least of `rates`, which is the lowest price. */
  readonly lowest: Lowest;
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  readonly fourWay: boolean;
  /** How many nodes have a step, and the sum of their masks' roughness. */
  open = 0;
  roughness = 0;
  /** The directions in which any step has been refused, now or before. */
  everRefused = 0;
  private sampled: UsualPrices | undefined = undefined;

  /** It starts with the ring of walls, and no other price. */
  constructor(
    readonly layout: Layout,
    readonly tables: MaskTables,
    { forbids, pricesSteps, hasLinks }: Features,
  ) {
    const { stride, nodes } = layout;
    this.prices = new Float64Array(nodes).fill(Infinity, 0, stride).fill(Infinity, nodes - stride);
    for (let row = stride; row < nodes; row += stride) this.prices[row - 1] = this.prices[row] = Infinity;
    this.stepCosts = pricesSteps ? new Float64Array(8 * nodes) : undefined;
    this.rates = pricesSteps ? this.prices.slice() : this.prices;
    this.forbidden = forbids ? new Uint8Array(nodes) : undefined;
    this.irregular = pricesSteps ? new Uint8Array(nodes) : this.forbidden;
    this.links = new Links(hasLinks ? nodes : 0);
    this.moves = new Uint8Array(nodes);
    this.entries = forbids ? new Uint8Array(nodes) : this.moves;
    this.masks = new Uint16Array(nodes);
    this.stops = [UP, LEFT, RIGHT, DOWN].map((d) => new Stops(layout, d));
    this.lowest = new Lowest(this.rates);
    this.offsets = layout.offsets;
    this.lengths = layout.lengths;
    this.fourWay = layout.fourWay;
  }

  get usual(): UsualPrices {
    return (this.sampled ??= usualPrices(this, this.lowest.value));
  }

  /** No way is cheaper than its length times this, unless it takes a link. Products of the very smallest numbers are too inexact. */
  get lowestPrice(): number {
    return this.lowest.value > 1e-300 ? this.lowest.value : 0;
  }

  /** Whether every move is sure to have one back. */
  get twoWay(): boolean {
    return this.forbidden === undefined && this.links.count === 0;
  }

  /** Follows a change of prices. */
  repriced(): void {
    this.sampled = undefined;
  }

  isOpen(node: number): boolean {
    return node >= 0 && this.prices[node] !== Infinity;
  }

  price(node: number): number {
    return this.prices[node];
  }

  stepCost(from: number, d: number, to: number): number {
    return stepCost(this, from, d, to);
  }

  /** How many steps from open nodes a cost can pay for. On a map of nothing but walls, the lowest price is `Infinity` too. */
  stepsFor(cost: number): number {
    return cost === Infinity ? cost : cost / this.lowest.value;
  }

  /** The highest sum that counts as within `maxCost`: adding each move on the way may have rounded it up. */
  limitFor(maxCost: number): number {
    const moves = Math.min(this.layout.nodes, this.stepsFor(maxCost) + this.links.count);
    return maxCost * (1 + (moves + 16) * Number.EPSILON);
  }

  /** The steps from any node, a wall too, since a mover may start on one. */
  exits(node: number): number {
    if (this.isOpen(node)) return this.moves[node];
    const { layout } = this;
    let walls = 0;
    for (let d = 0; d < 8; d++) if (!this.isOpen(layout.next(node, d))) walls |= 1 << d;
    return stepsFrom(this, node, walls) & layout.directions(node);
  }

  /** The open nodes where a way from `start` begins: itself, unless it is a wall. */
  firstOpenNodes(start: number): number[] {
    if (this.isOpen(start)) return [start];
    const nodes: number[] = [];
    this.eachMove(start, FORWARDS, (to) => nodes.push(to));
    return nodes;
  }

  /** The cost of the cheapest link that can be taken between two nodes, or `Infinity`. */
  linkCost(from: number, to: number): number {
    if (!this.links.has(from, FORWARDS)) return Infinity;
    let least = Infinity;
    this.eachLink(from, FORWARDS, (end, cost) => {
      if (end === to) least = Math.min(least, cost);
    });
    return least;
  }

  /** Visits the links that can be taken from a node; or, `BACKWARDS`, into it. Only the first are in a fixed order. */
  eachLink(node: number, way: number, visit: (other: number, cost: number, d: -1) => void): void {
    const { links } = this;
    if (links.count === 0 || !this.isOpen(node)) return;
    const { heads, nexts, others } = links.chains(way);
    for (let link = heads[node]; link !== NONE; link = nexts[link])
      if (this.isOpen(others[link])) visit(others[link], links.costs[link], -1);
  }

  /**
   * The direction of the cheapest step between two nodes; or -1 if there is none, or a link is cheaper. Only a very narrow
   * map that wraps has more than one.
   */
  cheapestStep(from: number, to: number): number {
    let least = this.linkCost(from, to);
    let best = -1;
    for (let left = this.exits(from); left !== 0; left &= left - 1) {
      const d = first(left);
      if (this.layout.next(from, d) === to && stepCost(this, from, d, to) <= least)
        least = stepCost(this, from, (best = d), to);
    }
    return best;
  }

  /**
   * Visits the moves from any node; or, `BACKWARDS`, those from open nodes into an open node. First come its steps, in the order
   * of `neighbors`, and then its links, whose direction is -1. Not for hot loops.
   */
  eachMove(node: number, way: number, visit: (other: number, cost: number, d: number) => void): void {
    for (let left = way === BACKWARDS ? this.entries[node] : this.exits(node); left !== 0; left &= left - 1) {
      const d = first(left);
      const other = this.layout.next(node, d);
      visit(
        other,
        way === BACKWARDS ? stepCost(this, other, opposite(d), node) : stepCost(this, node, d, other),
        d,
      );
    }
    this.eachLink(node, way, visit);
  }
}
