// The published answers of the Grid-based Path Planning Competition.
import assert from "node:assert/strict";
import { join } from "node:path";
import type * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { CHANGING_MAP, readStages } from "./changing-map.js";
import { EIGHT_WAY, readOpenCells, readScenarios } from "./moving-ai.js";
import { walk } from "./referees.js";

/** One pathfinder follows the map from start to end, and another does so after one `precompute`. */
export function checkChangingMap(data: string): void {
  const stages = readStages(data);
  const all = stages.flatMap(({ queries }) => queries);
  const cutOff = all.filter(({ length }) => length < 0).length;
  assert.ok(cutOff > 0 && cutOff < all.length, `${CHANGING_MAP} must have queries with and without a path`);
  for (const kind of ["plain", "precomputed"]) {
    const finder = pathfinder(stages[0].map, EIGHT_WAY);
    if (kind === "precomputed") finder.precompute();
    for (const [i, { map, queries }] of stages.entries()) {
      finder.sync(map);
      for (const { from, to, length } of queries) {
        const query = `${CHANGING_MAP}, ${kind}, version ${i}, ${from.join()} to ${to.join()}`;
        const found = finder.findPath(from, to);
        if (found) assert.deepEqual([found.path[0], found.path.at(-1)], [from, to], `${query}: wrong ends`);
        for (const got of found ? [found.cost, walk(map, found.path)] : [-1])
          assert.ok(Math.abs(got - length) < 1e-5, `${query}: length ${got}, published ${length}`);
      }
    }
  }
  console.log(
    `${CHANGING_MAP}: ${all.length} queries on ${stages.length} versions are right (${cutOff} have no path), also after precompute`,
  );
}

const lengthOf = (points: readonly M.Point[]): number =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

/** The published lengths are for a point, which can pass closer to a wall than a mover can. So only the sums compare. */
export function checkSmoothing(data: string): void {
  const file = join(data, "gppc", "AcrosstheCape.map");
  const finder = pathfinder(readOpenCells(file), EIGHT_WAY);
  const scenarios = readScenarios(file);
  let [published, plain, smooth] = [0, 0, 0];
  for (const { from, to, length } of scenarios) {
    const query = `AcrosstheCape, ${from.join()} to ${to.join()}`;
    const { path } = finder.findPath(from, to) ?? assert.fail(`${query}: no path`);
    const waypoints = finder.smooth(path);
    assert.deepEqual([waypoints[0], waypoints.at(-1)], [from, to], `${query}: wrong ends`);
    published += length;
    plain += lengthOf(path);
    smooth += lengthOf(waypoints);
  }
  const excess = (sum: number): string => `${(100 * (sum / published - 1)).toFixed(2)}%`;
  const result = `AcrosstheCape: ${scenarios.length} smoothed paths are ${excess(smooth)} longer than the published any-angle ones (unsmoothed, ${excess(plain)})`;
  assert.ok(smooth >= published && smooth <= 1.015 * published, `${result}; 0% to 1.5% is allowed`);
  console.log(result);
}
