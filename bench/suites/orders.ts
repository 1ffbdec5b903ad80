// Stopping near a goal, stairs, straight runs, and work on a path that is already known.
import * as M from "@scope/matrix";
import type { Pathfinder } from "@scope/matrix/game";
import { timed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, PRECOMPUTED, afterPrecompute, faster, within, worstWithin } from "../harness/targets.js";
import { MAPS, type Trip, WALL, pick, stairs, trips } from "../world/maps.js";
import { type Costs, EIGHT_WAY, type Link, type Mover, SQUARES } from "../world/mover.js";
import { DIJKSTRA, SOLVERS, checked, contender, ourPathfinder, race, sameCosts } from "../world/solvers.js";
import { TRIPS, travel } from "../world/travel.js";

type Generate = (side: number) => Costs;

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

const STEPS = 3000;
const PIECES = "ours in ten pieces";

/** `work` gives the last point of its result, which must be the last point that it was given. */
function lengthRow(
  name: string,
  generate: Generate,
  work: (finder: Pathfinder<number>, points: M.Point[]) => M.Point | undefined,
): Row {
  const inPieces =
    (count: number): Contender =>
    () => {
      const strip = M.fromList(generate(256).map((row) => Array.from({ length: 13 }, () => row).flat()));
      const [from, to]: M.Point[] = [
        [8, 8],
        [3300, 250],
      ];
      const finder = ourPathfinder(
        M.updateMany(strip, [from, to], () => 1),
        EIGHT_WAY,
      );
      const path = finder.findPath(from, to)?.path ?? [];
      if (path.length <= STEPS) throw new Error(`${name}: the path has only ${path.length} points`);
      const length = STEPS / count;
      const pieces = Array.from({ length: count }, (_, i) => path.slice(i * length, (i + 1) * length + 1));
      return timed({
        run: () => pieces.map((piece) => work(finder, piece)),
        digest: (ends) => ends.every((end, i) => String(end) === String(pieces[i].at(-1))) || undefined,
        operations: STEPS,
      });
    };
  return {
    name,
    contenders: { [OURS]: inPieces(1), [PIECES]: inPieces(10) },
    targets: [within(PIECES, 1.5)],
  };
}

const longPaths: Table = {
  title: "`smooth` and `follow` on a long path",
  method:
    "Time per step, for one path of 3,000 steps and for the same path cut into ten pieces. If the time grows in line with the length, the two are equal.",
  unit: "time",
  rows: [
    ...(["open", "noise", "roads"] as const).map((name) =>
      lengthRow(`\`smooth\`, ${name}`, MAPS[name], (finder, points) => finder.smooth(points).at(-1)),
    ),
    lengthRow("`follow`, roads", MAPS.roads, (finder, points) => finder.follow(points)?.path.at(-1)),
  ],
};

const suite: Suite = () => [nextTo, floors, farLink, straightRuns, longPaths];
export default suite;
