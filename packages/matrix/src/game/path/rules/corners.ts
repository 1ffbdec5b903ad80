// The `diagonal` rule.
import type { Diagonal } from "../../adjacency.js";
import { ALL, STRAIGHT, first } from "../../directions.js";
import { type MaskTables, tabulate, wallsBeside } from "../graph/neighbor-masks.js";

/** How many of the two cells beside a diagonal step may be walls. */
const WALLS_BESIDE: Readonly<Record<Diagonal, number>> = {
  never: -1,
  "no-corner-cutting": 0,
  "no-squeezing": 1,
  always: 2,
};

/** The steps from a cell with walls in these directions. */
function stepsAmong(walls: number, diagonal: Diagonal): number {
  let steps = STRAIGHT;
  for (let left = ALL & ~STRAIGHT; left !== 0; left &= left - 1) {
    const d = first(left);
    if (wallsBeside(walls, d) <= WALLS_BESIDE[diagonal]) steps |= 1 << d;
  }
  return steps & ~walls;
}

const TABLES: Partial<Record<Diagonal, MaskTables>> = {};

export function tablesFor(diagonal: Diagonal): MaskTables {
  return (TABLES[diagonal] ??= tabulate((walls) => stepsAmong(walls, diagonal)));
}
