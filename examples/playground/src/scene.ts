// What is being edited, and the edits. Nothing here touches the page.
import * as M from "@scope/matrix";
import { type NeighborOptions, evolve, floodFill, line } from "@scope/matrix/game";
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

export type Paint = "wall" | "water" | "swamp" | "floor";
export type Marker = "player" | "goal";
export type Tool = Paint | Marker | "one-way" | "fill";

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

/** Each one-way tile, a quarter turn clockwise. */
const TURNED: Readonly<Partial<Record<Terrain, Terrain>>> = {
  north: "east",
  east: "south",
  south: "west",
  west: "north",
};

/** A one-way tile points the way that the stroke goes. On the spot, it turns the tile that is there. */
function oneWay(tile: Terrain, from: M.Point, to: M.Point, { hexagons }: NeighborOptions): Terrain {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  if (samePoint(from, to)) return TURNED[tile] ?? "east";
  // On hexagons, a stroke that goes straight up or down may change its column in every row.
  if (Math.abs(dx) >= Math.abs(dy) + (hexagons ? 1 : 0)) return dx > 0 ? "east" : "west";
  return dy > 0 ? "south" : "north";
}

/** Uses a tool along a stroke. Filling pours `paint`. If nothing changes, it is the same scene. */
export function useTool(
  scene: Scene,
  tool: Tool,
  paint: Paint,
  from: M.Point,
  to: M.Point,
  grid: NeighborOptions = {},
): Scene {
  if (tool === "player" || tool === "goal")
    return samePoint(scene[tool], to) ? scene : { ...scene, [tool]: to };
  const tiles =
    tool === "fill"
      ? floodFill(scene.tiles, to, paint, grid)
      : M.updateMany(scene.tiles, line(from, to, grid), (tile) =>
          tool === "one-way" ? oneWay(tile, from, to, grid) : tool,
        );
  return tiles === scene.tiles ? scene : { ...scene, tiles };
}

/**
 * A quarter turn clockwise, with a mover of the given size on the same cells. The file's warnings go, since the rows
 * that they name are rows no longer.
 */
export function rotated({ name, tiles, player, goal }: Scene, size: number): Scene {
  const turn = ([x, y]: M.Point): M.Point => [Math.max(M.height(tiles) - size - y, 0), x];
  const turned = M.map(M.rotate(tiles, 1), (tile) => TURNED[tile] ?? tile);
  return { name, tiles: turned, player: turn(player), goal: turn(goal), notes: [] };
}

/** Combines each cell's 2×2 block, which reaches right and down for an `offset` of 1, and left and up for -1. */
export function overBlocks(
  m: M.Matrix<number>,
  offset: number,
  outside: number,
  combine: (a: number, b: number) => number,
): M.Matrix<number> {
  const rows = M.zipWith(m, M.crop(m, offset, 0, ...M.size(m), outside), combine);
  return M.zipWith(rows, M.crop(rows, 0, offset, ...M.size(m), outside), combine);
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
  // The ends are chosen among the places where a 2×2 mover fits, so that it has a route too.
  const cramped = overBlocks(rock, 1, 1, Math.max);
  const ends = fromLevel("Cave", { format: TEXT, tiles: M.map(cramped, (solid) => (solid ? "#" : ".")) });
  return { ...ends, tiles: M.map(rock, (solid) => (solid ? "wall" : "floor")) };
}
