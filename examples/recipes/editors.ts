// What the level editors' recipes export. The page's blocks exist only at run time, so their types are restated.
import type { Matrix } from "@scope/matrix";
import type { HexShape, Pathfinder } from "@scope/matrix/game";

export interface Tiled {
  readonly hexShape: (map: unknown) => HexShape | undefined;
  readonly tileIds: (map: unknown, path: string) => Matrix<number>;
  readonly tiledPathfinder: (
    map: unknown,
    path: string,
    cost: (tile: Record<string, unknown>) => number,
  ) => Pathfinder<number>;
}

export interface Ldtk {
  readonly intGrid: (project: unknown, level: string, layer: string) => Matrix<number>;
  readonly ldtkPathfinder: (
    project: unknown,
    level: string,
    layer: string,
    prices: number[],
  ) => Pathfinder<number>;
}
