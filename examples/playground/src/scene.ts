// What is being edited, and the edits. Nothing here touches the page.
import * as M from "@scope/matrix";
import { evolve, floodFill, line } from "@scope/matrix/game";
import { defaultGoal, defaultStart } from "../../level/ends.js";
import { type Level, type Problem, TEXT, type Terrain } from "../../level/level.js";

export interface Scene {
  readonly name: string;
  readonly tiles: M.Matrix<Terrain>;
  readonly player: M.Point;
  readonly goal: M.Point;
  /** The warnings that its file was opened with. */
  readonly notes: readonly Problem[];
}

export type Tool = Terrain | "fill" | "player" | "goal";

export const samePoint = (a: M.Point, b: M.Point): boolean => a[0] === b[0] && a[1] === b[1];

/** Open floor, with the player and the goal in opposite corners. */
export function blank(width: number, height: number): Scene {
  const tiles = M.repeat<Terrain>(width, height, "floor");
  return { name: "Untitled", tiles, player: [0, 0], goal: [width - 1, height - 1], notes: [] };
}

export function fromLevel(name: string, level: Level): Scene {
  const player = defaultStart(level);
  const tiles = M.map(level.tiles, level.format.terrain);
  return { name, tiles, player, goal: defaultGoal(level, player, Infinity), notes: [] };
}

/** Uses a tool along a stroke. Filling pours `paint`. If nothing changes, it is the same scene. */
export function useTool(scene: Scene, tool: Tool, paint: Terrain, from: M.Point, to: M.Point): Scene {
  if (tool === "player" || tool === "goal")
    return samePoint(scene[tool], to) ? scene : { ...scene, [tool]: to };
  const tiles =
    tool === "fill"
      ? floodFill(scene.tiles, to, paint)
      : M.updateMany(scene.tiles, line(from, to), () => tool);
  return tiles === scene.tiles ? scene : { ...scene, tiles };
}

/** A quarter turn clockwise. The file's warnings go, since the rows that they name are rows no longer. */
export function rotated({ name, tiles, player, goal }: Scene): Scene {
  const turn = ([x, y]: M.Point): M.Point => [M.height(tiles) - 1 - y, x];
  return { name, tiles: M.rotate(tiles, 1), player: turn(player), goal: turn(goal), notes: [] };
}

/** A random cave: noise, smoothed by a cellular automaton. */
export function cave(side: number): Scene {
  let rock = M.square(side, () => Number(Math.random() < 0.44));
  for (let i = 0; i < 5; i++) {
    // The outside counts as rock.
    rock = evolve(
      rock,
      (self, around) => Number(around.reduce((sum, n) => sum + n, self + 8 - around.length) >= 5),
      { diagonal: true },
    );
  }
  return fromLevel("Cave", { format: TEXT, tiles: M.map(rock, (solid) => (solid ? "#" : ".")) });
}
