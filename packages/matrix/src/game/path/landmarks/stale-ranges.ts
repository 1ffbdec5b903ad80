// Lets a column be read while it is being repaired.
//
// Where a column rises by more than a move costs, the excess is a range of entries that is *stale*. If those ranges count
// for nothing, anywhere on the map, then the column is consistent again. A bound loses no more than their widths.
import { COLUMNS, MAX_STALE_RANGES } from "../tuning.js";
import { FAR } from "./distance-table.js";

/** A column's share of the list has room for one range too many. */
const ROOM = 2 * (MAX_STALE_RANGES + 1);
/** Fills the rest of that room. No entry is as high. */
const UNUSED = FAR + 1;

/** The entries from `low` to `high`, which all have the same discount. */
export interface Stretch {
  low: number;
  high: number;
}

export class StaleRanges {
  any = false;
  /** By column: the low and the high end of each range, in rising order. */
  private readonly ends = new Int32Array(COLUMNS * ROOM).fill(UNUSED);

  clear(): void {
    this.any = false;
    this.ends.fill(UNUSED);
  }

  add(column: number, low: number, high: number): void {
    const { ends } = this;
    let at = column * ROOM;
    while (ends[at + 1] < low) at += 2;
    if (low < ends[at] || high > ends[at + 1]) this.insert(column, at, low, high);
  }

  /** An entry, less all that is stale below it. */
  discount(column: number, entry: number): number {
    const { ends } = this;
    let left = entry;
    for (let at = column * ROOM; ends[at] < entry; at += 2)
      left = (left - Math.min(entry, ends[at + 1]) + ends[at]) | 0;
    return left;
  }

  /** Sets `stretch` to the one that holds an entry. Inside a range, that is the entry alone. */
  findStretch(column: number, entry: number, stretch: Stretch): void {
    const { ends } = this;
    let at = column * ROOM;
    for (stretch.low = 0; ends[at + 1] <= entry; at += 2) stretch.low = ends[at + 1];
    stretch.high = ends[at];
    if (entry > stretch.high) stretch.low = stretch.high = entry;
  }

  /** No range before `at` reaches `low`. With too many ranges, the two that are closest become one. */
  private insert(column: number, at: number, low: number, high: number): void {
    const { ends } = this;
    const start = column * ROOM;
    const end = start + ROOM;
    this.any = true;
    if (high < ends[at]) {
      ends.copyWithin(at + 2, at, end - 2);
      ends[at + 1] = high;
    }
    ends[at] = Math.min(ends[at], low);
    ends[at + 1] = Math.max(ends[at + 1], high);
    while (at + 2 < end && ends[at + 2] <= high) this.close(at + 1, end);
    if (ends[end - 1] === UNUSED) return;
    let narrowest = start + 1;
    for (let gap = start + 3; gap + 1 < end; gap += 2)
      if (ends[gap + 1] - ends[gap] < ends[narrowest + 1] - ends[narrowest]) narrowest = gap;
    this.close(narrowest, end);
  }

  /** Makes one range of the one whose high end is at `gap`, and the next. */
  private close(gap: number, end: number): void {
    const { ends } = this;
    ends[gap] = Math.max(ends[gap], ends[gap + 2]);
    ends.copyWithin(gap + 1, gap + 3, end).fill(UNUSED, end - 2, end);
  }
}
