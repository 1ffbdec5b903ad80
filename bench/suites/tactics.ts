// Movement ranges, and whole turns of a turn-based game.
import * as M from "@scope/matrix";
import { ring } from "@scope/matrix/game";
import { replayed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Suite } from "../harness/suite.js";
import { OURS, faster } from "../harness/targets.js";
import { type Tactician, plainMoves } from "../peers/plain-moves.js";
import { MAPS, WALL, pick, trips } from "../world/maps.js";
import { EIGHT_WAY, FOUR_WAY, HEXAGONS, type Mover } from "../world/mover.js";
import { DIJKSTRA, ourPathfinder, race } from "../world/solvers.js";

const UNITS = 200;
const PLAIN = "plain code";

function rangeRow(name: string, mover: Mover, maxCost: number): Row {
  return {
    name: `${name}, \`maxCost\` ${maxCost}`,
    ...race(
      (prepare) => {
        const map = M.fromList(MAPS.roads(256));
        const [solver, starts] = [prepare(map, mover), trips(map, 100)];
        return (clock) =>
          starts.map(({ from }) =>
            clock(() => solver.reachable(from, { maxCost })).cells.reduce((sum, cell) => sum + cell[2], 0),
          );
      },
      [OURS, DIJKSTRA],
    ),
    targets: [faster([DIJKSTRA], 1)],
  };
}

/** Two armies on plains, woods and rocks. Each unit heads for a cell that is up to `spread` away on each axis. */
function battleRow(name: string, spread: number): Row {
  const contender =
    (prepare: (map: M.Matrix<number>) => Tactician): Contender =>
    () => {
      const random = randomInts(8);
      const map = M.matrix(100, 60, () => [1, 1, 1, 1, 1, 1, 2, 2, 3, WALL][random(10)]);
      const isOpen = (x: number, y: number): boolean => M.get(map, x, y) !== WALL;
      const units = Array.from({ length: UNITS }, (_, i) =>
        pick(map, random, (x, y) => isOpen(x, y) && (i % 2 === 0 ? x < 55 : x >= 45)),
      );
      const [reds, blues] = [0, 1].map((team) => units.filter((_, i) => i % 2 === team));
      const moves = [
        [reds, blues],
        [blues, reds],
      ].map(([friends, foes]) => ({
        maxCost: 6,
        blocked: foes,
        passThrough: friends,
        endsMove: foes.flatMap((foe) => ring(map, foe, 1, 1).map(([x, y]): M.Point => [x, y])),
      }));
      const goals = units.map(([fromX, fromY]) => [
        pick(
          map,
          random,
          (x, y) => isOpen(x, y) && Math.max(Math.abs(x - fromX), Math.abs(y - fromY)) <= spread,
        ),
      ]);
      const finder = prepare(map);
      return replayed({
        pass: (clock) =>
          units.map((from, i) => {
            const range = clock(() => finder.reachable(from, moves[i % 2]), "the range");
            const plan = clock(() => finder.planMoves(from, goals[i], moves[i % 2]), "the plan");
            return [range.cells.length, plan?.length ?? -1, plan?.at(-1)?.cost ?? -1];
          }),
        digest: (results) => results,
        operations: 1,
      });
    };
  return {
    name,
    parts: ["the range", "the plan"],
    contenders: { [OURS]: contender((map) => ourPathfinder(map, FOUR_WAY)), [PLAIN]: contender(plainMoves) },
    targets: [faster([PLAIN], 1)],
  };
}

const suite: Suite = () => [
  {
    title: "Movement ranges",
    method:
      "Time for one `reachable` on a 256² map with roads, mud and rocks. Both list the cells in order, and keep the way to each.",
    unit: "time",
    rows: Object.entries({ "four-way": FOUR_WAY, "eight-way": EIGHT_WAY, hexagons: HEXAGONS }).flatMap(
      ([name, mover]) => [5, 20].map((maxCost) => rangeRow(name, mover, maxCost)),
    ),
  },
  {
    title: "A turn of two armies",
    method: `Time for ${UNITS} units on a 100×60 map to get a range and a plan each, with friends in \`passThrough\`, foes in \`blocked\`, and the cells beside those in \`endsMove\`. Moves are four-way, with a budget of 6. The plain code runs Dijkstra's search once for each turn.`,
    unit: "time",
    rows: [battleRow("goals within 15 cells", 15), battleRow("goals anywhere", 100)],
  },
];
export default suite;
