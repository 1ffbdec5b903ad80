import { COLUMNS } from "./columns.js";
import { Heap } from "./heap.js";

/**
 * The nodes that wait for repairs, by column. The column whose turn it is gives them out in *waves*: lowest entries first,
 * but in no order within a wave. Most nodes then never pass through a heap.
 */
export class Backlog {
  /** Between turns, these hold every node. */
  readonly heaps = Array.from({ length: COLUMNS }, () => new Heap());
  /** A node, then its entry. */
  private readonly wave: number[] = [];
  private taken = 0;
  private end = 0;
  private column = 0;
  /** The wave is for entries below this. */
  private horizon = 0;
  private depth = 0;

  add(column: number, node: number, entry: number): void {
    if (column === this.column && entry < this.horizon) {
      this.wave[this.end++] = node;
      this.wave[this.end++] = entry;
    } else this.heaps[column].push(node, entry);
  }

  /** The entries of one wave differ by no more than `depth`. */
  beginTurn(column: number, depth: number): void {
    this.column = column;
    this.depth = depth;
  }

  /** The next node of the turn, or -1 if none waits. */
  take(): number {
    const heap = this.heaps[this.column];
    if (this.taken === this.end) {
      if (heap.length === 0) return -1;
      this.taken = this.end = 0;
      if (heap.keys[0] >= this.horizon) this.horizon = (heap.keys[0] + this.depth + 1) | 0;
    }
    return heap.length > 0 && heap.keys[0] < this.horizon ? heap.pop() : this.wave[(this.taken += 2) - 2];
  }

  endTurn(): void {
    const { wave } = this;
    for (let at = this.taken; at < this.end; at += 2) this.heaps[this.column].push(wave[at], wave[at + 1]);
    this.taken = this.end = this.horizon = 0;
  }
}
