// Paths for a mover with `stepCost`, beside a plain A* with the same prices.
import * as M from "@scope/matrix";
import { type PathOptions, pathfinder } from "@scope/matrix/game";
import { replayed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, PRECOMPUTED, afterPrecompute, faster } from "../harness/targets.js";
import { type StepMap, plainStepAStar } from "../peers/plain-steps.js";
import { trips } from "../world/maps.js";
import { A_STAR, costOf, sameCosts } from "../world/solvers.js";
import { TRIPS } from "../world/travel.js";

const SIDE = 256;

/** Each cell of the map holds its own position, and the callbacks look up what lies there. */
interface Land {
  readonly ways: StepMap["ways"];
  readonly cost: (at: M.Point) => number;
  readonly stepCost: (from: M.Point, to: M.Point, usual: number) => number;
}

/** Plains cost 1 and woods 2. A river adds 3, and a step along a road costs a third and has a bridge. */
function riversAndRoads(): Land {
  const random = randomInts(11);
  const woods = M.rows(M.square(SIDE / 4, () => random(4) === 0));
  const rivers = Array.from({ length: 4 * SIDE * SIDE }, () => random(20) === 0);
  const isRoad = ([x, y]: M.Point): boolean => x % 32 === 12 || y % 32 === 12;
  return {
    ways: 6,
    cost: ([x, y]) => (woods[y >> 2][x >> 2] ? 2 : 1),
    stepCost(from, to, usual) {
      if (isRoad(from) && isRoad(to)) return 1 / 3;
      // The sum of two cells' coordinates names the edge between them.
      const river = rivers[2 * SIDE * (from[1] + to[1]) + from[0] + to[0]];
      return usual + (river ? 3 : 0);
    },
  };
}

/** A step costs its length, and twice the height that it climbs. */
function hills(ways: 4 | 8): Land {
  const height = ([x, y]: M.Point): number =>
    Math.round(6 * Math.sin(x / 13) * Math.cos(y / 17) + 3 * Math.sin((x + 2 * y) / 9));
  return {
    ways,
    cost: () => 1,
    stepCost: (from, to, usual) => usual + 2 * Math.max(0, height(to) - height(from)),
  };
}

const GRIDS = { 4: {}, 6: { hexagons: "odd-r" }, 8: { diagonal: "always" } } as const;

function row(name: string, load: () => Land): Row {
  type Find = ReturnType<typeof plainStepAStar>;
  const contender =
    (prepare: (land: Land) => Find): Contender =>
    () => {
      const [find, all] = [prepare(load()), trips(M.repeat(SIDE, SIDE, 1), TRIPS)];
      return replayed({
        pass: (clock) => all.map(({ from, to }) => costOf(clock(() => find(from, to)))),
        digest: (costs) => costs,
      });
    };
  const ours = (precompute: boolean): Contender =>
    contender(({ ways, cost, stepCost }) => {
      const mover: PathOptions<M.Point> = {
        ...GRIDS[ways],
        cost,
        stepCost: (from, to, _, usual) => stepCost(from, to, usual),
      };
      const finder = pathfinder(
        M.square(SIDE, (x, y): M.Point => [x, y]),
        mover,
      );
      return (precompute ? finder.precompute() : finder).findPath;
    });
  return {
    name,
    contenders: {
      [OURS]: ours(false),
      [PRECOMPUTED]: ours(true),
      [A_STAR]: contender(({ ways, cost, stepCost }) => {
        const length = (from: M.Point, to: M.Point): number =>
          ways === 8 && from[0] !== to[0] && from[1] !== to[1] ? Math.SQRT2 : 1;
        return plainStepAStar({
          side: SIDE,
          ways,
          price: (from, to) => stepCost(from, to, cost(to) * length(from, to)),
        });
      }),
    },
    agree: sameCosts,
    targets: [faster([A_STAR], 1), afterPrecompute(faster([A_STAR], 3))],
  };
}

const suite: Suite = () => [
  {
    title: "Rivers, roads and slopes",
    method: `Time per query with \`stepCost\`, over ${TRIPS} paths between random cells of a ${SIDE}² map. The hexagons have a river on one edge in twenty, and a road in every 32 rows and columns. On the hills, climbing costs extra. The plain A\\* has every step's price in a typed array.`,
    unit: "time",
    rows: [
      row("hexagons with rivers and roads", riversAndRoads),
      row("hills, four-way", () => hills(4)),
      row("hills, eight-way", () => hills(8)),
    ],
  },
];
export default suite;
