// One path from A to B, beside other pathfinders.
import * as M from "@scope/matrix";
import type { Diagonal } from "@scope/matrix/game";
import { once, retained, replayed, timed } from "../harness/measure.js";
import type { Contender, Figures, Row, Suite, Table } from "../harness/suite.js";
import { OURS, PRECOMPUTED, afterPrecompute, faster, mean } from "../harness/targets.js";
import { type Finder, easyStar, jumpPoint, l1, ours, precomputed } from "../peers/paths.js";
import { type NamedScene, QUERIES, patchwork, realScenes } from "../world/scenes.js";
import { MAPS, WALL, randomPrices, scatter, trips } from "../world/maps.js";
import { type Costs, EIGHT_WAY, FOUR_WAY, HEXAGONS, type Mover } from "../world/mover.js";
import { A_STAR, costOf as costOfPath, race } from "../world/solvers.js";

const JUMP = "PathFinding.js";
const EASY_STAR = "EasyStar";
const L1 = "l1-path-finder";
const FINDERS: Record<string, Finder> = {
  [OURS]: ours,
  [PRECOMPUTED]: precomputed,
  [JUMP]: jumpPoint,
  [EASY_STAR]: easyStar,
  [L1]: l1,
};
const WAYS = { "eight-way": "no-corner-cutting", "four-way": "never" } as const;

function costOf(costs: Costs, path: readonly (readonly number[])[]): number {
  return path
    .slice(1)
    .reduce((sum, [x, y], i) => sum + costs[y][x] * Math.hypot(x - path[i][0], y - path[i][1]), 0);
}

/** With diagonals, EasyStar's paths are not always shortest. They must still exist, and never beat ours. */
function agreeing(diagonal: Diagonal): NonNullable<Row["agree"]> {
  return (best, other, otherName) =>
    (best as number[]).every((cost, i) => {
      const excess = (other as number[])[i] - cost;
      return excess > -1e-6 && (excess < 1e-6 || (otherName === EASY_STAR && diagonal !== "never"));
    });
}

function queryRow(
  { name, load }: NamedScene,
  diagonal: Diagonal,
  peers: readonly string[],
  factor?: number,
): Row {
  const contender =
    (finder: Finder): Contender =>
    () => {
      const { costs, queries } = load();
      const { reset, find } = finder(costs, diagonal)();
      return replayed({
        pass: (clock) =>
          queries.map(({ from, to }) => {
            reset?.();
            // Each path is dropped at once. If they are kept, V8 may take to making them in its old space, which
            // strikes any contender at random, and is ten times slower.
            return costOf(
              costs,
              clock(() => find(from, to)),
            );
          }),
        digest: (found) => found,
      });
    };
  return {
    name,
    contenders: Object.fromEntries(
      [OURS, PRECOMPUTED, ...peers].map((each) => [each, contender(FINDERS[each])]),
    ),
    agree: agreeing(diagonal),
    targets: [faster(peers), afterPrecompute(faster(peers, factor))],
  };
}

const withRocks = (costs: Costs): Costs => scatter(costs, 10, 1, () => WALL);
const ROUGH: Record<string, (side: number) => Costs> = {
  "prices from 1 to 5": (side) => withRocks(randomPrices(side, 5)),
  "roads and mud": (side) => withRocks(MAPS.roads(side)),
  "20% rocks": MAPS.noise,
};
const MOVERS = { "four-way": FOUR_WAY, "eight-way": EIGHT_WAY, hexagons: HEXAGONS };

function roughRow(name: string, costs: () => Costs, mover: Mover): Row {
  return {
    name,
    ...race(
      (prepare) => {
        const map = M.fromList(costs());
        const solver = prepare(map, mover);
        // Only ours can tell quickly that there is no path, so such trips are left out.
        const all = trips(map, 2 * QUERIES).filter(({ from, to }) => solver.findPath(from, to));
        return (clock) => all.map(({ from, to }) => costOfPath(clock(() => solver.findPath(from, to))));
      },
      [OURS, PRECOMPUTED, A_STAR],
    ),
    targets: [faster([A_STAR]), afterPrecompute(faster([A_STAR]))],
  };
}

const FIRST_QUERIES = 30;

/** Each call is made once, in a process that has not run the library before. */
function firstCallsRow({ name, load }: NamedScene): Row {
  const contender =
    (finder: Finder): Contender =>
    () => {
      const { costs, queries } = load(FIRST_QUERIES);
      const prepare = finder(costs, WAYS["eight-way"]);
      return once({
        pass(clock) {
          const { reset, find } = clock(prepare, "preparing");
          return queries.map(({ from, to }) => {
            // The clone is part of what a user waits for.
            const path = clock(() => (reset?.(), find(from, to)), "each query");
            return costOf(costs, path);
          });
        },
        digest: (found) => found,
        operations: 1,
      });
    };
  const peers = [JUMP, EASY_STAR];
  return {
    name,
    parts: ["preparing", "each query"],
    contenders: Object.fromEntries(
      [OURS, PRECOMPUTED, ...peers].map((each) => [each, contender(FINDERS[each])]),
    ),
    agree: agreeing(WAYS["eight-way"]),
    targets: [faster(peers), afterPrecompute(faster(peers))],
  };
}

