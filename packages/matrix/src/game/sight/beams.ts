// The lines from a viewer that have got as far as one row of a sector. A line is named by its slope: the columns that it
// moves in each row. A slope here is one division of exact numbers, so equal fractions give equal slopes, and ties are
// exact.
import { OPAQUE, Row, TOO_DENSE } from "./terrain.js";

// A beam is the lines between two slopes that have fared alike so far. It is four numbers in a list.
const LOW = 0;
const HIGH = 1;
/** The sum of the densities that its lines have passed. */
const SMOKE = 2;
/** The least that a line must rise in each step, to clear the tops that it has passed. */
const HORIZON = 3;
const BEAM = 4;

/** The slope at which a cell begins. It covers those strictly between that and the next cell's. */
export const edgeOf = (depth: number, column: number): number => (column - 0.5) / depth;

/** The column in which a line crosses a row. Exactly between two, `up` chooses the higher. */
export const columnOf = (slope: number, depth: number, up: boolean): number => {
  const next = (Math.floor(slope * depth) + 1) | 0;
  const edge = edgeOf(depth, next);
  // A subtraction, because the processor could not predict a branch here.
  return next - Number(up ? slope < edge : slope <= edge);
};

/** A line, and the side that it takes wherever it runs exactly between two cells. */
export interface Line {
  readonly slope: number;
  readonly up: boolean;
}

/** The beams are in the order of their slopes. They are read a span at a time: a run of beams with no gap. */
export class Beams {
  // Each slope and list starts with a fraction, so that the engine need not change how it stores them.

  /** The slopes of the present span. */
  low = 0.5;
  high = 0.5;
  /** The cells that the present span crosses. */
  readonly row = new Row();
  private items = [0.5, 0, 0, 0];
  private length = 0;
  private onward = [0.5, 0, 0, 0];
  private onwardLength = 0;
  /** Where the present span begins and ends in `items`. */
  private spanStart = 0;
  private spanEnd = 0;

  /** Starts again from the viewer, with one beam. */
  start(low: number, high: number): void {
    const { onward } = this;
    onward[LOW] = low;
    onward[HIGH] = high;
    onward[SMOKE] = 0;
    onward[HORIZON] = -Infinity;
    this.onwardLength = BEAM;
  }

  /** Moves on to the beams that were passed on, and tells whether there are any. */
  nextRow(): boolean {
    const { items } = this;
    this.items = this.onward;
    this.length = this.onwardLength;
    this.onward = items;
    this.onwardLength = this.spanEnd = 0;
    return this.length > 0;
  }

  nextSpan(): boolean {
    const { items, length, spanEnd } = this;
    if (spanEnd === length) return false;
    let end = spanEnd + BEAM;
    while (end < length && items[end + LOW] === items[end - BEAM + HIGH]) end += BEAM;
    this.low = items[spanEnd + LOW];
    this.high = items[end - BEAM + HIGH];
    this.spanStart = spanEnd;
    this.spanEnd = end;
    return true;
  }

  /**
   * Passes the span on to the next row, through the cells from `first` to `last`, which {@link row} holds. Its other lines
   * end. With heights, it also notes which of the cells are hidden.
   */
  pass(depth: number, first: number, last: number, hasHeights: boolean): void {
    const { items, onward, spanEnd } = this;
    const { densities, tops, eyes, hidden } = this.row;
    let { spanStart: at, onwardLength: end } = this;
    // The lines up to this slope have been dealt with.
    let passed = edgeOf(depth, first);
    if (passed < this.low) passed = this.low;
    while (items[at + HIGH] <= passed) at += BEAM;
    // The last beam that was passed on, which the next one joins if they are alike.
    let lastHigh = -Infinity;
    let lastSmoke = 0;
    let lastHorizon = 0;
    for (let i = 0; i <= last - first; i++) {
      const density = densities[i];
      // Without heights, a run of cells of one density is crossed at once.
      if (!hasHeights) while (i < last - first && densities[i + 1] === density) i++;
      const top = hasHeights ? tops[i] : -Infinity;
      const rise = hasHeights ? eyes[i] : 0;
      const center = hasHeights ? (first + i) / depth : 0;
      const edge = edgeOf(depth, first + i + 1);
      let seen = !hasHeights;
      while (at < spanEnd && passed < edge) {
        const smoke = items[at + SMOKE] + density;
        let horizon = items[at + HORIZON];
        const low = passed;
        passed = items[at + HIGH];
        if (passed > edge) passed = edge;
        else at += BEAM;
        seen ||= horizon <= rise && (density === OPAQUE || (low <= center && center <= passed));
        if (smoke >= TOO_DENSE) continue;
        if (top > horizon) horizon = top;
        if (horizon !== lastHorizon || smoke !== lastSmoke || low !== lastHigh) {
          onward[end + LOW] = low;
          onward[end + HIGH] = passed;
          onward[end + SMOKE] = lastSmoke = smoke;
          onward[end + HORIZON] = lastHorizon = horizon;
          end += BEAM;
        } else onward[end - BEAM + HIGH] = passed;
        lastHigh = passed;
      }
      if (hasHeights) hidden[i] = seen ? 0 : 1;
    }
    this.onwardLength = end;
  }

  /** Of the lines that reach this row and clear their horizons by `rise`, the one that is nearest to `wanted`. */
  nearest(wanted: Line, rise: number): Line | undefined {
    const { items } = this;
    let best: Line | undefined;
    for (let at = 0; at < this.length; at += BEAM) {
      if (items[at + HORIZON] > rise) continue;
      const slope = Math.min(Math.max(wanted.slope, items[at + LOW]), items[at + HIGH]);
      const up = slope === items[at + LOW] || (wanted.up && slope < items[at + HIGH]);
      if (slope === wanted.slope && up === wanted.up) return wanted;
      if (!best || Math.abs(slope - wanted.slope) < Math.abs(best.slope - wanted.slope)) best = { slope, up };
    }
    return best;
  }
}
