// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal.
import type { Graph } from "../graph/graph.js";
import { BACKWARDS, BOTH_WAYS } from "../graph/ways.js";
import { COLUMNS } from "../tuning.js";
import { type DistanceTable, FAR } from "./distance-table.js";
import { Repair } from "./repair.js";
import type { StaleRanges } from "./stale-ranges.js";

/** How many columns a search consults. `at` spells them out, which is quicker than a loop. */
const ACTIVE_COLUMNS = 4;

export class Landmarks {
  readonly repair: Repair;
  private readonly stale: StaleRanges;
  private readonly scale: number;
  /** The columns that a search consults: the number of each, the goal's entry, and 1 or -1 for the way to read it. */
  private readonly columns = new Int32Array(ACTIVE_COLUMNS);
  private readonly goalEntries = new Int32Array(ACTIVE_COLUMNS);
  private readonly signs = new Int32Array(ACTIVE_COLUMNS);
  /** What each of them says at the start. */
  private readonly gaps = new Int32Array(ACTIVE_COLUMNS);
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
    this.scale = table.scale;
  }

  /** Picks the columns that say most about the way from an open node to a goal's nodes. Tells whether any says anything. */
  aim(start: number, nodes: readonly number[]): boolean {
    const { gaps } = this;
    let useful = false;
    this.goalPrice = Infinity;
    for (const node of nodes) this.goalPrice = Math.min(this.goalPrice, this.graph.prices[node]);
    for (let column = 0, weakest = 0; column < COLUMNS; column++) {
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
      if (column >= ACTIVE_COLUMNS && gap <= gaps[weakest]) continue;
      // Of a goal behind a very expensive wall, a column only knows that it is far from everything.
      useful ||= gap > 0 && least < FAR;
      gaps[weakest] = gap;
      this.columns[weakest] = column;
      this.goalEntries[weakest] = falls ? most : least;
      this.signs[weakest] = falls ? 1 : -1;
      if (column + 1 < ACTIVE_COLUMNS) weakest++;
      else for (let i = 0, low = gap; i < ACTIVE_COLUMNS; i++) if (gaps[i] < low) low = gaps[(weakest = i)];
    }
    return useful;
  }

  /** Raises the bounds of the nodes from `from` up to `to`, to what the active columns say of the cost to the goal. */
  raise(nodes: Int32Array, from: number, to: number, bounds: Float64Array): void {
    for (let i = 0, count = (to - from) | 0; i < count; i++) {
      const bound = this.at(nodes[(from + i) | 0]);
      if (bound > bounds[i]) bounds[i] = bound;
    }
  }

  /** What the active columns say of the cost from an open node to the goal. It may be negative. */
  at(node: number): number {
    const most = greater(
      greater(this.units(node, 0), this.units(node, 1)),
      greater(this.units(node, 2), this.units(node, 3)),
    );
    return this.scale * most + this.share * (this.goalPrice - this.graph.prices[node]);
  }

  /** What one active column says, in the units of the table. */
  private units(node: number, i: number): number {
    return Math.imul((this.entry(node, this.columns[i]) - this.goalEntries[i]) | 0, this.signs[i]);
  }

  private entry(node: number, column: number): number {
    const entry = this.table.entries[node * COLUMNS + column];
    return this.stale.any ? this.stale.discount(column, entry) : entry;
  }
}

/** For small whole numbers, without a branch. */
const greater = (a: number, b: number): number => (a - ((a - b) & ((a - b) >> 31))) | 0;
