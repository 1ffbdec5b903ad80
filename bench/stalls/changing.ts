// Maps that change between queries.
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as M from "@scope/matrix";
import { readStages } from "../../examples/known-answers/changing-map.js";
import { partOf, worstOf } from "../harness/figures.js";
import { replayed } from "../harness/measure.js";
import type { Contender, Row, Table, Target } from "../harness/suite.js";
import { OURS, PRECOMPUTED, faster, verdict, within, worstWithin } from "../harness/targets.js";
import { change, editor } from "../world/edits.js";
import { MAPS, WALL, trips, withRoads } from "../world/maps.js";
import { type Change, type Costs, EIGHT_WAY, FOUR_WAY, type Mover } from "../world/mover.js";
import {
  A_STAR,
  type Job,
  SOLVERS,
  checked,
  costOf,
  ourPathfinder,
  race,
  sameCost,
} from "../world/solvers.js";

const TICKS = 100;
const QUERIES_PER_TICK = 10;
const STILL = "ours on a still map";

function colonyRow(name: string, costs: (side: number) => Costs, mover: Mover): Row {
  const contender =
    (changing: boolean): Contender =>
    () => {
      const map = M.fromList(withRoads(costs(512)));
      const [edit, all] = [editor(map), trips(map, TICKS * QUERIES_PER_TICK)];
      const ticks = Array.from({ length: TICKS }, (_, i) => ({
        edit: changing ? edit() : undefined,
        queries: all.slice(i * QUERIES_PER_TICK, (i + 1) * QUERIES_PER_TICK),
      }));
      return replayed({
        pass(clock) {
          const finder = ourPathfinder(map, mover).precompute();
          return ticks.map(({ edit, queries }) => {
            if (edit) clock(() => finder.sync(edit.map), "`sync`");
            return queries.map(({ from, to }) => costOf(clock(() => finder.findPath(from, to))));
          });
        },
        // The plain A* is too slow to check them all.
        digest(found) {
          const judge = SOLVERS[A_STAR](map, mover);
          ticks.forEach(({ edit, queries: [{ from, to }] }, i) => {
            if (edit) judge.update(edit);
            if (i % 3 === 0 && !sameCost(found[i][0], costOf(judge.findPath(from, to))))
              throw new Error(`${name}: a wrong cost in tick ${i}`);
          });
          return "as the plain A*";
        },
        operations: TICKS,
      });
    };
  return {
    name,
    parts: ["`sync`"],
    contenders: { [OURS]: contender(true), [STILL]: contender(false) },
    targets: [within(STILL, 3), worstWithin(STILL, 4)],
  };
}

const mirroredMaze = (side: number): Costs => MAPS.maze(side).map((row) => row.reverse());

export const colony: Table = {
  title: "A colony that digs and builds",
  method: `Time per tick on 512² maps with mud and roads, over ${TICKS} ticks after one \`precompute\`. Each tick makes one edit (it digs, builds, paves, or opens or shuts a door), calls \`sync\`, and finds ${QUERIES_PER_TICK} paths. The still map gets the same queries and no edits. "Worst" is the longest single call.`,
  unit: "time",
  rows: [
    colonyRow("open, eight-way", MAPS.open, EIGHT_WAY),
    colonyRow("rooms, eight-way", MAPS.rooms, EIGHT_WAY),
    colonyRow("rooms, four-way", MAPS.rooms, FOUR_WAY),
    colonyRow("noise, eight-way", MAPS.noise, EIGHT_WAY),
    colonyRow("maze, four-way", MAPS.maze, FOUR_WAY),
    // The same edits meet other walls in these. In the mirrored maze they call for about 1.7 times as many repairs.
    colonyRow("mirrored maze, four-way", mirroredMaze, FOUR_WAY),
    colonyRow("mirrored maze, eight-way", mirroredMaze, EIGHT_WAY),
    // Here they cut the maze in two.
    colonyRow(
      "transposed maze, four-way",
      (side) => M.rows(M.transpose(M.fromList(MAPS.maze(side)))),
      FOUR_WAY,
    ),
  ],
};

/** Open ground, with a wall from the top to the bottom. */
function divided(gap: boolean): M.Matrix<number> {
  return M.square(512, (x, y) => (x === 256 && !(gap && y === 256) ? WALL : 1));
}

