// The `stepCost` rule. This is the only code that calls it.
import { describe } from "../../../internal/describe.js";
import { type Grid, read } from "../../../internal/storage/grid.js";
import { COMPASS, DX, DY, first } from "../../directions.js";
import type { Changes } from "../graph/changes.js";
import type { Graph } from "../graph/graph.js";
import { usualCost } from "../graph/steps.js";
import type { PathOptions } from "../types.js";

/** One version of the map, and the price of each position on it. */
export interface Priced {
  readonly grid: Grid<unknown>;
  readonly prices: Float64Array;
}

export class StepCosts {
  /** `costs` is the graph's array of step costs. */
  constructor(
    private readonly graph: Graph,
    readonly costs: Float64Array,
    private readonly callback: NonNullable<PathOptions<unknown>["stepCost"]>,
  ) {}

  /** Asks about the steps from a position, and writes eight costs from `at` on. A step into a wall gets `Infinity`. */
  ask(caller: string, { grid, prices }: Priced, node: number, into: Float64Array, at: number): void {
    const { callback } = this;
    const { layout, lengths } = this.graph;
    const x = layout.x(node);
    const y = layout.y(node);
    const from = read(grid, y * grid.width + x);
    for (let d = 0; d < 8; d++) into[at + d] = Infinity;
    for (let left = layout.directions(node); left !== 0; left &= left - 1) {
      const d = first(left);
      const next = layout.nodeAround(x + DX[d], y + DY[d]);
      if (next < 0 || prices[next] === Infinity) continue;
      const direction = COMPASS[layout.heading(x, y, d)];
      const cost: unknown = callback(
        from,
        read(grid, layout.index(next)),
        direction,
        usualCost(prices[next], lengths[d]),
      );
      if (!(typeof cost === "number" && cost > 0)) {
        throw new (typeof cost === "number" ? RangeError : TypeError)(
          `Matrix.${caller}: the stepCost from cell (${x}, ${y}), ${describe(from)}, to the ${direction} is ${describe(cost)}; it must be above 0, or Infinity to forbid the step`,
        );
      }
      into[at + d] = cost;
    }
  }

  /** Gives a position the costs that {@link ask} wrote. */
  set(node: number, answers: Float64Array, at: number, changes: Changes): void {
    const { costs } = this;
    let isEased = false;
    for (let d = 0; d < 8; d++) {
      isEased ||= answers[at + d] < costs[8 * node + d];
      costs[8 * node + d] = answers[at + d];
    }
    if (isEased) changes.ease(node);
  }

  /** Works out what follows from a position's costs. The graph must have its prices, and the steps that `canStep` refuses. */
  derive(node: number): void {
    const { graph, costs } = this;
    const { layout, prices, lengths, forbidden, irregular } = graph;
    let refused = 0;
    let unusual = 0;
    let rate = prices[node];
    for (let left = layout.directions(node); left !== 0; left &= left - 1) {
      const d = first(left);
      const cost = costs[8 * node + d];
      const usual = usualCost(prices[layout.next(node, d)], lengths[d]);
      if (cost === usual) continue;
      unusual |= 1 << d;
      if (cost === Infinity) refused |= 1 << d;
      // A little less, so that the rate times the length cannot round up past the cost.
      if (cost < usual)
        rate = Math.min(rate, lengths[d] === 1 ? cost : (cost / lengths[d]) * (1 - 2 * Number.EPSILON));
    }
    if (forbidden && irregular) irregular[node] = (forbidden[node] |= refused) | unusual;
    // A step out of a wall is only asked about when a query starts there, so it must leave no trace in the lowest price.
    graph.rates[node] = graph.isOpen(node) ? rate : Infinity;
  }
}
