// The rest of what a turn asks of the pathfinder.
import * as M from "@scope/matrix";
import { type Diagonal, type Pathfinder, type QueryOptions, pathfinder } from "@scope/matrix/game";
import { replayed, timed } from "../harness/measure.js";
import { checksum, randomInts } from "../harness/random.js";
import type { Contender, Row, Suite, Table } from "../harness/suite.js";
import { OURS, faster, mean, within } from "../harness/targets.js";
import { type Field, breadthFirst, dijkstra } from "../peers/fields.js";
import { priceOf } from "../world/mover.js";
import { type NamedScene, type Scene, realScenes } from "../world/scenes.js";

const EIGHT_WAY = { cost: priceOf, diagonal: "no-corner-cutting" } as const;

interface Twist {
  readonly map: M.Matrix<number>;
  readonly query?: QueryOptions;
}

/** Open cells that are no query's end. */
function scattered({ costs, queries }: Scene): M.Point[] {
  const random = randomInts(7);
  const ends = new Set(queries.flatMap(({ from, to }) => [from.join(), to.join()]));
  const points: M.Point[] = [];
  while (points.length < 20) {
    const [x, y] = [random(costs[0].length), random(costs.length)];
    if (costs[y][x] > 0 && !ends.has(`${x},${y}`)) points.push([x, y]);
  }
  return points;
}

const TWISTS: Record<string, (map: M.Matrix<number>, scene: Scene) => Twist> = {
  unchanged: (map) => ({ map }),
  "20 expensive cells": (map, scene) => ({ map: M.updateMany(map, scattered(scene), () => 5) }),
  "20 `blocked`": (map, scene) => ({ map, query: { blocked: scattered(scene) } }),
};

function twisted({ name, load }: NamedScene): Row {
  const contender =
    (twist: (typeof TWISTS)[string]): Contender =>
    () => {
      const scene = load();
      const { queries } = scene;
      const { map, query } = twist(M.fromList(scene.costs), scene);
      const finder = pathfinder(map, EIGHT_WAY);
      return replayed({
        pass: (clock) =>
          queries.map(({ from, to }) => clock(() => finder.findPath(from, to, query))?.cost ?? Infinity),
        digest(found) {
          const judge = dijkstra(M.rows(M.updateMany(map, query?.blocked ?? [], () => 0)));
          const wrong = queries.filter(
            ({ from, to }, i) => judge(to)(...from).toFixed(6) !== found[i].toFixed(6),
          );
          return wrong.length === 0 ? "as Dijkstra's search" : undefined;
        },
      });
    };
  return {
    name,
    contenders: Object.fromEntries(Object.entries(TWISTS).map(([each, twist]) => [each, contender(twist)])),
  };
}

const PLAIN = "plain search";

function fieldRow({ name, load }: NamedScene, diagonal: Diagonal): Row {
  const contender =
    (prepare: (costs: Scene["costs"]) => (goal: M.Point) => Field): Contender =>
    () => {
      const { costs, queries } = load();
      const fieldTo = prepare(costs);
      return timed({
        run: () => fieldTo(queries[10].to),
        digest: (field) =>
          checksum(M.matrix(costs[0].length, costs.length, (x, y) => Math.round(field(x, y) * 64))),
      });
    };
  const ours = contender((costs) => {
    const finder = pathfinder(M.fromList(costs), { cost: priceOf, diagonal });
    return (goal) => {
      const field = finder.distanceField([goal]);
      return (x, y) => M.get(field, x, y) ?? NaN;
    };
  });
  const fourWay = diagonal === "never";
  return {
    name: `${name}, ${fourWay ? "four" : "eight"}-way`,
    contenders: { [OURS]: ours, [PLAIN]: contender(fourWay ? breadthFirst : dijkstra) },
    targets: [fourWay ? within(PLAIN, 3) : faster([PLAIN])],
  };
}

const SMALL = "ours on 64²";

/** Open ground with a wall in the middle, and one more expensive cell far away. `work` is given the cell two left of the wall. */
function local(
  name: string,
  work: (finder: Pathfinder<number>, from: M.Point, map: M.Matrix<number>) => () => number | undefined,
): Row {
  const contender =
    (side: number): Contender =>
    () => {
      const map = M.set(M.set(M.repeat(side, side, 1), side / 2, side / 2, 0), 0, 0, 3);
      const run = work(pathfinder(map, EIGHT_WAY), [side / 2 - 2, side / 2], map);
      return timed({ run, digest: (result) => result?.toFixed(6) ?? "none" });
    };
  return {
    name,
    contenders: { [OURS]: contender(2048), [SMALL]: contender(64) },
    targets: [within(SMALL, 2)],
  };
}

const locality: Table = {
  title: "Short queries on a 2048² map",
  method:
    "The map is open ground with one wall in the way. A short query should take the same time on a large map as on a small one.",
  unit: "time",
  rows: [
    local(
      "`findPath`, five steps",
      (finder, [x, y]) =>
        () =>
          finder.findPath([x, y], [x + 5, y])?.cost,
    ),
    local(
      "`findPath` that stops at `maxCost`",
      (finder, [x, y]) =>
        () =>
          finder.findPath([x, y], [x + 10, y], { maxCost: 10 })?.cost,
    ),
    local(
      "`reachable` with a budget of 10",
      (finder, from) => () => finder.reachable(from, { maxCost: 10 }).cells.length,
    ),
    local(
      "`sync` that adds the cheapest cell, `sync` that removes it, and a query",
      (finder, [x, y], map) => {
        const road = M.set(map, 5, 5, 0.5);
        return () =>
          finder
            .sync(road)
            .sync(map)
            .findPath([x, y], [x + 5, y])?.cost;
      },
    ),
  ],
};

const suite: Suite = ({ data }) => {
  const uniform = realScenes(data, "movingai");
  if (uniform.length === 0) return [locality];
  const [, ...twists] = Object.keys(TWISTS);
  return [
    {
      title: "Mud and monsters",
      method:
        "Time per query for the eight-way Moving AI queries. The map is unchanged, or has 20 cells at five times the price, or has 20 `blocked` points. Costs are checked against Dijkstra's search.",
      unit: "time",
      rows: uniform.map(twisted),
      summary: (rows) =>
        twists.map((twist) =>
          mean(
            rows,
            (row) => row.unchanged / row[twist],
            (ratio) => `${twist}, ${ratio} the speed on the unchanged map`,
            0.5,
          ),
        ),
    },
    {
      title: "Distance fields",
      method:
        "Time for a field of the whole map. The plain search uses typed arrays. It is a breadth-first search for four-way moves, where the map has one price, and Dijkstra's search for eight-way moves on terrain. Ours also builds a matrix of the result.",
      unit: "time",
      rows: [
        ...uniform.map((scene) => fieldRow(scene, "never")),
        ...realScenes(data, "terrain").map((scene) => fieldRow(scene, EIGHT_WAY.diagonal)),
      ],
    },
    locality,
  ];
};
export default suite;
