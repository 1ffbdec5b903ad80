// Symmetric shadowcasting, an idea of Albert Ford's. The view is cut into four quarters, and each is swept outwards a
// row at a time. A wall blocks the slopes strictly between the middles of its two sides. A wall is seen when any of
// those slopes is lit, and an open cell only when its centre is; that last rule makes sight symmetric.
import { type Grid, read } from "../internal/storage/grid.js";

/** A quarter of the view. `depth` counts rows away from the viewer, and `column` runs across them, along x or y. */
export interface Quarter {
  readonly vertical: boolean;
  readonly sign: 1 | -1;
}

export const QUARTERS: readonly Quarter[] = [
  { vertical: true, sign: -1 },
  { vertical: true, sign: 1 },
  { vertical: false, sign: -1 },
  { vertical: false, sign: 1 },
];

/** Lit slopes, from `low / lowOver` to `high / highOver`. They are kept as fractions so that ties are exact. */
export interface Beam {
  readonly depth: number;
  readonly low: number;
  readonly lowOver: number;
  readonly high: number;
  readonly highOver: number;
}

export interface Viewer<A> {
  readonly grid: Grid<A>;
  readonly x: number;
  readonly y: number;
  readonly isOpaque: (value: A) => boolean;
}

/**
 * Calls `see` for each run of cells that `beam` lights, within `radius` and no deeper than `maxDepth`, with the part of
 * the beam that reaches it.
 */
export function cast<A>(
  { grid, x, y, isOpaque }: Viewer<A>,
  { vertical, sign }: Quarter,
  beam: Beam,
  { radius, maxDepth }: { readonly radius: number; readonly maxDepth: number },
  see: (left: number, top: number, right: number, bottom: number, by: Beam) => void,
): void {
  const { width, height } = grid;
  const { forward, across, rows, columns, rowStep, columnStep } = vertical
    ? { forward: y, across: x, rows: height, columns: width, rowStep: width, columnStep: 1 }
    : { forward: x, across: y, rows: width, columns: height, rowStep: 1, columnStep: width };
  const lastDepth = Math.min(maxDepth, Math.floor(radius), sign < 0 ? forward : rows - 1 - forward);
  const beams = [beam];

  for (let next; (next = beams.pop());) {
    const { depth, high, highOver } = next;
    let { low, lowOver } = next;
    if (depth > lastDepth) continue;
    const reach = halfChord(radius, depth);
    const first = Math.max(Math.floor((depth * low) / lowOver + 0.5), -reach, -across) | 0;
    const last = Math.min(Math.ceil((depth * high) / highOver - 0.5), reach, columns - 1 - across) | 0;
    const row = forward + sign * depth;
    // Only the two ends can be open cells whose centres are in the dark.
    let from = first;
    let to = last;
    let lit = false;
    let index = (row * rowStep + (across + first) * columnStep) | 0;
    for (let column = first; column <= last; column++, index += columnStep) {
      if (isOpaque(read(grid, index))) {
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
    if (from <= to) {
      if (vertical) see(across + from, row, across + to, row, next);
      else see(row, across + from, row, across + to, next);
    }
    if (lit) beams.push({ depth: depth + 1, low, lowOver, high, highOver });
  }
}

/** The largest column with `column² + depth² ≤ radius²`. */
function halfChord(radius: number, depth: number): number {
  const column = Math.ceil(Math.sqrt(radius * radius - depth * depth));
  return column * column + depth * depth <= radius * radius ? column : column - 1;
}
