import type * as M from "@scope/matrix";
import {
  type Diagonal,
  type Hexagons,
  type NeighborOptions,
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

export const HEX_GRID = { hexagons: "odd-r" } as const;

/** The options that sight, lines and fills need to suit a mover. */
export const gridOf = ({ hexagons }: Mover): NeighborOptions => ({ hexagons });

const MOVERS = {
  four: [
    { size: 1, diagonal: "never" },
    { size: 2, diagonal: "never" },
  ],
  eight: [
    { size: 1, diagonal: "no-corner-cutting" },
    { size: 2, diagonal: "no-corner-cutting" },
  ],
  hexagons: [{ size: 1, ...HEX_GRID }],
} as const satisfies Record<string, readonly Mover[]>;

/** The same choices always give the same object, so movers can be compared with `===`. */
export function moverFor(moves: string, size: 1 | 2): Mover {
  if (moves === "hexagons") return MOVERS.hexagons[0];
  return MOVERS[moves === "four" ? "four" : "eight"][size - 1];
}

/** In a game everyone moves as the arrow keys do. */
export const FOUR_WAY = moverFor("four", 1);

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
