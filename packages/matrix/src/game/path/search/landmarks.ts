// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal.
import type { Graph } from "../graph/graph.js";
import { COLUMNS, Columns, FAR, isSymmetric } from "./columns.js";
import type { Doubts, Stretch } from "./doubts.js";
import { Repairs } from "./repairs.js";
import { BACKWARDS, BOTH_WAYS, FORWARDS } from "./spread.js";
import { MOST_ZONES, type Zone } from "./zone.js";

/** How many columns a search consults for each zone. `units` has a line for each. */
const ACTIVE = 6;
/** How many nodes are tried, at most, to find one that most of an area can get to. */
const TRIES = 8;

/** The cost from each node to a landmark; or, `outwards`, from it. The array is good until the next call. */
type Measure = (landmark: number, outwards: boolean) => Float64Array;

/** An active column that is under repair, with the stretch of its entries that `active` is right for. */
interface Doubtful extends Stretch {
  /** Its place in `active`. */
  readonly at: number;
  readonly column: number;
  /** The zone's entry, discounted. */
  readonly zone: number;
}

export class Landmarks {
  readonly repairs: Repairs;
  private readonly columns: Columns;
  private readonly doubts: Doubts;
  private readonly prices: Float64Array;
  private readonly table: Int32Array;
  private readonly scale: number;
  /** For each zone, its columns. Each is its number, the zone's entry, and 1 or -1 for the way to read it. */
  private readonly active = new Int32Array(3 * ACTIVE * MOST_ZONES);
  private readonly gaps = new Int32Array(ACTIVE);
  private end = 0;
  /** What a symmetric column leaves out is this share of the goal's price, less as much of the node's own. */
  private readonly share: number;
  private goalPrice = 0;
  private readonly doubtful: Doubtful[] = [];

  /** Spreads landmarks over one area, each as far as can be from the others. */
  constructor(graph: Graph, area: readonly number[], measure: Measure) {
    const lowest = graph.lowest.value;
    const apart = survey(area, measure);
    let landmark = furthest(area, apart);
    // A power of two, which keeps whole prices exact, with room for four times the longest way so far.
    const unit = 2 ** Math.max(-1000, Math.ceil(Math.log2(Math.max(lowest, apart[landmark]) / (FAR / 4))));
    const columns = (this.columns = new Columns(graph, isSymmetric(graph), unit));
    apart.fill(Infinity);
    for (let column = 0; column < COLUMNS; column++) {
      const outwards = columns.ways(column) === FORWARDS;
      if (column > 0 && !outwards) landmark = furthest(area, apart);
      const costs = measure(landmark, outwards);
      columns.fill(column, costs);
      for (let node = 0; node < costs.length; node++)
        if (costs[node] < apart[node]) apart[node] = costs[node];
    }
    this.repairs = new Repairs(graph, columns);
    this.doubts = this.repairs.doubts;
    this.prices = graph.prices;
    this.share = columns.symmetric ? 0.5 : 0;
    this.table = columns.table;
    this.scale = columns.scale;
  }

  /** Picks the columns that say most about the way from an open node to each zone. Tells whether any says anything. */
  aim(start: number, zones: readonly Zone[]): boolean {
    let useful = false;
    const { table, columns, doubts, active, gaps } = this;
    this.end = 3 * ACTIVE * zones.length;
    this.goalPrice = Infinity;
    for (let z = 0; z < zones.length; z++) {
      const { nodes } = zones[z];
      for (const node of nodes) this.goalPrice = Math.min(this.goalPrice, this.prices[node]);
      const base = 3 * ACTIVE * z;
      // A place that no column takes is read with 0, and so says nothing.
      for (let i = 0; i < ACTIVE; i++) {
        gaps[i] = -2 * FAR;
        active[base + 3 * i + 2] = 0;
      }
      for (let column = 0, taken = 0, weakest = 0; column < COLUMNS; column++) {
        const trusted = doubts.any ? doubts.discount(column, FAR) : FAR;
        if (trusted === 0) continue;
        const ways = columns.ways(column);
        let least = table[nodes[0] * COLUMNS + column];
        let most = least;
        for (let i = 1; i < nodes.length; i++) {
          least = Math.min(least, table[nodes[i] * COLUMNS + column]);
          most = Math.max(most, table[nodes[i] * COLUMNS + column]);
        }
        let here = table[start * COLUMNS + column];
        if (trusted < FAR) {
          here = doubts.discount(column, here);
          least = doubts.discount(column, least);
          most = doubts.discount(column, most);
        }
        const falls = ways === BACKWARDS || (ways === BOTH_WAYS && here - most >= least - here);
        const gap = falls ? here - most : least - here;
        if (gap <= gaps[weakest]) continue;
        useful ||= gap > 0;
        gaps[weakest] = gap;
        active[base + 3 * weakest] = column;
        active[base + 3 * weakest + 1] = falls ? most : least;
        active[base + 3 * weakest + 2] = falls ? 1 : -1;
        if (++taken < ACTIVE) weakest = taken;
        else for (let i = 0, low = gap; i < ACTIVE; i++) if (gaps[i] < low) low = gaps[(weakest = i)];
      }
    }
    if (doubts.any || this.doubtful.length > 0) this.listDoubtful();
    return useful;
  }

