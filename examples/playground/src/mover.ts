import type * as M from "@scope/matrix";
import { type Diagonal, type PathOptions, type Pathfinder, pathfinder } from "@scope/matrix/game";
import { COST, type Terrain, canStep } from "../../level/level.js";

export interface Mover {
  readonly size: 1 | 2;
  readonly diagonal: Diagonal;
}

export const SMALL: Mover = { size: 1, diagonal: "no-corner-cutting" };
export const LARGE: Mover = { size: 2, diagonal: "no-corner-cutting" };
/** In a game everyone moves as the arrow keys do. */
export const FOUR_WAY: Mover = { size: 1, diagonal: "never" };

const RULES: PathOptions<Terrain> = {
  cost: (tile) => COST[tile],
  // It is asked about every step on the map, and nearly all of those are from floor to floor.
  canStep: (from, to, dx, dy) => (from === "floor" && to === "floor") || canStep(from, to, dx, dy),
};

let last: { readonly mover: Mover; readonly finder: Pathfinder<Terrain> } | undefined;

/** One pathfinder serves every scene, until the mover changes: `sync` looks only at the cells that differ. */
export function finderFor(tiles: M.Matrix<Terrain>, mover: Mover): Pathfinder<Terrain> {
  if (last?.mover !== mover) last = { mover, finder: pathfinder(tiles, { ...RULES, ...mover }) };
  return last.finder.sync(tiles);
}

/** The cells that a mover covers at a position, which is the top left one. */
export function footprint([x, y]: M.PointLike, { size }: Mover): M.Point[] {
  return Array.from({ length: size * size }, (_, i) => [x + (i % size), y + Math.floor(i / size)]);
}
