// A flood that goes by runs along the rows, so that it asks about most cells once, and in the order they are stored.
import { type Adjacency, directionsAt, within } from "./adjacency.js";
import { direction } from "./directions.js";

export interface Territory {
  /** Takes the cell with this number if it belongs to the flood. No cell is taken twice. */
  claim(index: number): boolean;
}

/** 1 if a set of directions has this step, and otherwise 0. */
function has(set: number, dx: number, dy: number): number {
  return (set >> direction(dx, dy)) & 1;
}

/** Claims every cell that is connected to the one numbered `start`, which must have been claimed already. */
export function flood(adjacent: Adjacency, territory: Territory, start: number): void {
  const { width, height, wrapX, wrapY } = adjacent;
  // Spans still to look at, four numbers each. A span was reached by a step of `dy` from a row that is already settled
  // between the same columns; if `dy` is 0, there is no such row.
  let spans: number[] = [];
  const add = (y: number, from: number, to: number, dy: number): void => {
    if (from > to) return;
    const row = within(y, height, wrapY);
    if (row >= 0) spans.push(row, from, to, dy);
  };

  /** Claims the run around a claimed cell of a span, adds the spans beside it, and gives its last column. */
  const spread = (x: number, y: number, from: number, to: number, dy: number): number => {
    const row = y * width;
    let left = x;
    let right = x;
    if (x === from) while (left > 0 && territory.claim(row + left - 1)) left--;
    while (right + 1 < width && territory.claim(row + right + 1)) right++;

    // The run touches the cells above and below it, and through its two ends perhaps one more on each side.
    const atLeft = directionsAt(adjacent, left, y);
    const atRight = directionsAt(adjacent, right, y);
    for (let side = -1; side <= 1; side += 2) {
      const first = Math.max(0, left - has(atLeft, -1, side));
      const last = Math.min(width - 1, right + has(atRight, 1, side));
      if (side !== -dy) add(y + side, first, last, side);
      else {
        add(y + side, first, from - 1, side);
        add(y + side, to + 1, last, side);
      }
    }
    for (let side = -1; wrapX && side <= 1; side++) {
      if (left === 0 && has(atLeft, -1, side)) add(y + side, width - 1, width - 1, 0);
      if (right === width - 1 && has(atRight, 1, side)) add(y + side, 0, 0, 0);
    }
    return right;
  };

  const column = start % width;
  spread(column, (start / width) | 0, column, column, 0);
  // A wave at a time, which keeps the list short.
  while (spans.length > 0) {
    const wave = spans;
    spans = [];
    for (let i = 0; i < wave.length; i += 4) {
      const y = wave[i];
      const from = wave[i + 1];
      const to = wave[i + 2];
      // The cell after a run is the one that ended it, and needs no second look.
      for (let x = from; x <= to; x++)
        if (territory.claim(y * width + x)) x = spread(x, y, from, to, wave[i + 3]) + 1;
    }
  }
}
