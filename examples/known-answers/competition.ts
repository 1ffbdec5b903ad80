// The published answers of the Grid-based Path Planning Competition.
import assert from "node:assert/strict";
import { pathfinder } from "@scope/matrix/game";
import { CHANGING_MAP, readStages } from "./changing-map.js";
import { EIGHT_WAY } from "./moving-ai.js";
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
