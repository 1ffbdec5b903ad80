// New grids of the same shape. Every callback is called once for each cell, in row-major order. A node in which
// nothing changed is shared with the old grid.
import { reassemble } from "./build.js";
import { Grid } from "./grid.js";
import { BRANCH_BITS, CHUNK_BITS, CHUNK_SIZE, type Node, chunkAt, reuseBranch, reuseChunk } from "./tree.js";

function mapChunk(chunk: Node, f: (value: never) => unknown): Node {
  const cells = chunk as never[];
  if (cells.length < CHUNK_SIZE) return cells.map((value) => f(value));
  const mapped: Node = new Array(CHUNK_SIZE);
  // Four at a time, because in so short a loop the looping is a fifth of the work.
  for (let i = 0; i < CHUNK_SIZE; i += 4) {
    mapped[i] = f(cells[i]);
    mapped[i + 1] = f(cells[i + 1]);
    mapped[i + 2] = f(cells[i + 2]);
    mapped[i + 3] = f(cells[i + 3]);
  }
  return mapped;
}

function mapBranch(node: Node, shift: number, f: (value: never) => unknown): Node {
  const mapped: Node = new Array(node.length);
  for (let i = 0; i < node.length; i++) {
    const child = node[i] as Node;
    mapped[i] =
      shift > CHUNK_BITS ? mapBranch(child, shift - BRANCH_BITS, f) : reuseChunk(child, mapChunk(child, f));
  }
  return reuseBranch(node, mapped);
}

export function mapCells<A, B>(grid: Grid<A>, f: (value: A) => B): Grid<B> {
  const { width, height, shift, root } = grid;
  const mapped = mapBranch(root, shift, f);
  return mapped === root ? (grid as Grid<unknown> as Grid<B>) : new Grid(width, height, shift, mapped);
}

export function mapWithPositions<A, B>(grid: Grid<A>, f: (x: number, y: number, value: A) => B): Grid<B> {
  const { width, height, root, shift } = grid;
  return reassemble(
    width,
    height,
    (start, length) => {
      const source = chunkAt(root, shift, start) as A[];
      const chunk: Node = new Array(length);
      let x = start % width;
      let y = (start / width) | 0;
      for (let i = 0; i < length; i++) {
        chunk[i] = f(x, y, source[i]);
        if (++x === width) {
          x = 0;
          y++;
        }
      }
      return reuseChunk(source, chunk);
    },
    grid,
  );
}

/** The grids must be of one size. What is not as in the first may be as in the second, and is then shared with that. */
export function zipCells<A, B, C>(a: Grid<A>, b: Grid<B>, f: (a: A, b: B) => C): Grid<C> {
  return reassemble(
    a.width,
    a.height,
    (start, length) => {
      const first = chunkAt(a.root, a.shift, start) as A[];
      const second = chunkAt(b.root, b.shift, start) as B[];
      const chunk: Node = new Array(length);
      for (let i = 0; i < length; i++) chunk[i] = f(first[i], second[i]);
      const kept = reuseChunk(first, chunk);
      return kept === chunk ? reuseChunk(second, chunk) : kept;
    },
    a,
  );
}
