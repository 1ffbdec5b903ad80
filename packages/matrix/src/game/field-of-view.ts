// Everything that a viewer sees.
import { pointAt } from "../internal/position.js";
import type { Point } from "../types.js";
import { alongAt, laneAt, sectorsOf } from "./sectors.js";
import { cast } from "./shadowcast.js";
import type { View } from "./view.js";

/** A run of cells is this many numbers: its first position, the step to the next, and the number of steps. */
const RUN = 5;

/** Making a typed array takes as long as a small view does, so those share one. It is all zeros between calls. */
const SPARE = /* @__PURE__ */ new Uint8Array(16_384);

function blank(length: number): Uint8Array {
  return length <= SPARE.length ? SPARE : new Uint8Array(length);
}

function runsInView<A>(view: View<A>, radius: number): number[] {
  const runs = [view.along.at, view.lanes.at, 0, 0, 0];
  // On hexagons the radius is in steps, and a row is all the same number of steps away.
  const maxSquare = view.adjacency.hexagons === undefined ? radius * radius : Infinity;
  const reach = { maxDepth: Math.floor(radius), maxSquare };
  for (const sector of sectorsOf(view.adjacency)) {
    const { acrossAlong, acrossLane, low, high } = sector;
    cast(view, sector, { depth: 1, low, lowOver: 1, high, highOver: 1 }, reach, (from, to, { depth }) => {
      const along = view.along.at + alongAt(sector, depth, from);
      const lane = view.lanes.at + laneAt(sector, depth, from);
      runs.push(along, lane, acrossAlong, acrossLane, to - from);
    });
  }
  return runs;
}

/** The slower way to put the cells in order, for a view that crosses a joined edge. */
function sorted<A>(view: View<A>, runs: readonly number[]): Point[] {
  const found: number[] = [];
  for (let i = 0; i < runs.length; i += RUN) {
    for (let k = 0; k <= runs[i + 4]; k++)
      found.push(view.indexAt(runs[i] + k * runs[i + 2], runs[i + 1] + k * runs[i + 3]));
  }
  const indexes = new Int32Array(found).sort();
  const points: Point[] = [];
  for (let i = 0; i < indexes.length; i++)
    if (i === 0 || indexes[i] !== indexes[i - 1]) points.push(pointAt(view.adjacency, indexes[i]));
  return points;
}

/** The points in view, each once and in row-major order. They are marked in the box around them, and then read off. */
export function pointsInView<A>(view: View<A>, radius: number): Point[] {
  const runs = runsInView(view, radius);
  const { halves } = view;
  let [start, firstLane] = runs;
  let [end, lastLane] = runs;
  for (let i = RUN; i < runs.length; i += RUN) {
    const along = runs[i] + runs[i + 4] * runs[i + 2];
    start = Math.min(start, runs[i], along);
    end = Math.max(end, runs[i], along);
    // No run goes back to an earlier lane.
    firstLane = Math.min(firstLane, runs[i + 1]);
    lastLane = Math.max(lastLane, runs[i + 1] + runs[i + 4] * runs[i + 3]);
  }
  if (start < 0 || firstLane < 0 || end >= view.along.length || lastLane >= view.lanes.length)
    return sorted(view, runs);

  const { flat } = view.adjacency;
  const [left, right] = flat ? [firstLane, lastLane] : [start >> halves, end >> halves];
  const [top, bottom] = flat ? [start >> halves, end >> halves] : [firstLane, lastLane];
  const span = right - left + 1;
  const alongStride = flat ? span : 1;
  const laneStride = flat ? 1 : span;
  const corner = top * span + left;
  const marks = blank(span * (bottom - top + 1));
  let marked = 0;
  for (let i = 0; i < runs.length; i += RUN) {
    const alongStep = runs[i + 2];
    const laneStep = runs[i + 3] * laneStride;
    let along = runs[i];
    let laneStart = runs[i + 1] * laneStride - corner;
    for (let steps = runs[i + 4]; steps >= 0; steps--, along += alongStep, laneStart += laneStep)
      marks[laneStart + (along >> halves) * alongStride] = 1;
    marked += runs[i + 4] + 1;
  }
  const points = new Array<Point>(marked);
  let found = 0;
  for (let y = top, at = 0; y <= bottom; y++) {
    for (let x = left; x <= right; x++, at++) {
      if (marks[at] === 0) continue;
      marks[at] = 0;
      points[found++] = [x, y];
    }
  }
  points.length = found;
  return points;
}
