import { assemble } from "./build.js";
import type { Grid } from "./grid.js";
import { CHUNK_BITS, CHUNK_MASK, CHUNK_SIZE, type Node, chunkAt } from "./tree.js";

/** Makes a grid from cells that come in row-major order, one at a time or in runs. */
export class Collector<A> {
  count = 0;
  private readonly chunks: Node[] = [];
  private last: Node = [];

  add(value: A): void {
    const slot = this.count++ & CHUNK_MASK;
    if (slot === 0) this.chunks.push((this.last = new Array(CHUNK_SIZE)));
    this.last[slot] = value;
  }

  /** Adds the cells of a grid that are numbered `from` up to `to`. A chunk that stays whole is shared. */
  copy({ root, shift }: Grid<A>, from: number, to: number): void {
    while (from < to) {
      const source = chunkAt(root, shift, from);
      const first = from & CHUNK_MASK;
      const length = Math.min(CHUNK_SIZE - first, to - from) | 0;
      if (length === CHUNK_SIZE && (this.count & CHUNK_MASK) === 0) this.chunks.push(source);
      else {
        let { last } = this;
        for (let i = 0, slot = this.count & CHUNK_MASK; i < length; i++, slot = (slot + 1) & CHUNK_MASK) {
          if (slot === 0) this.chunks.push((this.last = last = new Array(CHUNK_SIZE)));
          last[slot] = source[first + i];
        }
      }
      this.count += length;
      from += length;
    }
  }

  /** The grid, which shares with `original` every branch that holds the same chunks. */
  finish(width: number, height: number, original?: Grid<A>): Grid<A> {
    const chunk = (start: number, length: number): Node => {
      const full = this.chunks[start >> CHUNK_BITS];
      return length < CHUNK_SIZE ? full.slice(0, length) : full;
    };
    return assemble(width, height, chunk, original);
  }
}
