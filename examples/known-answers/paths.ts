// The published path lengths of the Moving AI maps, and `npm start` on each map.
import assert from "node:assert/strict";
import { basename } from "node:path";
import * as M from "@scope/matrix";
import { pathfinder, region } from "@scope/matrix/game";
import { inspect } from "../inspector/inspect.js";
import { EIGHT_WAY, type Scenario, mapFiles, readOpenCells, readScenarios } from "./moving-ai.js";
import { walk } from "./referees.js";

/** How far a length may be from the published one. The terrain maps' have two decimals. */
const TOLERANCE = { movingai: (length: number) => 1e-5 * length, terrain: () => 0.00501 };

function checkLengths(
  file: string,
  open: M.Matrix<boolean>,
  scenarios: readonly Scenario[],
  tolerance: (length: number) => number,
): void {
  const finder = pathfinder(open, EIGHT_WAY);
  for (const stage of ["plain", "precomputed"]) {
    if (stage === "precomputed") finder.precompute();
    for (const { from, to, length } of scenarios) {
      const query = `${basename(file)}, ${stage}, ${from.join()} to ${to.join()}`;
      const found = finder.findPath(from, to);
      assert.ok(found, `${query}: no path`);
      assert.deepEqual([found.path[0], found.path.at(-1)], [from, to], `${query}: wrong ends`);
      for (const got of [found.cost, walk(open, found.path)])
        assert.ok(
          Math.abs(got - length) <= tolerance(length),
          `${query}: length ${got}, published ${length}`,
        );
    }
  }
}

/** It shows a range, and with a wall as the goal, comes as near as any cell that is joined to the start. */
function checkInspector(file: string, open: M.Matrix<boolean>, from: M.Point): void {
  for (const flags of [[], ["--weighted", "--range", "10"]])
    assert.match(inspect([file, ...flags], ".").text, /^Movement range .*: \d\d+ cells$/m);

  const [x, y] = M.find(open, (isOpen) => !isOpen) ?? assert.fail(`${file} has no wall`);
  const { text } = inspect([file, "--from", from.join(), "--to", `${x},${y}`], ".");
  const [, ...shown] = /no way\n {2}nearest approach: N (\d+),(\d+)/.exec(text) ?? assert.fail(text);
  const gap = (point: readonly number[]): number => (point[0] - x) ** 2 + (point[1] - y) ** 2;
  const least = region(open, from, Boolean).reduce((best, point) => Math.min(best, gap(point)), Infinity);
  assert.equal(gap(shown.map(Number)), least, `${file}: not the nearest approach`);
}

export function checkMaps(data: string): void {
  for (const kind of ["movingai", "terrain"] as const) {
    const files = mapFiles(data, kind);
    assert.ok(files.length > 0 || kind === "terrain", `${kind}/ has no maps`);
    for (const file of files) {
      const open = readOpenCells(file);
      const all = readScenarios(file);
      // Some of the terrain maps' scenarios begin or end in water or trees.
      const scenarios = all.filter(
        ({ from, to }) => kind === "movingai" || M.getMany(open, [from, to]).every(Boolean),
      );
      assert.ok(scenarios.length > 0, `${file} has no scenarios`);
      checkLengths(file, open, scenarios, TOLERANCE[kind]);
      checkInspector(file, open, scenarios[0].from);
      console.log(
        `${basename(file)}: ${scenarios.length} of ${all.length} paths checked and optimal, also after precompute; the inspector runs`,
      );
    }
  }
}
