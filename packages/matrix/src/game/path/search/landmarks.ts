// Goldberg and Harrelson's landmarks. If a node is 100 from a landmark and the goal is 30 from it, then the node is at
// least 70 from the goal. That stays true when prices rise or steps close.
import type { Graph } from "../graph/graph.js";

/** Distances kept for each node, at four bytes each. */
const COLUMNS = 14;
/** How many of them one search consults. */
const ACTIVE = 4;
const FAR = 2 ** 29;

export class Landmarks {
  /** By node, then column: whole numbers, such that one node's less another's is at most the cost between them. */
  private readonly table: Int32Array;
  /** By column: the cost that 1 in the table stands for. */
  private readonly units = new Float64Array(COLUMNS);
  /** Whether each way costs the same in both directions, so that one column does the work of two. */
  private readonly symmetric: boolean;
  // The columns in use, each with the goal's entry, and with its unit, which is negative to read it backwards.
  private readonly columns = new Int32Array(ACTIVE);
  private readonly atGoal = new Int32Array(ACTIVE);
  private readonly factors = new Float64Array(ACTIVE);

  /** Spreads landmarks over one area, each as far as can be from the others. `measure` gives the cost from each node to
   * a landmark; or, `outwards`, from it. */
  constructor(
    graph: Graph,
    area: readonly number[],
    measure: (landmark: number, outwards: boolean) => Float64Array,
  ) {
    const { nodes } = graph.layout;
    this.table = new Int32Array(nodes * COLUMNS);
    this.symmetric = graph.uneven === 0;
    const gaps = measure(area[0], false).slice();
    for (let column = 0; column < COLUMNS;) {
      const landmark = furthest(area, gaps);
      if (column === 0) gaps.fill(Infinity);
      for (const outwards of this.symmetric ? [false] : [false, true]) {
        const costs = measure(landmark, outwards);
        this.store(column++, costs, outwards ? -1 : 1, graph.lowest.value);
        for (const node of area) if (costs[node] < gaps[node]) gaps[node] = costs[node];
      }
    }
  }

  /** Picks the columns that say most about the way between two nodes. */
  aim(start: number, goal: number): void {
    const { table, units, columns, atGoal, factors } = this;
    const bounds = new Float64Array(ACTIVE).fill(-Infinity);
    for (let column = 0; column < COLUMNS; column++) {
      const gap = table[start * COLUMNS + column] - table[goal * COLUMNS + column];
      const factor = this.symmetric && gap < 0 ? -units[column] : units[column];
      let weakest = 0;
      for (let i = 1; i < ACTIVE; i++) if (bounds[i] < bounds[weakest]) weakest = i;
      if (gap * factor <= bounds[weakest]) continue;
      bounds[weakest] = gap * factor;
      columns[weakest] = column;
      atGoal[weakest] = table[goal * COLUMNS + column];
      factors[weakest] = factor;
    }
  }

  /** The cost from a node to the goal is at least this. */
  bound(node: number): number {
    const { table, columns, atGoal, factors } = this;
    const row = node * COLUMNS;
    let best = 0;
    for (let i = 0; i < ACTIVE; i++) {
      const bound = (table[row + columns[i]] - atGoal[i]) * factors[i];
      if (bound > best) best = bound;
    }
    return best;
  }

  private store(column: number, costs: Float64Array, sign: number, lowest: number): void {
    const { table } = this;
    let longest = lowest;
    for (let node = 0; node < costs.length; node++)
      if (costs[node] > longest && costs[node] < Infinity) longest = costs[node];
    // A power of two, which keeps whole prices exact.
    const unit = 2 ** Math.max(-1022, Math.ceil(Math.log2(longest / FAR)));
    let exact = true;
    for (let node = 0; node < costs.length; node++) {
      const units = Math.min(FAR, costs[node] / unit);
      exact &&= (units | 0) === units;
      table[node * COLUMNS + column] = sign * (units | 0);
    }
    // Rounding can add one unit to a step. This takes as much off the cheapest step, and more off any other.
    this.units[column] = exact ? unit : unit * (lowest / (lowest + unit));
  }
}

function furthest(area: readonly number[], gaps: Float64Array): number {
  let best = area[0];
  for (const node of area) if (gaps[node] > gaps[best] && gaps[node] < Infinity) best = node;
  return best;
}
