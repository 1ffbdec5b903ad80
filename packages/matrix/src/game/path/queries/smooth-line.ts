// A straight line at any angle. It works on positions, where even a large mover is a square of one cell.
import { direction } from "../../directions.js";
import type { Graph } from "../graph/graph.js";

/**
 * What it costs to slide from one position to another: the length of the line times the price under the mover's centre.
 * It is `Infinity` if any part of the mover would overlap a wall, or cross a border whose step is refused
 * or does not cost the usual.
 */
export function linePrice({ layout, prices, irregular }: Graph, from: number, to: number): number {
  const dx = layout.x(to) - layout.x(from);
  const dy = layout.y(to) - layout.y(from);
  if (dx === 0 && dy === 0) return 0;
  // Turned and mirrored, every line goes `long` columns forwards and `short` rows sideways.
  const long = Math.max(Math.abs(dx), Math.abs(dy));
  const short = Math.min(Math.abs(dx), Math.abs(dy));
  const alongX = direction(dx < 0 ? -1 : 1, 0);
  const alongY = direction(0, dy < 0 ? -1 : 1);
  const forwards = long === Math.abs(dx) ? alongX : alongY;
  const sideways = forwards === alongX ? alongY : alongX;
  const slanted = direction(dx < 0 ? -1 : 1, dy < 0 ? -1 : 1);
  const nextColumn = layout.offsets[forwards];
  const nextRow = layout.offsets[sideways];

  let sum = 0;
  let centreRow = 0;
  for (let column = 0, base = from; column <= long; column++, base += nextColumn) {
    // The square overlaps this column from the moment that it leaves the one before, until it reaches the one after.
    const firstRow = Math.floor((Math.max(column - 1, 0) * short) / long);
    const lastRow = Math.ceil((Math.min(column + 1, long) * short) / long);
    for (let row = firstRow; row <= lastRow; row++) {
      const node = base + row * nextRow;
      if (prices[node] === Infinity) return Infinity;
      if (irregular === undefined) continue;
      if (row < lastRow && irregular[node] & (1 << sideways)) return Infinity;
      const goesOn = column < long && (row + 1) * long > column * short;
      if (goesOn && irregular[node] & (1 << forwards)) return Infinity;
    }

    // The centre changes row at most once in a column.
    const node = base + centreRow * nextRow;
    const enters = Math.max(column - 0.5, 0);
    const leaves = Math.min(column + 0.5, long);
    const changesRow = ((centreRow + 0.5) * long) / short;
    sum += (Math.min(changesRow, leaves) - enters) * prices[node];
    if (changesRow > leaves) continue;
    if (changesRow === leaves && irregular !== undefined && irregular[node] & (1 << slanted)) return Infinity;
    sum += (leaves - changesRow) * prices[node + nextRow];
    centreRow++;
  }
  return (sum * Math.sqrt(long * long + short * short)) / long;
}
