// Sizes given to these functions must already have been checked.
import { Grid } from "./grid.js";
import {
  BRANCH_BITS,
  BRANCH_MASK,
  BRANCH_SIZE,
  CHUNK_BITS,
  type Node,
  chunkAt,
  reuseBranch,
  rootShift,
} from "./tree.js";

/** The branch of a grid that has this shift and holds the cell numbered `start`, if there is one. */
function branchAt(grid: Grid<unknown>, shift: number, start: number): Node | undefined {
  if (shift > grid.shift || start >= grid.width * grid.height) return undefined;
  let node = grid.root;
  for (let above = grid.shift; above > shift; above -= BRANCH_BITS)
    node = node[(start >> above) & BRANCH_MASK] as Node;
  return node;
}

type MakeChunk = (start: number, length: number) => Node;
type MakeBranch = (shift: number, start: number) => Node;

/** Makes the tree from its chunks, in order. `choose` may give a branch that exists, in place of making one. */
export function assemble<A>(
  width: number,
  height: number,
  chunk: MakeChunk,
  choose = (make: MakeBranch, shift: number, start: number): Node => make(shift, start),
): Grid<A> {
  const count = width * height;

  function branch(shift: number, start: number): Node {
    const node: Node = new Array(Math.min(BRANCH_SIZE, Math.ceil((count - start) / (1 << shift))));
    for (let i = 0; i < node.length; i++) {
      const at = start + (i << shift);
      node[i] =
        shift > CHUNK_BITS
          ? choose(branch, shift - BRANCH_BITS, at)
          : chunk(at, Math.min(1 << shift, count - at));
    }
    return node;
  }

  const shift = rootShift(count);
  // `| 0` turns -0 into 0.
  return new Grid(width | 0, height | 0, shift, choose(branch, shift, 0));
}

/**
 * {@link assemble} for a new version of `original`. Where the chunks are its very chunks, so are the branches above
 * them, and if they all are, the result is `original` itself. The first `kept` cells are known to be in such chunks, so
 * their branches are taken without a look inside.
 */
export function reassemble<A>(
  width: number,
  height: number,
  chunk: MakeChunk,
  original: Grid<unknown>,
  kept = 0,
): Grid<A> {
  const grid = assemble<A>(width, height, chunk, (make, shift, start) => {
    const old = branchAt(original, shift, start);
    return old && start + (BRANCH_SIZE << shift) <= kept ? old : reuseBranch(old, make(shift, start));
  });
  const sameCells = grid.root === original.root || width * height === 0;
  return sameCells && original.width === width && original.height === height ? (original as Grid<A>) : grid;
}

/** One value throughout, in O(log n) time and memory, as one full node of each level serves for them all. */
export function filled<A>(width: number, height: number, value: A): Grid<A> {
  /** The node for `count` cells, whose children hold `1 << shift` each. */
  function node(shift: number, count: number): Node {
    const child = (length: number): Node =>
      shift > CHUNK_BITS ? node(shift - BRANCH_BITS, length) : new Array<A>(length).fill(value);
    const full = count >> shift;
    const rest = count - (full << shift);
    const children: Node = new Array(rest ? full + 1 : full);
    if (full) children.fill(child(1 << shift));
    if (rest) children[full] = child(rest);
    return children;
  }
  const shift = rootShift(width * height);
  return new Grid(width | 0, height | 0, shift, node(shift, width * height));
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

/** Copies the tree of a grid that has been through JSON, or gives `undefined` if it has not the shape for its size. */
export function fromTree<A>(width: number, height: number, root: unknown): Grid<A> | undefined {
  const count = width * height;
  function fits(node: unknown, shift: number, length: number): boolean {
    if (!Array.isArray(node)) return false;
    if (shift < CHUNK_BITS) return node.length === length;
    const span = 1 << shift;
    return (
      node.length === Math.ceil(length / span) &&
      node.every((child, i) => fits(child, shift - BRANCH_BITS, Math.min(span, length - i * span)))
    );
  }
  const shift = rootShift(count);
  if (!fits(root, shift, count)) return undefined;
  return assemble(width, height, (start) => chunkAt(root as Node, shift, start).slice());
}
