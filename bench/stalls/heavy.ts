// Work that is hard on a still map: several goals, awkward prices and large movers.
import * as M from "@scope/matrix";
import { timed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Table, Target } from "../harness/suite.js";
import { OURS, faster, within, worstWithin } from "../harness/targets.js";
import { MAPS, WALL, pick, randomPrices, trips } from "../world/maps.js";
import { type Costs, EIGHT_WAY, type Mover, SQUARES } from "../world/mover.js";
import { A_STAR, type Job, contender, costOf, ourPathfinder, race, sameCosts } from "../world/solvers.js";
import { travel } from "../world/travel.js";

const SEPARATE = "a `findPath` for each";

function goalsRow(name: string, load: () => M.Matrix<number>, mover: Mover, count: number): Row {
  const job =
    (together: boolean): Job =>
    (prepare) => {
      const [map, random] = [load(), randomInts(9)];
      const errands = trips(map, 10).map(({ from }) => {
        const isFar = (x: number, y: number): boolean =>
          Math.hypot(x - from[0], y - from[1]) > 200 && M.get(map, x, y) !== WALL;
        return { from, goals: Array.from({ length: count }, () => pick(map, random, isFar)) };
      });
      const solver = prepare(map, mover);
      return (clock) =>
        errands.map(({ from, goals }) =>
          clock(() =>
            together
              ? costOf(solver.findNearest(from, goals))
              : Math.min(...goals.map((goal) => solver.findPath(from, goal)?.cost ?? Infinity)),
          ),
        );
    };
  return {
    name: `${count} goals, ${name}`,
    contenders: { [OURS]: contender(job(true)), [SEPARATE]: contender(job(false)) },
    agree: sameCosts,
    targets: [within(SEPARATE, 2), worstWithin(SEPARATE)],
  };
}

export const farGoals: Table = {
  title: "`findNearest` with far goals",
  method: "Time per query on 512² maps, with every goal more than 200 cells away.",
  unit: "time",
  rows: [
    ...Object.entries(SQUARES).flatMap(([way, mover]) =>
      [2, 8].map((count) => goalsRow(`empty, ${way}`, () => M.repeat(512, 512, 1), mover, count)),
    ),
    goalsRow("open, eight-way", () => M.fromList(MAPS.open(512)), EIGHT_WAY, 8),
    goalsRow("rooms, eight-way", () => M.fromList(MAPS.rooms(512)), EIGHT_WAY, 8),
  ],
};

const PRICES: Record<string, () => Costs> = {
  "1 to 5, and one cell at 0.001": () => M.rows(M.set(M.fromList(randomPrices(256, 5)), 3, 3, 0.001)),
  "1 to 1,000": () => randomPrices(256, 1000),
};

export const prices: Table = {
  title: "Random prices",
  method: "Time per query on a 256² map where each cell has a random price.",
  unit: "time",
  rows: Object.entries(PRICES).flatMap(([name, load]) =>
    Object.entries(SQUARES).map(([way, mover]) => ({
      name: `${name}, ${way}`,
      ...race(travel(load, mover), [OURS, A_STAR]),
      targets: [faster([A_STAR], 0.5), worstWithin(A_STAR)],
    })),
  ),
};

const SIZE_2 = "ours at size 2";

/** A crowd of `blocked` points in the lower part of a 512² map. */
function crowd(count: number): M.Point[] {
  const random = randomInts(10);
  return Array.from({ length: count }, () => [random(512), 128 + random(384)]);
}

/** Sets up a query along the top of that map. With `inTheWay`, ten more points stand in a line across its path. */
function pastACrowd(size: number, count: number, inTheWay = false): () => number {
  const line = Array.from({ length: inTheWay ? 10 : 0 }, (_, i): M.Point => [200, 35 + i]);
  const blocked = [...crowd(count), ...line];
  const finder = ourPathfinder(M.repeat(512, 512, 1), { ...EIGHT_WAY, size });
  return () => costOf(finder.findPath([0, 0], [400, 40], { blocked }));
}

function sizeRow(name: string, measure: (size: number) => Contender, factor?: number): Row {
  return {
    name,
    contenders: { [OURS]: measure(32), [SIZE_2]: measure(2) },
    targets: [within(SIZE_2, factor)],
  };
}

const rounded = (cost: number): string => cost.toFixed(6);

export const largeMovers: Table = {
  title: "A mover of `size` 32",
  method: "On a 512² map. The map to prepare has rocks, mud and roads. The paths cross open ground.",
  unit: "time",
  rows: [
    sizeRow(
      "preparing",
      (size) => () => {
        const map = M.paste(M.fromList(MAPS.roads(512)), 0, 0, M.repeat(64, 64, 1));
        return timed({
          run: () => ourPathfinder(map, { ...EIGHT_WAY, size }),
          digest: (finder) => rounded(costOf(finder.findPath([0, 0], [10, 5]))),
        });
      },
      2,
    ),
    ...[20, 1000].map((count) =>
      sizeRow(
        `${count.toLocaleString("en")} \`blocked\` points, none in the way`,
        (size) => () => timed({ run: pastACrowd(size, count), digest: rounded }),
      ),
    ),
    sizeRow(
      "1,000 `blocked` points, and 10 more in the way",
      (size) => () => timed({ run: pastACrowd(size, 1000, true), digest: rounded }),
    ),
  ],
};

function peakMemory(size: number): Contender {
  return () => {
    const finder = ourPathfinder(M.repeat(512, 512, 1), { ...EIGHT_WAY, size });
    const field = finder.distanceField([[400, 40]], { blocked: crowd(10_000) });
    const digest = rounded(M.get(field, 0, 0) ?? NaN);
    return Promise.resolve({ value: process.resourceUsage().maxRSS * 1024, digest });
  };
}

const followsTheMap: Target = (figures) => ({
  text: "target ≤ 1.5× size 2",
  met: figures[OURS] <= 1.5 * figures[SIZE_2],
});

export const largeMoverMemory: Table = {
  title: "Memory for a mover of `size` 64",
  method: "The most memory that the whole process uses, Node included, for one distance field on a 512² map.",
  unit: "bytes",
  rows: [
    {
      name: "10,000 `blocked` points",
      contenders: { [OURS]: peakMemory(64), [SIZE_2]: peakMemory(2) },
      targets: [followsTheMap],
    },
  ],
};