/** The mean lead over the fastest peer, without `precompute` and with it. */
function leads(peers: readonly string[], plain?: number, prepared?: number): NonNullable<Table["summary"]> {
  const lead = (who: string) => (row: Figures) => Math.min(...peers.map((peer) => row[peer])) / row[who];
  const peer = peers.length > 1 ? "each map's fastest peer" : peers[0];
  return (rows) => [
    mean(rows, lead(OURS), (ratio) => `${ratio} the speed of ${peer}`, plain),
    mean(rows, lead(PRECOMPUTED), (ratio) => `${ratio} after \`precompute\``, prepared),
  ];
}

function preparation(scenes: readonly NamedScene[], measure: typeof timed, uniform: boolean): Row[] {
  return scenes.map(({ name, load }) => {
    const contender =
      (who: string): Contender =>
      () => {
        const { costs, queries } = load();
        const [{ from, to }] = queries;
        return measure({
          run: FINDERS[who](costs, uniform ? "never" : "no-corner-cutting"),
          digest: ({ find }) => costOf(costs, find(from, to)).toFixed(6),
          operations: measure === retained ? costs.length * costs[0].length : 1,
        });
      };
    const who = [OURS, PRECOMPUTED, ...(uniform ? [L1] : [])];
    return { name, contenders: Object.fromEntries(who.map((each) => [each, contender(each)])) };
  });
}

const suite: Suite = ({ data }) => {
  const uniform = realScenes(data, "movingai");
  const terrain = realScenes(data, "terrain");
  const large = uniform.filter(({ name }) => /room|512/.test(name));
  const prepared = (measure: typeof timed): Row[] => [
    ...preparation(large, measure, true),
    ...preparation(terrain.slice(0, 1), measure, false),
  ];
  const tables: Table[] = [
    {
      title: "Maps with one price, eight-way",
      method: `Time per query on Moving AI maps, over ${QUERIES} of their published queries, from the shortest to the longest. Paths do not cut corners. PathFinding.js uses its jump point search, and the time to clone its grid is not counted. EasyStar does not always find the shortest eight-way path; all the others do.`,
      unit: "time",
      rows: uniform.map((scene) =>
        queryRow(
          scene,
          WAYS["eight-way"],
          [JUMP, EASY_STAR],
          scene.name.startsWith("random") ? 2 : undefined,
        ),
      ),
      summary: leads([JUMP, EASY_STAR], 10),
    },
    {
      title: "Maps with one price, four-way",
      method:
        "The same queries, without diagonal steps. l1-path-finder always precomputes. It returns only the corners of a path, so its time includes filling in the cells between them.",
      unit: "time",
      rows: uniform.map((scene) => queryRow(scene, "never", [L1])),
      summary: leads([L1], undefined, 1.25),
    },
    ...Object.entries(WAYS).map(([way, diagonal]): Table => ({
      title: `Warcraft III terrain, ${way}`,
      method: "Time per query on 512² maps where ground costs 1, swamp 2 and water 5.",
      unit: "time",
      rows: terrain.map((scene) => queryRow(scene, diagonal, [EASY_STAR])),
      summary: leads([EASY_STAR], 6, 20),
    })),
    {
      title: "Rough ground",
      method:
        "Time per query between random cells of a 256² map, beside an A\\* that was written for the job. The first two kinds of map also have rocks on a tenth of their cells.",
      unit: "time",
      rows: [
        ...Object.entries(ROUGH).flatMap(([ground, make]) =>
          Object.entries(MOVERS).map(([way, mover]) => roughRow(`${ground}, ${way}`, () => make(256), mover)),
        ),
        roughRow("prices from 1 to 5, four-way, wrapping", () => withRocks(randomPrices(256, 5)), {
          ways: 4,
          wrap: true,
        }),
      ],
      summary: leads([A_STAR], 2),
    },
    {
      title: "Mixed prices and scattered walls",
      method:
        "Time per query between random cells of a 256² map. Prices are from 1 to 5, and a tenth of the cells are walls, so there is no open ground that the search can skip.",
      unit: "time",
      rows: Object.entries(WAYS).flatMap(([way, diagonal]) =>
        [patchwork(`a price for each 8×8, ${way}`, 8), patchwork(`a price for each cell, ${way}`, 1)].map(
          (scene) => queryRow(scene, diagonal, [EASY_STAR]),
        ),
      ),
    },
    {
      title: "Preparing a 512² map",
      method:
        "The time to create a pathfinder. Moves are four-way, except on the last map, which has terrain prices and eight-way moves.",
      unit: "time",
      rows: prepared(timed),
    },
    {
      title: "The first calls in a new process",
      method: `The time to prepare a map and find ${FIRST_QUERIES} eight-way paths, before the engine has compiled anything. Each call is made once. Here, the time that PathFinding.js takes to clone its grid is counted.`,
      unit: "time",
      rows: uniform.filter(({ name }) => /den|room/.test(name)).map(firstCallsRow),
    },
    {
      title: "Memory for each cell",
      method: "The memory that those pathfinders keep, divided by the number of cells.",
      unit: "bytes",
      rows: prepared(retained),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
};
export default suite;
