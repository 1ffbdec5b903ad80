import { STRAIGHT } from "../graph/directions.js";
import type { Graph } from "../graph/graph.js";
import type { Bucket, Buckets } from "./buckets.js";

function offer(costs: Float64Array, bucket: Bucket, node: number, cost: number): void {
  if (cost < costs[node]) bucket.add(node, (costs[node] = cost));
}

/** Offers a step to each node from which one leads into those of a bucket. Spelled out, it takes half the time. */
function spread(
  graph: Graph,
  queue: Buckets,
  costs: Float64Array,
  { nodes, keys, length }: Bucket,
  limit: number,
): void {
  const { layout, prices, entries } = graph;
  const { stride, wraps } = layout;
  const diagonalCost = graph.lengths[0];
  for (let i = 0; i < length; i++) {
    const node = nodes[i];
    const sofar = costs[node];
    if (sofar < keys[i]) continue;
    const up = wraps ? layout.next(node, 1) - node : -stride;
    const left = wraps ? layout.next(node, 3) - node : -1;
    const right = wraps ? layout.next(node, 4) - node : 1;
    const down = wraps ? layout.next(node, 6) - node : stride;
    const steps = entries[node];
    // The mover goes the other way, so it is `node` that it enters and pays for.
    let cost = sofar + prices[node];
    if (cost > limit) continue;
    let bucket = queue.for(cost);
    if (steps & 2) offer(costs, bucket, node + up, cost);
    if (steps & 8) offer(costs, bucket, node + left, cost);
    if (steps & 16) offer(costs, bucket, node + right, cost);
    if (steps & 64) offer(costs, bucket, node + down, cost);
    if ((steps & ~STRAIGHT) === 0) continue;
    cost = sofar + prices[node] * diagonalCost;
    if (cost > limit) continue;
    bucket = queue.for(cost);
    if (steps & 1) offer(costs, bucket, node + up + left, cost);
    if (steps & 4) offer(costs, bucket, node + up + right, cost);
    if (steps & 32) offer(costs, bucket, node + down + left, cost);
    if (steps & 128) offer(costs, bucket, node + down + right, cost);
  }
}

/**
 * Dijkstra's search of a whole map, backwards. `costs` holds the starting values of `sources`, and ends up with the
 * cost of going from each node to a source. Nothing above `limit` is written.
 *
 * No step is cheaper than a bucket is wide, so the nodes of a bucket cannot improve each other, and need no order.
 */
export function flood(
  graph: Graph,
  queue: Buckets,
  costs: Float64Array,
  sources: readonly number[],
  limit: number,
): void {
  queue.reset(
    sources.reduce((least, node) => Math.min(least, costs[node]), Infinity),
    graph.lowest.value,
  );
  for (const node of sources) queue.for(costs[node]).add(node, costs[node]);
  for (let bucket; (bucket = queue.take()) !== undefined;) spread(graph, queue, costs, bucket, limit);
}
