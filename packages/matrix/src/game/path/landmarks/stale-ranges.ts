// Lets a column be read while it is being repaired.
//
// Where a column rises by more than a move costs, the excess is a range of entries that is *stale*. If that range counts
// for nothing, anywhere on the map, then the column is consistent again. A bound loses no more than its width.
import { COLUMNS } from "../tuning.js";
import { FAR } from "./distance-table.js";

/** For each column, one range that covers all that is stale in it. */
export class StaleRanges {
  any = false;
  private readonly lows = new Int32Array(COLUMNS).fill(FAR);
  private readonly highs = new Int32Array(COLUMNS);

  clear(): void {
    this.any = false;
    this.lows.fill(FAR);
    this.highs.fill(0);
  }

  add(column: number, low: number, high: number): void {
    this.any = true;
    this.lows[column] = Math.min(this.lows[column], low);
    this.highs[column] = Math.max(this.highs[column], high);
  }

  /** An entry, less all that is stale below it. */
  discount(column: number, entry: number): number {
    return entry - Math.max(0, Math.min(entry, this.highs[column]) - this.lows[column]);
  }
}
