import { checkListed, checkNumber, checkWholePoint, isPoint, open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { read } from "../internal/storage/grid.js";
import type { Cell, Matrix, PointLike } from "../types.js";
import { type NeighborOptions, locatePoint, stepsBetween, within } from "./adjacency.js";
import { neighborhood } from "./diagonals.js";

/**
 * Counts the steps between two points, as if there were no walls. If edges are joined, it counts the shorter way round.
 * The points may be outside the matrix, but their coordinates must be whole numbers.
 *
 * ```ts
 * const map = repeat(9, 9, ".");
 * distance(map, [0, 0], [2, 2]); // => 4
 * distance(map, [0, 0], [2, 2], { diagonal: true }); // => 2
 * distance(map, [0, 0], [2, 2], { hexagons: "odd-r" }); // => 3
 * ```
 */
export const distance = /* @__PURE__ */ dualOptional<
  (m: Matrix<unknown>, a: PointLike, b: PointLike, options?: NeighborOptions) => number,
  (a: PointLike, b: PointLike, options?: NeighborOptions) => (m: Matrix<unknown>) => number
>(4, isPoint, (m, a, b, options) => {
  const grid = open("distance", m);
  checkWholePoint("distance", a);
  checkWholePoint("distance", b);
  return stepsBetween(neighborhood("distance", grid, options), a[0], a[1], b[0], b[1]);
});

/** How many of 0, 1, … `last` pass a test that, once it has failed, fails for all the rest. */
function countWhile(last: number, test: (offset: number) => boolean): number {
  let [low, high] = [0, last + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One axis of a ring: its middle, and how far it may reach before and after that. */
interface Axis {
  readonly center: number;
  readonly before: number;
  readonly after: number;
  readonly length: number;
  readonly wrap: boolean;
}

function axis(center: number, length: number, wrap: boolean, max: number): Axis {
  // No step changes a coordinate by more than 1.
  const before = Math.min(Math.floor(max), wrap ? (length - 1) >> 1 : center);
  const after = Math.min(Math.floor(max), wrap ? length >> 1 : length - 1 - center);
  return { center, before, after, length, wrap };
}

/**
 * The coordinates that are neither too near nor too far, in order. The number of steps never falls on the way out from
 * the centre, so they are one run on each side of it, and a binary search finds its ends.
 */
function band(
  { center, before, after, length, wrap }: Axis,
  tooNear: (at: number) => boolean,
  nearEnough: (at: number) => boolean,
): number[] {
  const found: number[] = [];
  const nearBefore = Math.max(
    1,
    countWhile(before, (offset) => tooNear(center - offset)),
  );
  const farBefore = countWhile(before, (offset) => nearEnough(center - offset));
  const nearAfter = countWhile(after, (offset) => tooNear(center + offset));
  const farAfter = countWhile(after, (offset) => nearEnough(center + offset));
  for (let offset = farBefore - 1; offset >= nearBefore; offset--)
    found.push(within(center - offset, length, wrap));
  for (let offset = nearAfter; offset < farAfter; offset++) found.push(within(center + offset, length, wrap));
  return wrap ? found.sort((a, b) => a - b) : found;
}

function checkSteps(name: string, steps: number): void {
  checkNumber("ring", name, steps);
  if (!(steps >= 0)) throw new RangeError(`Matrix.ring: ${name} must be 0 or more, got ${steps}`);
}

/**
 * Lists the Cells that are from `min` to `max` steps away from `center`, row by row. Use it for the range of a weapon or
 * for a blast. Steps are counted as in {@link distance}, so walls do not matter.
 *
 * With a `min` of 0, the centre is included. `max` may be `Infinity`. The list is empty if `center` is outside the
 * matrix, or if `min` is above `max`. The time depends on the size of the result, not the size of the map.
 *
 * ```ts
 * ring(fromText("abcde"), [1, 0], 1, 2); // => [[0, 0, "a"], [2, 0, "c"], [3, 0, "d"]]
 * ```
 *
 * @param center The cell to count from.
 * @param min The fewest steps that a listed cell is away.
 * @param max The most steps that it is away.
 */
export const ring = /* @__PURE__ */ dualOptional<
  <A>(m: Matrix<A>, center: PointLike, min: number, max: number, options?: NeighborOptions) => Cell<A>[],
  (center: PointLike, min: number, max: number, options?: NeighborOptions) => <A>(m: Matrix<A>) => Cell<A>[]
>(5, isPoint, <A>(m: Matrix<A>, center: PointLike, min: number, max: number, options?: NeighborOptions) => {
  const grid = open("ring", m);
  checkSteps("min", min);
  checkSteps("max", max);
  const adjacent = neighborhood("ring", grid, options);
  const middle = locatePoint("ring", adjacent, center);
  const cells: Cell<A>[] = [];
  if (middle < 0 || Math.ceil(min) > max) return cells;

  const across = axis(middle % grid.width, grid.width, adjacent.wrapX, max);
  const down = axis((middle / grid.width) | 0, grid.height, adjacent.wrapY, max);
  const steps = (x: number, y: number): number => stepsBetween(adjacent, across.center, down.center, x, y);
  const farthest = (y: number): number =>
    Math.max(steps(across.center - across.before, y), steps(across.center + across.after, y));
  for (const y of band(
    down,
    (y) => farthest(y) < min,
    (y) => steps(across.center, y) <= max,
  )) {
    for (const x of band(
      across,
      (x) => steps(x, y) < min,
      (x) => steps(x, y) <= max,
    ))
      checkListed("ring", cells.push([x, y, read(grid, y * grid.width + x)]));
  }
  return cells;
});
