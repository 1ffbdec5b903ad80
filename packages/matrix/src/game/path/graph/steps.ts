// Which steps a node has, and what each costs.
import { ALL, DX, DY, STRAIGHT, direction, first, isDiagonal, opposite } from "../../directions.js";
import type { Layout } from "./layout.js";

/** The part of a graph that prices its steps. */
export interface Steps {
  readonly moves: Uint8Array;
  readonly prices: Float64Array;
  readonly stepCosts: Float64Array | undefined;
  readonly irregular: Uint8Array | undefined;
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  readonly fourWay: boolean;
}

/** The part of a graph that says which steps exist. `tables.moves` has the steps that each set of walls allows. */
interface Obstacles {
  readonly layout: Layout;
  readonly forbidden: Uint8Array | undefined;
  readonly tables: { readonly moves: Uint8Array };
}

/** The cost of the step in direction `d`, which leads to `to`. Every search and query gets it from here. */
export function stepCost(graph: Steps, from: number, d: number, to: number): number {
  const { stepCosts, irregular } = graph;
  // The step costs are too many for the processor's cache, so they are only read where they differ from the usual.
  return stepCosts !== undefined && irregular !== undefined && irregular[from] & (1 << d)
    ? stepCosts[8 * from + d]
    : usualCost(graph.prices[to], graph.lengths[d]);
}

/** What a step costs, unless the mover's `stepCost` says otherwise. */
export function usualCost(price: number, length: number): number {
  return price * length;
}

/** The steps from a node that has walls in these directions. */
export function stepsFrom(graph: Obstacles, node: number, walls: number): number {
  const { layout, forbidden, tables } = graph;
  if (forbidden === undefined) return tables.moves[walls];
  let steps = tables.moves[walls] & ~forbidden[node];
  for (let left = steps & ~STRAIGHT; left !== 0; left &= left - 1) {
    const d = first(left);
    const across = direction(DX[d], 0);
    const down = direction(0, DY[d]);
    // A diagonal has two ways round, and one that has a refused step counts as a wall in its middle.
    const refused =
      (forbidden[node] & ((1 << across) | (1 << down))) |
      (((forbidden[layout.next(node, across)] >> down) & 1) << across) |
      (((forbidden[layout.next(node, down)] >> across) & 1) << down);
    if ((tables.moves[walls | refused] & (1 << d)) === 0) steps &= ~(1 << d);
  }
  return steps;
}

/** The directions from which a step leads into such a node. */
export function stepsInto(graph: Obstacles, node: number, walls: number): number {
  let entries = graph.tables.moves[walls];
  for (let left = entries; left !== 0; left &= left - 1) {
    const d = first(left);
    const back = opposite(d);
    // Of the neighbour's own walls, only the two beside the step back can matter, and they are beside this node too.
    let open = 1 << back;
    if (isDiagonal(d)) {
      const across = direction(DX[d], 0);
      const down = direction(0, DY[d]);
      open |= ((~walls >> across) & 1) << opposite(down);
      open |= ((~walls >> down) & 1) << opposite(across);
    }
    if ((stepsFrom(graph, graph.layout.next(node, d), ALL & ~open) & (1 << back)) === 0) entries &= ~(1 << d);
  }
  return entries;
}
