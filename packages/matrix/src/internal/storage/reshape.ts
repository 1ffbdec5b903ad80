// New grids from the cells of another. Sizes given to these functions must already have been checked.
import { assemble } from "./build.js";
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
  const { root, shift, width: columns, height: rows } = grid;
  if (left === 0 && top === 0 && width === columns && height === rows) return grid;
  // Further out, a window is just as empty; and this keeps the arithmetic in small integers.
  const first = Math.max(-width, Math.min(left, columns)) | 0;
  const last = (first + width) | 0;
  let x = first;
  let y = Math.max(-height, Math.min(top, rows)) | 0;
  return assemble(width, height, (_, length) => {
    const chunk: Node = new Array(length);
    for (let i = 0; i < length;) {
      let run = Math.min(length - i, last - x);
      if (y < 0 || y >= rows || x < 0 || x >= columns) {
        if (x < 0) run = Math.min(run, -x);
        for (const end = i + run; i < end; i++) chunk[i] = fill;
      } else {
        const index = y * columns + x;
        const source = chunkAt(root, shift, index);
        let from = index & CHUNK_MASK;
        run = Math.min(run, columns - x, CHUNK_SIZE - from);
        for (const end = i + run; i < end; i++) chunk[i] = source[from++];
      }
      x += run;
      if (x === last) {
        x = first;
        y++;
      }
    }
    return chunk;
  });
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
