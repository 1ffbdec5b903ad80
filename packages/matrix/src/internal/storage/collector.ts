import { assemble, reassemble } from "./build.js";
import type { Grid } from "./grid.js";
import { CHUNK_BITS, CHUNK_MASK, CHUNK_SIZE, type Node, chunkAt } from "./tree.js";

/** Makes a grid from cells that come in row-major order, one at a time or in runs. */
export class Collector<A> {
  count = 0;
  /** The first `kept` cells are the whole chunks that `head` starts with. They are not listed in `chunks`. */
  private head: Grid<A> | undefined;
  private kept = 0;
  private readonly chunks: Node[] = [];
  private last: Node = [];

  add(value: A): void {
    const slot = this.count++ & CHUNK_MASK;
    if (slot === 0) this.chunks.push((this.last = new Array(CHUNK_SIZE)));
    this.last[slot] = value;
  }

  /** Adds the cells of a grid that are numbered `from` up to `to`. A chunk that stays whole is shared. */
  copy(grid: Grid<A>, from: number, to: number): void {
    if (this.count === 0 && from === 0) {
      this.head = grid;
      this.count = this.kept = from = to & ~CHUNK_MASK;
    }
    const { root, shift } = grid;
    let { count, last } = this;
    for (let index = from | 0, end = to | 0; index < end;) {
      const source = chunkAt(root, shift, index);
      let at = index & CHUNK_MASK;
      const stop = Math.min(CHUNK_SIZE, at + end - index);
      let slot = count & CHUNK_MASK;
      index += stop - at;
      count += stop - at;
      if (stop - at === CHUNK_SIZE && slot === 0) {
        this.chunks.push(source);
        continue;
      }
      if (slot > 0) while (at < stop && slot < CHUNK_SIZE) last[slot++] = source[at++];
      if (at === stop) continue;
      this.chunks.push((last = new Array(CHUNK_SIZE)));
      for (slot = 0; at < stop;) last[slot++] = source[at++];
    }
    this.count = count;
    this.last = last;
  }

  /** The grid, which shares with `original` every branch that holds the same chunks. */
  finish(width: number, height: number, original?: Grid<A>): Grid<A> {
    const { head, kept } = this;
    const chunk = (start: number, length: number): Node => {
      if (head && start < kept) return chunkAt(head.root, head.shift, start);
      const full = this.chunks[(start - kept) >> CHUNK_BITS];
      return length < CHUNK_SIZE ? full.slice(0, length) : full;
    };
    if (!original) return assemble(width, height, chunk);
    return reassemble(width, height, chunk, original, head === original ? kept : 0);
  }
}
