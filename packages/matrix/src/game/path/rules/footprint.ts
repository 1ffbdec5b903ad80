// The `size` rule. A *cell* is one square of the map; a *position* is where the mover is, and covers size×size cells.
import type { PointLike } from "../../../types.js";
import type { Layout } from "../graph/layout.js";
import type { Mover } from "../options.js";

export class Footprint {
  /** The mover's size, cut down to what makes a difference on this map. */
  readonly columns: number;
  readonly rows: number;

  constructor(
    private readonly layout: Layout,
    { size, wrap }: Mover,
  ) {
    this.columns = Math.min(size, layout.width + (wrap ? 0 : 1));
    this.rows = Math.min(size, layout.height + (wrap ? 0 : 1));
  }

  /** The cells that a position covers; or none, if some are outside. */
  cellsUnder(position: number): number[] {
    const { layout, columns, rows } = this;
    const x = layout.x(position);
    const y = layout.y(position);
    const cells: number[] = [];
    if (position < 0 || layout.nodeAround(x + columns - 1, y + rows - 1) < 0) return cells;
    for (let dy = 0; dy < rows; dy++)
      for (let dx = 0; dx < columns; dx++) cells.push(layout.nodeAround(x + dx, y + dy));
    return cells;
  }

  /** Adds to a list the positions that cover a cell, or come within `margin` of it. */
  addPositionsOver(cell: number, positions: number[], margin = 0): void {
    const { layout, columns, rows } = this;
    const x = layout.x(cell);
    const y = layout.y(cell);
    for (let dy = -margin; dy < rows + margin; dy++) {
      for (let dx = -margin; dx < columns + margin; dx++) {
        const position = layout.nodeAround(x - dx, y - dy);
        if (position >= 0) positions.push(position);
      }
    }
  }

  /** Those of `points` that can make a difference to one step from a position. */
  beside(position: number, points: readonly PointLike[]): PointLike[] {
    const { layout, columns, rows } = this;
    const [x, y] = layout.point(position);
    return points.filter(
      (point) =>
        Math.abs(layout.across(x, point[0])) <= columns && Math.abs(layout.down(y, point[1])) <= rows,
    );
  }
}
