// What follows from a scene: the route, the range, the sight, the distances and the problems.
import { run, sort } from "@scope/constraint";
import * as M from "@scope/matrix";
import { type Path, fieldOfView } from "@scope/matrix/game";
import { Both } from "@scope/these";
import { all, fail, ok, warn } from "@scope/these/outcome";
import { type Problem, ordProblem } from "../../level/level.js";
import { layoutOf } from "./layout.js";
import { type Mover, finderFor } from "./mover.js";
import { type Scene, footprint, overBlocks, samePoint } from "./scene.js";
import type { Settings } from "./settings.js";
import { type Timing, timed } from "./stopwatch.js";

/** How far the player sees, in cells. */
export const SIGHT = 12;

/** The number of bands that distances are shown in. */
export const BANDS = 24;
/** The band of a cell with no way to the goal. */
export const CUT_OFF = -1;
/** The band of every cell while distances are not shown. */
export const NOT_MEASURED = -2;

/** The way to the goal, or else to the place nearest it. */
export interface Route extends Path {
  readonly end: M.Point;
  readonly arrives: boolean;
  readonly turns: number;
  /** The corners of the smooth path, if one was asked for. */
  readonly waypoints: readonly M.Point[] | undefined;
  /** The time of `findPath` alone. */
  readonly timing: Timing;
}

function fits({ tiles }: Scene, position: M.Point, mover: Mover): boolean {
  return footprint(position, mover.size).every((cell) => (M.get(tiles, ...cell) ?? "wall") !== "wall");
}

/** How often a path changes its direction on the board. */
function countTurns(path: readonly M.Point[], mover: Mover): number {
  const spots = path.map(layoutOf(mover.hexagons).centre);
  const headings = spots.slice(1).map(([x, y], i) => Math.atan2(y - spots[i][1], x - spots[i][0]).toFixed(2));
  return headings.slice(1).filter((heading, i) => heading !== headings[i]).length;
}

export function route(scene: Scene, { mover, smooth, shape }: Settings): Route {
  const { tiles, player, goal } = scene;
  const finder = finderFor(tiles, mover);
  const [found, timing] = timed(JSON.stringify([mover, shape]), () =>
    finder.findPath(player, goal, { nearest: true, ...shape }),
  );
  // A large mover that hangs over the edge of the map has no path at all.
  const { path, cost } = found ?? { path: [player], cost: 0 };
  const end = path[path.length - 1];
  const arrives = samePoint(end, goal) && fits(scene, goal, mover);
  const waypoints = smooth && found ? finder.smooth(path) : undefined;
  return { path, cost, end, arrives, timing, waypoints, turns: countTurns(path, mover) };
}

/** The positions that the player can get to, at a cost of `maxCost` or less. */
export function range({ tiles, player }: Scene, mover: Mover, maxCost: number): readonly M.PointLike[] {
  return finderFor(tiles, mover).reachable(player, { maxCost }).cells;
}

/** The cells under a mover at any of these positions. */
export function covered(positions: readonly M.PointLike[], { size }: Mover): M.Point[] {
  const cells = positions.flatMap((position) => footprint(position, size));
  return [...new Map(cells.map((cell) => [cell.join(), cell])).values()];
}

export function sight({ tiles, player, hexagons }: Scene): M.Point[] {
  return fieldOfView(tiles, player, SIGHT, (tile) => tile === "wall", { hexagons });
}

/** Each cell's band of distance from the goal. This is the one step that must look at the whole map. */
export function bands({ tiles, goal }: Scene, mover: Mover): M.Matrix<number> {
  const step = Math.max(2, (M.width(tiles) + M.height(tiles)) / BANDS);
  const field = finderFor(tiles, mover).distanceField([goal]);
  // A large mover covers a cell from the positions to the left of it and above it too.
  const costs = mover.size === 2 ? overBlocks(field, -1, Infinity, Math.min) : field;
  return M.map(costs, (cost) => (cost === Infinity ? CUT_OFF : Math.floor(cost / step)));
}

export function problems(scene: Scene, mover: Mover, { arrives }: Route): Problem[] {
  const { player, goal, notes } = scene;
  const noRoom = (place: string): string =>
    `a ${mover.size}×${mover.size} mover does not fit at the ${place}`;
  const [badStart, badGoal] =
    mover.size > 1 ? ["start", "goal"].map(noRoom) : ["the player stands in a wall", "the goal is in a wall"];
  const outcome = all([
    notes.length > 0 ? Both(notes, player) : ok(player),
    fits(scene, player, mover)
      ? ok(player)
      : warn<M.Point, Problem>(player, { severity: "warning", message: badStart }),
    arrives
      ? ok(goal)
      : fail<Problem>({
          severity: "error",
          message: fits(scene, goal, mover) ? "there is no way to the goal" : badGoal,
        }),
  ]);
  return run(sort(outcome.left ?? []), ordProblem);
}
