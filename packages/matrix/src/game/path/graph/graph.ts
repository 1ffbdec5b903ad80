import { DOWN, LEFT, RIGHT, UP, first, opposite } from "../../directions.js";
import type { MaskTables } from "../jps/neighbor-masks.js";
import { Stops } from "../jps/stops.js";
import type { Layout } from "./layout.js";
import { Links, NONE } from "./links.js";
import { Lowest } from "./lowest.js";
import { OpenGround } from "./open-ground.js";
import { Rounding, UNROUNDED, powerOfTwoUpTo } from "./rounding.js";
import { type Steps, stepCost, stepsFrom } from "./steps.js";
import { type UsualPrices, usualPrices } from "./usual.js";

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
  /** How many nodes have a step, and how many of those are not even. */
  open = 0;
  uneven = 0;
  /** The directions in which any step has been refused, now or before. */
  everRefused = 0;
  rounding = UNROUNDED;
  readonly ground: OpenGround;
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
    this.ground = new OpenGround(layout, this.links);
  }

  get usual(): UsualPrices {
    return (this.sampled ??= usualPrices(this, this.lowest.value));
  }

  /** Whether every move is sure to have one back. */
  get twoWay(): boolean {
    return this.forbidden === undefined && this.links.count === 0;
  }

  /** Follows a change of prices, once `lowest` has. */
  repriced(): void {
    this.sampled = undefined;
    const scale = powerOfTwoUpTo(this.lowest.value);
    if (scale !== this.rounding.scale) this.rounding = new Rounding(scale);
    this.ground.reprice(this.lowest.value, this.rounding);
  }

  isOpen(node: number): boolean {
    return node >= 0 && this.prices[node] !== Infinity;
  }

  /** The highest sum that counts as within `maxCost`: adding each move on the way may have rounded it up. */
  limitFor(maxCost: number): number {
    if (maxCost === Infinity) return maxCost;
    const moves = Math.min(this.layout.nodes, maxCost / this.lowest.value + this.links.count);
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
    this.eachMoveFrom(start, (to) => nodes.push(to));
    return nodes;
  }

  /** The cost of the cheapest link that can be taken between two nodes, or `Infinity`. */
  linkCost(from: number, to: number): number {
    const { links } = this;
    let least = Infinity;
    for (let link = links.from(from); link !== NONE; link = links.nextFrom[link])
      if (links.ends[link] === to) least = Math.min(least, links.costs[link]);
    return this.isOpen(from) && this.isOpen(to) ? least : Infinity;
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
   * Visits the moves from any node: its steps in the order of `neighbors`, and then its links, whose direction is -1.
   * Not for hot loops.
   */
  eachMoveFrom(node: number, visit: (to: number, cost: number, d: number) => void): void {
    const { layout, links } = this;
    for (let left = this.exits(node); left !== 0; left &= left - 1) {
      const d = first(left);
      const to = layout.next(node, d);
      visit(to, stepCost(this, node, d, to), d);
    }
    for (let link = this.isOpen(node) ? links.from(node) : NONE; link !== NONE; link = links.nextFrom[link])
      if (this.isOpen(links.ends[link])) visit(links.ends[link], links.costs[link], -1);
  }

  /** Visits the moves from open nodes into an open node. The order of the links depends on when they were built. */
  eachMoveInto(node: number, visit: (from: number, cost: number) => void): void {
    const { layout, links } = this;
    for (let left = this.entries[node]; left !== 0; left &= left - 1) {
      const from = layout.next(node, first(left));
      visit(from, stepCost(this, from, opposite(first(left)), node));
    }
    for (let link = links.into(node); link !== NONE; link = links.nextInto[link])
      if (this.isOpen(links.starts[link])) visit(links.starts[link], links.costs[link]);
  }
}
