import { Grid } from "./grid.js";
import {
  BRANCH_BITS,
  BRANCH_MASK,
  BRANCH_SIZE,
  CHUNK_BITS,
  CHUNK_MASK,
  CHUNK_SIZE,
  type Node,
  chunkAt,
  same,
} from "./tree.js";

/**
 * Which children of a node are the editor's own copies: a tree that shadows the copied branches. For a branch of
 * chunks it is a number, with a bit for each. Comparing with the original would not do, since a proxy can give a new
 * object for the same node on each read.
 */
type Owned = (Owned | number | undefined)[];

/** Writes many cells, copying each node at most once. It must not be used after `finish`. */
export class Editor<A> {
  private readonly grid: Grid<A>;
  /** Holds the root, so that the root is a child like any other. */
  private readonly top: Node;
  private readonly owned: Owned;
  private changed = false;

  constructor(grid: Grid<A>) {
    this.grid = grid;
    this.top = [grid.root];
    this.owned = [undefined];
  }

  read(index: number): A {
    return this.chunkAt(index)[index & CHUNK_MASK] as A;
  }

  write(index: number, value: A): void {
    let node = this.top;
    let owned = this.owned;
    let slot = 0;
    for (let shift = this.grid.shift; ; shift -= BRANCH_BITS) {
      if (owned[slot] === undefined) {
        node[slot] = (node[slot] as Node).slice();
        owned[slot] = shift > CHUNK_BITS ? new Array<undefined>(BRANCH_SIZE) : 0;
      }
      node = node[slot] as Node;
      if (shift === CHUNK_BITS) break;
      owned = owned[slot] as Owned;
      slot = (index >> shift) & BRANCH_MASK;
    }

    const chunkSlot = (index >> CHUNK_BITS) & BRANCH_MASK;
    let chunk = node[chunkSlot] as Node;
    if (same(chunk[index & CHUNK_MASK], value)) return;
    const ownChunks = owned[slot] as number;
    if ((ownChunks & (1 << chunkSlot)) === 0) {
      node[chunkSlot] = chunk = chunk.slice();
      owned[slot] = ownChunks | (1 << chunkSlot);
      this.changed = true;
    }
    chunk[index & CHUNK_MASK] = value;
  }

  /** The chunk that holds a cell now. Once a write has changed that chunk, it is our own copy. */
  chunkAt(index: number): Node {
    return chunkAt(this.top[0] as Node, this.grid.shift, index);
  }

  /** The edited grid, or the original if no write changed anything. */
  finish(): Grid<A> {
    const { width, height, shift } = this.grid;
    return this.changed ? new Grid(width, height, shift, this.top[0] as Node) : this.grid;
  }
}

/** Writes consecutive cells, from the one numbered `start`. A chunk that they would not change stays shared. */
export function writeRun<A>(editor: Editor<A>, start: number, values: readonly A[]): void {
  for (let i = 0; i < values.length;) {
    const end = Math.min(values.length, i + CHUNK_SIZE - ((start + i) & CHUNK_MASK));
    let chunk = editor.chunkAt(start + i);
    while (i < end && same(chunk[(start + i) & CHUNK_MASK], values[i])) i++;
    if (i === end) continue;
    // After this one real change the chunk is our own copy, and the rest need no comparing.
    editor.write(start + i, values[i]);
    chunk = editor.chunkAt(start + i);
    for (; i < end; i++) chunk[(start + i) & CHUNK_MASK] = values[i];
  }
}
