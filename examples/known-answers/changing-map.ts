// Reads the changing map of the Grid-based Path Planning Competition.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as M from "@scope/matrix";
import type { Scenario } from "./moving-ai.js";

export const CHANGING_MAP = "switch_sc1_Aurora_TheFrozenSea";

/** One version of the map, where 1 is open and 0 is a wall, and the queries on it. A length of -1 means no path. */
export interface Stage {
  readonly map: M.Matrix<number>;
  readonly queries: Scenario[];
}

function readPatches(file: string): M.Matrix<number>[] {
  const [, ...patches] = readFileSync(file, "utf8").split(/^patch \d+\s+/m);
  return patches.map((patch) => {
    // The first lines are "height", "width" and "map".
    const rows = patch.trim().split(/\r?\n/).slice(3);
    return M.map(M.fromText(rows.join("\n")), (tile) => Number(tile === "."));
  });
}

/** All the patches between two queries make one new stage. */
export function readStages(data: string): Stage[] {
  const file = join(data, "gppc", CHANGING_MAP);
  const patches = readPatches(`${file}.patch`);
  const lines = readFileSync(`${file}.scen`, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim().split(/\s+/));
  let map = M.repeat(Number(lines[2][1]), Number(lines[1][1]), 1);
  const stages: Stage[] = [];
  for (const [command, , ...words] of lines.slice(6)) {
    const numbers = words.map(Number);
    if (command === "P") {
      const [id, x, y] = numbers;
      map = M.paste(map, x, y, patches[id]);
    } else {
      const [fromX, fromY, toX, toY, length] = numbers;
      if (stages.at(-1)?.map !== map) stages.push({ map, queries: [] });
      stages[stages.length - 1].queries.push({ from: [fromX, fromY], to: [toX, toY], length });
    }
  }
  return stages;
}
