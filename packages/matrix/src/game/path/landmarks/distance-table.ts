// The table of distances to landmarks, or from them.
//
// A column need not hold true distances. It gives true bounds as long as it is *consistent*: no node's entry exceeds
// its neighbour's by more than the move between them costs. Even so, the distances are kept as true as can be. Giving every
// move a little slack would let small repairs die out, but it breaks ties, and a four-way search of a maze then takes 40% more.
import { first, opposite } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { stepCost } from "../graph/steps.js";
import { BACKWARDS, BOTH_WAYS, FORWARDS } from "../graph/ways.js";
import { COLUMNS } from "../tuning.js";

/** Any greater distance is cut down to this, which only weakens a bound. */
export const FAR = 2 ** 28;

/**
 * Whether one column can serve for both directions. A mover pays for the cell that it enters, so a way and the way back
 * differ. But a *symmetric* column measures from the middle of a cell, as if half of each price were paid on entering and
 * half on leaving. That loses nothing where all steps are of one length, or all cells of one price.
 */
export function isSymmetric(graph: Graph): boolean {
  // The columns outlive edits, so it is not enough that the graph is `twoWay` for now.
  if (graph.forbidden !== undefined || graph.links.possible) return false;
  const lowest = graph.lowest.value;
  const oneLength = graph.fourWay || graph.lengths[0] === 1;
  return oneLength || graph.prices.every((price) => price === lowest || price === Infinity);
}

/** What a symmetric column counts for a step between cells of two prices, and for the step back. */
function symmetricCost(price: number, next: number, length: number): number {
  return 0.5 * price + 0.5 * next + (length - 1) * Math.min(price, next);
}

export class DistanceTable {
  /** By node, then column: whole numbers of units. */
  readonly entries: Int32Array;
  /**
   * Rounding distances down can add a unit to one move. So moves that cost this much or more count as rounded up, and
   * `scale` takes that off again. Cheaper moves count as rounded down, since one unit would be too large a share of them.
   */
  roundsUp = Infinity;
  private readonly perUnit: number;

  /** `unit` is the cost that 1 in the table stands for. */
  constructor(
    private readonly graph: Graph,
    readonly symmetric: boolean,
    readonly unit: number,
  ) {
    this.entries = new Int32Array(graph.layout.nodes * COLUMNS);
    this.perUnit = 1 / unit;
  }

  /** What a difference of 1 in a column is sure to cost. */
  get scale(): number {
    return this.roundsUp === Infinity ? this.unit : this.unit / (1 + this.unit / this.roundsUp);
  }

  /** How a column's distances grow: `FORWARDS` from its landmark, `BACKWARDS` to it, or both. */
  ways(column: number): number {
    return this.symmetric ? BOTH_WAYS : column & 1 ? FORWARDS : BACKWARDS;
  }

  /** The set of this column and the later ones that grow in the same way. */
  alikeFrom(column: number): number {
    return (this.symmetric ? 0xffff : 0x5555) << column;
  }

  /** The most that a move of this cost lets two entries differ by. */
  units(cost: number): number {
    const units = Math.min(FAR, cost * this.perUnit);
    return (cost < this.roundsUp ? units : Math.ceil(units)) | 0;
  }

  /** The {@link units} of the step from a node in direction `d`, which leads to `next`; or, `backwards`, of the step back. */
  step(node: number, d: number, next: number, backwards: boolean): number {
    const { graph } = this;
    if (this.symmetric)
      return this.units(symmetricCost(graph.prices[node], graph.prices[next], graph.lengths[d]));
    return this.units(backwards ? stepCost(graph, next, opposite(d), node) : stepCost(graph, node, d, next));
  }

  /** Visits the moves out of a node, or else into it, each with its {@link units}. A wall has none. */
  eachMove(node: number, into: boolean, visit: (other: number, units: number) => void): void {
    const { graph } = this;
    if (!graph.isOpen(node)) return;
    if (this.symmetric) {
      for (let left = graph.moves[node]; left !== 0; left &= left - 1) {
        const other = graph.layout.next(node, first(left));
        visit(other, this.step(node, first(left), other, into));
      }
    } else graph.eachMove(node, into ? BACKWARDS : FORWARDS, (other, cost) => visit(other, this.units(cost)));
  }

  /** For a symmetric column, `costs` are those of going to the landmark. */
  fill(column: number, costs: Float64Array): void {
    const { entries, perUnit, symmetric } = this;
    const { prices } = this.graph;
    let exact = true;
    for (let node = 0; node < costs.length; node++) {
      const units = Math.min(FAR, (symmetric ? costs[node] + 0.5 * prices[node] : costs[node]) * perUnit);
      exact &&= (units | 0) === units;
      entries[node * COLUMNS + column] = units | 0;
    }
    if (!exact) this.roundsUp = Math.max(this.graph.lowest.value, 1024 * this.unit);
  }
}
