import { basename } from "node:path";
import * as M from "@scope/matrix";
import { type Diagonal, pathfinder } from "@scope/matrix/game";
import { mapFiles, readOpenCells, readScenarios } from "../../examples/known-answers/moving-ai.js";
import { timed, timedInParts } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Figures, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, times, within } from "../harness/targets.js";
import { type Costs, type Finder, aStar, easyStar, jumpPoint, ours } from "../peers/paths.js";

const EASY_STAR = "EasyStar";
const FINDERS: Record<string, Finder> = {
  [OURS]: ours,
  "PathFinding A*": aStar,
  "PathFinding jump": jumpPoint,
  [EASY_STAR]: easyStar,
};
const PEERS = Object.keys(FINDERS).slice(1);
const QUERIES = 20;

interface Scene {
  readonly costs: Costs;
  readonly queries: readonly { readonly from: M.Point; readonly to: M.Point }[];
}

function costOf(costs: Costs, path: readonly (readonly number[])[]): number {
  return path
    .slice(1)
    .reduce((sum, [x, y], i) => sum + costs[y][x] * Math.hypot(x - path[i][0], y - path[i][1]), 0);
}

function queryRow(name: string, load: () => Scene, diagonal: Diagonal, who: readonly string[]): Row {
  const contender =
    (finder: Finder): Contender =>
    () => {
      const { costs, queries } = load();
      const { reset, find } = finder(costs, diagonal)();
      return timedInParts({
        pass: (clock) =>
          queries.map(({ from, to }) => {
            reset?.();
            return clock(() => find(from, to));
          }),
        digest: (paths) => paths.map((path) => costOf(costs, path)),
        operations: queries.length,
      });
    };
  return {
    name,
    contenders: Object.fromEntries(who.map((each) => [each, contender(FINDERS[each])])),
    // With diagonals, EasyStar's paths are not always shortest. They must still exist, and never beat ours.
    agree: (best, other, otherName) =>
      (best as number[]).every((cost, i) => {
        const excess = (other as number[])[i] - cost;
        return excess > -1e-6 && (excess < 1e-6 || (otherName === EASY_STAR && diagonal !== "never"));
      }),
    targets: [faster(who.slice(1), 2)],
  };
}

function movingAi(file: string): Scene {
  const scenarios = readScenarios(file);
  return {
    costs: M.rows(M.map(readOpenCells(file), Number)),
    queries: Array.from(
      { length: QUERIES },
      (_, i) => scenarios[Math.floor(((i + 0.5) * scenarios.length) / QUERIES)],
    ),
  };
}

function realMaps(data: string): Table[] {
  const files = mapFiles(data);
  const lead = (row: Figures): number => Math.min(...PEERS.map((peer) => row[peer])) / row[OURS];
  const preparation =
    (file: string, finder: Finder): Contender =>
    () => {
      const { costs, queries } = movingAi(file);
      const { from, to } = queries[0];
      return timed({ run: finder(costs, "no-corner-cutting"), digest: ({ find }) => find(from, to).at(-1) });
    };
  return [
    {
      title: "Moving AI queries, uniform cost",
      method: `Time per query, over ${QUERIES} scenarios spread evenly from the shortest to the longest; eight-way, no corner cutting. PathFinding.js needs a clone of its grid for each query, which is not timed. EasyStar's paths are not always shortest; all the others are.`,
      unit: "time",
      rows: files.map((file) =>
        queryRow(basename(file, ".map"), () => movingAi(file), "no-corner-cutting", Object.keys(FINDERS)),
      ),
      summary(rows) {
        const mean = Math.exp(rows.reduce((sum, row) => sum + Math.log(lead(row)), 0) / rows.length);
        return [
          {
            text: `Geometric mean: ${times(mean)} the speed of each map's fastest peer (target ≥ 10×).`,
            met: mean >= 10,
          },
        ];
      },
    },
    {
      title: "Preparation for those queries",
      method: "Once per map. EasyStar reads the caller's arrays, and has almost nothing to prepare.",
      unit: "time",
      rows: files.map((file) => ({
        name: basename(file, ".map"),
        contenders: {
          [OURS]: preparation(file, ours),
          PathFinding: preparation(file, aStar),
          [EASY_STAR]: preparation(file, easyStar),
        },
      })),
    },
  ];
}

