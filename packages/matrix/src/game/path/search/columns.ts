// The table of distances to landmarks, and its upkeep while the map changes.
//
// A column need not hold true distances. It gives true bounds as long as it is *consistent*: no node's entry exceeds
// its neighbour's by more than the move between them costs. New walls and higher prices cannot break that. A move that
// opens or gets cheaper can, and the cure is to lower the entries behind it, as far as the gain reaches.
import { first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { Heap } from "./heap.js";
import { BACKWARDS, FORWARDS } from "./spread.js";

/** Distances kept for each node, at four bytes each. */
export const COLUMNS = 14;
/** Any greater distance is cut down to this, which only weakens a bound. */
export const FAR = 2 ** 28;
/** Every column may make this many repairs before any makes more, as most need no more than that. */
const QUICK = 128;
/** Any `sync` pays for repairs to a thirty-second of the map, up to this many. */
const SOME = 8192;
/** With fewer nodes, even a search without landmarks is quick, so a `sync` pays for half as large a share. */
const SMALL_MAP = 2 ** 16;
/** Checking one node takes as long as this many repairs. */
const CHECK = 8;

export class Columns {
  /** By node, then column: whole numbers of units. */
  readonly table: Int32Array;
  /** How each column's distances grow: `FORWARDS` from its landmark, `BACKWARDS` to it, or both. */
  readonly ways = new Uint8Array(COLUMNS);
  /** Nodes whose moves have become easier, and have not been compared with the table yet. */
  private readonly unchecked: number[] = [];
  /** For each column, the nodes whose entries were lowered, and whose neighbours have not yet followed. */
  private readonly waiting = Array.from({ length: COLUMNS }, () => new Heap());
  private readonly perUnit: number;
  /**
   * Rounding distances down can add a unit to one move. So moves that cost this much or more count as rounded up, and
   * `scale` takes that off again. Cheaper moves count as rounded down, since one unit would be too large a share of them.
   */
  private roundsUp = Infinity;

  /** `unit` is the cost that 1 in the table stands for. */
  constructor(
    private readonly graph: Graph,
    private readonly unit: number,
  ) {
    this.table = new Int32Array(graph.layout.nodes * COLUMNS);
    this.perUnit = 1 / unit;
  }

  /** What a difference of 1 in a column is sure to cost. */
  get scale(): number {
    return this.unit / (1 + this.unit / this.roundsUp);
  }

  /** A column is consistent up to this entry, which is how far its repairs have come; or `FAR`, if it is whole. */
  soundUpTo(column: number): number {
    if (this.unchecked.length > 0) return 0;
    return this.waiting[column].length === 0 ? FAR : this.waiting[column].keys[0];
  }

  fill(column: number, ways: number, costs: Float64Array): void {
    const { table, perUnit } = this;
    let exact = true;
    for (let node = 0; node < costs.length; node++) {
      const units = Math.min(FAR, costs[node] * perUnit);
      exact &&= (units | 0) === units;
      table[node * COLUMNS + column] = units | 0;
    }
    this.ways[column] = ways;
    if (!exact) this.roundsUp = Math.max(this.graph.lowest.value, 1024 * this.unit);
  }

  /** To be called once every column is filled. */
  finish(): void {
    const { graph, roundsUp } = this;
    if (roundsUp === Infinity || graph.cheapest >= roundsUp) return;
    for (let node = 0; node < graph.layout.nodes; node++)
      if (graph.prices[node] < roundsUp || graph.links.into(node) !== NONE) this.check(node);
    this.repair(Infinity);
  }

  /** Takes note of nodes that have a move that is new or cheaper, and tells whether it can keep up with them. */
  follow({ eased, limit, tooMany }: Changes): boolean {
    if (tooMany || this.unchecked.length + eased.length > limit) return false;
    for (const node of eased) this.unchecked.push(node);
    const { nodes } = this.graph.layout;
    this.repair(Math.min(SOME, nodes >> (nodes < SMALL_MAP ? 6 : 5)) + 2 * eased.length);
    return true;
  }

  /** Goes on with the repairs, for about `budget` nodes. */
  repair(budget: number): void {
    const { unchecked, waiting } = this;
    let left = budget;
    if (unchecked.length > 0) {
      for (let node; left > 0 && (node = unchecked.pop()) !== undefined; left -= CHECK) this.check(node);
      for (let column = 0; column < COLUMNS && left > 0; column++) left -= this.repairColumn(column, QUICK);
    }
    // One column at a time, so that each comes back into use as soon as it can. The shortest queue is likely to end first.
    while (left > 0) {
      let shortest = -1;
      for (let column = 0; column < COLUMNS; column++) {
        const { length } = waiting[column];
        if (length > 0 && (shortest < 0 || length < waiting[shortest].length)) shortest = column;
      }
      if (shortest < 0) return;
      left -= this.repairColumn(shortest, left);
    }
  }

  /** Looks at every move out of a node and into it, and starts the repairs that they call for. */
  private check(node: number): void {
    if (!this.graph.isOpen(node)) return;
    this.graph.eachMoveFrom(node, (to, cost) => this.checkMove(node, to, cost));
    this.graph.eachMoveInto(node, (from, cost) => this.checkMove(from, node, cost));
  }

  private units(cost: number): number {
    const units = Math.min(FAR, cost * this.perUnit);
    return (cost < this.roundsUp ? units : Math.ceil(units)) | 0;
  }

  private checkMove(from: number, to: number, cost: number): void {
    const { table, ways } = this;
    const units = this.units(cost);
    for (let column = 0; column < COLUMNS; column++) {
      if (ways[column] & FORWARDS) this.lower(column, to, table[from * COLUMNS + column] + units);
      if (ways[column] & BACKWARDS) this.lower(column, from, table[to * COLUMNS + column] + units);
    }
  }

  private lower(column: number, node: number, entry: number): void {
    if (entry >= this.table[node * COLUMNS + column]) return;
    this.table[node * COLUMNS + column] = entry;
    this.waiting[column].push(node, entry);
  }

  /** Dijkstra's search from the waiting nodes. Gives how much of the budget it used. */
  private repairColumn(column: number, budget: number): number {
    const { graph, table } = this;
    const { layout, prices, lengths, moves, entries, links } = graph;
    const waiting = this.waiting[column];
    const forwards = (this.ways[column] & FORWARDS) !== 0;
    const backwards = (this.ways[column] & BACKWARDS) !== 0;
    let used = 0;
    for (; used < budget && waiting.length > 0; used++) {
      const key = waiting.keys[0];
      const node = waiting.pop();
      const entry = table[node * COLUMNS + column];
      // A node that has become a wall is checked again when it opens.
      if (entry < key || !graph.isOpen(node)) continue;
      for (let left = forwards ? moves[node] : 0; left !== 0; left &= left - 1) {
        const next = layout.next(node, first(left));
        if (table[next * COLUMNS + column] > entry)
          this.lower(column, next, entry + this.units(prices[next] * lengths[first(left)]));
      }
      for (let left = backwards ? entries[node] : 0; left !== 0; left &= left - 1) {
        const next = layout.next(node, first(left));
        if (table[next * COLUMNS + column] > entry)
          this.lower(column, next, entry + this.units(prices[node] * lengths[first(left)]));
      }
      if (links.count > 0) this.repairLinks(column, node, entry);
    }
    return used;
  }

  private repairLinks(column: number, node: number, entry: number): void {
    const { graph } = this;
    if (graph.links.from(node) === NONE && graph.links.into(node) === NONE) return;
    const lower = (other: number, cost: number): void => this.lower(column, other, entry + this.units(cost));
    if (this.ways[column] & FORWARDS) graph.eachMoveFrom(node, lower);
    if (this.ways[column] & BACKWARDS) graph.eachMoveInto(node, lower);
  }
}
