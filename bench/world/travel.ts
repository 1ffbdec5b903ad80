import * as M from "@scope/matrix";
import { type Trip, trips } from "./maps.js";
import type { Costs, Mover, Query } from "./mover.js";
import { type Job, costOf } from "./solvers.js";

export const TRIPS = 20;

interface Options {
  readonly query?: Query;
  /** Trips between random open cells by default. */
  readonly choose?: (map: M.Matrix<number>) => readonly Trip[];
}

/** The job of finding a path for each of some trips, on a map that does not change. */
export function travel(load: () => Costs, mover: Mover, { query, choose }: Options = {}): Job {
  return (prepare) => {
    const map = M.fromList(load());
    const [solver, all] = [prepare(map, mover), choose?.(map) ?? trips(map, TRIPS)];
    return (clock) => all.map(({ from, to }) => costOf(clock(() => solver.findPath(from, to, query))));
  };
}
