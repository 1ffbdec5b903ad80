// Keeps the landmarks' columns consistent while the map changes. New walls and higher prices cannot break that. A move
// that opens or gets cheaper can, and the cure is to lower the entries behind it, as far as the gain reaches. This file
// decides how much of that each call pays for, and what cannot be trusted meanwhile.
import { first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { COLUMNS, type Columns, FAR } from "./columns.js";
import { Doubts } from "./doubts.js";
import { Lowering } from "./lowering.js";
import { BACKWARDS, FORWARDS } from "./spread.js";

/** Every column may make this many repairs before any makes more, as most need no more than that. */
const QUICK = 128;
/** Any `sync` pays for repairs to a thirty-second of the map, up to this many. No query pays for more. */
const SOME = 8192;
/** A query is long if it takes more effort than this. */
const LONG = 4 * SOME;
/** With fewer nodes, even a search without landmarks is quick, so a `sync` pays for a quarter of that share. */
const SMALL_MAP = 2 ** 16;
/** Checking one node takes as long as this many repairs. */
const CHECK = 8;

export class Repairs {
  /** What cannot be trusted until the repairs are done. */
  readonly doubts = new Doubts();
  /** Nodes whose moves have become easier, and have not been compared with the table yet. */
  private readonly unchecked: number[] = [];
  private readonly lowering: Lowering;
  /** How many nodes had to be looked at to find the doubts. Any repair means looking again. */
  private looked = 0;
  /** The least that a `sync` pays for. */
  private readonly usual: number;
  /** The effort of the queries since the last `sync`: of them all, and of the longest. */
  private total = 0;
  private longest = 0;
  /** The mean effort of the last few long queries. */
  private usualLong = LONG;

  /** The columns must have been filled. */
  constructor(
    graph: Graph,
    private readonly columns: Columns,
  ) {
    const { nodes } = graph.layout;
    this.lowering = new Lowering(graph, columns);
    this.usual = Math.min(SOME, nodes >> (nodes < SMALL_MAP ? 7 : 5));
    // A move that counts as rounded down may be too cheap for the entries as they were filled in.
    const { roundsUp } = columns;
    if (roundsUp === Infinity || graph.cheapest >= roundsUp) return;
    for (let node = 0; node < nodes; node++)
      if (graph.prices[node] < roundsUp || graph.links.into(node) !== NONE) this.unchecked.push(node);
    this.pay(Infinity);
  }

  /** Takes note of nodes that have a move that is new or cheaper, and tells whether it can keep up with them. */
  follow({ eased, limit, tooMany }: Changes): boolean {
    if (tooMany || this.unchecked.length + eased.length > limit) return false;
    for (const node of eased) this.unchecked.push(node);
    // Long queries lose most by waiting. A game that makes them can afford a `sync` that is as long as one of them.
    const earned = Math.floor(Math.min(this.longest, this.total / 4));
    this.total = this.longest = 0;
    this.pay(Math.max(this.usual, earned) + 2 * eased.length);
    return true;
  }

  /** Has a query pay for repairs, in step with its own effort. One that stands out even among long ones is not made longer. */
  charge(effort: number): void {
    this.total += effort;
    this.longest = Math.max(this.longest, effort);
    if (effort < 1.2 * this.usualLong) this.pay(Math.min(SOME, effort >> 1));
    if (effort > LONG) this.usualLong += (effort - this.usualLong) / 4;
  }

  /** Goes on with the repairs, for about `budget` nodes, unless that is too few to be worth it. */
  pay(budget: number): void {
    const { unchecked, lowering } = this;
    let left = budget;
    if (unchecked.length > 0) {
      for (let node; left > 0 && (node = unchecked.pop()) !== undefined; left -= CHECK) this.check(node);
      // Last to first, so that a small repair ends before an earlier column's large one can carry it off.
      for (let column = COLUMNS - 1; column >= 0 && left > 0; column--)
        left -= lowering.spread(column, QUICK);
    } else if (!this.doubts.any || budget < Math.min(4 * this.looked, this.usual)) return;
    // When repairs cannot keep up, the first few columns then stay in use.
    for (let column = 0; column < COLUMNS && left > 0; column++) left -= lowering.spread(column, left);
    this.findDoubts(Math.min(budget, SOME) / 2);
  }

  /** Looks at up to `budget` waiting nodes. If that is too few, the columns from there on are wholly in doubt. */
  private findDoubts(budget: number): void {
    const { doubts, lowering } = this;
    doubts.clear();
    this.looked = 0;
    let column = 0;
    for (; column < COLUMNS && this.unchecked.length === 0; column++) {
      const { nodes, length } = lowering.waiting[column];
      if (this.looked + length > budget) break;
      this.looked += length;
      for (let i = 0; i < length; i++) this.doubt(lowering.looseAt(nodes[i], column), nodes[i]);
    }
    for (; column < COLUMNS; column++) doubts.add(column, 0, FAR);
  }

  /** In a set of columns, notes by how much the neighbours of a node are too high. */
  private doubt(set: number, node: number): void {
    if (set === 0) return;
    const { columns, doubts } = this;
    const { table } = columns;
    columns.eachMove(node, columns.ways(first(set)) === BACKWARDS, (next, units) => {
      for (let left = set; left !== 0; left &= left - 1) {
        const column = first(left);
        const entry = table[node * COLUMNS + column] + units;
        if (entry < table[next * COLUMNS + column]) doubts.add(column, entry, table[next * COLUMNS + column]);
      }
    });
  }

  /** Looks at every move out of a node and into it, and starts the repairs that they call for. */
  private check(node: number): void {
    this.columns.eachMove(node, false, (to, units) => this.checkMove(node, to, units));
    if (!this.columns.symmetric)
      this.columns.eachMove(node, true, (from, units) => this.checkMove(from, node, units));
  }

  /** Each column gets a place in its own queue, so that a small repair can end without waiting to be carried. */
  private checkMove(from: number, to: number, units: number): void {
    const { columns, lowering } = this;
    for (let column = 0; column < COLUMNS; column++) {
      if (columns.ways(column) & FORWARDS) lowering.lower(1 << column, from, to, units);
      if (columns.ways(column) & BACKWARDS) lowering.lower(1 << column, to, from, units);
    }
  }
}
