import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as M from "@scope/matrix";
import { MOVING_AI, showProblem } from "../level/level.js";
import { readLevel } from "../level/read.js";

export interface Scenario {
  readonly from: M.Point;
  readonly to: M.Point;
  /** The published length of a shortest path: eight-way, with no corner cut. */
  readonly length: number;
}

/** The mover that the published lengths are for. */
export const EIGHT_WAY = {
  cost: (isOpen: boolean | number): number => (isOpen ? 1 : Infinity),
  diagonal: "no-corner-cutting",
} as const;

/** The paths of the maps in a data folder: the uniform ones, or those with swamp and water, if it has any. */
export function mapFiles(data: string, kind: "movingai" | "terrain" = "movingai"): string[] {
  const folder = join(data, kind);
  if (kind === "terrain" && !existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith(".map"))
    .sort()
    .map((name) => join(folder, name));
}

export function readTiles(mapFile: string): M.Matrix<string> {
  const outcome = readLevel(readFileSync(mapFile));
  if (outcome.tag === "This") throw new Error(`${mapFile}: ${showProblem(outcome.left[0])}`);
  return outcome.right.tiles;
}

/** Which cells of a map are open. */
export function readOpenCells(mapFile: string): M.Matrix<boolean> {
  return M.map(readTiles(mapFile), (tile) => MOVING_AI.terrain(tile) !== "wall");
}

export function readScenarios(mapFile: string): Scenario[] {
  const [, ...lines] = readFileSync(`${mapFile}.scen`, "utf8").trim().split(/\r?\n/);
  return lines.map((line) => {
    const [fromX, fromY, toX, toY, length] = line.trim().split(/\s+/).slice(4).map(Number);
    return { from: [fromX, fromY], to: [toX, toY], length };
  });
}
