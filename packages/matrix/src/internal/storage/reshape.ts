// New grids from the cells of another. Sizes given to these functions must already have been checked.
import { assemble, filled } from "./build.js";
import { Collector } from "./collector.js";
import type { Grid } from "./grid.js";
import { CHUNK_BITS, CHUNK_MASK, CHUNK_SIZE, type Node, chunkAt } from "./tree.js";

/** The rectangle whose top left corner is at (`left`, `top`), with `fill` wherever it is outside the grid. */
export function windowOf<A>(
  grid: Grid<A>,
  left: number,
  top: number,
  width: number,
  height: number,
  fill?: A,
): Grid<A> {
  const { width: columns, height: rows } = grid;
  if (left === 0 && top === 0 && width === columns && height === rows) return grid;
  const [x0, x1] = [Math.max(0, left), Math.min(columns, left + width)];
  const [y0, y1] = [Math.max(0, top), Math.min(rows, top + height)];
  if (x0 >= x1 || y0 >= y1) return filled(width, height, fill as A);
  const cells = new Collector<A>();
  let blank: Grid<A> | undefined;
  const fillUpTo = (end: number): void => {
    if (cells.count < end) cells.copy((blank ??= filled(width, height, fill as A)), cells.count, end);
  };
  // Whole rows follow each other in both grids, and so are one run.
  const step = left === 0 && width === columns ? y1 - y0 : 1;
  for (let y = y0; y < y1; y += step) {
    fillUpTo((y - top) * width + x0 - left);
    cells.copy(grid, y * columns + x0, (y + step - 1) * columns + x1);
  }
  fillUpTo(width * height);
  return cells.finish(width, height, grid);
}

/** The grid with `count` rows taken out at `y`, and the rows of `added` put in their place. */
export function spliceRows<A>(grid: Grid<A>, y: number, count: number, added?: Grid<A>): Grid<A> {
  const { width, height } = grid;
  const more = added?.height ?? 0;
  if (count === 0 && more === 0) return grid;
  const cells = new Collector<A>();
  cells.copy(grid, 0, y * width);
  if (added) cells.copy(added, 0, more * width);
  cells.copy(grid, (y + count) * width, height * width);
  return cells.finish(width, height - count + more, grid);
}

/** {@link spliceRows} for columns. */
export function spliceCols<A>(grid: Grid<A>, x: number, count: number, added?: Grid<A>): Grid<A> {
  const { width, height } = grid;
  const more = added?.width ?? 0;
  if (count === 0 && more === 0) return grid;
  const cells = new Collector<A>();
  for (let y = 0; y < height; y++) {
    cells.copy(grid, y * width, y * width + x);
    if (added) cells.copy(added, y * more, (y + 1) * more);
    cells.copy(grid, y * width + x + count, (y + 1) * width);
  }
  return cells.finish(width - count + more, height, grid);
}

/** The rows at these positions. */
export function pickRows<A>(grid: Grid<A>, chosen: readonly number[]): Grid<A> {
  const { width } = grid;
  const cells = new Collector<A>();
  for (const y of chosen) cells.copy(grid, y * width, (y + 1) * width);
  return cells.finish(width, chosen.length, grid);
}

/** The grid that starts at the cell (`left`, `top`), and goes on round the edges. */
export function startingAt<A>(grid: Grid<A>, left: number, top: number): Grid<A> {
  const { width, height } = grid;
  if (left === 0 && top === 0) return grid;
  const cells = new Collector<A>();
  for (let y = 0; y < height; y++) {
    const row = ((top + y) % height) * width;
    cells.copy(grid, row + left, row + width);
    cells.copy(grid, row, row + left);
  }
  return cells.finish(width, height);
}

/** One of the ways to turn or mirror a grid. `swap` makes rows of its columns; the flips apply to the result. */
export interface Orientation {
  readonly swap?: boolean;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
}

export function reorient<A>(grid: Grid<A>, { swap, flipX, flipY }: Orientation): Grid<A> {
  const [width, height] = swap ? [grid.height, grid.width] : [grid.width, grid.height];
  const [across, down] = swap ? [grid.width, 1] : [1, grid.width];
  const corner = (flipX ? (width - 1) * across : 0) + (flipY ? (height - 1) * down : 0);
  const stepX = (flipX ? -across : across) | 0;
  const stepY = (flipY ? -down : down) | 0;
  // Reads jump from chunk to chunk, so a list of them saves going down the tree for each.
  const sources: Node[] = [];
  for (let start = 0; start < width * height; start += CHUNK_SIZE)
    sources.push(chunkAt(grid.root, grid.shift, start));

  return assemble(width, height, (start, length) => {
    const chunk: Node = new Array(length);
    let x = start % width;
    let y = (start / width) | 0;
    for (let i = 0; i < length; x = 0, y++) {
      let from = (corner + x * stepX + y * stepY) | 0;
      for (const end = Math.min(length, i + width - x); i < end; i++, from += stepX)
        chunk[i] = sources[from >> CHUNK_BITS][from & CHUNK_MASK];
    }
    return chunk;
  });
}
