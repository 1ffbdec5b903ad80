import { first } from "../graph/directions.js";
import type { Graph } from "../graph/graph.js";
import { Buckets } from "./buckets.js";

/**
 * Dijkstra's search of a whole map. `costs` holds the starting values of `sources`, and ends up with the cost of going
 * from each node to a source; or, `outwards`, from a source to each node. Nothing above `limit` is written.
 *
 * No step is cheaper than a bucket is wide, so the nodes of a bucket cannot improve each other, and need no order.
 */
export function flood(
  graph: Graph,
  costs: Float64Array,
  sources: readonly number[],
  limit: number,
  outwards = false,
): void {
  const { layout, prices, lengths, offsets } = graph;
  const { wraps } = layout;
  const steps = outwards ? graph.moves : graph.entries;
  const queue = new Buckets();
  queue.reset(
    sources.reduce((least, node) => Math.min(least, costs[node]), Infinity),
    graph.lowest.value,
  );
  for (const node of sources) queue.add(node, costs[node]);
  while (queue.advance()) {
    for (let entry; (entry = queue.take()) !== 0;) {
      const node = queue.nodes[entry];
      const sofar = costs[node];
      if (sofar < queue.keys[entry]) continue;
      for (let left = steps[node]; left !== 0; left &= left - 1) {
        const d = first(left);
        const next = wraps ? layout.next(node, d) : node + offsets[d];
        // It is the cell that the mover enters that it pays for.
        const cost = sofar + prices[outwards ? next : node] * lengths[d];
        if (cost < costs[next] && cost <= limit) {
          costs[next] = cost;
          queue.add(next, cost);
        }
      }
    }
  }
}