/** `known` says whether one query has already failed when the clock starts. */
function acrossTheWall(gap: boolean, known: boolean): Job {
  return (prepare) => {
    const map = divided(gap);
    const edits: Change[] = [];
    for (let i = 0; i < 40; i++) {
      // Builds a pillar on either side of the wall by turns, and digs it away in the next tick.
      const x = 20 + 2 * (i >> 1) + (i & 2 ? 400 : 0);
      edits.push(change(edits.at(-1)?.map ?? map, [[x, 20, i % 2]]));
    }
    return (clock) => {
      const solver = prepare(map, EIGHT_WAY);
      if (known) solver.findPath([200, 300], [300, 200]);
      return edits.map((edit, i) =>
        clock(() => {
          solver.update(edit);
          return costOf(solver.findPath([200, 230 + i], [300, 280 - i]));
        }),
      );
    };
  };
}

const firstFailure: Job = (prepare) => {
  const map = divided(false);
  return (clock) => {
    const solver = prepare(map, EIGHT_WAY);
    return [costOf(clock(() => solver.findPath([200, 300], [300, 200])))];
  };
};

const GAP = "ours with a gap";

export const closedWall: Table = {
  title: "A goal behind a closed wall",
  method:
    "A wall cuts an open 512² map in two. Each tick makes an unrelated edit, calls `sync`, and asks for a path to the other side. For comparison, the same ticks run with a gap in the wall.",
  unit: "time",
  rows: [
    { name: "the first query", ...race(firstFailure, [OURS, A_STAR]), targets: [faster([A_STAR])] },
    {
      name: "each later tick",
      contenders: { [OURS]: checked(acrossTheWall(false, true)), [GAP]: checked(acrossTheWall(true, true)) },
      targets: [within(GAP, 3)],
    },
    {
      name: "each tick after `precompute`",
      contenders: {
        [OURS]: checked(acrossTheWall(false, false), PRECOMPUTED),
        [GAP]: checked(acrossTheWall(true, false), PRECOMPUTED),
      },
      // A failed search, even one, would be the worst call by far.
      targets: [within(GAP, 1), worstWithin(GAP, 2)],
    },
  ],
};

const [HAS_PATH, NO_PATH] = ["queries with a path", "queries with no path"];

export function competition(data: string | undefined): Table[] {
  if (data === undefined || !existsSync(join(data, "gppc"))) return [];
  const contender =
    (precompute: boolean): Contender =>
    () => {
      const stages = readStages(data);
      return replayed({
        pass(clock) {
          const finder = ourPathfinder(stages[0].map, EIGHT_WAY);
          if (precompute) finder.precompute();
          for (const { map, queries } of stages) {
            clock(() => finder.sync(map), "`sync`");
            for (const { from, to, length } of queries) {
              const cost = costOf(clock(() => finder.findPath(from, to), length < 0 ? NO_PATH : HAS_PATH));
              if (!sameCost(cost, length))
                throw new Error(`${from.join()} to ${to.join()}: ${cost}, not ${length}`);
            }
          }
        },
        digest: () => "as published",
      });
    };
  const failures =
    (who: string, say: (ratio: string) => string): Target =>
    (figures) =>
      verdict(figures[worstOf(partOf(who, HAS_PATH))] / figures[worstOf(partOf(who, NO_PATH))], say, 1 / 2);
  return [
    {
      title: "The competition's changing map",
      method:
        "Time per call on a 1024² map from the Grid-based Path Planning Competition, which turns from one StarCraft map into another. Each `sync` brings in hundreds of patches. `precompute` is called once, at the start. Every cost is checked against the published one.",
      unit: "time",
      rows: [
        {
          name: "all calls",
          parts: [HAS_PATH, NO_PATH, "`sync`"],
          contenders: { [OURS]: contender(false), [PRECOMPUTED]: contender(true) },
          targets: [
            failures(
              OURS,
              (ratio) => `the worst query with no path has ${ratio} the speed of the worst with one`,
            ),
            failures(PRECOMPUTED, (ratio) => `precomputed ${ratio}`),
          ],
        },
      ],
    },
  ];
}
