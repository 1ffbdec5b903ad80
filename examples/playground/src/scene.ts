// What is being edited, and the edits. Nothing here touches the page.
import * as M from "@scope/matrix";
import { type Hexagons, evolve, floodFill, line } from "@scope/matrix/game";
import { defaultGoal, defaultStart } from "../../level/ends.js";
import { type Level, type Problem, TEXT, type Terrain } from "../../level/level.js";

export interface Scene {
  readonly name: string;
  readonly tiles: M.Matrix<Terrain>;
  readonly player: M.Point;
  readonly goal: M.Point;
  /** `undefined` on squares. */
  readonly hexagons: Hexagons | undefined;
  /** On squares, the layout that the level had on hexagons, and goes back to. */
  readonly lastHexagons?: Hexagons | undefined;
  /** The warnings that its file was opened with. */
  readonly notes: readonly Problem[];
}

export type Paint = "wall" | "water" | "swamp" | "floor";
export type Marker = "player" | "goal";
export type Tool = Paint | Marker | "one-way" | "fill";

export const samePoint = (a: M.Point, b: M.Point): boolean => a[0] === b[0] && a[1] === b[1];

/** Open floor, with the player and the goal in opposite corners. The goal leaves room for a large player. */
export function blank(width: number, height: number, hexagons?: Hexagons): Scene {
  const tiles = M.repeat<Terrain>(width, height, "floor");
  const inset = Math.max(width, height) > 2 ? 2 : 1;
  const goal: M.Point = [Math.max(width - inset, 0), Math.max(height - inset, 0)];
  return { name: "Untitled", tiles, player: [0, 0], goal, hexagons, notes: [] };
}

export function fromLevel(name: string, level: Level): Scene {
  const player = defaultStart(level);
  const tiles = M.map(level.tiles, level.format.terrain);
  return {
    name,
    tiles,
    player,
    goal: defaultGoal(level, player, Infinity),
    hexagons: level.hexagons,
    lastHexagons: level.lastHexagons,
    notes: [],
  };
}

/** Each one-way tile, a quarter turn clockwise. */
const TURNED: Readonly<Partial<Record<Terrain, Terrain>>> = {
  north: "east",
  east: "south",
  south: "west",
  west: "north",
};

/** Whether hexagons lie in rows, with a point at the top. The others lie in columns. */
export const isPointy = (hexagons: Hexagons | undefined): boolean => hexagons?.endsWith("r") ?? false;

/** A one-way tile points the way that the stroke goes. On the spot, it turns the tile that is there. */
function oneWay(tile: Terrain, from: M.Point, to: M.Point, hexagons: Hexagons | undefined): Terrain {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  if (samePoint(from, to)) return TURNED[tile] ?? "east";
  // Across rows of hexagons, a stroke that goes straight up or down may change its column in every row.
  if (Math.abs(dx) >= Math.abs(dy) + Number(isPointy(hexagons))) return dx > 0 ? "east" : "west";
  return dy > 0 ? "south" : "north";
}

/** The cells that a mover covers at a position, which is the top left one. */
export function footprint([x, y]: M.PointLike, size: number): M.Point[] {
  return Array.from({ length: size * size }, (_, i) => [x + (i % size), y + Math.floor(i / size)]);
}

/**
 * Uses a tool along a stroke, which may run off the map. Filling pours `paint`. No wall goes under the player or the
 * goal, whose side is `size`. If nothing changes, it is the same scene.
 */
export function useTool(
  scene: Scene,
  tool: Tool,
  paint: Paint,
  from: M.Point,
  to: M.Point,
  size: number,
): Scene {
  if (tool === "player" || tool === "goal")
    return samePoint(scene[tool], to) ? scene : { ...scene, [tool]: to };
  const { hexagons, player, goal } = scene;
  const spared =
    (tool === "fill" ? paint : tool) === "wall" ? [player, goal].flatMap((end) => footprint(end, size)) : [];
  const isFree = (cell: M.Point): boolean => !spared.some((each) => samePoint(each, cell));
  let { tiles } = scene;
  if (tool !== "fill") {
    const cells = line(from, to, { hexagons }).filter(isFree);
    tiles = M.updateMany(tiles, cells, (tile) =>
      tool === "one-way" ? oneWay(tile, from, to, hexagons) : tool,
    );
  } else if (isFree(to)) {
    tiles = floodFill(tiles, to, paint, { hexagons });
    for (const cell of spared)
      tiles = M.update(tiles, ...cell, (tile) => M.get(scene.tiles, ...cell) ?? tile);
  }
  return tiles === scene.tiles ? scene : { ...scene, tiles };
}

/** The same level on squares, or back on its hexagons. */
export function onOtherGrid(scene: Scene): Scene {
  const hexagons = scene.hexagons ? undefined : (scene.lastHexagons ?? "odd-r");
  return { ...scene, hexagons, lastHexagons: scene.hexagons };
}

/** A quarter turn makes rows of hexagons into columns, and back. Each cell keeps its six neighbours. */
function turnedGrid(hexagons: Hexagons, height: number): Hexagons {
  if (!isPointy(hexagons)) return hexagons === "odd-q" ? "even-r" : "odd-r";
  // The last row becomes the first column.
  return (hexagons === "odd-r") === (height % 2 === 1) ? "odd-q" : "even-q";
}

/**
 * A quarter turn clockwise, with a mover of the given size on the same cells. The file's warnings go, since the rows
 * that they name are rows no longer.
 */
export function rotated({ name, tiles, player, goal, hexagons, lastHexagons }: Scene, size: number): Scene {
  const turn = ([x, y]: M.Point): M.Point => [Math.max(M.height(tiles) - size - y, 0), x];
  return {
    name,
    tiles: M.map(M.rotate(tiles, 1), (tile) => TURNED[tile] ?? tile),
    player: turn(player),
    goal: turn(goal),
    hexagons: hexagons && turnedGrid(hexagons, M.height(tiles)),
    lastHexagons: lastHexagons && turnedGrid(lastHexagons, M.height(tiles)),
    notes: [],
  };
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
