// Lowers entries of the distance table, and then the entries behind them, as far as the gain reaches.
//
// A shortcut often lowers many columns over the same ground. Much of the time goes on getting to a node at all, so the column
// whose turn it is *carries* the later ones along, as far as it goes itself. It goes in *waves*: lowest entries first, but
// in no order within a wave. Most nodes then never pass through a heap.
import { first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { Heap } from "../graph/heap.js";
import { BACKWARDS, FORWARDS } from "../graph/ways.js";
import { COLUMNS, MAX_WAVE, WAVE_DEPTH } from "../tuning.js";
import type { DistanceTable } from "./distance-table.js";

export class Propagation {
  /** For each column, the nodes of its pending entries, unless an earlier column carries them. */
  readonly waiting = Array.from({ length: COLUMNS }, () => new Heap());
  /** For each node, a bit for each entry that is *pending*: it was lowered, and the node's neighbours have not yet followed. */
  private readonly pending: Uint16Array;
  /** Each node of a wave may add eight. */
  private readonly wave = new Int32Array(9 * MAX_WAVE);

  constructor(
    private readonly graph: Graph,
    private readonly table: DistanceTable,
  ) {
    this.pending = new Uint16Array(graph.layout.nodes);
  }

  /** The pending entries of a node that a column's queue stands for, as a set of columns. */
  pendingAt(node: number, column: number): number {
    const set = this.pending[node] & this.table.alikeFrom(column);
    return set & (1 << column) ? set : 0;
  }

  /** In a set of columns, brings the entries of `next` to within `units` of those of `node`, and queues it. */
  lower(set: number, node: number, next: number, units: number): void {
    this.queue(this.lowerEntries(set, node, next, units), next);
  }

  /** Makes the neighbours of a column's waiting nodes follow, for up to `budget` nodes. Gives how many it took. */
  spread(column: number, budget: number): number {
    const heap = this.waiting[column];
    let used = 0;
    while (used < budget && heap.length > 0) {
      const most = Math.min(MAX_WAVE, budget - used) | 0;
      const horizon = (heap.keys[0] + this.table.units(WAVE_DEPTH * this.graph.usual.bucketWidth) + 1) | 0;
      let count = 0;
      while (count < most && heap.length > 0 && heap.keys[0] < horizon) this.wave[count++] = heap.pop();
      used += this.runWave(column, count, horizon, most);
    }
    return used;
  }

  /** Takes a wave that starts with `count` nodes as far as `horizon`, or for `most` nodes. */
  private runWave(lead: number, count: number, horizon: number, most: number): number {
    const { graph, table, pending, wave } = this;
    const backwards = table.ways(lead) === BACKWARDS;
    const steps = backwards ? graph.entries : graph.moves;
    const alike = table.alikeFrom(lead);
    let taken = 0;
    for (let end = count; taken < end;) {
      const node = wave[taken++];
      const set = pending[node] & alike;
      if (taken > most || (set & (1 << lead)) === 0 || table.entries[node * COLUMNS + lead] >= horizon) {
        // It is left for a later wave, or for another column's turn.
        this.queue(set, node);
        continue;
      }
      pending[node] ^= set;
      // A node that has become a wall has no steps, and is checked again when it opens.
      for (let left = graph.isOpen(node) ? steps[node] : 0; left !== 0; left &= left - 1) {
        const d = first(left);
        const next = graph.layout.next(node, d);
        if (this.lowerEntries(set, node, next, table.step(node, d, next, backwards)) !== 0)
          wave[end++] = next;
      }
      if (graph.links.count > 0) this.lowerLinked(set, node, backwards);
    }
    return Math.min(taken, most);
  }

  /** Gives the set of columns that it lowered. Each `| 0` spares the engine a check for overflow. */
  private lowerEntries(set: number, node: number, next: number, units: number): number {
    const { entries } = this.table;
    const row = Math.imul(node, COLUMNS);
    const nextRow = Math.imul(next, COLUMNS);
    let lowered = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const column = first(rest);
      const entry = (entries[(row + column) | 0] + units) | 0;
      if (entry >= entries[(nextRow + column) | 0]) continue;
      entries[(nextRow + column) | 0] = entry;
      lowered |= 1 << column;
    }
    this.pending[next] |= lowered;
    return lowered;
  }

  private lowerLinked(set: number, node: number, backwards: boolean): void {
    const { graph, table } = this;
    if (!graph.links.has(node, backwards ? BACKWARDS : FORWARDS)) return;
    table.eachMove(node, backwards, (other, units) => this.lower(set, node, other, units));
  }

  /** Queues a node for a set of its pending entries, unless that is empty. The first of those columns carries the rest. */
  private queue(set: number, node: number): void {
    if (set !== 0) this.waiting[first(set)].push(node, this.table.entries[node * COLUMNS + first(set)]);
  }
}
