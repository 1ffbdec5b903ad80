// Everything that a viewer sees. The sweep finds runs of cells; they are then marked in the box around them, and read
// off row by row, which is much faster than sorting.
import { checkListed } from "../../internal/check.js";
import { pointAt } from "../../internal/position.js";
import type { Point } from "../../types.js";
import { type Sector, alongAt, laneAt, sectorsOf } from "../sectors.js";
import { Beams } from "./beams.js";
import { type Targets, cast } from "./shadowcast.js";
import type { View } from "./view.js";

/** A run of cells is this many numbers: its first position, the step to the next, and the number of steps. */
const RUN = 5;

/** The runs that have been seen, and the box around them. */
class Seen implements Targets {
  readonly runs: number[];
  start: number;
  end: number;
  firstLane: number;
  lastLane: number;
  low = -1;
  high = 1;

  constructor(
    private readonly along: number,
    private readonly lane: number,
    readonly maxDepth: number,
    readonly maxSquare: number,
  ) {
    this.runs = [along, lane, 0, 0, 0];
    this.start = this.end = along;
    this.firstLane = this.lastLane = lane;
  }

  see(sector: Sector, depth: number, from: number, to: number): void {
    const column = Math.max(from, Math.ceil(this.low * depth) | 0);
    const steps = Math.min(to, Math.floor(this.high * depth) | 0) - column;
    if (steps < 0) return;
    const { acrossAlong, acrossLane } = sector;
    const along = this.along + alongAt(sector, depth, column);
    const lane = this.lane + laneAt(sector, depth, column);
    const lastAlong = along + Math.imul(steps, acrossAlong);
    this.runs.push(along, lane, acrossAlong, acrossLane, steps);
    this.start = Math.min(this.start, along, lastAlong);
    this.end = Math.max(this.end, along, lastAlong);
    // No run goes back to an earlier lane.
    this.firstLane = Math.min(this.firstLane, lane);
    this.lastLane = Math.max(this.lastLane, lane + steps * acrossLane);
  }
}

function sweep<A>(view: View<A>, radius: number): Seen {
  // On hexagons the radius is in steps, and all of a row is the same number of steps away.
  const maxSquare = view.adjacency.hexagons === undefined ? radius * radius : Infinity;
  const seen = new Seen(view.along.at, view.lanes.at, Math.floor(radius), maxSquare);
  const beams = new Beams();
  for (const sector of sectorsOf(view.adjacency)) {
    for (const { low, high } of view.cone ? view.cone.slopesIn(sector) : [sector]) {
      seen.low = low;
      seen.high = high;
      beams.start(sector.low, sector.high);
      cast(view, sector, beams, seen);
    }
  }
  return seen;
}

/** Making a typed array takes as long as a small view does, so those share one. It is all zeros between calls. */
const SPARE = /* @__PURE__ */ new Uint8Array(16_384);

/** Marks the cells of the runs, and tells how many different ones there are. */
function mark(
  marks: Uint8Array,
  runs: readonly number[],
  halves: number,
  alongStride: number,
  laneStride: number,
  corner: number,
): number {
  let count = 0;
  for (let i = 0; i < runs.length; i += RUN) {
    const alongStep = runs[i + 2];
    const laneStep = runs[i + 3] * laneStride;
    let along = runs[i];
    let laneStart = runs[i + 1] * laneStride - corner;
    for (let steps = runs[i + 4]; steps >= 0; steps--, along += alongStep, laneStart += laneStep) {
      const at = laneStart + (along >> halves) * alongStride;
      count += 1 - marks[at];
      marks[at] = 1;
    }
  }
  return count;
}

function byMarks<A>({ adjacency: { flat }, halves }: View<A>, seen: Seen): Point[] {
  const left = flat ? seen.firstLane : seen.start >> halves;
  const right = flat ? seen.lastLane : seen.end >> halves;
  const top = flat ? seen.start >> halves : seen.firstLane;
  const bottom = flat ? seen.end >> halves : seen.lastLane;
  const span = right - left + 1;
  const area = span * (bottom - top + 1);
  const marks = area <= SPARE.length ? SPARE : new Uint8Array(area);
  const count = mark(marks, seen.runs, halves, flat ? span : 1, flat ? 1 : span, top * span + left);
  checkListed("fieldOfView", count);

  const points = new Array<Point>(count);
  let found = 0;
  for (let y = top, at = 0; y <= bottom; y++) {
    for (let x = left; x <= right; x++, at++) {
      if (marks[at] === 0) continue;
      marks[at] = 0;
      points[found++] = [x, y];
    }
  }
  return points;
}

/** For a view that crosses a joined edge, and so has no one box in the map. */
function bySorting<A>(view: View<A>, { runs }: Seen): Point[] {
  const found: number[] = [];
  for (let i = 0; i < runs.length; i += RUN) {
    for (let k = 0; k <= runs[i + 4]; k++)
      found.push(view.indexAt(runs[i] + k * runs[i + 2], runs[i + 1] + k * runs[i + 3]));
  }
  const indexes = new Int32Array(found).sort();
  let count = 0;
  for (const index of indexes) if (count === 0 || index !== indexes[count - 1]) indexes[count++] = index;
  checkListed("fieldOfView", count);
  const points = new Array<Point>(count);
  for (let i = 0; i < count; i++) points[i] = pointAt(view.adjacency, indexes[i]);
  return points;
}

/** The points in view, each once and in row-major order. */
export function pointsInView<A>(view: View<A>, radius: number): Point[] {
  const seen = sweep(view, radius);
  const crossesEdge =
    seen.start < 0 ||
    seen.firstLane < 0 ||
    seen.end >= view.along.length ||
    seen.lastLane >= view.lanes.length;
  return crossesEdge ? bySorting(view, seen) : byMarks(view, seen);
}
