// Symmetric shadowcasting, an idea of Albert Ford's. Each sector of the view is swept outwards a row at a time. A wall
// blocks the slopes strictly between the middles of its two sides. A wall is seen when any of those slopes is lit, and
// an open cell only when its centre is; that last rule makes sight symmetric. What lies outside the view blocks it too.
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
  { outAlong, outLane, acrossAlong, acrossLane }: Sector,
  beam: Beam,
  { maxDepth, maxSquare }: Reach,
  see: (from: number, to: number, by: Beam) => void,
): void {
  const beams = [beam];
  for (let next; (next = beams.pop());) {
    const { depth } = next;
    if (depth > maxDepth) continue;
    let { low, lowOver, high, highOver } = next;
    const along = view.along.at + depth * outAlong;
    const lane = view.lanes.at + depth * outLane;
    const room = maxSquare - depth * depth;
    let first = Math.floor((depth * low) / lowOver + 0.5) | 0;
    let last = Math.ceil((depth * high) / highOver - 0.5) | 0;
    while (
      first <= last &&
      (first * first > room || !view.has(along + first * acrossAlong, lane + first * acrossLane))
    ) {
      low = 2 * first++ + 1;
      lowOver = 2 * depth;
    }
    while (
      first < last &&
      (last * last > room || !view.has(along + last * acrossAlong, lane + last * acrossLane))
    ) {
      high = 2 * last-- - 1;
      highOver = 2 * depth;
    }

    // Only the two ends can be open cells whose centres are in the dark.
    let from = first;
    let to = last;
    let lit = false;
    for (let column = first; column <= last; column++) {
      if (view.isOpaque(along + column * acrossAlong, lane + column * acrossLane)) {
        if (lit) beams.push({ depth: depth + 1, low, lowOver, high: 2 * column - 1, highOver: 2 * depth });
        lit = false;
        low = 2 * column + 1;
        lowOver = 2 * depth;
      } else {
        if (column === first && column * lowOver < depth * low) from++;
        if (column === last && column * highOver > depth * high) to--;
        lit = true;
      }
    }
    if (from <= to) see(from, to, next);
    if (lit) beams.push({ depth: depth + 1, low, lowOver, high, highOver });
  }
}
