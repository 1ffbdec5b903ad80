// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal.
import type { Goal } from "../graph/goal.js";
import type { Graph } from "../graph/graph.js";
import type { Successors } from "../graph/successors.js";
import { BACKWARDS, BOTH_WAYS, FORWARDS } from "../graph/ways.js";
import { COLUMNS, MAX_GOALS } from "../tuning.js";
import { type DistanceTable, FAR } from "./distance-table.js";
import { Repair } from "./repair.js";
import type { StaleRanges } from "./stale-ranges.js";

/** How many columns a search consults for each goal. `units` has a line for each. */
const ACTIVE = 6;

export class Landmarks {
  readonly repair: Repair;
  private readonly stale: StaleRanges;
  private readonly entries: Int32Array;
  private readonly scale: number;
  /** For each goal, its columns. Each is its number, the goal's entry, and 1 or -1 for the way to read it. */
  private readonly active = new Int32Array(3 * ACTIVE * MAX_GOALS);
  private readonly gaps = new Int32Array(ACTIVE);
  private end = 0;
  /** What a symmetric column leaves out is this share of the goal's price, less as much of the node's own. */
  private readonly share: number;
  private goalPrice = 0;

  /** The table must have been filled. */
  constructor(
    private readonly graph: Graph,
    private readonly table: DistanceTable,
  ) {
    this.repair = new Repair(graph, table);
    this.stale = this.repair.stale;
    this.share = table.symmetric ? 0.5 : 0;
    this.entries = table.entries;
    this.scale = table.scale;
  }

  /** If the lowest price has risen a great deal, searches round more coarsely than the table counts. */
  private get isUsable(): boolean {
    return this.table.unit >= this.graph.rounding.quantum;
  }

  /** The rounded cost from one open node to another is at least this. */
  between(from: number, to: number): number {
    if (!this.isUsable) return 0;
    let most = 0;
    for (let column = 0; column < COLUMNS; column++) {
      const rise = this.entry(to, column) - this.entry(from, column);
      const ways = this.table.ways(column);
      most = greater(most, greater(ways & FORWARDS ? rise : 0, ways & BACKWARDS ? (0 - rise) | 0 : 0));
    }
    return this.scale * most + this.share * (this.priceOf(to) - this.priceOf(from));
  }

  /** Picks the columns that say most about the way from an open node to each goal. Tells whether any says anything. */
  aim(start: number, goals: readonly Goal[]): boolean {
    if (!this.isUsable) return false;
    let useful = false;
    const { active, gaps } = this;
    this.end = 3 * ACTIVE * goals.length;
    this.goalPrice = Infinity;
    for (let g = 0; g < goals.length; g++) {
      const { nodes } = goals[g];
      for (const node of nodes) this.goalPrice = Math.min(this.goalPrice, this.priceOf(node));
      const base = 3 * ACTIVE * g;
      // A place that no column takes is read with 0, and so says nothing.
      for (let i = 0; i < ACTIVE; i++) {
        gaps[i] = -2 * FAR;
        active[base + 3 * i + 2] = 0;
      }
      for (let column = 0, taken = 0, weakest = 0; column < COLUMNS; column++) {
        const ways = this.table.ways(column);
        let least = FAR;
        let most = 0;
        for (const node of nodes) {
          least = Math.min(least, this.entry(node, column));
          most = Math.max(most, this.entry(node, column));
        }
        const here = this.entry(start, column);
        const falls = ways === BACKWARDS || (ways === BOTH_WAYS && here - most >= least - here);
        const gap = falls ? here - most : least - here;
        if (gap <= gaps[weakest]) continue;
        useful ||= gap > 0;
        gaps[weakest] = gap;
        active[base + 3 * weakest] = column;
        active[base + 3 * weakest + 1] = falls ? most : least;
        active[base + 3 * weakest + 2] = falls ? 1 : -1;
        if (++taken < ACTIVE) weakest = taken;
        else for (let i = 0, low = gap; i < ACTIVE; i++) if (gaps[i] < low) low = gaps[(weakest = i)];
      }
    }
    return useful;
  }

  /** Raises the bounds of some nodes to what the active columns say of the rounded cost to the nearest goal. */
  raise({ count, nodes, bounds }: Successors): void {
    for (let i = 0; i < count; i++) {
      const units = this.stale.any ? this.freshUnits(nodes[i]) : this.units(nodes[i]);
      const bound = this.scale * units + this.share * (this.goalPrice - this.priceOf(nodes[i]));
      if (bound > bounds[i]) bounds[i] = bound;
    }
  }

  private priceOf(node: number): number {
    return this.graph.rounding.step(this.graph.prices[node]);
  }

  /** A search asks at every node, which is why the columns are spelled out. */
  private units(node: number): number {
    const { entries, active, end } = this;
    const row = node * COLUMNS;
    let least = FAR;
    for (let at = 0; at < end; at += 3 * ACTIVE) {
      const a = Math.imul(entries[row + active[at]] - active[at + 1], active[at + 2]);
      const b = Math.imul(entries[row + active[at + 3]] - active[at + 4], active[at + 5]);
      const c = Math.imul(entries[row + active[at + 6]] - active[at + 7], active[at + 8]);
      const d = Math.imul(entries[row + active[at + 9]] - active[at + 10], active[at + 11]);
      const e = Math.imul(entries[row + active[at + 12]] - active[at + 13], active[at + 14]);
      const f = Math.imul(entries[row + active[at + 15]] - active[at + 16], active[at + 17]);
      const best = greater(greater(greater(a, b), greater(c, d)), greater(greater(e, f), 0));
      if (best < least) least = best;
    }
    return least;
  }

  /** The same, while any column is being repaired. */
  private freshUnits(node: number): number {
    const { active } = this;
    let least = FAR;
    for (let at = 0; at < this.end;) {
      let best = 0;
      for (let i = 0; i < ACTIVE; i++, at += 3)
        best = greater(best, Math.imul(this.entry(node, active[at]) - active[at + 1], active[at + 2]));
      if (best < least) least = best;
    }
    return least;
  }

  private entry(node: number, column: number): number {
    const entry = this.entries[node * COLUMNS + column];
    return this.stale.any ? this.stale.discount(column, entry) : entry;
  }
}

/** For small whole numbers, without a branch. */
function greater(a: number, b: number): number {
  return (a - ((a - b) & ((a - b) >> 31))) | 0;
}
