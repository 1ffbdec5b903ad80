import { Editor } from "./editor.js";
import type { Grid } from "./grid.js";
import { CHUNK_BITS, CHUNK_MASK, type Node, same } from "./tree.js";

/** Replaces one value by a different one, a cell at a time. It is fastest along a row, as it keeps the last chunk. */
export class Painter<A> {
  readonly editor: Editor<A>;
  private readonly old: A;
  private readonly value: A;
  private chunkNumber = -1;
  private chunk: Node = [];
  private writable = false;

  constructor(grid: Grid<A>, old: A, value: A) {
    this.editor = new Editor(grid);
    this.old = old;
    this.value = value;
  }

  /** Paints a cell if it has the old value, and tells whether it had. */
  claim(index: number): boolean {
    if (index >> CHUNK_BITS !== this.chunkNumber) this.moveTo(index, false);
    if (!same(this.chunk[index & CHUNK_MASK], this.old)) return false;
    if (this.writable) this.chunk[index & CHUNK_MASK] = this.value;
    else {
      this.editor.write(index, this.value);
      this.moveTo(index, true);
    }
    return true;
  }

  private moveTo(index: number, writable: boolean): void {
    this.chunkNumber = index >> CHUNK_BITS;
    this.chunk = this.editor.chunkAt(index);
    this.writable = writable;
  }
}
