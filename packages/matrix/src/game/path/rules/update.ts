// The cells that differ in a new version of the map, and what `cost` and `canStep` say of them.
import type { Grid } from "../../../internal/storage/grid.js";
import { scanChanges } from "../../../internal/storage/walk.js";
import { opposite } from "../../directions.js";
import type { Cells } from "./cells.js";

export interface Update {
  readonly grid: Grid<unknown>;
  readonly cells: Int32Array;
  readonly prices: Float64Array;
  /** Two for each cell: the steps out of it that are refused, and the steps into it. */
  readonly refused: Uint8Array;
}

/** Asks about a new version of the map, of the same size. Nothing changes until {@link applyUpdate}. */
export function askCells(source: Cells, next: Grid<unknown>): Update {
  const { layout, forbidden } = source;
  // Counted first, so that however many cells have changed, they go in typed arrays.
  let count = 0;
  scanChanges(source.grid, next, () => count++);
  const cells = new Int32Array(count);
  const newPrices = new Float64Array(count);
  const refused = new Uint8Array(forbidden === undefined ? 0 : 2 * count);
  let i = 0;
  scanChanges(source.grid, next, (_old, _value, index) => {
    const cell = (cells[i] = layout.node(index % layout.width, (index / layout.width) | 0));
    newPrices[i] = source.priceIn(next, cell);
    if (forbidden !== undefined && newPrices[i] !== Infinity) {
      refused[2 * i] = source.refusals(cell, next);
      refused[2 * i + 1] = source.refusals(cell, next, true);
    }
    i++;
  });
  return { grid: next, cells, prices: newPrices, refused };
}

/** Runs `look` while `source` has the prices of an update. It must call no user's code. */
export function withPricesOf(source: Cells, { cells, prices: newPrices }: Update, look: () => void): void {
  const { prices } = source;
  const old = Float64Array.from(cells, (cell) => prices[cell]);
  cells.forEach((cell, i) => (prices[cell] = newPrices[i]));
  try {
    look();
  } finally {
    cells.forEach((cell, i) => (prices[cell] = old[i]));
  }
}

export function applyUpdate(source: Cells, { grid, cells, prices: newPrices, refused }: Update): void {
  const { layout, prices, forbidden } = source;
  source.grid = grid;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    prices[cell] = newPrices[i];
    if (forbidden === undefined) continue;
    forbidden[cell] = refused[2 * i];
    for (let d = 0; d < 8; d++) {
      const other = layout.next(cell, d);
      const back = 1 << opposite(d);
      forbidden[other] = refused[2 * i + 1] & (1 << d) ? forbidden[other] | back : forbidden[other] & ~back;
    }
  }
}
