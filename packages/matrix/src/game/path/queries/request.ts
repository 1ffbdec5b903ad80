import type { Board } from "./board.js";
import type { Query } from "../options.js";

/** One journey: where it starts, and what kind of path is wanted. */
export interface PathRequest {
  readonly start: number;
  /** The most that the path may cost. */
  readonly limit: number;
  readonly direct: boolean;
  readonly fewestTurns: boolean;
  /** About how many cells away the goal is. It must be given if earlier queries had a say in the choice of goals. */
  readonly distance: number | undefined;
}

export function pathRequest({ graph }: Board, start: number, query: Query, distance?: number): PathRequest {
  const { maxCost, fewestTurns, direct = !graph.layout.squares && !fewestTurns } = query;
  return { start, limit: graph.limitFor(maxCost), direct, fewestTurns, distance };
}
