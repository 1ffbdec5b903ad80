// Maps and options for the tests that run on every tiling.
import * as M from "@scope/matrix";
import type { NeighborOptions } from "@scope/matrix/game";
import fc from "fast-check";
import { randomFrom } from "../model.js";

export const LAYOUTS = ["odd-r", "even-r", "odd-q", "even-q"] as const;
export const SHAPES: NeighborOptions[] = [
  {},
  { diagonal: true },
  ...LAYOUTS.map((hexagons) => ({ hexagons })),
];
export const WRAPS: NeighborOptions[] = [{}, { wrapX: true }, { wrapY: true }, { wrap: true }];

export const isWall = (tile?: string) => tile === "#";
export const pointsOf = (cells: readonly M.PointLike[]) => cells.map(([x, y]): M.Point => [x, y]);

/** A map of `.` and `#`, options that it can take, and one of its points. */
export function scenes(
  shapes: NeighborOptions[],
  wraps: NeighborOptions[],
  maxSide: number,
  walls = [0.1, 0.25, 0.5],
) {
  const side = fc.integer({ min: 1, max: maxSide });
  const either = <T>(values: T[]) => fc.constantFrom(...values);
  return fc
    .tuple(either(shapes), either(wraps), side, side, either(walls), fc.nat())
    .map(([shape, wrap, width, height, share, seed]) => {
      if (shape.hexagons?.endsWith("q") && (wrap.wrap ?? wrap.wrapX)) width += width % 2;
      if (shape.hexagons?.endsWith("r") && (wrap.wrap ?? wrap.wrapY)) height += height % 2;
      const random = randomFrom(seed);
      const m = M.matrix(width, height, (): string => (random() < share ? "#" : "."));
      const points = pointsOf(M.toIndexedList(m));
      return { m, points, at: points[Math.floor(random() * points.length)], options: { ...shape, ...wrap } };
    });
}
