// The kinds of query in the sweep.
import type { Cell, Point } from "@scope/matrix";
import type { Path } from "@scope/matrix/game";
import type { Solver } from "../world/mover.js";
import { costOf } from "../world/solvers.js";

/** Random points on the map as it is at one tick. */
export interface Places {
  /** A position where the mover fits: anywhere, or within `reach` cells of another. */
  readonly open: (near?: Point, reach?: number) => Point;

  readonly wall: () => Point;
  /** An open cell that has walls all around it. */
  readonly walledIn: () => Point;
  /** What a move of about this many steps costs. */
  readonly budget: (steps: number) => number;
}

/** Does the work, and gives a function that sums up the answer, so that checking it is not timed. */
export type Question = (solver: Solver) => () => number;

const several = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);

const sum = (values: Iterable<number>): number => {
  let total = 0;
  // The 1 counts the cells, as some of them cost nothing.
  for (const value of values) if (value < Infinity) total += value + 1;
  return total;
};

function asking<R>(ask: (solver: Solver) => R, summary: (answer: R) => number): Question {
  return (solver) => {
    const answer = ask(solver);
    return () => summary(answer);
  };
}

const path = (ask: (solver: Solver) => Path | undefined): Question => asking(ask, costOf);
const rangeCosts = ({ cells }: { readonly cells: readonly Cell<number>[] }): number =>
  sum(cells.map(([, , cost]) => cost));

function nearestOf(count: number): (places: Places) => Question {
  return ({ open }) => {
    const [from, goals] = [open(), several(count, () => open())];
    return path((solver) => solver.findNearest(from, goals));
  };
}

export const QUERIES: Record<string, (places: Places) => Question> = {
  "a long path"({ open }) {
    const [from, to] = [open(), open()];
    return path((solver) => solver.findPath(from, to));
  },
  "ten short paths"({ open }) {
    const trips = several(10, () => open()).map((from) => ({ from, to: open(from, 8) }));
    return asking((solver) => trips.map(({ from, to }) => costOf(solver.findPath(from, to))), sum);
  },
  "a path past 50 `blocked` points"({ open }) {
    const [from, to] = [open(), open()];
    const blocked = [...several(40, () => open()), ...several(10, () => open(to, 6))];
    return path((solver) => solver.findPath(from, to, { blocked }));
  },
  "a path with `maxCost`"({ open, budget }) {
    const from = open();
    const [to, maxCost] = [open(from, 40), budget(40)];
    return path((solver) => solver.findPath(from, to, { maxCost }));
  },
  "a walled-in goal"({ open, walledIn }) {
    const [from, to] = [open(), walledIn()];
    return path((solver) => solver.findPath(from, to));
  },
  "`nearest` at a wall"({ open, wall }) {
    const [from, to] = [open(), wall()];
    return path((solver) => solver.findPath(from, to, { nearest: true }));
  },
  "the nearest of 4 goals": nearestOf(4),
  "the nearest of 100 goals": nearestOf(100),
  "a movement range"({ open, budget }) {
    const [from, maxCost] = [open(), budget(15)];
    return asking((solver) => solver.reachable(from, { maxCost }), rangeCosts);
  },
  "a whole field"({ open }) {
    const goals = several(2, () => open());
    return asking((solver) => solver.distanceField(goals), sum);
  },
  "a field with `maxCost`"({ open, budget }) {
    const [goal, maxCost] = [open(), budget(20)];
    return asking((solver) => solver.distanceField([goal], { maxCost }), sum);
  },
  "`within` one step of a wall"({ open, wall }) {
    const [from, to] = [open(), wall()];
    return path((solver) => solver.findPath(from, to, { within: 1 }));
  },
  "`fewestTurns`"({ open }) {
    const [from, to] = [open(), open()];
    return path((solver) => solver.findPath(from, to, { fewestTurns: true }));
  },
};
