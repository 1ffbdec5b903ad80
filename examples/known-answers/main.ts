// Checks the built packages against public data with published answers. CONTRIBUTING.md describes the folder.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as M from "@scope/matrix";
import { lifeStep, readRle } from "../life.js";
import { readLevels, solve } from "../sokoban.js";
import { checkChangingMap, checkSmoothing } from "./competition.js";
import { checkEditors } from "./editors.js";
import { checkMaps } from "./paths.js";
import { replay } from "./referees.js";

const data = resolve(process.env.INIT_CWD ?? ".", process.argv.at(2) ?? ".");
const missing = ["movingai", "life", "sokoban"].find((name) => !existsSync(join(data, name)));
if (missing !== undefined) {
  console.error(`There is no ${join(data, missing)}. Usage: npm run check:data -- FOLDER`);
  process.exit(2);
}

function checkLife(): void {
  /** The boards at some generations. The margin keeps the pattern from ever meeting an edge. */
  function play(name: string, margin: number, generations: readonly number[]): M.Matrix<number>[] {
    const pattern = readRle(readFileSync(join(data, "life", `${name}.rle`), "utf8"));
    let board = M.paste(
      M.repeat(M.width(pattern) + 2 * margin, M.height(pattern) + 2 * margin, 0),
      margin,
      margin,
      pattern,
    );
    return generations.map((generation, i) => {
      for (let now = i === 0 ? 0 : generations[i - 1]; now < generation; now++) board = lifeStep(board);
      return board;
    });
  }
  const population = (board: M.Matrix<number>): number => M.count(board, Boolean);
  assert.deepEqual(play("rpentomino", 270, [1103]).map(population), [116]);
  assert.deepEqual(play("gosperglidergun", 90, [0, 30, 60, 300]).map(population), [36, 41, 46, 86]);
  assert.deepEqual(play("diehard", 40, [129, 130]).map(population), [2, 0]);
  const [start, later] = play("glider", 5, [0, 4]).map((board) => M.findAll(board, Boolean));
  assert.equal(start.length, 5);
  assert.deepEqual(
    later,
    start.map(([x, y]) => [x + 1, y + 1, 1]),
  );
  console.log("Life: the four patterns reach their published populations");
}

function checkSokoban(): void {
  const levels = readLevels(readFileSync(join(data, "sokoban", "microban_155.xsb"), "utf8"));
  assert.equal(levels.length, 155);
  for (const [i, level] of levels.entries()) {
    const count = (tiles: string): number => M.count(level, (tile) => tiles.includes(tile));
    assert.deepEqual([count("@+"), count("$*")], [1, count(".*+")], `Microban ${i + 1}: wrong pieces`);
    assert.deepEqual(
      M.fromJSON(JSON.parse(JSON.stringify(level))),
      level,
      `Microban ${i + 1}: changed by JSON`,
    );
  }
  const lengths = levels.slice(0, 10).map((level, i) => {
    const moves = solve(level);
    assert.ok(moves !== undefined && replay(level, moves), `Microban ${i + 1}: not solved`);
    return moves.length;
  });
  console.log(
    `Microban: ${levels.length} levels round-trip; the first ten are solved in ${lengths.join(", ")} moves`,
  );
}

checkMaps(data);
if (existsSync(join(data, "gppc"))) {
  checkChangingMap(data);
  checkSmoothing(data);
}
checkLife();
checkSokoban();
if (existsSync(join(data, "levels"))) await checkEditors(join(data, "levels"));
for (const name of ["terrain", "gppc", "levels"]) {
  if (!existsSync(join(data, name))) console.log(`Skipped ${name}: there is no ${join(data, name)}.`);
}
