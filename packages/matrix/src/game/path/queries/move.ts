// One move of a turn-based game: how far a mover gets on one budget, among friends and zones of control.
import { FORWARDS } from "../graph/ways.js";
import type { Board } from "./board.js";

/** The positions at which the mover covers any of some cells. The cells that it covers at one of `starts` do not count. */
export function positionsOver(
  { rules }: Board,
  cells: readonly number[],
  starts: readonly number[],
): number[] {
  const positions: number[] = [];
  rules.footprint.eachPositionOver(rules.notUnder(cells, starts), (position) => positions.push(position));
  return positions;
}

/** Begins the search for a move from any of some nodes. It must stop at any of `ends` that it enters. */
export function beginMove(
  { search }: Board,
  sources: readonly number[],
  limit: number,
  ends: readonly number[],
): void {
  search.begin({ way: FORWARDS, limit, terminals: ends });
  for (const node of sources) search.addSource(node);
}
