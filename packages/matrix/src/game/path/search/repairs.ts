// Keeps the landmarks' columns consistent while the map changes. New walls and higher prices cannot break that. A move
// that opens or gets cheaper can, and the cure is to lower the entries behind it, as far as the gain reaches.
//
// A shortcut often lowers many columns over the same ground. Most of the time goes on fetching a node's row of the table, so
// the column whose turn it is *carries* the later ones along, as far as it goes itself.
import { first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { COLUMNS, type Columns, FAR, symmetricCost } from "./columns.js";
import { Heap } from "./heap.js";
import { BACKWARDS, FORWARDS } from "./spread.js";

/** Every column may make this many repairs before any makes more, as most need no more than that. */
const QUICK = 128;
/** Any `sync` pays for repairs to a thirty-second of the map, up to this many. */
const SOME = 8192;
/** With fewer nodes, even a search without landmarks is quick, so a `sync` pays for a quarter of that share. */
const SMALL_MAP = 2 ** 16;
/** Queues that differ by less are taken in order. When repairs cannot keep up, the first few columns then stay in use. */
const NEARLY_EQUAL = 64;
/** Checking one node takes as long as this many repairs. */
const CHECK = 8;

export class Repairs {
  /** Nodes whose moves have become easier, and have not been compared with the table yet. */
  private readonly unchecked: number[] = [];
  /** For each node, a bit for each entry that is *loose*: it was lowered, and the node's neighbours have not yet followed. */
  private readonly loose: Uint16Array;
  /** For each column, how many of its entries are loose. */
  private readonly counts = new Int32Array(COLUMNS);
  /** For each column, the nodes of those entries, unless an earlier column carries them. */
  private readonly waiting = Array.from({ length: COLUMNS }, () => new Heap());
  /** For each column, the lowest entry that was carried since the column was last whole. */
  private readonly carried = new Int32Array(COLUMNS).fill(FAR);

  /** The columns must have been filled. */
  constructor(
    private readonly graph: Graph,
    private readonly columns: Columns,
  ) {
    this.loose = new Uint16Array(graph.layout.nodes);
    // A move that counts as rounded down may be too cheap for the entries as they were filled in.
    const { roundsUp } = columns;
    if (roundsUp === Infinity || graph.cheapest >= roundsUp) return;
    for (let node = 0; node < graph.layout.nodes; node++)
      if (graph.prices[node] < roundsUp || graph.links.into(node) !== NONE) this.check(node);
    this.pay(Infinity);
  }

  /** A column is consistent up to this entry, as no loose entry is lower; or `FAR`, if it is whole. */
  soundUpTo(column: number): number {
    if (this.unchecked.length > 0) return 0;
    if (this.counts[column] === 0) return FAR;
    const { length, keys } = this.waiting[column];
    return Math.min(this.carried[column], length === 0 ? FAR : keys[0]);
  }

  /** Takes note of nodes that have a move that is new or cheaper, and tells whether it can keep up with them. */
  follow({ eased, limit, tooMany }: Changes): boolean {
    if (tooMany || this.unchecked.length + eased.length > limit) return false;
    for (const node of eased) this.unchecked.push(node);
    const { nodes } = this.graph.layout;
    this.pay(Math.min(SOME, nodes >> (nodes < SMALL_MAP ? 7 : 5)) + 2 * eased.length);
    return true;
  }

  /** Goes on with the repairs, for about `budget` nodes. */
  pay(budget: number): void {
    const { unchecked, waiting } = this;
    let left = budget;
    if (unchecked.length > 0) {
      for (let node; left > 0 && (node = unchecked.pop()) !== undefined; left -= CHECK) this.check(node);
      // Last to first, so that a small repair ends before an earlier column's large one can carry it off.
      for (let column = COLUMNS - 1; column >= 0 && left > 0; column--) left -= this.repair(column, QUICK);
    }
    // One column at a time, so that each comes back into use as soon as it can. The shortest queue is likely to end first.
    while (left > 0) {
      let shortest = -1;
      for (let column = 0; column < COLUMNS; column++) {
        const { length } = waiting[column];
        if (length > 0 && (shortest < 0 || length + NEARLY_EQUAL < waiting[shortest].length))
          shortest = column;
      }
      if (shortest < 0) return;
      left -= this.repair(shortest, left);
    }
  }

  /** Looks at every move out of a node and into it, and starts the repairs that they call for. */
  private check(node: number): void {
    const { graph } = this;
    if (!graph.isOpen(node)) return;
    if (!this.columns.symmetric) {
      graph.eachMoveFrom(node, (to, cost) => this.checkMove(node, to, cost));
      graph.eachMoveInto(node, (from, cost) => this.checkMove(from, node, cost));
      return;
    }
    for (let left = graph.moves[node]; left !== 0; left &= left - 1) {
      const next = graph.layout.next(node, first(left));
      this.checkMove(node, next, symmetricCost(graph, node, next, first(left)));
    }
  }

  /** Each column gets a place in its own queue, so that a small repair can end without waiting to be carried. */
  private checkMove(from: number, to: number, cost: number): void {
    const { columns } = this;
    const units = columns.units(cost);
    for (let column = 0; column < COLUMNS; column++) {
      if (columns.ways(column) & FORWARDS) this.lower(1 << column, from, to, units);
      if (columns.ways(column) & BACKWARDS) this.lower(1 << column, to, from, units);
    }
  }

  /** In a set of columns, brings the entries of `next` to within `units` of those of `node`. The first carries the rest. */
  private lower(set: number, node: number, next: number, units: number): void {
    const { counts, carried, loose } = this;
    const { table } = this.columns;
    const before = loose[next];
    let lowered = 0;
    for (let left = set; left !== 0; left &= left - 1) {
      const column = first(left);
      const entry = table[node * COLUMNS + column] + units;
      if (entry >= table[next * COLUMNS + column]) continue;
      table[next * COLUMNS + column] = entry;
      counts[column] += (~before >> column) & 1;
      if (lowered === 0) this.waiting[column].push(next, entry);
      else if (entry < carried[column]) carried[column] = entry;
      lowered |= 1 << column;
    }
    loose[next] = before | lowered;
  }

  /** In a set of columns, the entries of a node stop being loose. */
  private tighten(set: number, node: number): void {
    this.loose[node] ^= set;
    for (let left = set; left !== 0; left &= left - 1)
      if (--this.counts[first(left)] === 0) this.carried[first(left)] = FAR;
  }

  /** Dijkstra's search from a column's waiting nodes. Gives how much of the budget it used. */
  private repair(column: number, budget: number): number {
    const { graph, columns, loose } = this;
    const { layout, prices, lengths, links } = graph;
    const { symmetric } = columns;
    const waiting = this.waiting[column];
    const backwards = columns.ways(column) === BACKWARDS;
    const steps = backwards ? graph.entries : graph.moves;
    const alike = columns.alikeFrom(column);
    let used = 0;
    for (; used < budget && waiting.length > 0; used++) {
      const node = waiting.pop();
      const set = loose[node] & alike;
      if ((set & (1 << column)) === 0) continue;
      this.tighten(set, node);
      // A node that has become a wall is checked again when it opens.
      if (!graph.isOpen(node)) continue;
      for (let left = steps[node]; left !== 0; left &= left - 1) {
        const d = first(left);
        const next = layout.next(node, d);
        const cost = symmetric
          ? symmetricCost(graph, node, next, d)
          : prices[backwards ? node : next] * lengths[d];
        this.lower(set, node, next, columns.units(cost));
      }
      if (links.count > 0) this.repairLinks(set, node, backwards);
    }
    return used;
  }

  private repairLinks(set: number, node: number, backwards: boolean): void {
    const { graph, columns } = this;
    if (graph.links.from(node) === NONE && graph.links.into(node) === NONE) return;
    const lower = (other: number, cost: number): void => this.lower(set, node, other, columns.units(cost));
    if (backwards) graph.eachMoveInto(node, lower);
    else graph.eachMoveFrom(node, lower);
  }
}
