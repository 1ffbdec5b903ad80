import { first, opposite } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { NONE } from "../graph/links.js";
import type { NodeSet } from "../graph/node-set.js";
import { stepCost } from "../graph/steps.js";
import { BACKWARDS } from "../graph/ways.js";
import { BUCKETS, MAX_BUCKET_WIDENING } from "../tuning.js";
import { work } from "../work.js";
import { type Bucket, BucketQueue } from "./bucket-queue.js";

/**
 * Dijkstra's search from many sources, which gives costs and no paths. Backwards, they are the costs of going from each node
 * to a source. The array that it gives is good until the next search of any kind.
 *
 * Few moves are cheaper than a bucket is wide, so the nodes of a bucket need no order. One that is improved after its turn
 * just gets another. So the result is the same for any width.
 */
export class Dijkstra {
  private readonly queue = new BucketQueue();

  /** It borrows `costs`, which has room for every node. */
  constructor(
    private readonly graph: Graph,
    private readonly costs: Float64Array,
  ) {}

  /** The cost of every node, or `Infinity` above `limit`. */
  whole(sources: readonly number[], way: number, limit = Infinity): Float64Array {
    const costs = this.costs.fill(Infinity);
    work.effort += costs.length;
    for (const source of sources) costs[source] = 0;
    this.spread(sources, way === BACKWARDS, limit, undefined);
    return costs;
  }

  /** Visits the nodes up to `limit`, backwards. It is slower for each node, but leaves the rest of the map alone. */
  nearby(
    sources: readonly number[],
    limit: number,
    met: NodeSet,
    visit: (node: number, cost: number) => void,
  ): void {
    const { costs } = this;
    met.clear();
    for (const source of sources) if (met.add(source)) costs[source] = 0;
    this.spread(sources, true, limit, met);
    for (let i = 0; i < met.size; i++) visit(met.nodes[i], costs[met.nodes[i]]);
  }

  /** Backwards, from sources that have starting values. `fill` gives those. */
  fromValues(fill: (set: (node: number, value: number) => void) => void): Float64Array {
    const { graph } = this;
    const costs = this.costs.fill(Infinity);
    fill((node, value) => {
      if (graph.isOpen(node)) costs[node] = value;
    });
    const sources: number[] = [];
    for (let node = 0; node < costs.length; node++)
      if (costs[node] < Infinity && !this.isBeaten(node)) sources.push(node);
    this.spread(sources, true, Infinity, undefined);
    return costs;
  }

  /** A value that one step already beats is no source. In a field to flee by, that is nearly all of them. */
  private isBeaten(node: number): boolean {
    const { graph, costs } = this;
    for (let left = graph.moves[node]; left !== 0; left &= left - 1) {
      const next = graph.layout.next(node, first(left));
      if (costs[next] + stepCost(graph, node, first(left), next) < costs[node]) return true;
    }
    return false;
  }

  /** If `met` is given, only its members have a cost so far. */
  private spread(
    sources: readonly number[],
    backwards: boolean,
    limit: number,
    met: NodeSet | undefined,
  ): void {
    const { graph, queue, costs } = this;
    const { low, middle } = graph.usual;
    const least = sources.reduce((sofar, node) => Math.min(sofar, costs[node]), Infinity);
    queue.reset(least, Math.max(low, Math.min((4 * middle) / BUCKETS, MAX_BUCKET_WIDENING * low)));
    for (const node of sources) queue.push(node, costs[node]);
    for (let bucket; (bucket = queue.take()) !== undefined; work.effort += bucket.length) {
      this.followSteps(bucket, backwards, limit, met);
      if (graph.links.count > 0) this.followLinks(bucket, backwards, limit, met);
    }
  }

  private followSteps(
    { nodes, keys, length }: Bucket,
    backwards: boolean,
    limit: number,
    met: NodeSet | undefined,
  ): void {
    const { graph, costs } = this;
    const { layout } = graph;
    const steps = backwards ? graph.entries : graph.moves;
    for (let i = 0; i < length; i++) {
      const node = nodes[i];
      const sofar = keys[i];
      if (costs[node] < sofar) continue;
      for (let left = steps[node]; left !== 0; left &= left - 1) {
        const d = first(left);
        const other = layout.next(node, d);
        const cost = backwards ? stepCost(graph, other, opposite(d), node) : stepCost(graph, node, d, other);
        this.offer(other, sofar + cost, limit, met);
      }
    }
  }

  private followLinks(
    { nodes, keys, length }: Bucket,
    backwards: boolean,
    limit: number,
    met: NodeSet | undefined,
  ): void {
    const { graph } = this;
    const { links } = graph;
    const [heads, nexts, others] = backwards
      ? [links.firstInto, links.nextInto, links.starts]
      : [links.firstFrom, links.nextFrom, links.ends];
    for (let i = 0; i < length; i++)
      for (let link = heads[nodes[i]]; link !== NONE; link = nexts[link])
        if (graph.isOpen(others[link])) this.offer(others[link], keys[i] + links.costs[link], limit, met);
  }

  private offer(node: number, cost: number, limit: number, met: NodeSet | undefined): void {
    const { costs } = this;
    if (
      met === undefined
        ? cost < costs[node] && cost <= limit
        : cost <= limit && (met.add(node) || cost < costs[node])
    )
      this.queue.push(node, (costs[node] = cost));
  }
}
