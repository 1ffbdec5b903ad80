// Everything that a viewer sees. The sweep finds runs of cells; they are then marked as bits in the box around them, and
// read off row by row, which is much faster than sorting.
import { checkListed } from "../../internal/check.js";
import { pointAt } from "../../internal/position.js";
import type { Point } from "../../types.js";
import { first as lowestBit } from "../directions.js";
import { type Sector, alongAt, laneAt, sectorsOf } from "../sectors.js";
import { Beams } from "./beams.js";
import { type Targets, cast } from "./shadowcast.js";
import type { View } from "./view.js";

/** A run of cells is this many numbers: its first position, the step to the next, and the number of steps. */
const RUN = 5;

/** The runs that have been seen, and the box around them. */
class Seen implements Targets {
  readonly beams = new Beams();
  /** Only the first `length` numbers count. */
  readonly runs = [0, 0, 0, 0, 0];
  length = RUN;
  start = 0;
  end = 0;
  firstLane = 0;
  lastLane = 0;
  maxDepth = 0;
  maxSquare = 0;
  low = -1;
  high = 1;

  /** Starts again, with the viewer's own cell as the first run. */
  reset(along: number, lane: number): void {
    this.runs[0] = this.start = this.end = along;
    this.runs[1] = this.firstLane = this.lastLane = lane;
    this.length = RUN;
  }

  see(sector: Sector, depth: number, from: number, to: number): void {
    const steps = to - from;
    if (steps < 0) return;
    const { acrossAlong, acrossLane } = sector;
    const { runs, length } = this;
    const along = runs[0] + alongAt(sector, depth, from);
    const lane = runs[1] + laneAt(sector, depth, from);
    const lastAlong = along + Math.imul(steps, acrossAlong);
    runs[length] = along;
    runs[length + 1] = lane;
    runs[length + 2] = acrossAlong;
    runs[length + 3] = acrossLane;
    runs[length + 4] = steps;
    this.length = length + RUN;
    this.start = Math.min(this.start, along, lastAlong);
    this.end = Math.max(this.end, along, lastAlong);
    // No run goes back to an earlier lane.
    this.firstLane = Math.min(this.firstLane, lane);
    this.lastLane = Math.max(this.lastLane, lane + steps * acrossLane);
  }
}

function sweep<A>(view: View<A>, radius: number, seen: Seen): void {
  const { beams } = seen;
  seen.reset(view.along.at, view.lanes.at);
  seen.maxDepth = Math.floor(radius);
  // On hexagons the radius is in steps, and all of a row is the same number of steps away.
  seen.maxSquare = view.adjacency.hexagons === undefined ? Math.floor(radius * radius) : Infinity;
  for (const sector of sectorsOf(view.adjacency)) {
    for (const { low, high } of view.cone ? view.cone.slopesIn(sector) : [sector]) {
      seen.low = low;
      seen.high = high;
      beams.start(sector.low, sector.high);
      cast(view, sector, beams, seen);
    }
  }
}

/** Making a typed array takes as long as a small view does, so those share one. It is all zeros between calls. */
const SPARE = /* @__PURE__ */ new Int32Array(4096);

/** Sets a bit for each cell of the runs, and tells how many different ones there are. */
function mark(
  marks: Int32Array,
  { runs, length }: Seen,
  halves: number,
  alongStride: number,
  laneStride: number,
  corner: number,
): number {
  let count = 0;
  for (let i = 0; i < length; i += RUN) {
    const alongStep = runs[i + 2];
    const laneStep = runs[i + 3] * laneStride;
    let along = runs[i];
    let laneStart = runs[i + 1] * laneStride - corner;
    for (let steps = runs[i + 4]; steps >= 0; steps--, along += alongStep, laneStart += laneStep) {
      const at = laneStart + (along >> halves) * alongStride;
      // A shift uses only the last five bits of `at`, which are its place in the word.
      const word = marks[at >> 5];
      count += (~word >> at) & 1;
      marks[at >> 5] = word | (1 << at);
    }
  }
  return count;
}

function byMarks<A>({ adjacency: { flat }, halves }: View<A>, seen: Seen): Point[] {
  const left = flat ? seen.firstLane : seen.start >> halves;
  const right = flat ? seen.lastLane : seen.end >> halves;
  const top = flat ? seen.start >> halves : seen.firstLane;
  const bottom = flat ? seen.end >> halves : seen.lastLane;
  // Each row of the box takes whole words.
  const span = ((right - left) | 31) + 1;
  const words = (span >> 5) * (bottom - top + 1);
  const marks = words <= SPARE.length ? SPARE : new Int32Array(words);
  const count = mark(marks, seen, halves, flat ? span : 1, flat ? 1 : span, top * span + left);
  checkListed("fieldOfView", count);

  const points = new Array<Point>(count);
  let found = 0;
  for (let y = top, at = 0; y <= bottom; y++) {
    for (let x = left; x <= right; x += 32, at++) {
      // `| 0` keeps the highest bit from turning the word into a float.
      for (let word = marks[at]; word !== 0; word &= (word - 1) | 0)
        points[found++] = [x + lowestBit(word), y];
      marks[at] = 0;
    }
  }
  return points;
}

/** For a view that crosses a joined edge, and so has no one box in the map. */
function bySorting<A>(view: View<A>, { runs, length }: Seen): Point[] {
  const found: number[] = [];
  for (let i = 0; i < length; i += RUN) {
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

/** Kept so that each call need not grow new lists. One is taken out while in use, as a callback may look around too. */
const IDLE: Seen[] = [];

/** The lists of a view with more cells than this are let go. */
const MAX_KEPT = 4096;

/** The points in view, each once and in row-major order. */
export function pointsInView<A>(view: View<A>, radius: number): Point[] {
  const seen = IDLE.pop() ?? new Seen();
  sweep(view, radius, seen);
  const crossesEdge =
    seen.start < 0 ||
    seen.firstLane < 0 ||
    seen.end >= view.along.length ||
    seen.lastLane >= view.lanes.length;
  const points = crossesEdge ? bySorting(view, seen) : byMarks(view, seen);
  if (points.length <= MAX_KEPT) IDLE.push(seen);
  return points;
}
