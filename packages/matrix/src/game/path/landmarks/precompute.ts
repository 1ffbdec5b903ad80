import type { Components } from "../components/components.js";
import type { Dijkstra } from "../dijkstra/dijkstra.js";
import type { Graph } from "../graph/graph.js";
import { powerOfTwoUpTo } from "../graph/rounding.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { COLUMNS, LANDMARK_TRIES } from "../tuning.js";
import { DistanceTable, FAR, isSymmetric } from "./distance-table.js";
import { Landmarks } from "./landmarks.js";

/** Labels every component, and spreads landmarks over the largest, each as far as can be from the others. */
export function placeLandmarks(
  graph: Graph,
  components: Components,
  dijkstra: Dijkstra,
): Landmarks | undefined {
  const nodes = components.labelAll();
  if (nodes.length === 0) return undefined;
  const apart = survey(nodes, dijkstra);
  let landmark = furthest(nodes, apart);
  // A power of two, which keeps whole prices exact, with room for four times the longest way so far.
  const longest = Math.max(graph.lowest.value, apart[landmark]);
  const table = new DistanceTable(
    graph,
    isSymmetric(graph),
    powerOfTwoUpTo(Math.max(1e-300, longest / (FAR / 8))),
  );
  apart.fill(Infinity);
  for (let column = 0; column < COLUMNS; column++) {
    const outwards = table.ways(column) === FORWARDS;
    if (column > 0 && !outwards) landmark = furthest(nodes, apart);
    const costs = dijkstra.whole([landmark], outwards ? FORWARDS : BACKWARDS);
    table.fill(column, costs);
    for (let node = 0; node < costs.length; node++) if (costs[node] < apart[node]) apart[node] = costs[node];
  }
  return new Landmarks(graph, table);
}

/** The costs to a node of a component. One-way moves can keep nearly all the others out of a node, so it may try a few. */
function survey(nodes: Int32Array, dijkstra: Dijkstra): Float64Array {
  let best = new Float64Array(0);
  for (let i = 0, most = 0; i < LANDMARK_TRIES && 2 * most < nodes.length; i++) {
    const costs = dijkstra.whole(
      [nodes[Math.floor((i * (nodes.length - 1)) / (LANDMARK_TRIES - 1))]],
      BACKWARDS,
    );
    let reached = 0;
    for (const node of nodes) if (costs[node] < Infinity) reached++;
    if (reached <= most) continue;
    most = reached;
    best = costs.slice();
  }
  return best;
}

function furthest(nodes: Int32Array, apart: Float64Array): number {
  let best = nodes[0];
  let most = 0;
  for (const node of nodes) if (apart[node] > most && apart[node] < Infinity) most = apart[(best = node)];
  return best;
}