  /** The cost from a node to the nearest zone is at least this. */
  bound(node: number): number {
    if (this.doubtful.length > 0) this.allowForDoubts(node);
    return this.scale * this.units(node) + this.share * (this.goalPrice - this.prices[node]);
  }

  /** A search asks at every node, which is why the columns are spelled out. */
  private units(node: number): number {
    const { table, active, end } = this;
    const row = node * COLUMNS;
    let least = FAR;
    for (let at = 0; at < end; at += 3 * ACTIVE) {
      const a = Math.imul(table[row + active[at]] - active[at + 1], active[at + 2]);
      const b = Math.imul(table[row + active[at + 3]] - active[at + 4], active[at + 5]);
      const c = Math.imul(table[row + active[at + 6]] - active[at + 7], active[at + 8]);
      const d = Math.imul(table[row + active[at + 9]] - active[at + 10], active[at + 11]);
      const e = Math.imul(table[row + active[at + 12]] - active[at + 13], active[at + 14]);
      const f = Math.imul(table[row + active[at + 15]] - active[at + 16], active[at + 17]);
      const best = greater(greater(greater(a, b), greater(c, d)), greater(greater(e, f), 0));
      if (best < least) least = best;
    }
    return least;
  }

  private listDoubtful(): void {
    const { active, doubts, doubtful } = this;
    doubtful.length = 0;
    for (let at = 0; at < this.end; at += 3)
      if (active[at + 2] !== 0 && doubts.discount(active[at], FAR) < FAR)
        doubtful.push({ at, column: active[at], zone: active[at + 1], low: 0, high: -1 });
  }

  /**
   * Adds a node's discounts to the zones' entries, which comes to the same as taking them off its own. A search mostly stays
   * within one stretch, and then they are there already.
   */
  private allowForDoubts(node: number): void {
    const { table, doubtful } = this;
    for (let i = 0; i < doubtful.length; i++) {
      const one = doubtful[i];
      const entry = table[node * COLUMNS + one.column];
      if (entry >= one.low && entry <= one.high) continue;
      this.active[one.at + 1] = one.zone + entry - this.doubts.discount(one.column, entry);
      this.doubts.findStretch(one.column, entry, one);
    }
  }
}

/** For small whole numbers, without a branch. */
function greater(a: number, b: number): number {
  return (a - ((a - b) & ((a - b) >> 31))) | 0;
}

/** The costs to a node of an area. One-way moves can keep nearly all of the area out of a node, so it may try a few. */
function survey(area: readonly number[], measure: Measure): Float64Array {
  let best = new Float64Array(0);
  for (let i = 0, most = 0; i < TRIES && 2 * most < area.length; i++) {
    const costs = measure(area[Math.floor((i * (area.length - 1)) / (TRIES - 1))], false);
    let reached = 0;
    for (const node of area) if (costs[node] < Infinity) reached++;
    if (reached <= most) continue;
    most = reached;
    best = costs.slice();
  }
  return best;
}

function furthest(area: readonly number[], apart: Float64Array): number {
  let best = area[0];
  let most = 0;
  for (const node of area) if (apart[node] > most && apart[node] < Infinity) most = apart[(best = node)];
  return best;
}
