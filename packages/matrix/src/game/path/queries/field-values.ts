// A field is a matrix with a cost for every cell, which any number of movers can walk down.
import { describe } from "../../../internal/describe.js";
import { fromNumbers } from "../../../internal/storage/build.js";
import type { Grid } from "../../../internal/storage/grid.js";
import type { Matrix } from "../../../types.js";
import type { Board } from "../board.js";

export function fieldMatrix({ layout, rules }: Board, costs: Float64Array): Matrix<number> {
  const { width, height } = rules.cells.grid;
  return fromNumbers(width, height, costs, layout.node(0, 0), layout.stride);
}

export function checkFieldValue(
  caller: string,
  { width }: Grid<unknown>,
  index: number,
  value: unknown,
): number {
  if (typeof value === "number" && value > -Infinity) return value;
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Matrix.${caller}: cell (${index % width}, ${(index / width) | 0}) is ${describe(value)}; it must be a finite number, or Infinity for no goal`,
  );
}
