import * as M from "@scope/matrix";
import { floodFill } from "@scope/matrix/game";
import { timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, within } from "../harness/targets.js";
import * as loops from "../peers/loops.js";

const SIDE = 256;
const SHARED = "shared loop";
const DEDICATED = "dedicated loop";

/** The work, over one kind of grid. */
interface Library<G> {
  create(rows: unknown[][]): G;
  floodFill(grid: G, value: unknown): G;
  transpose(grid: G): G;
  rotate(grid: G): G;
  slice(grid: G): G;
  crop(grid: G, fill: unknown): G;
  zipWith(a: G, b: G, f: (a: unknown, b: unknown) => unknown): G;
  indexedMap(grid: G, f: (x: number, y: number, value: unknown) => unknown): G;
  forEach(grid: G, visit: (x: number, y: number, value: unknown) => void): void;
  rows(grid: G): unknown[][];
}

const ours: Library<M.Matrix<unknown>> = {
  create: (rows) => M.fromList(rows),
  floodFill: (m, value) => floodFill(m, [0, 0], value),
  transpose: M.transpose,
  rotate: (m) => M.rotate(m, 1),
  slice: (m) => M.slice(m, 45, 125, 30, 70),
  crop: (m, fill) => M.crop(m, -5, 30, 80, 40, fill),
  zipWith: M.zipWith,
  indexedMap: M.indexedMap,
  forEach: M.forEach,
  rows: M.rows,
};

const arrays: Library<unknown[][]> = {
  create: (rows) => rows,
  floodFill: (rows, value) => loops.floodFill(rows, 0, 0, value),
  transpose: (rows) => loops.turn(rows, false),
  rotate: (rows) => loops.turn(rows, true),
  slice: (rows) => loops.slice(rows, 45, 125, 30, 70),
  crop: (rows, fill) => loops.crop(rows, -5, 30, 80, 40, fill),
  zipWith: loops.zipWith,
  indexedMap: loops.indexedMap,
  forEach: loops.forEach,
  rows: (rows) => rows,
};

/** A map with a fifth of its cells as walls, and its top row open. */
function level(side: number, floor: unknown, wall: unknown): unknown[][] {
  const random = randomInts(side);
  const line = Array.from({ length: side }, (_, i) => i);
  return line.map((y) => line.map(() => (y > 0 && random(5) === 0 ? wall : floor)));
}

/** Uses everything with other kinds of cell and other callbacks, so that the engine cannot specialise it to one. */
function play<G>(library: Library<G>): void {
  for (const [floor, wall] of [
    [".", "#"],
    [0.5, 1.5],
    [{ solid: false }, { solid: true }],
  ]) {
    const grid = library.create(level(128, floor, wall));
    for (let turn = 0; turn < 5; turn++) {
      JSON.stringify(library.crop(library.slice(library.floodFill(grid, wall)), wall));
      library.zipWith(library.rotate(grid), library.transpose(grid), turn % 2 ? (a) => a : (_, b) => b);
      library.indexedMap(grid, turn % 2 ? () => wall : (_x, _y, value) => value);
      library.forEach(grid, turn % 2 ? () => undefined : (x, y) => x + y);
    }
  }
}

type Work = <G>(library: Library<G>, grid: G) => G | string | number;

function row(name: string, work: Work, [floor, wall]: unknown[] = [0, 1]): Row {
  const contender =
    <G>(library: Library<G>, played: boolean): Contender =>
    () => {
      if (played) play(library);
      const grid = library.create(level(SIDE, floor, wall));
      const digest = (result: G | string | number): number => {
        if (typeof result === "number") return result;
        // The two JSON texts differ in their brackets alone.
        const text =
          typeof result === "string" ? result.slice(result.indexOf("[")) : library.rows(result).join(";");
        return checksum(Buffer.from(text.replace(/[[\]}]/g, "")));
      };
      return timed({ run: () => work(library, grid), digest });
    };
  return {
    name,
    contenders: {
      [OURS]: contender(ours, true),
      [SHARED]: contender(arrays, true),
      [DEDICATED]: contender(arrays, false),
    },
    targets: [within(SHARED, 2), within(DEDICATED, 2)],
  };
}

function fillOneCell(side: number): Contender {
  return () => {
    play(ours);
    const m = M.set(M.repeat(side, side, "#"), 40, 40, ".");
    return timed({ run: () => floodFill(m, [40, 40], "~"), digest: (filled) => M.changes(m, filled) });
  };
}

const suite: Suite = () => [
  {
    title: "Work on a whole 256² grid",
    method:
      "Both loops work on plain nested arrays. Cells are whole numbers, unless the row says otherwise. Ours and the shared loop are first used with other callbacks and other kinds of cell, as they would be in a game. The dedicated loop does only this one job, so the engine can inline its callback.",
    unit: "time",
    rows: [
      row("`JSON.stringify`", (_, grid) => JSON.stringify(grid)),
      row("`JSON.stringify`, strings", (_, grid) => JSON.stringify(grid), [".", "#"]),
      row("`floodFill`, 20% walls", (library, grid) => library.floodFill(grid, 2)),
      row("`floodFill`, open", (library, grid) => library.floodFill(grid, 2), [0, 0]),
      row("`transpose`", (library, grid) => library.transpose(grid)),
      row("`rotate`", (library, grid) => library.rotate(grid)),
      row("`slice`, 80×40", (library, grid) => library.slice(grid)),
      row("`crop`, 80×40", (library, grid) => library.crop(grid, 2)),
      row("`zipWith`", (library, grid) =>
        library.zipWith(grid, grid, (a, b) => (a as number) + (b as number)),
      ),
      row("`indexedMap`", (library, grid) =>
        library.indexedMap(grid, (x, y, value) => x + y + (value as number)),
      ),
      row("`forEach`", (library, grid) => {
        let sum = 0;
        library.forEach(grid, (x, y, value) => {
          sum += x + y * (value as number);
        });
        return sum;
      }),
    ],
  },
  {
    title: "Filling one cell",
    method:
      "`floodFill` of one cell that has walls all around it, on a large map and on a small one. The function is first used for other work, as above.",
    unit: "time",
    rows: [
      {
        name: "4096²",
        contenders: { [OURS]: fillOneCell(4096), "ours, 64²": fillOneCell(64) },
        targets: [within("ours, 64²", 4)],
      },
    ],
  },
];
export default suite;
