// Symmetric shadowcasting, an idea of Albert Ford's. Each sector of the view is swept outwards a row at a time. A wall
// blocks the slopes strictly between the middles of its two sides. A wall is seen when any of those slopes is lit, and
// an open cell only when its centre is; that last rule makes sight symmetric. What lies outside the view blocks it too.
import { read } from "../internal/storage/grid.js";
import type { Sector } from "./sectors.js";
import type { View } from "./view.js";

/** Lit slopes, from `low / lowOver` to `high / highOver`. They are kept as fractions so that ties are exact. */
export interface Beam {
  readonly depth: number;
  readonly low: number;
  readonly lowOver: number;
  readonly high: number;
  readonly highOver: number;
}

/** How far a sweep goes: to row `maxDepth`, and to the cells with `depth² + column² ≤ maxSquare`. */
export interface Reach {
  readonly maxDepth: number;
  readonly maxSquare: number;
}

/** Calls `see` for each run of columns that `beam` lights, with the part of the beam that reaches it. */
export function cast<A>(
  view: View<A>,
  sector: Sector,
  beam: Beam,
  { maxDepth, maxSquare }: Reach,
  see: (from: number, to: number, by: Beam, sector: Sector) => void,
): void {
  const { grid, test, clearance } = view;
  const stride = view.strideIn(sector);
  const slanted = (sector.acrossAlong & view.halves) !== 0;
  const beams: Beam[] = [];
  for (let next = beam.depth <= maxDepth ? beam : undefined; next;) {
    const { depth } = next;
    let { low, lowOver, high, highOver } = next;
    let first = Math.floor((depth * low) / lowOver + 0.5) | 0;
    let last = Math.ceil((depth * high) / highOver - 0.5) | 0;
    const room = maxSquare - depth * depth;
    const nearEdge = depth > clearance;
    while (first <= last && (first * first > room || (nearEdge && !view.has(sector, depth, first)))) {
      low = 2 * first++ + 1;
      lowOver = 2 * depth;
    }
    while (first < last && (last * last > room || (nearEdge && !view.has(sector, depth, last)))) {
      high = 2 * last-- - 1;
      highOver = 2 * depth;
    }

    // Only the two ends can be open cells whose centres are in the dark.
    let from = first;
    let to = last;
    let lit = false;
    const goesOn = depth < maxDepth;
    let index = view.index(sector, depth, first);
    let step = slanted ? view.index(sector, depth, first + 1) - index : stride >> 1;
    for (let column = first; column <= last; column++, index += step, step = stride - step) {
      if (stride === 0) index = view.index(sector, depth, column);
      if (test(read(grid, index))) {
        if (lit && goesOn)
          beams.push({ depth: depth + 1, low, lowOver, high: 2 * column - 1, highOver: 2 * depth });
        lit = false;
        low = 2 * column + 1;
        lowOver = 2 * depth;
      } else {
        if (column === first && column * lowOver < depth * low) from++;
        if (column === last && column * highOver > depth * high) to--;
        lit = true;
      }
    }
    if (from <= to) see(from, to, next, sector);
    next = lit && goesOn ? { depth: depth + 1, low, lowOver, high, highOver } : beams.pop();
  }
}
