// The rule for a line of sight, applied to many lines at once. It is symmetric shadowcasting, an idea of Albert Ford's,
// with beams that also carry smoke and a horizon.
//
// A sector of the view is swept outwards a row at a time. An opaque cell is seen by any line that reaches it, and a
// transparent one only by the line to its centre; that last rule makes sight symmetric.
import { read } from "../../internal/storage/grid.js";
import type { Sector } from "../sectors.js";
import { type Beams, columnOf, edgeOf } from "./beams.js";
import { OPAQUE, SEALED, densityOf } from "./terrain.js";
import type { View } from "./view.js";

/** The cells that a sweep is for, and what is to be done with those that are seen. */
export interface Targets {
  readonly maxDepth: number;
  /** The most that `depth² + column²` may be: a whole number, or `Infinity`. */
  readonly maxSquare: number;
  /** The range of the slopes of their centres. */
  readonly low: number;
  readonly high: number;
  /** Gets each run of columns that is seen. It is empty if `from` is the greater. */
  see(sector: Sector, depth: number, from: number, to: number): void;
}

/** Whether a cell is transparent, and a diagonal step into it passes between two opaque cells. */
export function isSealed<A>(view: View<A>, sector: Sector, depth: number, column: number): boolean {
  return (
    view.isOpaque(sector, depth, column > 0 ? column - 1 : column + 1) &&
    view.isOpaque(sector, depth - 1, column) &&
    !view.isOpaque(sector, depth, column)
  );
}

/**
 * Reads the cells from `first` to `last`, which the present span crosses, into `beams.row`. That leaves the loop over the
 * beams with no calls in it.
 */
function readSpan<A>(
  view: View<A>,
  sector: Sector,
  beams: Beams,
  depth: number,
  first: number,
  last: number,
  stride: number,
): void {
  const { grid, test, relief } = view;
  const { row } = beams;
  const { densities } = row;
  const end = last - first;
  const slanted = (sector.acrossAlong & view.halves) !== 0;
  let index = view.index(sector, depth, first);
  let step = slanted ? view.index(sector, depth, first + 1) - index : stride >> 1;
  for (let i = 0; i <= end; i++, index += step, step = stride - step) {
    if (stride === 0) index = view.index(sector, depth, first + i);
    const value = read(grid, index);
    const density = densityOf(test, value);
    densities[i] = density;
    relief?.measure(row, i, index, value, density === OPAQUE, depth);
  }
  if (!view.hasCorners) return;
  // A span can only be squeezed at its ends, and only if none of it came through the cell straight before the end. The
  // cells that were just read mostly rule it out.
  if ((end === 0 || densities[1] === OPAQUE) && densities[0] !== OPAQUE && first < 0) {
    if (beams.low >= edgeOf(depth - 1, first + 1) && isSealed(view, sector, depth, first))
      densities[0] = SEALED;
  }
  if ((end === 0 || densities[end - 1] === OPAQUE) && densities[end] !== OPAQUE && last > 0) {
    if (beams.high <= edgeOf(depth - 1, last) && isSealed(view, sector, depth, last)) densities[end] = SEALED;
  }
}

/** 1 if the cell at an end of a span is not seen, and otherwise 0. Only there can a span miss the centre of a cell. */
const unseen = (density: number, missesCenter: boolean): number =>
  Number(density === SEALED) | (Number(missesCenter) & Number(density !== OPAQUE));

/** Follows the beams, which must just have been started, through one sector. What lies outside the view blocks them. */
export function cast<A>(view: View<A>, sector: Sector, beams: Beams, targets: Targets): void {
  const { maxDepth, maxSquare, low, high } = targets;
  const { densities, hidden } = beams.row;
  const stride = view.strideIn(sector);
  const hasHeights = view.relief !== undefined;
  for (let depth = 1; depth <= maxDepth && beams.nextRow(); depth++) {
    const room = maxSquare - depth * depth;
    const inCircle = room < depth * depth ? Math.sqrt(room) | 0 : depth;
    const firstTarget = Math.ceil(low * depth) | 0;
    const lastTarget = Math.floor(high * depth) | 0;
    // One cell more on each side, for the lines that will see only a part of a wall.
    const least = Math.max(0 - inCircle, firstTarget - 1);
    const most = Math.min(inCircle, lastTarget + 1);
    while (beams.nextSpan()) {
      let first = Math.max(least, columnOf(beams.low, depth, true));
      let last = Math.min(most, columnOf(beams.high, depth, false));
      if (depth > view.clearance) {
        while (first <= last && !view.has(sector, depth, first)) first++;
        while (first < last && !view.has(sector, depth, last)) last--;
      }
      if (first > last) continue;
      readSpan(view, sector, beams, depth, first, last, stride);
      if (hasHeights || depth < maxDepth) beams.pass(depth, first, last, hasHeights);
      let from = Math.max(firstTarget, first + unseen(densities[0], first / depth < beams.low));
      const to = Math.min(lastTarget, last - unseen(densities[last - first], last / depth > beams.high));
      for (let column = from; hasHeights && column <= to; column++) {
        if (hidden[column - first] === 0) continue;
        targets.see(sector, depth, from, column - 1);
        from = column + 1;
      }
      targets.see(sector, depth, from, to);
    }
  }
}
