import type * as M from "@scope/matrix";
import {
  type Diagonal,
  type Hexagons,
  type PathOptions,
  type Pathfinder,
  pathfinder,
} from "@scope/matrix/game";
import { COST, type Terrain, canStep } from "../../level/level.js";

export interface Mover {
  readonly size: 1 | 2;
  readonly diagonal?: Diagonal;
  readonly hexagons?: Hexagons;
}

/** Hexagons have no diagonals, and no large mover. */
export function moverFor(hexagons: Hexagons | undefined, diagonal = false, size: 1 | 2 = 1): Mover {
  return hexagons ? { size: 1, hexagons } : { size, diagonal: diagonal ? "no-corner-cutting" : "never" };
}

export const sameMover = (a: Mover, b: Mover): boolean =>
  a.size === b.size && a.diagonal === b.diagonal && a.hexagons === b.hexagons;

const RULES: PathOptions<Terrain> = {
  cost: (tile) => COST[tile],
  // It is asked about every step on the map, and nearly all of those are from floor to floor.
  canStep: (from, to, _dx, _dy, direction) =>
    (from === "floor" && to === "floor") || canStep(from, to, direction),
};

let last: { readonly mover: Mover; readonly finder: Pathfinder<Terrain> } | undefined;

/** One pathfinder serves every scene, until the mover changes: `sync` looks only at the cells that differ. */
export function finderFor(tiles: M.Matrix<Terrain>, mover: Mover): Pathfinder<Terrain> {
  if (!last || !sameMover(last.mover, mover))
    last = { mover, finder: pathfinder(tiles, { ...RULES, ...mover }) };
  return last.finder.sync(tiles);
}
