// Our pathfinder as a Solver, and rows in which several solvers do the same job.
import type { Matrix } from "@scope/matrix";
import { type Pathfinder, pathfinder } from "@scope/matrix/game";
import { type Clock, replayed } from "../harness/measure.js";
import type { Contender, Row } from "../harness/suite.js";
import { OURS, PRECOMPUTED } from "../harness/targets.js";
import { plainAStar, plainDijkstra } from "../peers/plain.js";
import { type Link, type Mover, type Prepare, type Solver, priceOf } from "./mover.js";

export const A_STAR = "plain A\\*";
export const DIJKSTRA = "plain Dijkstra";

function linksFrom(
  links: readonly Link[],
): (value: number, x: number, y: number) => [number, number, number][] | undefined {
  const key = (x: number, y: number): number => y * 2 ** 14 + x;
  const byStart = new Map<number, [number, number, number][]>();
  for (const { from, to, cost } of links)
    byStart.set(key(...from), [...(byStart.get(key(...from)) ?? []), [...to, cost]]);
  return (_, x, y) => byStart.get(key(x, y));
}

export function ourPathfinder(
  map: Matrix<number>,
  { ways, size, wrap, cliffs, links }: Mover,
): Pathfinder<number> {
  return pathfinder(map, {
    cost: priceOf,
    size,
    wrap,
    ...(ways === 8 && { diagonal: "no-corner-cutting" }),
    ...(ways === 6 && { hexagons: "odd-r" }),
    ...(cliffs && { canStep: (from: number, to: number) => from < 0 || to > 0 }),
    ...(links && { linksFrom: linksFrom(links) }),
  });
}

const asSolver = (finder: Pathfinder<number>): Solver => ({
  ...finder,
  update: ({ map }) => void finder.sync(map),
});

export const SOLVERS = {
  [OURS]: (map, mover) => asSolver(ourPathfinder(map, mover)),
  [PRECOMPUTED]: (map, mover) => asSolver(ourPathfinder(map, mover).precompute()),
  [A_STAR]: plainAStar,
  [DIJKSTRA]: plainDijkstra,
} satisfies Record<string, Prepare>;

export type SolverName = keyof typeof SOLVERS;

/** A path's cost, as a digest can hold it: -1 for no path. */
export const costOf = (found: { readonly cost: number } | undefined): number => found?.cost ?? -1;

/** Equally cheap paths add up their prices in different orders, so their costs can differ by rounding. */
export const sameCost = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-8 * Math.max(1, a);

export function sameCosts(first: unknown, other: unknown): boolean {
  const [a, b] = [first as number[], other as number[]];
  return a.length === b.length && a.every((cost, i) => sameCost(cost, b[i]));
}

/** Sets up some work with a solver, and gives one pass of it, which returns the costs that it found. */
export type Job = (prepare: Prepare) => (clock: Clock) => number[];

export function contender(job: Job, solver: SolverName = OURS): Contender {
  return () => replayed({ pass: job(SOLVERS[solver]), digest: (costs) => costs });
}

/** A row's contenders, where each solver does the same job. */
export function race(job: Job, solvers: readonly SolverName[]): Pick<Row, "contenders" | "agree"> {
  return {
    contenders: Object.fromEntries(solvers.map((name) => [name, contender(job, name)])),
    agree: sameCosts,
  };
}

/** For a row whose contenders do different jobs: the plain A* does each job again, untimed, and must agree. */
export function checked(job: Job, solver: SolverName = OURS): Contender {
  return () =>
    replayed({
      pass: job(SOLVERS[solver]),
      digest(costs) {
        const expected = job(plainAStar)((call) => call());
        if (!sameCosts(costs, expected))
          throw new Error(`Expected the costs ${expected.join()}, not ${costs.join()}`);
        return "as the plain A*";
      },
    });
}
