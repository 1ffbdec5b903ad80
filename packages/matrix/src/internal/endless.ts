// An iterable may never end, so each one is read up to a limit. An array has an end, and so no limit.
import type { PointLike } from "../types.js";
import { checkIterable, checkPoint, wrongKind } from "./check.js";
import { MAX_CELLS } from "./limits.js";
import type { Size } from "./position.js";

/** The most points that are kept from an iterable, besides {@link ITEMS_PER_CELL}. */
const MAX_KEPT_POINTS = 4_194_304;

/** How much each cell of a matrix raises the limit on an iterable that is used with it. */
const ITEMS_PER_CELL = 4;

/** Checks that `items` is iterable, and gives a function to call for each of them, which throws past the limit. */
export function counter(
  caller: string,
  name: string,
  { width, height }: Size,
  items: Iterable<unknown>,
  allowance = MAX_CELLS,
): () => void {
  checkIterable(caller, name, items);
  const limit = Array.isArray(items) ? Infinity : allowance + ITEMS_PER_CELL * width * height;
  let count = 0;
  return () => {
    if (++count > limit) {
      throw new RangeError(
        `Matrix.${caller}: ${name} is over the limit of ${limit} items for a ${width}×${height} matrix; does it ever end?`,
      );
    }
  };
}

/** Reads and checks all the points, in order. An array comes back as it is. */
export function listPoints(
  caller: string,
  name: string,
  size: Size,
  points: Iterable<PointLike>,
): readonly PointLike[] {
  if (typeof points !== "object" || !(Symbol.iterator in Object(points)))
    throw wrongKind(caller, name, "a list of points, each as [x, y]", points);
  const where = `${caller}: ${name}`;
  if (Array.isArray(points)) {
    for (const point of points as PointLike[]) checkPoint(where, point);
    return points as PointLike[];
  }
  const count = counter(caller, name, size, points, MAX_KEPT_POINTS);
  const list: PointLike[] = [];
  for (const point of points) {
    count();
    checkPoint(where, point);
    // A copy, as a generator may give the same array each time.
    list.push([point[0], point[1]]);
  }
  return list;
}
