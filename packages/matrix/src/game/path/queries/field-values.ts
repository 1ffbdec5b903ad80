// A field is a matrix with a cost for every cell, which any number of movers can walk down.
import { describe } from "../../../internal/describe.js";
import { filled, fromNumbers } from "../../../internal/storage/build.js";
import { Editor } from "../../../internal/storage/editor.js";
import type { Grid } from "../../../internal/storage/grid.js";
import type { Matrix } from "../../../types.js";
import type { Board } from "./board.js";

/** The costs that the search has found. All the rest of a small field is one shared chunk of `Infinity`. */
export function fieldMatrix({ layout, rules, search }: Board): Matrix<number> {
  const { width, height } = rules.cells.grid;
  if (search.known.isLarge) return fromNumbers(width, height, search.costs, layout.node(0, 0), layout.stride);
  const field = new Editor(filled(width, height, Infinity));
  search.known.forEach((node) => field.write(layout.index(node), search.costs[node]));
  return field.finish();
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
