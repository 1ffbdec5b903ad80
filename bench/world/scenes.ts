// Maps that come with their queries: the public ones, and the patchworks.
import { basename } from "node:path";
import * as M from "@scope/matrix";
import { mapFiles, readScenarios, readTiles } from "../../examples/known-answers/moving-ai.js";
import { MOVING_AI_WEIGHTED } from "../../examples/level/level.js";
import { randomInts } from "../harness/random.js";
import type { Costs } from "./mover.js";

export const QUERIES = 20;

export interface Scene {
  readonly costs: Costs;
  readonly queries: readonly { readonly from: M.Point; readonly to: M.Point }[];
}

/** A scene is loaded only in the process that measures it. */
export interface NamedScene {
  readonly name: string;
  readonly load: (queries?: number) => Scene;
}

export function realScenes(data: string | undefined, kind: "movingai" | "terrain"): NamedScene[] {
  return (data === undefined ? [] : mapFiles(data, kind)).map((file) => ({
    name: basename(file, ".map"),
    load(count = QUERIES) {
      const prices = M.map(readTiles(file), MOVING_AI_WEIGHTED.cost);
      const costs = M.rows(M.map(prices, (price) => (price === Infinity ? 0 : price)));
      const isDry = ([x, y]: M.Point): boolean => costs[y][x] === 1 || costs[y][x] === 2;
      const all = readScenarios(file).filter(({ from, to }) => isDry(from) && isDry(to));
      const queries = Array.from(
        { length: count },
        (_, i) => all[Math.floor(((i + 0.5) * all.length) / count)],
      );
      return { costs, queries };
    },
  }));
}

/** A 256² map of square patches that cost 1, 2, 3 or 5, with walls on a tenth of the cells. */
export function patchwork(name: string, side: number): NamedScene {
  return {
    name,
    load() {
      const random = randomInts(1);
      const patches = M.rows(M.square(256 / side, () => [1, 2, 3, 5][random(4)]));
      const point = (): M.Point => [random(256), random(256)];
      const queries = Array.from({ length: QUERIES }, () => ({ from: point(), to: point() }));
      const map = M.square(256, (x, y) =>
        random(10) === 0 ? 0 : patches[Math.floor(y / side)][Math.floor(x / side)],
      );
      const ends = queries.flatMap(({ from, to }) => [from, to]);
      return { costs: M.rows(M.updateMany(map, ends, () => 1)), queries };
    },
  };
}
