// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal.
import type { Graph } from "../graph/graph.js";
import { COLUMNS, Columns, FAR } from "./columns.js";
import { BACKWARDS, BOTH_WAYS, FORWARDS } from "./spread.js";
import { MOST_ZONES, type Zone } from "./zone.js";

/** How many columns a search consults for each zone. */
const ACTIVE = 6;

/** The cost from each node to a landmark; or, `outwards`, from it. The array is good until the next call. */
type Measure = (landmark: number, outwards: boolean) => Float64Array;

export class Landmarks {
  readonly columns: Columns;
  private readonly table: Int32Array;
  private readonly scale: number;
  /** For each zone, its columns. Each is its number, the zone's entry, and 1 or -1 for the way to read it. */
  private readonly active = new Int32Array(3 * ACTIVE * MOST_ZONES);
  private readonly gaps = new Int32Array(ACTIVE);
  private end = 0;

  /** Spreads landmarks over one area, each as far as can be from the others. */
  constructor(graph: Graph, area: readonly number[], measure: Measure) {
    const lowest = graph.lowest.value;
    // If each way costs the same in both directions, one column does the work of two.
    const symmetric = graph.twoWay && graph.prices.every((price) => price === lowest || price === Infinity);
    const apart = measure(area[0], false).slice();
    let landmark = furthest(area, apart);
    // A power of two, which keeps whole prices exact, with room for four times the longest way so far.
    const unit = 2 ** Math.max(-1000, Math.ceil(Math.log2(Math.max(lowest, apart[landmark]) / (FAR / 4))));
    const columns = (this.columns = new Columns(graph, unit));
    apart.fill(Infinity);
    for (let column = 0; column < COLUMNS; column++) {
      const outwards = !symmetric && column % 2 === 1;
      if (column > 0 && !outwards) landmark = furthest(area, apart);
      const costs = measure(landmark, outwards);
      columns.fill(column, symmetric ? BOTH_WAYS : outwards ? FORWARDS : BACKWARDS, costs);
      for (let node = 0; node < costs.length; node++)
        if (costs[node] < apart[node]) apart[node] = costs[node];
    }
    columns.finish();
    this.table = columns.table;
    this.scale = columns.scale;
  }

  /** Picks the columns that say most about the way from an open node to each zone. */
  aim(start: number, zones: readonly Zone[]): void {
    const { table, columns, active, gaps } = this;
    this.end = 3 * ACTIVE * zones.length;
    for (let z = 0; z < zones.length; z++) {
      const { nodes } = zones[z];
      const base = 3 * ACTIVE * z;
      // A place that no column takes is read with 0, and so says nothing.
      for (let i = 0; i < ACTIVE; i++) {
        gaps[i] = -2 * FAR;
        active[base + 3 * i + 2] = 0;
      }
      for (let column = 0, weakest = 0; column < COLUMNS; column++) {
        const ways = columns.ways[column];
        const sound = columns.soundUpTo(column);
        // A column under repair can only be read as rising towards the zone, since entries above the zone's then say nothing.
        if (sound < FAR && ways === BACKWARDS) continue;
        let least = table[nodes[0] * COLUMNS + column];
        let most = least;
        for (let i = 1; i < nodes.length; i++) {
          least = Math.min(least, table[nodes[i] * COLUMNS + column]);
          most = Math.max(most, table[nodes[i] * COLUMNS + column]);
        }
        const here = table[start * COLUMNS + column];
        least = Math.min(least, sound);
        const falls =
          ways === BACKWARDS || (ways === BOTH_WAYS && sound === FAR && here - most >= least - here);
        const gap = falls ? here - most : least - here;
        if (gap <= gaps[weakest]) continue;
        gaps[weakest] = gap;
        active[base + 3 * weakest] = column;
        active[base + 3 * weakest + 1] = falls ? most : least;
        active[base + 3 * weakest + 2] = falls ? 1 : -1;
        for (let i = 0; i < ACTIVE; i++) if (gaps[i] < gaps[weakest]) weakest = i;
      }
    }
  }

  /** The cost from a node to the nearest zone is at least this. */
  bound(node: number): number {
    const row = node * COLUMNS;
    return this.scale * (this.end === 3 * ACTIVE ? this.toZone(row, 0) : this.toNearest(row));
  }

  private toNearest(row: number): number {
    let least = FAR;
    for (let base = 0; base < this.end; base += 3 * ACTIVE) least = Math.min(least, this.toZone(row, base));
    return least;
  }

  private toZone(row: number, base: number): number {
    const { table, active } = this;
    let best = 0;
    for (let i = 0; i < 3 * ACTIVE; i += 3) {
      const at = base + i;
      const more = (Math.imul((table[row + active[at]] - active[at + 1]) | 0, active[at + 2]) - best) | 0;
      // The greater of the two, without a branch.
      best = (best + (more & ~(more >> 31))) | 0;
    }
    return best;
  }
}

function furthest(area: readonly number[], apart: Float64Array): number {
  let best = area[0];
  let most = 0;
  for (const node of area) if (apart[node] > most && apart[node] < Infinity) most = apart[(best = node)];
  return best;
}
