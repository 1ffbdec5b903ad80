import { powerOfTwoUpTo } from "../graph/rounding.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { DistanceTable, FAR, isSymmetric } from "../landmarks/distance-table.js";
import { Landmarks } from "../landmarks/landmarks.js";
import { fieldMode } from "../search/field-steps.js";
import { COLUMNS, LANDMARK_TRIES, REBUILD_SHARE } from "../tuning.js";
import type { Board } from "./board.js";

export function precompute(board: Board): void {
  const repair = board.landmarks?.repair;
  if (repair !== undefined && repair.changed <= REBUILD_SHARE * board.layout.nodes) repair.advance(Infinity);
  else {
    // The old table can be collected before the new one is made.
    board.landmarks = undefined;
    board.landmarks = board.run([], [], () => placeLandmarks(board));
  }
}

/** Labels every component, and spreads landmarks over the largest, each as far as can be from the others. */
function placeLandmarks(board: Board): Landmarks | undefined {
  const { graph, components } = board;
  const nodes = components?.labelAll();
  if (!nodes?.length) return undefined;
  const surveyed = survey(nodes, board);
  const apart = new Float64Array(nodes.length).fill(Infinity);
  // No ordinary way costs more. A landmark behind a very expensive wall would guide nothing, and make the units too coarse.
  const horizon = 2 * graph.layout.nodes * graph.usual.middle;
  let landmark = furthest(nodes, surveyed, apart, horizon);
  // A power of two, which keeps whole prices exact, with room for four times the longest way so far.
  const longest = Math.max(graph.lowest.value, surveyed[landmark]);
  const table = new DistanceTable(
    graph,
    isSymmetric(graph),
    powerOfTwoUpTo(Math.max(1e-300, longest / (FAR / 8))),
  );
  apart.fill(Infinity);
  for (let column = 0, next = landmark; column < COLUMNS; column++) {
    const outwards = table.ways(column) === FORWARDS;
    if (!outwards) landmark = next;
    const costs = costsAround(board, landmark, outwards ? FORWARDS : BACKWARDS);
    table.fill(column, costs);
    next = furthest(nodes, costs, apart, horizon);
  }
  return new Landmarks(graph, table);
}

/** The costs to a node of a component. One-way moves can keep nearly all the others out of a node, so it may try a few. */
function survey(nodes: Int32Array, board: Board): Float64Array {
  let best = new Float64Array(0);
  for (let i = 0, most = 0; i < LANDMARK_TRIES && 2 * most < nodes.length; i++) {
    const costs = costsAround(
      board,
      nodes[Math.floor((i * (nodes.length - 1)) / (LANDMARK_TRIES - 1))],
      BACKWARDS,
    );
    const reached = nodes.reduce((count, node) => count + +(costs[node] < Infinity), 0);
    if (reached <= most) continue;
    most = reached;
    best = costs.slice();
  }
  return best;
}

function costsAround({ graph, search }: Board, node: number, way: number): Float64Array {
  search.begin(way === BACKWARDS ? fieldMode(graph, Infinity) : { way, limit: Infinity });
  search.addSource(node);
  search.finish();
  return search.costs;
}

/** Brings `apart`, the least cost between each of the nodes and a landmark, up to date with one more, and gives the furthest. */
function furthest(nodes: Int32Array, costs: Float64Array, apart: Float64Array, horizon: number): number {
  let best = nodes[0];
  for (let i = 0, most = 0; i < nodes.length; i++) {
    if (costs[nodes[i]] < apart[i]) apart[i] = costs[nodes[i]];
    if (apart[i] <= most || apart[i] >= horizon) continue;
    most = apart[i];
    best = nodes[i];
  }
  return best;
}
