import { MAX_SCANNED_LINKS } from "../tuning.js";
import type { Box } from "./box.js";
import { doubled } from "./grow.js";
import { BACKWARDS } from "./ways.js";

/** In place of a link's number: there is none, or no more. */
export const NONE = 0;

/** For each node, a doubly linked list of the links that start there; or else of those that end there. */
class Chains {
  /** By node: the first link. */
  readonly heads: Int32Array;
  /** By link: the next in its list, and the node at its other end. */
  nexts: Int32Array = new Int32Array(2);
  others: Int32Array = new Int32Array(2);
  private previous: Int32Array = new Int32Array(2);

  constructor(nodes: number) {
    this.heads = new Int32Array(nodes);
  }

  addFirst(node: number, link: number, other: number): void {
    if (link === this.nexts.length) {
      this.nexts = doubled(this.nexts);
      this.others = doubled(this.others);
      this.previous = doubled(this.previous);
    }
    this.others[link] = other;
    this.join(node, link, this.heads[node]);
    this.join(node, NONE, link);
  }

  remove(node: number, link: number): void {
    this.join(node, this.previous[link], this.nexts[link]);
  }

  renumber(node: number, link: number, number: number): void {
    this.others[number] = this.others[link];
    this.join(node, this.previous[link], number);
    this.join(node, number, this.nexts[link]);
  }

  private join(node: number, before: number, after: number): void {
    if (before === NONE) this.heads[node] = after;
    else this.nexts[before] = after;
    this.previous[after] = before;
  }
}

/**
 * The extra moves between nodes, such as stairs. They are numbered from 1 to `count`, in an order that depends on when they
 * were built. They are kept in typed arrays, as a map may have some on every cell.
 */
export class Links {
  count = 0;
  costs = new Float64Array(2);
  private readonly outgoing: Chains;
  private readonly incoming: Chains;

  /** A mover that never has links needs no room for any node. */
  constructor(nodes: number) {
    this.outgoing = new Chains(nodes);
    this.incoming = new Chains(nodes);
  }

  /** Whether the mover can have links at all. */
  get possible(): boolean {
    return this.outgoing.heads.length > 0;
  }

  start(link: number): number {
    return this.incoming.others[link];
  }

  end(link: number): number {
    return this.outgoing.others[link];
  }

  /** The links from each node, in the mover's order; or, `BACKWARDS`, those into it. */
  chains(way: number): Chains {
    return way === BACKWARDS ? this.incoming : this.outgoing;
  }

  /** Whether any link starts at a node; or, `BACKWARDS`, ends there. */
  has(node: number, way: number): boolean {
    return this.count > 0 && this.chains(way).heads[node] !== NONE;
  }

  /** Over open ground, no link starts nearer to a box than this many steps; or, `BACKWARDS`, none ends nearer. */
  distanceTo(box: Box, way: number): number {
    if (this.count > MAX_SCANNED_LINKS) return 0;
    let least = Infinity;
    for (let link = 1; link <= this.count; link++)
      least = Math.min(least, box.distance(way === BACKWARDS ? this.end(link) : this.start(link)));
    return least;
  }

  /** Replaces the links from a node. `moves` has the end of each, and then its cost. */
  set(start: number, moves: readonly number[]): void {
    const { heads } = this.outgoing;
    while (heads[start] !== NONE) this.remove(heads[start]);
    for (let i = moves.length - 2; i >= 0; i -= 2) {
      const link = ++this.count;
      if (link === this.costs.length) this.costs = doubled(this.costs);
      this.costs[link] = moves[i + 1];
      this.outgoing.addFirst(start, link, moves[i]);
      this.incoming.addFirst(moves[i], link, start);
    }
  }

  /** The last link takes over its number. */
  private remove(link: number): void {
    const { outgoing, incoming } = this;
    const last = this.count--;
    outgoing.remove(this.start(link), link);
    incoming.remove(this.end(link), link);
    if (link === last) return;
    this.costs[link] = this.costs[last];
    outgoing.renumber(this.start(last), last, link);
    incoming.renumber(this.end(last), last, link);
  }
}
