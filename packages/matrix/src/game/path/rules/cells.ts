// The `cost` and `canStep` rules. This is the only code that calls them.
import { describe } from "../../../internal/describe.js";
import { type Grid, read } from "../../../internal/storage/grid.js";
import { same } from "../../../internal/storage/tree.js";
import { scan } from "../../../internal/storage/walk.js";
import { COMPASS, DX, DY, first, opposite } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import type { Mover } from "../options.js";

/** What the mover's callbacks say of each cell of a map, by node. */
export class Cells {
  private readonly answers = new Array<{ from: unknown; to: unknown; allowed: boolean } | undefined>(64);

  /** `prices` must hold the ring of walls. `forbidden` gets the steps that `canStep` refuses between open cells. */
  constructor(
    caller: string,
    public grid: Grid<unknown>,
    private readonly mover: Mover,
    readonly layout: Layout,
    readonly prices: Float64Array,
    readonly forbidden: Uint8Array | undefined,
  ) {
    const { width } = layout;
    const { cost } = mover;
    let rowEnd = width;
    let shift = layout.node(0, 0);
    scan(grid, (value, index) => {
      if (index === rowEnd) {
        rowEnd += width;
        shift += layout.stride - width;
      }
      const price = cost(value);
      prices[index + shift] = isPrice(price) ? price : this.refuse(caller, index, value, price);
    });
    if (forbidden === undefined || mover.canStep === undefined) return;
    for (let cell = 0; cell < prices.length; cell++)
      if (prices[cell] !== Infinity) forbidden[cell] = this.refusals(cell);
  }

  /** The directions in which `canStep` refuses a step from a cell to an open neighbour; or, `inwards`, the step back. */
  refusals(cell: number, grid = this.grid, inwards = false): number {
    const { layout } = this;
    if (this.mover.canStep === undefined) return 0;
    const x = layout.x(cell);
    const y = layout.y(cell);
    const here = read(grid, y * grid.width + x);
    let refused = 0;
    for (let left = layout.directions(cell); left !== 0; left &= left - 1) {
      const d = first(left);
      const other = layout.nodeAround(x + DX[d], y + DY[d]);
      if (other < 0) continue;
      if ((grid === this.grid ? this.prices[other] : this.priceIn(grid, other)) === Infinity) continue;
      const there = read(grid, layout.index(other));
      const heading = layout.heading(x, y, d);
      const allowed = inwards
        ? this.allows(there, here, opposite(d), opposite(heading))
        : this.allows(here, there, d, heading);
      if (!allowed) refused |= 1 << d;
    }
    return refused;
  }

  /** Neighbouring cells mostly ask the same, so the last answer in each direction is kept. */
  private allows(from: unknown, to: unknown, d: number, heading: number): boolean {
    const last = this.answers[8 * heading + d];
    if (last !== undefined && same(last.from, from) && same(last.to, to)) return last.allowed;
    const { canStep } = this.mover;
    const allowed = Boolean(canStep?.(from, to, DX[d], DY[d], COMPASS[heading]));
    this.answers[8 * heading + d] = { from, to, allowed };
    return allowed;
  }

  /** The price of a cell in another version of the map. */
  priceIn(grid: Grid<unknown>, cell: number): number {
    const { cost } = this.mover;
    const index = this.layout.index(cell);
    const value = read(grid, index);
    const price = cost(value);
    return isPrice(price) ? price : this.refuse("sync", index, value, price);
  }

  private refuse(caller: string, index: number, value: unknown, price: unknown): never {
    const { width } = this.layout;
    throw new (typeof price === "number" ? RangeError : TypeError)(
      `Matrix.${caller}: the cost of cell (${index % width}, ${(index / width) | 0}), ${describe(value)}, is ${describe(price)}; it must be above 0, or Infinity for a wall`,
    );
  }
}

function isPrice(price: unknown): boolean {
  return typeof price === "number" && price > 0;
}
