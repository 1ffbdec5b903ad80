// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal. That stays true when prices rise or steps close.
import type { Graph } from "../graph/graph.js";

/** Distances kept for each node, at four bytes each. */
const COLUMNS = 14;
/** How many of them one search consults. */
const ACTIVE = 6;
/** Any greater distance is cut down to this, which only weakens a bound. */
const FAR = 2 ** 28;

/** The cost from each node to a landmark; or, `outwards`, from it. The array is good until the next call. */
type Measure = (landmark: number, outwards: boolean) => Float64Array;

export class Landmarks {
  /** By node, then column: whole numbers, such that one node's less another's is at most the cost between them. */
  private readonly table: Int32Array;
  /** The cost that 1 in the table stands for. */
  private readonly unit: number;
  /** Whether each way costs the same in both directions, so that a column can also be read backwards. */
  private readonly symmetric: boolean;
  /** For each column in use: its number, the goal's entry, and -1 to read it backwards, or else 1. */
  private readonly active = new Int32Array(3 * ACTIVE);
  private readonly gaps = new Int32Array(ACTIVE);

  /** Spreads landmarks over one area, each as far as can be from the others. */
  constructor(graph: Graph, area: readonly number[], measure: Measure) {
    const lowest = graph.lowest.value;
    this.table = new Int32Array(graph.layout.nodes * COLUMNS);
    this.symmetric = graph.uneven === 0;
    const apart = measure(area[0], false).slice();
    let landmark = furthest(area, apart);
    // A power of two, which keeps whole prices exact, with room for four times the longest way so far.
    const unit = 2 ** Math.max(-1000, Math.ceil(Math.log2(Math.max(lowest, apart[landmark]) / (FAR / 4))));
    let exact = true;
    apart.fill(Infinity);
    for (let column = 0; column < COLUMNS; column++) {
      const outwards = !this.symmetric && column % 2 === 1;
      if (column > 0 && !outwards) landmark = furthest(area, apart);
      exact = this.store(column, measure(landmark, outwards), unit, outwards ? -1 : 1, apart) && exact;
    }
    // Rounding can add one unit to a step. This takes as much off the cheapest step, and more off any other.
    this.unit = exact ? unit : unit * (lowest / (lowest + unit));
  }

  /** Picks the columns that say most about the way between two nodes. */
  aim(start: number, goal: number): void {
    const { table, active, gaps } = this;
    gaps.fill(-2 * FAR);
    for (let column = 0; column < COLUMNS; column++) {
      const gap = table[start * COLUMNS + column] - table[goal * COLUMNS + column];
      const sign = this.symmetric && gap < 0 ? -1 : 1;
      let weakest = 0;
      for (let i = 1; i < ACTIVE; i++) if (gaps[i] < gaps[weakest]) weakest = i;
      if (gap * sign <= gaps[weakest]) continue;
      gaps[weakest] = gap * sign;
      active[3 * weakest] = column;
      active[3 * weakest + 1] = table[goal * COLUMNS + column];
      active[3 * weakest + 2] = sign;
    }
  }

  /** The cost from a node to the goal is at least this. */
  bound(node: number): number {
    const { table, active } = this;
    const row = node * COLUMNS;
    let best = 0;
    for (let i = 0; i < 3 * ACTIVE; i += 3) {
      const more = (Math.imul((table[row + active[i]] - active[i + 1]) | 0, active[i + 2]) - best) | 0;
      // The greater of the two, without a branch.
      best = (best + (more & ~(more >> 31))) | 0;
    }
    return best * this.unit;
  }

  /** Fills a column, and lowers `apart` to its costs. Tells whether nothing was rounded. */
  private store(
    column: number,
    costs: Float64Array,
    unit: number,
    sign: number,
    apart: Float64Array,
  ): boolean {
    const { table } = this;
    let exact = true;
    for (let node = 0; node < costs.length; node++) {
      const units = Math.min(FAR, costs[node] / unit);
      exact &&= (units | 0) === units;
      table[node * COLUMNS + column] = Math.imul(sign, units | 0);
      if (costs[node] < apart[node]) apart[node] = costs[node];
    }
    return exact;
  }
}

function furthest(area: readonly number[], apart: Float64Array): number {
  let best = area[0];
  let most = 0;
  for (const node of area) if (apart[node] > most && apart[node] < Infinity) most = apart[(best = node)];
  return best;
}
