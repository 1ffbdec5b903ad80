// What `diagonal` means outside the pathfinder. It is on or off, or one of the pathfinder's four words.
import { wrongKind } from "../internal/check.js";
import { flag } from "../internal/options.js";
import type { Size } from "../internal/position.js";
import { type Adjacency, type NeighborOptions, adjacency } from "./adjacency.js";

/** Whether a word allows diagonal steps, but none between two walls that touch at a corner. */
function stopsAtCorners(value: unknown): boolean {
  return value === "no-corner-cutting" || value === "no-squeezing";
}

function hasDiagonals(caller: string, name: string, value: unknown): boolean {
  if (typeof value !== "string") return flag(caller, name, value);
  if (value === "never") return false;
  if (value === "always" || stopsAtCorners(value)) return true;
  throw wrongKind(
    caller,
    name,
    'true, false, "never", "no-corner-cutting", "no-squeezing" or "always"',
    value,
  );
}

/** Which cells are neighbours, whatever they hold. */
export function neighborhood(caller: string, size: Size, options: NeighborOptions | undefined): Adjacency {
  return adjacency(caller, size, options, hasDiagonals);
}

/** Which cells a fill or sight passes between. Diagonals that stop at corners connect no more than straight steps do. */
export function connectivity(caller: string, size: Size, options: NeighborOptions | undefined): Adjacency {
  const adjacent = neighborhood(caller, size, options);
  return stopsAtCorners(options?.diagonal) ? { ...adjacent, diagonal: false } : adjacent;
}
