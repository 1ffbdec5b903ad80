// The way from a viewer to one cell that it sees. It is found by the sweep of the field of view, narrowed to that cell.
import { pointAt } from "../../internal/position.js";
import type { Point, PointLike } from "../../types.js";
import { alongOf, laneOf, wrappedIndex } from "../adjacency.js";
import { type Place, type Sector, alongAt, nearestColumn, placeIn, sectorsOf } from "../sectors.js";
import { Beams, type Line, columnOf } from "./beams.js";
import { type Targets, cast, isSealed } from "./shadowcast.js";
import { OPAQUE } from "./terrain.js";
import { type View, isHalfWay, offsetTo } from "./view.js";

/** A line by which the viewer sees `target`. */
export interface Ray {
  readonly target: Place;
  readonly line: Line;
  /** By how much its slope misses the centre of the target. Only a wall can be seen by a ray that does. */
  readonly miss: number;
}

/** Kept so that each call need not make new lists. One is taken out while in use, as a callback may look around too. */
const IDLE: Beams[] = [];

class OneTarget implements Targets {
  readonly maxSquare = Infinity;
  readonly low = -1;
  readonly high = 1;
  seen = false;

  constructor(
    readonly maxDepth: number,
    private readonly column: number,
  ) {}

  see(_: Sector, depth: number, from: number, to: number): void {
    if (depth === this.maxDepth && from <= this.column && this.column <= to) this.seen = true;
  }
}

/** Of the lines that end at most `spread` columns from the centre of a cell and see it, the nearest to `wanted`. */
function castAt<A>(
  view: View<A>,
  { sector, depth, column }: Place,
  wanted: Line,
  spread: number,
): Line | undefined {
  const target = new OneTarget(depth, column);
  const beams = IDLE.pop() ?? new Beams();
  beams.start(
    Math.max((column - spread) / depth, sector.low),
    Math.min((column + spread) / depth, sector.high),
  );
  cast(view, sector, beams, target);
  IDLE.push(beams);
  // The target is the only cell of the last row that was read.
  return target.seen ? beams.nearest(wanted, view.relief ? beams.row.eyes[0] : 0) : undefined;
}

/**
 * Most lines meet nothing at all, or run right into a wall, and a walk tells that several times faster than a sweep. In
 * any other case, the result is `undefined`.
 */
function isPlainlyClear<A>(
  view: View<A>,
  { sector, depth, column }: Place,
  { slope, up }: Line,
): boolean | undefined {
  if (view.relief) return undefined;
  for (let row = 1, before = 0; row <= depth; row++) {
    const at = columnOf(slope, row, up);
    if (row > view.clearance && !view.has(sector, row, at)) return undefined;
    const density = row < depth ? view.density(sector, row, at) : 0;
    if (density > 0)
      return density === OPAQUE && 2 * Math.abs(row * column - at * depth) < depth ? false : undefined;
    if (at !== before && view.hasCorners && isSealed(view, sector, row, at)) return undefined;
    before = at;
  }
  return true;
}

/** The ray to a cell of one sector that passes nearest its centre, unless `best` is as near. */
function rayIn<A>(view: View<A>, target: Place, best: Ray | undefined): Ray | undefined {
  const { sector, depth, column } = target;
  if (depth === 0) return { target, line: { slope: 0, up: true }, miss: 0 };
  if (view.cone?.slopesIn(sector).every(({ low, high }) => column < low * depth || column > high * depth))
    return best;
  // Where there are two lines to the centre, the one that `line` takes comes first.
  const start = view.along.at;
  const up = nearestColumn(0.5, view.adjacency, start, start + alongAt(sector, depth, column)) === 1;
  const wanted = { slope: column / depth, up };
  const clear = isPlainlyClear(view, target, wanted);
  if (clear) return { target, line: wanted, miss: 0 };
  // The thin beam crosses only the cells of the line to the centre. A wall may still show another part of itself.
  const line =
    (clear === undefined ? castAt(view, target, wanted, 0.5 / depth) : undefined) ??
    (view.isOpaque(sector, depth, column) ? castAt(view, target, wanted, 0.5) : undefined);
  const miss = line ? Math.abs(line.slope - wanted.slope) : Infinity;
  return line && (!best || miss < best.miss) ? { target, line, miss } : best;
}

function rayAlong<A>(view: View<A>, along: number, lanes: number, best: Ray | undefined): Ray | undefined {
  const sectors = sectorsOf(view.adjacency);
  for (let i = 0; i < sectors.length && best?.miss !== 0; i++) {
    const target = placeIn(sectors[i], along, lanes);
    if (target) best = rayIn(view, target, best);
  }
  return best;
}

/** Of the rays that reach a cell by a shortest way, the one that passes nearest its centre. */
export function rayTo<A>(view: View<A>, to: PointLike): Ray | undefined {
  const { adjacency } = view;
  const index = wrappedIndex(adjacency, to[0], to[1]);
  if (index < 0) return undefined;
  const at = pointAt(adjacency, index);
  const along = offsetTo(view.along, alongOf(adjacency, at[0], at[1]));
  const lanes = offsetTo(view.lanes, laneOf(adjacency, at[0], at[1]));
  const alongTies = isHalfWay(view.along, along);
  const lanesTie = isHalfWay(view.lanes, lanes);
  let best = rayAlong(view, along, lanes, undefined);
  if (lanesTie) best = rayAlong(view, along, -lanes, best);
  if (alongTies) best = rayAlong(view, -along, lanes, best);
  return alongTies && lanesTie ? rayAlong(view, -along, -lanes, best) : best;
}

/** The cells that a ray crosses. */
export function pointsOn<A>(view: View<A>, { target, line }: Ray): Point[] {
  const points: Point[] = [];
  for (let depth = 0; depth <= target.depth; depth++) {
    const column = depth === 0 ? 0 : columnOf(line.slope, depth, line.up);
    points.push(pointAt(view.adjacency, view.index(target.sector, depth, column)));
  }
  return points;
}
