// Sizes given to these functions must already have been checked.
import { Backlog, MOST_AT_ONCE } from "../backlog.js";
import { Grid } from "./grid.js";
import {
  BRANCH_BITS,
  BRANCH_SIZE,
  CHUNK_BITS,
  CHUNK_MASK,
  CHUNK_SIZE,
  type Node,
  rootShift,
} from "./tree.js";

/**
 * Makes the tree from its chunks, in order. With `uniform`, all full nodes of one level would be equal, so the first
 * serves for them all.
 */
export function assemble<A>(
  width: number,
  height: number,
  chunk: (start: number, length: number) => Node,
  uniform = false,
): Grid<A> {
  const count = width * height;
  const full: (Node | undefined)[] = [];

  function child(shift: number, start: number): Node {
    const length = Math.min(1 << shift, count - start);
    const shared = uniform && length === 1 << shift;
    const made = shared && full[shift];
    if (made) return made;
    const node = shift > CHUNK_BITS ? branch(shift - BRANCH_BITS, start) : chunk(start, length);
    if (shared) full[shift] = node;
    return node;
  }

  function branch(shift: number, start: number): Node {
    const node: Node = new Array(Math.min(BRANCH_SIZE, Math.ceil((count - start) / (1 << shift))));
    for (let i = 0; i < node.length; i++) node[i] = child(shift, start + (i << shift));
    return node;
  }

  const shift = rootShift(count);
  // `| 0` turns -0 into 0.
  return new Grid(width | 0, height | 0, shift, branch(shift, 0));
}

/** One value throughout, in O(log n) time and memory. */
export function filled<A>(width: number, height: number, value: A): Grid<A> {
  return assemble(width, height, (_, length) => new Array<A>(length).fill(value), true);
}

/** Calls `f` for each cell, in row-major order. */
export function generate<A>(width: number, height: number, f: (x: number, y: number) => A): Grid<A> {
  return assemble(width, height, (start, length) => {
    const chunk: Node = new Array(length);
    let x = start % width;
    let y = (start / width) | 0;
    for (let i = 0; i < length; i++) {
      chunk[i] = f(x, y);
      if (++x === width) {
        x = 0;
        y++;
      }
    }
    return chunk;
  });
}

/** Copies row-major cells. */
export function fromArray<A>(width: number, height: number, cells: ArrayLike<A>): Grid<A> {
  return assemble(width, height, (start, length) => {
    const chunk: Node = new Array(length);
    for (let i = 0; i < length; i++) chunk[i] = cells[start + i];
    return chunk;
  });
}

/**
 * Copies rows that lie `stride` apart, from `offset` on. It has a loop of its own so that the engine sees nothing but
 * numbers there, and keeps them unboxed.
 */
export function fromNumbers(
  width: number,
  height: number,
  cells: Float64Array | Int32Array,
  offset: number,
  stride: number,
): Grid<number> {
  let rowStart = offset;
  let column = 0;
  return assemble(width, height, (_, length) => {
    const chunk = new Array<number>(length);
    for (let i = 0; i < length;) {
      const from = rowStart + column - i;
      const end = Math.min(length, i + width - column);
      column += end - i;
      for (; i < end; i++) chunk[i] = cells[from + i];
      if (column === width) {
        column = 0;
        rowStart += stride;
      }
    }
    return chunk;
  });
}

/** Takes row-major cells one at a time, for when their number is not known beforehand. */
export class Collector<A> {
  count = 0;
  private readonly chunks: Node[] = [];
  private readonly later = new Backlog<A>();
  private last: Node = [];

  add(value: A): void {
    if (this.count < MOST_AT_ONCE) this.store(this.count, value);
    else this.later.add(value);
    this.count++;
  }

  private store(index: number, value: A): void {
    const slot = index & CHUNK_MASK;
    if (slot === 0) this.chunks.push((this.last = new Array(CHUNK_SIZE)));
    this.last[slot] = value;
  }

  finish(width: number, height: number): Grid<A> {
    for (let i = 0; i < this.later.length; i++) this.store(MOST_AT_ONCE + i, this.later.at(i));
    return assemble(width, height, (start, length) => {
      const chunk = this.chunks[start >> CHUNK_BITS];
      return length < CHUNK_SIZE ? chunk.slice(0, length) : chunk;
    });
  }
}
