// Paths on hexagons, beside a plain A* and rot.js.
import * as M from "@scope/matrix";
import * as ROT from "rot-js";
import { replayed } from "../harness/measure.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, PRECOMPUTED, afterPrecompute, faster } from "../harness/targets.js";
import { MAPS, WALL, trips } from "../world/maps.js";
import { type Costs, HEXAGONS } from "../world/mover.js";
import { A_STAR, race } from "../world/solvers.js";
import { TRIPS, travel } from "../world/travel.js";

const ROT_JS = "rot.js";

/** rot.js counts half cells across, so that a cell's neighbours in its own row are two away. */
const doubled = ([x, y]: M.Point): M.Point => [2 * x + (y & 1), y];

function rotJs(load: () => Costs): Contender {
  return () => {
    const costs = load();
    const side = costs.length;
    const passable = (x: number, y: number): boolean =>
      x >= 0 && y >= 0 && x >> 1 < side && y < side && costs[y][x >> 1] !== WALL;
    const find = (from: M.Point, to: M.Point): M.Point[] => {
      const path: M.Point[] = [];
      const search = new ROT.Path.AStar(...doubled(to), passable, { topology: 6 });
      search.compute(...doubled(from), (x, y) => path.push([x >> 1, y]));
      return path;
    };
    const all = trips(M.fromList(costs), TRIPS);
    return replayed({
      pass: (clock) => all.map(({ from, to }) => clock(() => find(from, to)).length - 1),
      digest: (steps) => steps,
    });
  };
}

function row(name: string, load: () => Costs, flat: boolean): Row {
  const { contenders, ...rest } = race(travel(load, HEXAGONS), [OURS, PRECOMPUTED, A_STAR]);
  return {
    name,
    ...rest,
    contenders: { ...contenders, ...(flat && { [ROT_JS]: rotJs(load) }) },
    targets: [faster([A_STAR], 1), afterPrecompute(faster([A_STAR], 3)), ...(flat ? [faster([ROT_JS])] : [])],
  };
}

const suite: Suite = () => [
  {
    title: "Paths on hexagons",
    method: `Time per query, over ${TRIPS} paths between random cells. The flat maps have one price. The terrain has rocks, mud and roads; rot.js has no prices, so it cannot run there.`,
    unit: "time",
    rows: [256, 512].flatMap((side) => [
      row(`${side}², flat, a few rocks`, () => MAPS.open(side), true),
      row(`${side}², flat, rooms`, () => MAPS.rooms(side), true),
      row(`${side}², terrain`, () => MAPS.roads(side), false),
    ]),
  },
];
export default suite;
