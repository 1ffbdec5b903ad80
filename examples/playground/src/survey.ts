// What follows from a scene: the route, the sight, the distances and the problems.
import { run, sort } from "@scope/constraint";
import * as M from "@scope/matrix";
import { type Path, fieldOfView, pathfinder } from "@scope/matrix/game";
import { Both } from "@scope/these";
import { all, fail, ok, warn } from "@scope/these/outcome";
import { COST, type Problem, type Terrain, ordProblem } from "../../level/level.js";
import type { Scene } from "./scene.js";

const SIGHT = 12;

/** The number of bands that distances are shown in. */
export const BANDS = 24;
/** The band of a cell with no way to the goal. */
export const CUT_OFF = -1;

/** One pathfinder serves every scene: `sync` looks only at the cells that changed. */
const finder = pathfinder(M.empty<Terrain>(), { cost: (tile) => COST[tile], diagonal: "no-corner-cutting" });

export function route({ tiles, player, goal }: Scene): Path | undefined {
  return finder.sync(tiles).findPath(player, goal);
}

export function sight({ tiles, player }: Scene): M.Point[] {
  return fieldOfView(tiles, player, SIGHT, (tile) => tile === "wall");
}

/** Each cell's band of distance from the goal. This is the one step that must look at the whole map. */
export function bands({ tiles, goal }: Scene): M.Matrix<number> {
  const step = Math.max(2, (M.width(tiles) + M.height(tiles)) / BANDS);
  const field = finder.sync(tiles).distanceField([goal]);
  return M.map(field, (cost) => (cost === Infinity ? CUT_OFF : Math.floor(cost / step)));
}

export function problems({ tiles, player, goal, notes }: Scene, path: Path | undefined): Problem[] {
  const inWall = (point: M.Point): boolean => M.get(tiles, ...point) === "wall";
  const outcome = all([
    notes.length > 0 ? Both(notes, player) : ok(player),
    inWall(player)
      ? warn<M.Point, Problem>(player, { severity: "warning", message: "the player stands in a wall" })
      : ok(player),
    path
      ? ok(path)
      : fail<Problem>({
          severity: "error",
          message: inWall(goal) ? "the goal is in a wall" : "there is no way to the goal",
        }),
  ]);
  return run(sort(outcome.left ?? []), ordProblem);
}
