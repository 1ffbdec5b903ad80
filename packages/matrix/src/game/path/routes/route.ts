import type { Layout } from "../graph/layout.js";

/** The moves of a path, in order. A step is its direction, and a link is `LINK` plus the node where it ends. */
export type Route = readonly number[];

export const LINK = 8;

export function endOfMove(layout: Layout, node: number, move: number): number {
  return move < LINK ? layout.next(node, move) : move - LINK;
}

/**
 * A move is *tight* if it is the last of a cheapest way from the start to its end. The cheapest paths are just those that are
 * made of tight moves, so choosing one needs to know nothing else.
 */
export interface CheapestWays {
  /** Whether the step in direction `d` is tight. It is only asked about steps that make no detour. */
  allows(from: number, d: number, to: number): boolean;
  /** The directions from which a tight step leads into a node. */
  stepsInto(node: number): number;
  /** Where the tight links into a node start, in ascending order. */
  linksInto(node: number): readonly number[];
}
