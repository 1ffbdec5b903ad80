import { Grid } from "./grid.js";
import { BRANCH_BITS, BRANCH_MASK, CHUNK_BITS, CHUNK_MASK, type Node, chunkAt, same } from "./tree.js";

/**
 * Which children of a node are the editor's own copies: a tree that shadows the copied branches. For a branch of
 * chunks it is a number, with a bit for each. Comparing with the original would not do, since a proxy can give a new
 * object for the same node on each read.
 */
type Owned = (Owned | number | undefined)[];

/** Writes many cells, copying each node at most once. It must not be used after `finish`. */
export class Editor<A> {
  declare private readonly grid: Grid<A>;
  /** Holds the root, so that the root is a child like any other. */
  declare private readonly top: Node;
  declare private readonly owned: Owned;

  constructor(grid: Grid<A>) {
    this.grid = grid;
    this.top = [grid.root];
    this.owned = [undefined];
  }

  read(index: number): A {
    return chunkAt(this.top[0] as Node, this.grid.shift, index)[index & CHUNK_MASK] as A;
  }

  write(index: number, value: A): void {
    let chunk = chunkAt(this.top[0] as Node, this.grid.shift, index);
    if (same(chunk[index & CHUNK_MASK], value)) return;

    let node = this.top;
    let owned = this.owned;
    let slot = 0;
    for (let shift = this.grid.shift; shift > CHUNK_BITS; shift -= BRANCH_BITS) {
      if (owned[slot] === undefined) {
        node[slot] = (node[slot] as Node).slice();
        owned[slot] = new Array<undefined>(BRANCH_MASK + 1);
      }
      node = node[slot] as Node;
      owned = owned[slot] as Owned;
      slot = (index >> shift) & BRANCH_MASK;
    }

    const ownChunks = (owned[slot] as number | undefined) ?? 0;
    const chunkSlot = (index >> CHUNK_BITS) & BRANCH_MASK;
    if ((ownChunks & (1 << chunkSlot)) === 0) {
      if (ownChunks === 0) node[slot] = (node[slot] as Node).slice();
      (node[slot] as Node)[chunkSlot] = chunk = chunk.slice();
      owned[slot] = ownChunks | (1 << chunkSlot);
    }
    chunk[index & CHUNK_MASK] = value;
  }

  /** The edited grid, or the original if no write changed anything. */
  finish(): Grid<A> {
    const { width, height, shift } = this.grid;
    return this.owned[0] === undefined ? this.grid : new Grid(width, height, shift, this.top[0] as Node);
  }
}
