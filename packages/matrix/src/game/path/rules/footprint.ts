// The `size` rule. A *cell* is one square of the map; a *position* is where the mover is, and covers size×size cells.
import type { Layout, Patch } from "../graph/layout.js";

export class Footprint {
  /** The mover's size, cut down to what makes a difference on this map. */
  readonly columns: number;
  readonly rows: number;
  /** How many cells the mover covers. */
  readonly area: number;
  /** The longer of its sides. */
  readonly span: number;

  constructor(
    private readonly layout: Layout,
    size: number,
  ) {
    this.columns = Math.min(size, layout.width + (layout.adjacency.wrapX ? 0 : 1));
    this.rows = Math.min(size, layout.height + (layout.adjacency.wrapY ? 0 : 1));
    this.area = this.columns * this.rows;
    this.span = Math.max(this.columns, this.rows);
  }

  /** Whether all the cells of a position are inside. */
  fits(position: number): boolean {
    const { layout, columns, rows } = this;
    return (
      position >= 0 && layout.nodeAround(layout.x(position) + columns - 1, layout.y(position) + rows - 1) >= 0
    );
  }

  /** Visits the cells that a position covers; or none, if some are outside. */
  eachCellUnder(position: number, visit: (cell: number) => void): void {
    if (!this.fits(position)) return;
    const { layout, columns, rows } = this;
    if (this.area === 1) visit(position);
    else
      this.eachIn({ left: layout.x(position), top: layout.y(position), width: columns, height: rows }, visit);
  }

  /** The positions that cover a cell. */
  over(cell: number): Patch {
    const { layout, columns, rows } = this;
    return {
      left: layout.x(cell) - columns + 1,
      top: layout.y(cell) - rows + 1,
      width: columns,
      height: rows,
    };
  }

  /** Visits the positions that cover any of some cells. It may visit one more than once. */
  eachPositionOver(cells: readonly number[], visit: (position: number) => void): void {
    const { layout } = this;
    if (this.area === 1) {
      for (const cell of cells) visit(cell);
      return;
    }
    // From left to right, so that each run can start where the last in its row ended, and little is visited twice.
    const doneInRow = new Int32Array(2 * layout.height);
    for (const cell of [...cells].sort((a, b) => layout.x(a) - layout.x(b))) {
      const patch = this.over(cell);
      layout.eachRun(patch, (node, count, column) => {
        // What lies past a joined edge is counted as a row of its own.
        const row = 2 * layout.y(node) + (patch.left + column < 0 ? 1 : 0);
        const end = node + count;
        for (let position = Math.max(node, doneInRow[row]); position < end; position++) visit(position);
        doneInRow[row] = end;
      });
    }
  }

  /** Visits the positions of a patch, each with the greatest value of its cells. A cell outside has `Infinity`. */
  greatest(values: Float64Array, patch: Patch, visit: (position: number, value: number) => void): void {
    this.slide(values, Infinity, keepGreater, patch, visit);
  }

  /** The same for sets of directions, each with the union of its cells' sets. */
  union(sets: Uint8Array, patch: Patch, visit: (position: number, set: number) => void): void {
    this.slide(sets, 0, keepBoth, patch, visit);
  }

  /**
   * Each entry starts as one cell's value. Merging it with the entry one further on makes it stand for two cells, then
   * merging with the entry two further on for four, and so on. The time thus grows only with the size's logarithm.
   */
  private slide(
    values: Float64Array | Uint8Array,
    outside: number,
    merge: (entries: Float64Array, offset: number) => void,
    patch: Patch,
    visit: (position: number, value: number) => void,
  ): void {
    const { layout, columns, rows } = this;
    const { left, top } = patch;
    const [width, height] = [patch.width + columns - 1, patch.height + rows - 1];
    const entries = new Float64Array(width * height).fill(outside);
    layout.eachRun({ left, top, width, height }, (cell, count, column, row) => {
      for (let i = 0; i < count; i++) entries[row * width + column + i] = values[cell + i];
    });
    for (let span = 1; span < columns; span *= 2) merge(entries, Math.min(span, columns - span));
    for (let span = 1; span < rows; span *= 2) merge(entries, Math.min(span, rows - span) * width);
    layout.eachRun(patch, (position, count, column, row) => {
      for (let i = 0; i < count; i++) visit(position + i, entries[row * width + column + i]);
    });
  }

  eachIn(patch: Patch, visit: (node: number) => void): void {
    this.layout.eachRun(patch, (node, count) => {
      for (let i = 0; i < count; i++) visit(node + i);
    });
  }
}

function keepGreater(entries: Float64Array, offset: number): void {
  for (let i = 0, end = entries.length - offset; i < end; i++)
    if (entries[i + offset] > entries[i]) entries[i] = entries[i + offset];
}

function keepBoth(entries: Float64Array, offset: number): void {
  for (let i = 0, end = entries.length - offset; i < end; i++) entries[i] |= entries[i + offset];
}
