// The rule for a line of sight, applied to many lines at once. It is symmetric shadowcasting, an idea of Albert Ford's,
// with beams that also carry smoke and a horizon.
//
// A sector of the view is swept outwards a row at a time. An opaque cell is seen by any line that reaches it, and a
// transparent one only by the line to its centre; that last rule makes sight symmetric.
import { read } from "../../internal/storage/grid.js";
import type { Sector } from "../sectors.js";
import { type Beams, columnOf, edgeOf } from "./beams.js";
import { OPAQUE, densityOf } from "./terrain.js";
import type { View } from "./view.js";

/** The cells that a sweep is for, and what is to be done with those that are seen. */
export interface Targets {
  readonly maxDepth: number;
  /** The most that `depth² + column²` may be. */
  readonly maxSquare: number;
  /** The range of the slopes of their centres. */
  readonly low: number;
  readonly high: number;
  /** Gets each run of columns that is seen. It may go one cell beyond the range of slopes. */
  see(sector: Sector, depth: number, from: number, to: number): void;
}

/** Whether a cell is transparent, and a diagonal step into it passes between two opaque cells. */
function isSealed<A>(view: View<A>, sector: Sector, depth: number, column: number): boolean {
  return (
    view.isOpaque(sector, depth - 1, column) &&
    view.isOpaque(sector, depth, column > 0 ? column - 1 : column + 1) &&
    !view.isOpaque(sector, depth, column)
  );
}

/** Reports the cells from `first` to `last` that the present span sees, and passes on the lines that get through them. */
function cross<A>(
  view: View<A>,
  sector: Sector,
  beams: Beams,
  targets: Targets,
  depth: number,
  first: number,
  last: number,
  stride: number,
): void {
  const { grid, test, relief } = view;
  const slanted = (sector.acrossAlong & view.halves) !== 0;
  let index = view.index(sector, depth, first);
  let step = slanted ? view.index(sector, depth, first + 1) - index : stride >> 1;
  // Only at its two ends can a span miss the centre of a cell.
  const firstCenter = first / depth < beams.low ? first + 1 : first;
  const lastCenter = last / depth > beams.high ? last - 1 : last;
  let from = first;
  // Without heights, a run of cells of one density is passed on at once, when it ends.
  let before = OPAQUE;
  beams.skip(depth, first);
  for (let column = first; column <= last; column++, index += step, step = stride - step) {
    if (stride === 0) index = view.index(sector, depth, column);
    const value = read(grid, index);
    const density = densityOf(test, value);
    const opaque = density === OPAQUE;
    let seen = opaque || (column >= firstCenter && column <= lastCenter);
    if (relief === undefined) {
      if (density !== before && column !== first) beams.pass(depth, column, before);
      before = density;
    } else {
      relief.measure(index, value, opaque, depth);
      beams.top = relief.top;
      seen &&= opaque
        ? beams.anyClears(edgeOf(depth, column + 1), relief.eyes)
        : beams.clears(column / depth, relief.eyes);
      beams.pass(depth, column + 1, density);
    }
    if (seen) continue;
    if (from < column) targets.see(sector, depth, from, column - 1);
    from = column + 1;
  }
  if (from <= last) targets.see(sector, depth, from, last);
  if (before !== OPAQUE) beams.pass(depth, last + 1, before);
}

/** Follows the beams, which must just have been started, through one sector. What lies outside the view blocks them. */
export function cast<A>(view: View<A>, sector: Sector, beams: Beams, targets: Targets): void {
  const { maxDepth, maxSquare, low, high } = targets;
  const stride = view.strideIn(sector);
  for (let depth = 1; depth <= maxDepth && beams.nextRow(); depth++) {
    const room = Math.floor(maxSquare) - depth * depth;
    const inCircle = room < depth * depth ? Math.sqrt(room) | 0 : depth;
    // One cell more on each side, for the lines that will see only a part of a wall.
    const least = Math.max(0 - inCircle, Math.ceil(low * depth - 1) | 0);
    const most = Math.min(inCircle, Math.floor(high * depth + 1) | 0);
    while (beams.nextSpan()) {
      let first = Math.max(least, columnOf(beams.low, depth, true));
      let last = Math.min(most, columnOf(beams.high, depth, false));
      if (depth > view.clearance) {
        while (first <= last && !view.has(sector, depth, first)) first++;
        while (first < last && !view.has(sector, depth, last)) last--;
      }
      // A span can only be squeezed at its ends, and only if none of it came through the cell straight before the end.
      if (view.hasCorners && first <= last) {
        if (first < 0 && beams.low >= edgeOf(depth - 1, first + 1) && isSealed(view, sector, depth, first))
          first++;
        if (last > 0 && beams.high <= edgeOf(depth - 1, last) && isSealed(view, sector, depth, last)) last--;
      }
      if (first <= last) cross(view, sector, beams, targets, depth, first, last, stride);
    }
  }
}
