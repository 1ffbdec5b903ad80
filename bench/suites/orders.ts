// Stopping near a goal, stairs, straight runs, and work on a path that is already known.
import * as M from "@scope/matrix";
import { randomInts } from "../harness/random.js";
import type { Row, Suite, Table } from "../harness/suite.js";
import { OURS, PRECOMPUTED, afterPrecompute, faster, within, worstWithin } from "../harness/targets.js";
import { MAPS, type Trip, WALL, pick, stairs, trips } from "../world/maps.js";
import { type Costs, type Link, type Mover, SQUARES } from "../world/mover.js";
import { DIJKSTRA, SOLVERS, checked, contender, race, sameCosts } from "../world/solvers.js";
import { TRIPS, travel } from "../world/travel.js";

/** A row for each of three maps, with four-way and with eight-way moves. */
function onEachMap(side: number, row: (load: () => Costs, mover: Mover) => Omit<Row, "name">): Row[] {
  return (["open", "rooms", "roads"] as const).flatMap((name) =>
    Object.entries(SQUARES).map(([way, mover]) => ({
      name: `${name}, ${way}`,
      ...row(() => MAPS[name](side), mover),
    })),
  );
}

const EXACT = "ours to the end cell";

const nextTo: Table = {
  title: "Stopping next to a wall",
  method: "Time per query with `within: 1` on 512² maps, beside `findPath` to the cell where that path ends.",
  unit: "time",
  rows: onEachMap(512, (load, mover) => {
    const query = { within: 1 };
    const toWalls = (map: M.Matrix<number>): Trip[] => {
      const random = randomInts(14);
      const isFace = (x: number, y: number): boolean =>
        M.get(map, x, y) === WALL && Boolean(M.get(map, x + 1, y));
      return trips(map, TRIPS).map(({ from }) => ({ from, to: pick(map, random, isFace) }));
    };
    const toEnds = (map: M.Matrix<number>): Trip[] => {
      const finder = SOLVERS[OURS](map, mover);
      return toWalls(map).map(({ from, to }) => ({
        from,
        to: finder.findPath(from, to, query)?.path.at(-1) ?? to,
      }));
    };
    return {
      contenders: {
        [OURS]: contender(travel(load, mover, { query, choose: toWalls })),
        [EXACT]: contender(travel(load, mover, { choose: toEnds })),
      },
      agree: sameCosts,
      targets: [within(EXACT, 3), worstWithin(EXACT)],
    };
  }),
};

const FLOOR = 256;

/** Three floors side by side, with a wall between them. */
function building(floor: Costs): Costs {
  return floor.map((row) => [0, 1, 2].flatMap(() => [WALL, ...row.slice(1)]));
}

/** Twelve stairs. Each joins a cell to the same cell of the next floor. */
function staircases(map: M.Matrix<number>): Link[] {
  const random = randomInts(15);
  return Array.from({ length: 12 }, (_, i) => {
    const onFloor = (x: number, y: number): boolean =>
      Math.floor(x / FLOOR) === i % 2 && M.get(map, x, y) !== WALL;
    const [x, y] = pick(map, random, onFloor);
    return stairs([x, y], [x + FLOOR, y]);
  }).flat();
}

const floors: Table = {
  title: "Three floors with stairs",
  method: `Time per query between random cells of three ${FLOOR}² floors, which twelve stairs join. The plain search stops at the goal.`,
  unit: "time",
  rows: onEachMap(FLOOR, (load, mover) => ({
    ...race(
      (prepare) => {
        const costs = building(load());
        return travel(() => costs, { ...mover, links: staircases(M.fromList(costs)) })(prepare);
      },
      [OURS, PRECOMPUTED, DIJKSTRA],
    ),
    targets: [faster([DIJKSTRA], 1), afterPrecompute(faster([DIJKSTRA], 5))],
  })),
};

const NO_LINK = "ours with no link";

const farLink: Table = {
  title: "One portal, far away",
  method:
    "Time per query in the right third of a 512² map. The portal leads from its top left corner to its bottom left corner.",
  unit: "time",
  rows: onEachMap(512, (load, mover) => {
    const links: Link[] = [{ from: [5, 5], to: [5, 505], cost: 1 }];
    const choose = (map: M.Matrix<number>): Trip[] =>
      trips(map, 20 * TRIPS)
        .filter(({ from, to }) => Math.min(from[0], to[0]) > 340)
        .slice(0, TRIPS);
    return {
      contenders: {
        [OURS]: checked(travel(load, { ...mover, links }, { choose })),
        [NO_LINK]: checked(travel(load, mover, { choose })),
      },
      targets: [within(NO_LINK, 3), worstWithin(NO_LINK)],
    };
  }),
};

const straightRuns: Table = {
  title: "`fewestTurns`",
  method: "Time per query on 256² maps. The plain search stops at the goal, and does not count turns.",
  unit: "time",
  rows: onEachMap(256, (load, mover) => ({
    ...race(travel(load, mover, { query: { fewestTurns: true } }), [OURS, DIJKSTRA]),
    targets: [within(DIJKSTRA, 3), worstWithin(DIJKSTRA)],
  })),
};

const suite: Suite = () => [nextTo, floors, farLink, straightRuns];
export default suite;
