// Questions about a few cells, whose time must not depend on the size of the map.
import * as M from "@scope/matrix";
import { timed, warmUp } from "../harness/measure.js";
import type { Contender, Row, Table } from "../harness/suite.js";
import { OURS, within } from "../harness/targets.js";
import { change } from "../world/edits.js";
import { WALL } from "../world/maps.js";
import { EIGHT_WAY, type Mover, type Query } from "../world/mover.js";
import { type Job, SOLVERS, checked, contender, costOf, ourPathfinder, sameCosts } from "../world/solvers.js";

const SMALL = "ours on 64²";

/** The points whose squared distance from a centre is from `least` to `most`. */
function disc([x, y]: M.Point, least: number, most: number): M.Point[] {
  const reach = Math.ceil(Math.sqrt(most));
  const offsets = [...M.square(2 * reach + 1, (dx, dy) => [dx - reach, dy - reach])];
  return offsets
    .filter(([dx, dy]) => dx ** 2 + dy ** 2 >= least && dx ** 2 + dy ** 2 <= most)
    .map(([dx, dy]) => [x + dx, y + dy]);
}

interface Obstacle {
  readonly cells?: (goal: M.Point) => M.Cell<number>[];
  readonly blocked?: (goal: M.Point) => M.Point[];
  readonly mover?: Mover;
}

const OBSTACLES: Record<string, Obstacle> = {
  "walled in": { cells: (goal) => disc(goal, 4, 8).map(([x, y]) => [x, y, WALL]) },
  "surrounded by `blocked`": { blocked: (goal) => disc(goal, 1, 2) },
  "behind one-way tiles": {
    cells: (goal) => disc(goal, 0, 8).map(([x, y]) => [x, y, -1]),
    mover: { ...EIGHT_WAY, cliffs: true },
  },
};

function cutOffRow(name: string, { cells, blocked, mover = EIGHT_WAY }: Obstacle, nearest: boolean): Row {
  const job =
    (side: number): Job =>
    (prepare) => {
      const goal: M.Point = [side / 2, side / 2];
      const from: M.Point = [goal[0] - 6, goal[1] + 1];
      const ground = M.repeat(side, side, 1);
      const shut = change(ground, cells?.(goal) ?? []);
      const reopen = change(
        ground,
        shut.cells.map(([x, y]) => [x, y, 1]),
      );
      const solver = prepare(ground, mover);
      const query: Query = { blocked: blocked?.(goal) ?? [], nearest };
      return (clock) => {
        // The obstacle is new each time, so that the answer cannot be remembered.
        solver.update(reopen);
        const before = costOf(solver.findPath(from, goal));
        solver.update(shut);
        return [before, costOf(clock(() => solver.findPath(from, goal, query)))];
      };
    };
  const measure =
    (side: number): Contender =>
    () => {
      warmUp(job(64)(SOLVERS[OURS]));
      return contender(job(side))();
    };
  return {
    name: `a goal ${name}${nearest ? ", with `nearest`" : ""}`,
    contenders: { [OURS]: measure(2048), [SMALL]: measure(64) },
    agree: sameCosts,
    targets: [within(SMALL, 2)],
  };
}

function shortField(side: number): Contender {
  return () => {
    const finder = ourPathfinder(M.repeat(side, side, 1), EIGHT_WAY);
    return timed({
      run: () => finder.distanceField([[side / 2, side / 2]], { maxCost: 10 }),
      digest: (field) => M.findAll(field, Number.isFinite).map(([, , cost]) => cost),
    });
  };
}

export const nearby: Table = {
  title: "Nearby goals on a 2048² map",
  method:
    "The goal is six cells away on open ground, and there is no way to it. The obstacle is built again before each query, so the pathfinder cannot remember the answer.",
  unit: "time",
  rows: [
    ...Object.entries(OBSTACLES).flatMap(([name, obstacle]) =>
      [false, true].map((nearest) => cutOffRow(name, obstacle, nearest)),
    ),
    {
      name: "`distanceField` with a `maxCost` of 10",
      contenders: { [OURS]: shortField(2048), [SMALL]: shortField(64) },
      agree: sameCosts,
      targets: [within(SMALL, 4)],
    },
  ],
};

const NO_ACTORS = "ours with no units";

/** `shore` is the squared distance from the middle of the obstacle to the nearest open cells. */
function clickRow(name: string, side: number, shore: number, actors: number): Row {
  const job =
    (count: number): Job =>
    (prepare) => {
      const goal: M.Point = [side / 2, side / 2];
      const map = M.updateMany(M.repeat(side, side, 1), disc(goal, 0, shore - 1), () => WALL);
      const solver = prepare(map, EIGHT_WAY);
      const query = { nearest: true, blocked: disc(goal, shore, shore).slice(0, count) };
      const starts: M.Point[] = [
        [goal[0] - 30, goal[1] + 7],
        [goal[0] + 4, goal[1] - 30],
      ];
      return (clock) => starts.map((from) => costOf(clock(() => solver.findPath(from, goal, query))));
    };
  return {
    name,
    contenders: { [OURS]: checked(job(actors)), [NO_ACTORS]: checked(job(0)) },
    targets: [within(NO_ACTORS, 5)],
  };
}

export const clicks: Table = {
  title: "A click on an obstacle",
  method:
    "`findPath` with `nearest`, from 30 cells away. Other units stand on the cells nearest the click, and are passed as `blocked`.",
  unit: "time",
  rows: [
    clickRow("a pillar and one unit, 512²", 512, 1, 1),
    clickRow("a pond and twelve units, 1620²", 1620, 25, 12),
  ],
};
