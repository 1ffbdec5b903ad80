// The lines from a viewer that have got as far as one row of a sector. A line is named by its slope: the columns that it
// moves in each row. A slope here is one division of exact numbers, so equal fractions give equal slopes, and ties are
// exact.
import { TOO_DENSE } from "./terrain.js";

// A beam is the lines between two slopes that have fared alike so far. It is four numbers in a list.
const LOW = 0;
const HIGH = 1;
/** The sum of the densities that its lines have passed. */
const SMOKE = 2;
/** The least that a line must rise in each step, to clear the tops that it has passed. */
const HORIZON = 3;
const BEAM = 4;

/** The slope at which a cell begins. It covers those strictly between that and the next cell's. */
export function edgeOf(depth: number, column: number): number {
  return (column - 0.5) / depth;
}

/** The column in which a line crosses a row. Exactly between two, `up` chooses the higher. */
export function columnOf(slope: number, depth: number, up: boolean): number {
  const next = (Math.floor(slope * depth) + 1) | 0;
  const edge = edgeOf(depth, next);
  return slope > edge || (up && slope === edge) ? next : next - 1;
}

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
  /** How much a line must rise in each step to clear the cells that {@link pass} is told of next. */
  top = -Infinity;
  private items = [0.5, 0, 0, 0];
  private length = 0;
  private onward = [0.5, 0, 0, 0];
  private onwardLength = 0;
  /** The first beam of the span that has not been passed on whole, and the slope up to which it has. */
  private at = 0;
  private passed = 0.5;
  private spanEnd = 0;

  /** Starts again from the viewer, with one beam. */
  start(low: number, high: number): void {
    const { onward } = this;
    onward[LOW] = low;
    onward[HIGH] = high;
    onward[SMOKE] = 0;
    onward[HORIZON] = this.top = -Infinity;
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
    this.low = this.passed = items[spanEnd + LOW];
    this.high = items[end - BEAM + HIGH];
    this.at = spanEnd;
    this.spanEnd = end;
    return true;
  }

  /** Ends the lines of the span that are before a column. */
  skip(depth: number, column: number): void {
    const edge = edgeOf(depth, column);
    if (edge <= this.passed) return;
    this.passed = edge;
    while (this.items[this.at + HIGH] <= edge) this.at += BEAM;
  }

  /** Passes the span on to the next row, from where it was left up to a column, through cells of one density and top. */
  pass(depth: number, column: number, density: number): void {
    const { items, onward, spanEnd, top } = this;
    const edge = edgeOf(depth, column);
    let { at, passed, onwardLength: end } = this;
    while (at < spanEnd && passed < edge) {
      const smoke = items[at + SMOKE] + density;
      const horizon = items[at + HORIZON] > top ? items[at + HORIZON] : top;
      const low = passed;
      passed = items[at + HIGH];
      if (passed > edge) passed = edge;
      else at += BEAM;
      if (smoke >= TOO_DENSE) continue;
      const last = end - BEAM;
      if (
        end > 0 &&
        onward[last + HORIZON] === horizon &&
        onward[last + SMOKE] === smoke &&
        onward[last + HIGH] === low
      ) {
        onward[last + HIGH] = passed;
      } else {
        onward[end + LOW] = low;
        onward[end + HIGH] = passed;
        onward[end + SMOKE] = smoke;
        onward[end + HORIZON] = horizon;
        end += BEAM;
      }
    }
    this.at = at;
    this.passed = passed;
    this.onwardLength = end;
  }

  /** Whether a line with this slope, which is yet to be passed on, clears its horizon by this rise. */
  clears(slope: number, rise: number): boolean {
    const { items } = this;
    let { at } = this;
    while (items[at + HIGH] < slope) at += BEAM;
    if (items[at + HORIZON] <= rise) return true;
    return items[at + HIGH] === slope && at + BEAM < this.spanEnd && items[at + BEAM + HORIZON] <= rise;
  }

  /** {@link clears} for any line up to a slope. */
  anyClears(slope: number, rise: number): boolean {
    const { items, spanEnd } = this;
    for (let at = this.at; at < spanEnd && items[at + LOW] < slope; at += BEAM)
      if (items[at + HORIZON] <= rise) return true;
    return false;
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
