import { DOWN, LEFT, RIGHT, UP, first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import type { NodeSet } from "../graph/node-set.js";
import type { Bucket, Buckets } from "./buckets.js";

/** Lowers a node's cost, and then lists it at `end` of a bucket's nodes. Gives the new end. */
function offer(costs: Float64Array, found: Int32Array, end: number, node: number, cost: number): number {
  if (!(cost < costs[node])) return end;
  costs[node] = cost;
  found[end] = node;
  return end + 1;
}

/** Takes each node of a bucket one step back. A field's time is this loop's, which is why it is spelled out. */
function stepBack(graph: Graph, queue: Buckets, costs: Float64Array, from: Bucket, limit: number): void {
  const { layout, prices, entries, fourWay } = graph;
  const { stride, wraps } = layout;
  const { nodes, keys, length } = from;
  const diagonalCost = graph.lengths[0];
  for (let i = 0; i < length;) {
    const sofar = keys[i];
    // The mover goes the other way, so it is the bucket's node that it enters and pays for.
    const price = prices[nodes[i]];
    const straight = sofar + price;
    const diagonal = sofar + price * diagonalCost;
    if (straight > limit || costs[nodes[i]] < sofar) {
      i++;
      continue;
    }
    let into = queue.for(straight);
    let found = into.nodes;
    let end = into.length;
    let node: number, steps: number, up: number, left: number, right: number, down: number;
    // In four ways, long runs of nodes have one cost and one price, and so fill one bucket.
    do {
      node = nodes[i++];
      steps = entries[node];
      up = wraps ? layout.next(node, UP) - node : -stride;
      left = wraps ? layout.next(node, LEFT) - node : -1;
      right = wraps ? layout.next(node, RIGHT) - node : 1;
      down = wraps ? layout.next(node, DOWN) - node : stride;
      if (steps & 2) end = offer(costs, found, end, node + up, straight);
      if (steps & 8) end = offer(costs, found, end, node + left, straight);
      if (steps & 16) end = offer(costs, found, end, node + right, straight);
      if (steps & 64) end = offer(costs, found, end, node + down, straight);
    } while (
      fourWay &&
      i < length &&
      end + 4 <= found.length &&
      keys[i] === sofar &&
      prices[nodes[i]] === price
    );
    into.extend(end, straight);
    if (fourWay || diagonal > limit) continue;
    into = queue.for(diagonal);
    found = into.nodes;
    end = into.length;
    if (steps & 1) end = offer(costs, found, end, node + up + left, diagonal);
    if (steps & 4) end = offer(costs, found, end, node + up + right, diagonal);
    if (steps & 32) end = offer(costs, found, end, node + down + left, diagonal);
    if (steps & 128) end = offer(costs, found, end, node + down + right, diagonal);
    into.extend(end, diagonal);
  }
}

function linkBack(graph: Graph, queue: Buckets, costs: Float64Array, from: Bucket, limit: number): void {
  const { links } = graph;
  for (let i = 0; i < from.length; i++) {
    for (let link = links.into(from.nodes[i]); link !== NONE; link = links.nextInto[link]) {
      const start = links.starts[link];
      const cost = from.keys[i] + links.costs[link];
      if (cost <= limit && cost < costs[start] && graph.isOpen(start))
        queue.for(cost).add(start, (costs[start] = cost));
    }
  }
}

/** Sets the nodes that a bucket leads back to at `Infinity`, the first time that each is met. */
function blankAround(graph: Graph, costs: Float64Array, { nodes, length }: Bucket, met: NodeSet): void {
  const { layout, entries, links } = graph;
  for (let i = 0; i < length; i++) {
    for (let left = entries[nodes[i]]; left !== 0; left &= left - 1) {
      const next = layout.next(nodes[i], first(left));
      if (met.add(next)) costs[next] = Infinity;
    }
    for (let link = links.into(nodes[i]); link !== NONE; link = links.nextInto[link])
      if (met.add(links.starts[link])) costs[links.starts[link]] = Infinity;
  }
}

/**
 * Dijkstra's search, backwards. `costs` holds the starting values of `sources`, and ends up with the cost of going from
 * each node to a source. Nothing above `limit` is written.
 *
 * The other costs must start at `Infinity`, unless `met` is given. That holds the sources, and gains every node whose
 * cost is set. It is slower for each node, but leaves the rest of the map alone.
 *
 * Few moves are cheaper than a bucket is wide, so the nodes of a bucket need no order. One that is improved after its
 * turn just gets another.
 */
export function flood(
  graph: Graph,
  queue: Buckets,
  costs: Float64Array,
  sources: readonly number[],
  limit: number,
  met: NodeSet | undefined,
): void {
  const { low, middle } = graph.usual;
  const least = sources.reduce((sofar, node) => Math.min(sofar, costs[node]), Infinity);
  queue.reset(least, Math.max(low, Math.min(middle / 128, 64 * low)));
  for (const node of sources) queue.for(costs[node]).add(node, costs[node]);
  for (let bucket; (bucket = queue.take()) !== undefined;) {
    if (met !== undefined) blankAround(graph, costs, bucket, met);
    stepBack(graph, queue, costs, bucket, limit);
    if (graph.links.count > 0) linkBack(graph, queue, costs, bucket, limit);
  }
}
