import type { Grid } from "./grid.js";
import { BRANCH_BITS, CHUNK_BITS, CHUNK_SIZE, type Node, chunkAt, same } from "./tree.js";

/** Visits the cells in row-major order, until `visit` returns `true`. Gives that cell's number, or else -1. */
export function scan<A>(grid: Grid<A>, visit: (value: A, index: number) => unknown): number {
  const count = grid.width * grid.height;
  for (let start = 0; start < count; start += CHUNK_SIZE) {
    const chunk = chunkAt(grid.root, grid.shift, start);
    for (let i = 0; i < chunk.length; i++) if (visit(chunk[i] as A, start + i) === true) return start + i;
  }
  return -1;
}

/** Visits every cell in row-major order, with its position. */
export function visitCells<A>(
  { width, height, root, shift }: Grid<A>,
  visit: (x: number, y: number, value: A) => void,
): void {
  let x = 0;
  let y = 0;
  for (let start = 0; start < width * height; start += CHUNK_SIZE) {
    const chunk = chunkAt(root, shift, start) as A[];
    for (let i = 0, { length } = chunk; i < length; i++) {
      visit(x, y, chunk[i]);
      if (++x === width) {
        x = 0;
        y++;
      }
    }
  }
}

/**
 * Fills a typed array of the grid's length. Gives the number of the first cell that it cannot hold, or else -1. `holds`
 * is asked about the numbers that are not finite.
 */
export function copyNumbers(
  { root, shift }: Grid<unknown>,
  target: ArrayLike<number | bigint>,
  holds: (value: number) => boolean,
): number {
  const big = typeof target[0] === "bigint";
  for (let start = 0, count = target.length; start < count; start += CHUNK_SIZE) {
    const chunk = chunkAt(root, shift, start);
    for (let i = 0, { length } = chunk; i < length; i++) {
      const value = chunk[i];
      const fits = big
        ? typeof value === "bigint"
        : typeof value === "number" && (Number.isFinite(value) || holds(value));
      if (!fits) return start + i;
      (target as unknown as unknown[])[start + i] = value;
    }
  }
  return -1;
}

type Visit<A, B> = (a: A, b: B, index: number) => unknown;

function scanChunks(a: Node, b: Node, start: number, visit: Visit<never, never>): boolean {
  for (let i = 0; i < a.length; i++) {
    if (!same(a[i], b[i]) && visit(a[i] as never, b[i] as never, start + i) === true) return true;
  }
  return false;
}

function scanBranches(a: Node, b: Node, shift: number, start: number, visit: Visit<never, never>): boolean {
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i]) continue;
    const at = start + (i << shift);
    const stopped =
      shift > CHUNK_BITS
        ? scanBranches(a[i] as Node, b[i] as Node, shift - BRANCH_BITS, at, visit)
        : scanChunks(a[i] as Node, b[i] as Node, at, visit);
    if (stopped) return true;
  }
  return false;
}

/**
 * Visits the cells in which two grids of one size differ by `Object.is`, in row-major order, passing over what they
 * share. Stops when `visit` returns `true`, and tells whether it did.
 */
export function scanChanges<A, B>(a: Grid<A>, b: Grid<B>, visit: Visit<A, B>): boolean {
  return scanBranches(a.root, b.root, a.shift, 0, visit);
}
