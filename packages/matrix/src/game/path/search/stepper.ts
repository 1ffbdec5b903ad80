// Expands nodes one step at a time. Most of a search's time is spent here, which is why the eight steps are spelled out. Each
// `| 0` spares the engine a check for overflow.
import { opposite } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import { BACKWARDS } from "../graph/ways.js";
import type { KnownCosts } from "./known-costs.js";

/**
 * If the lowest bit of `allowed` is set, and `cost` is a node's lowest so far, it gives the node that cost and adds it to a
 * list. It gives the list's new length. No processor could predict a branch here, so a cost that is not wanted is written
 * too, to node 0. That is a corner of the ring, and the caller must put it right.
 */
export const lower = (
  costs: Float64Array,
  list: Int32Array,
  length: number,
  node: number,
  cost: number,
  allowed: number,
): number => {
  const falls = +(cost < costs[node]) & allowed;
  costs[node & (0 - falls)] = cost;
  list[length] = node;
  return (length + falls) | 0;
};

export class Stepper {
  /** By direction: how far from a node's own entry in `stepCosts`, or else in `prices`, is that for the step out of it, and into it. */
  private readonly outwards: readonly number[];
  private readonly inwards: readonly number[];

  constructor(
    private readonly graph: Graph,
    private readonly known: KnownCosts,
  ) {
    const { stepCosts, offsets } = graph;
    this.outwards = Array.from(offsets, (offset, d) => (stepCosts ? d : offset));
    this.inwards = Array.from(offsets, (offset, d) => (stepCosts ? 8 * offset + opposite(d) : 0));
  }

  /** Follows the moves of the first `size` nodes of a batch, and lists the nodes whose cost falls. */
  expand(batch: Int32Array, size: number, way: number): void {
    const { graph, known } = this;
    const { links, layout } = graph;
    if (links.count === 0 && !layout.wraps) {
      this.followSteps(batch, size, way);
      return;
    }
    const { heads, nexts, others } = links.chains(way);
    // The nodes at a joined edge are dealt with here, and the rest stay in the batch.
    let rest = 0;
    for (let i = 0; i < size; i++) {
      const node = batch[i];
      if (layout.isAtJoin(node)) this.followAnyMoves(node, way);
      else {
        batch[rest++] = node;
        for (let link = links.count > 0 ? heads[node] : NONE; link !== NONE; link = nexts[link])
          if (graph.isOpen(others[link])) known.offer(others[link], known.costs[node] + links.costs[link]);
      }
    }
    this.followSteps(batch, rest, way);
  }

  /** The slow way to expand a node. It also works across a joined edge, and from a wall. */
  followAnyMoves(node: number, way: number): void {
    const { graph, known } = this;
    graph.eachMove(node, way, (next, cost) => known.offer(next, known.costs[node] + cost));
  }

  private followSteps(batch: Int32Array, size: number, way: number): void {
    const { graph, known } = this;
    const table = graph.stepCosts ?? graph.prices;
    const { costs } = known;
    const stride = graph.layout.stride | 0;
    const shift = graph.stepCosts ? 3 : 0;
    const steps = way === BACKWARDS ? graph.entries : graph.moves;
    const diagonal = graph.fourWay ? 0 : shift === 0 ? graph.lengths[0] : 1;
    const [nw, n, ne, w, e, sw, s, se] = way === BACKWARDS ? this.inwards : this.outwards;
    known.makeRoom(8 * size + 1);
    const list = known.changed;
    let end = known.count | 0;
    for (let i = 0; i < size; i++) {
      const node = batch[i];
      const set = steps[node];
      const sofar = costs[node];
      const at = node << shift;
      const up = (node - stride) | 0;
      const down = (node + stride) | 0;
      end = lower(costs, list, end, up, sofar + table[(at + n) | 0], set >> 1);
      end = lower(costs, list, end, (node - 1) | 0, sofar + table[(at + w) | 0], set >> 3);
      end = lower(costs, list, end, (node + 1) | 0, sofar + table[(at + e) | 0], set >> 4);
      end = lower(costs, list, end, down, sofar + table[(at + s) | 0], set >> 6);
      if (diagonal === 0) continue;
      end = lower(costs, list, end, (up - 1) | 0, sofar + diagonal * table[(at + nw) | 0], set);
      end = lower(costs, list, end, (up + 1) | 0, sofar + diagonal * table[(at + ne) | 0], set >> 2);
      end = lower(costs, list, end, (down - 1) | 0, sofar + diagonal * table[(at + sw) | 0], set >> 5);
      end = lower(costs, list, end, (down + 1) | 0, sofar + diagonal * table[(at + se) | 0], set >> 7);
    }
    costs[0] = Infinity;
    known.count = end;
  }
}
