// A quicker way to expand nodes, for a search that goes backwards by prices alone. All the straight steps into a node then cost
// the same, and so do all the diagonal ones. So its neighbours can go into their bucket as they are found, which makes a whole
// field half as fast again.
import type { Graph } from "../graph/graph.js";
import { BACKWARDS } from "../graph/ways.js";
import type { BucketQueue } from "./bucket-queue.js";
import type { KnownCosts } from "./known-costs.js";
import type { Mode } from "./search.js";
import { lower } from "./stepper.js";

/** The mode of a search for the cost from each node to its sources. It has no heuristic, and no terminal nodes. */
export function fieldMode(graph: Graph, limit: number): Mode {
  return { way: BACKWARDS, limit, shortcut: graph.stepCosts === undefined ? expandIntoBuckets : undefined };
}

function expandIntoBuckets(
  graph: Graph,
  known: KnownCosts,
  queue: BucketQueue,
  limit: number,
  batch: Int32Array,
): number {
  const { layout, prices, entries, links } = graph;
  const { costs } = known;
  const stride = layout.stride | 0;
  const diagonal = graph.fourWay ? 0 : graph.lengths[0];
  const hasExtras = links.count + +layout.wraps;
  const { blocks, passed } = queue;
  const to = queue.to | 0;
  const most = Math.min(limit, queue.horizon);
  known.makeRoom(to - queue.from);
  const { changed } = known;
  let count = known.count | 0;
  let size = 0;
  for (let i = queue.from | 0; i < to; i = (i + 1) | 0) {
    const node = blocks[i];
    const sofar = costs[node];
    // It has been queued again, and expanded from an earlier bucket.
    if (sofar < passed) continue;
    changed[count] = node;
    count = (count + 1) | 0;
    const price = prices[node];
    const straight = sofar + price;
    const slanted = sofar + diagonal * price;
    if (
      straight > most ||
      slanted > most ||
      (hasExtras > 0 && (layout.isAtJoin(node) || links.has(node, BACKWARDS)))
    ) {
      batch[size++] = node;
      continue;
    }
    const set = entries[node];
    const up = (node - stride) | 0;
    const down = (node + stride) | 0;
    let slot = queue.slotOf(straight);
    let end = queue.open(slot);
    let list = queue.blocks;
    end = lower(costs, list, end, up, straight, set >> 1);
    end = lower(costs, list, end, (node - 1) | 0, straight, set >> 3);
    end = lower(costs, list, end, (node + 1) | 0, straight, set >> 4);
    end = lower(costs, list, end, down, straight, set >> 6);
    queue.close(slot, end);
    if (diagonal === 0) continue;
    slot = queue.slotOf(slanted);
    end = queue.open(slot);
    list = queue.blocks;
    end = lower(costs, list, end, (up - 1) | 0, slanted, set);
    end = lower(costs, list, end, (up + 1) | 0, slanted, set >> 2);
    end = lower(costs, list, end, (down - 1) | 0, slanted, set >> 5);
    end = lower(costs, list, end, (down + 1) | 0, slanted, set >> 7);
    queue.close(slot, end);
  }
  costs[0] = Infinity;
  known.count = count;
  return size;
}