/** Patches of ground that cost 1, 2, 3 or 5, with walls on a tenth of the cells. */
function hills(): Scene {
  const random = randomInts(1);
  const patches = M.square(32, () => [1, 2, 3, 5][random(4)]);
  const point = (): M.Point => [random(256), random(256)];
  const queries = Array.from({ length: QUERIES }, () => ({ from: point(), to: point() }));
  const map = M.square(256, (x, y) => (random(10) === 0 ? 0 : (M.get(patches, x >> 3, y >> 3) ?? 0)));
  return {
    costs: M.rows(
      M.updateMany(
        map,
        queries.flatMap(({ from, to }) => [from, to]),
        () => 1,
      ),
    ),
    queries,
  };
}

const weighted: Table = {
  title: "Weighted terrain",
  method:
    "Time per query between random cells of a 256² map, with costs from 1 to 5 and a tenth of it walls. Four-way, both find cheapest paths, and their costs are checked equal.",
  unit: "time",
  rows: [
    queryRow("four-way", hills, "never", [OURS, EASY_STAR]),
    queryRow("eight-way", hills, "no-corner-cutting", [OURS, EASY_STAR]),
  ],
};

/** Open ground, with one wall in the middle that a short path has to go around. */
function meadow(side: number, weight: number): { map: M.Matrix<number>; from: M.Point; to: M.Point } {
  const middle = side / 2;
  const map = M.setMany(
    M.repeat(side, side, 1),
    [
      [middle, middle],
      [0, 0],
    ],
    [Infinity, weight],
  );
  return { map, from: [middle - 2, middle], to: [middle + 3, middle] };
}

const OPTIONS = { cost: (cost: number) => cost, diagonal: "no-corner-cutting" } as const;

function shortQuery(side: number, weight: number): Contender {
  return () => {
    const { map, from, to } = meadow(side, weight);
    const finder = pathfinder(map, OPTIONS);
    return timed({ run: () => finder.findPath(from, to), digest: (found) => found?.cost.toFixed(6) });
  };
}

function afterEdit(update: "sync" | "fresh"): Contender {
  return () => {
    const { map, from, to } = meadow(1024, 1);
    const versions = [M.set(map, 512, 512, 1), map];
    const finder = pathfinder(map, OPTIONS);
    const run = (): (number | undefined)[] =>
      versions.map(
        (next) =>
          (update === "sync" ? finder.sync(next) : pathfinder(next, OPTIONS)).findPath(from, to)?.cost,
      );
    return timed({ run, digest: (costs) => costs, operations: versions.length });
  };
}

const SMALL = "ours on 64²";
const FRESH = "fresh `pathfinder`";

const locality: Table = {
  title: "Short queries on large maps",
  method: "Five steps around a wall on open ground, where a jump could run furthest.",
  unit: "time",
  rows: [
    {
      name: "2048², uniform",
      contenders: { [OURS]: shortQuery(2048, 1), [SMALL]: shortQuery(64, 1) },
      targets: [within(SMALL, 2)],
    },
    {
      name: "2048², weighted",
      contenders: { [OURS]: shortQuery(2048, 3), [SMALL]: shortQuery(64, 3) },
      targets: [within(SMALL, 2)],
    },
    {
      name: "1024², `sync` after one edit, then the query",
      contenders: { [OURS]: afterEdit("sync"), [FRESH]: afterEdit("fresh") },
      targets: [faster([FRESH], 50)],
    },
  ],
};

const suite: Suite = ({ data }) => [...(data === undefined ? [] : realMaps(data)), weighted, locality];
export default suite;
