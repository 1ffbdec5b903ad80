import { doubled } from "../graph/grow.js";
import { Heap } from "../graph/heap.js";
import { BLOCK, BUCKETS } from "../tuning.js";

const NONE = 0;
/** A block starts with where the next one starts, and where its own nodes end. */
const HEADER = 2;
/** How many nodes can be written to a bucket that has been opened. */
const ROOM = 4;

/**
 * A queue that sorts nodes only into buckets of one width, at O(1) a node. The buckets form a ring that moves up with the
 * keys. A key beyond its end waits in a heap, so prices that lie far apart cost time, but nothing else.
 *
 * A bucket is a chain of blocks, which all lie in one array. So the memory follows the number of nodes that wait.
 */
export class BucketQueue {
  blocks = new Int32Array(16 * BLOCK);
  /** Where in {@link blocks} the nodes are that were taken last. */
  from = 0;
  to = 0;
  /** For each bucket, where its first block starts, and where its next node goes. */
  private readonly heads = new Int32Array(BUCKETS);
  private readonly tails = new Int32Array(BUCKETS);
  /** How many blocks are in buckets, the chain of those that are free again, and where those start that were never used. */
  private inUse = 0;
  private free = NONE;
  private unused = BLOCK;
  private readonly beyond = new Heap();
  /** The first bucket, counted from the one that starts at the key `origin`. */
  private current = 0;
  private origin = 0.5;
  private width = 0.5;
  private perKey = 0.5;

  get isEmpty(): boolean {
    return this.inUse === 0 && this.beyond.length === 0;
  }

  /** A key below this is sure to belong to an earlier bucket than the first, whatever the rounding. */
  get passed(): number {
    return this.origin + (this.current - 1 / 64) * this.width - Math.abs(this.origin) * 1e-12;
  }

  /** A key up to this is sure to lie in the ring. */
  get horizon(): number {
    return this.perKey < Infinity ? this.passed + (BUCKETS - 1) * this.width : -Infinity;
  }

  /** Empties the queue, for keys from `least` up. */
  reset(least: number, width: number): void {
    if (this.inUse > 0) this.tails.fill(NONE);
    this.inUse = this.beyond.length = this.from = 0;
    this.free = NONE;
    this.unused = BLOCK;
    this.width = width;
    this.perKey = 1 / width;
    this.moveTo(least);
  }

  push(node: number, key: number): void {
    if ((key - this.origin) * this.perKey < this.current + BUCKETS) this.add(node, this.slotOf(key));
    else this.beyond.push(node, key);
  }

  /** The place in the ring of the bucket for a key. One that the queue has already passed goes in the first bucket. */
  slotOf(key: number): number {
    const bucket = (key - this.origin) * this.perKey;
    return bucket < this.current ? this.current : bucket & (BUCKETS - 1);
  }

  /** Where in {@link blocks} a few more nodes of a bucket can be written. Then {@link close} must hear where they end. */
  open(slot: number): number {
    const at = this.tails[slot];
    return ((at - 1) & (BLOCK - 1)) < BLOCK - ROOM ? at : this.addBlock(slot);
  }

  close(slot: number, end: number): void {
    this.tails[slot] = end;
  }

  /** Takes the oldest block of the first bucket, unless that starts above the key `most`. It tells whether it did. */
  take(most: number): boolean {
    if (this.beyond.length > 0) this.refill();
    if (this.inUse === 0) return false;
    const { blocks, heads, tails } = this;
    while (tails[this.current] === NONE) {
      if (++this.current < BUCKETS) continue;
      this.current = 0;
      this.origin += BUCKETS * this.width;
    }
    if (this.origin + this.current * this.width > most) return false;
    // The block that was taken before has been read by now.
    if (this.from > 0) {
      blocks[this.from - HEADER] = this.free;
      this.free = this.from - HEADER;
    }
    const block = heads[this.current];
    const isLast = blocks[block] === NONE;
    this.from = block + HEADER;
    this.to = isLast ? tails[this.current] : blocks[block + 1];
    if (isLast) tails[this.current] = NONE;
    else heads[this.current] = blocks[block];
    this.inUse--;
    return true;
  }

  /** Visits every node in the queue, in no order, and leaves it empty. */
  drain(visit: (node: number) => void): void {
    const { beyond } = this;
    while (beyond.length > 0) visit(beyond.nodes[--beyond.length]);
    while (this.take(Infinity)) for (let i = this.from; i < this.to; i++) visit(this.blocks[i]);
  }

  private add(node: number, slot: number): void {
    const at = this.open(slot);
    this.blocks[at] = node;
    this.close(slot, (at + 1) | 0);
  }

  /** For a bucket that is empty, or whose last block is nearly full. It gives the first place in the new block. */
  private addBlock(slot: number): number {
    let block = this.free;
    if (block !== NONE) this.free = this.blocks[block];
    else {
      block = this.unused;
      if ((this.unused += BLOCK) > this.blocks.length) this.blocks = doubled(this.blocks);
    }
    const { blocks } = this;
    const end = this.tails[slot];
    blocks[block] = NONE;
    if (end === NONE) this.heads[slot] = block;
    else {
      const last = (end - 1) & -BLOCK;
      blocks[last] = block;
      blocks[last + 1] = end;
    }
    this.inUse++;
    return block + HEADER;
  }

  /** Moves the nodes that the ring now reaches out of the heap. An empty ring first moves up to them. */
  private refill(): void {
    const { beyond } = this;
    if (this.inUse === 0) {
      this.moveTo(beyond.keys[0]);
      this.add(beyond.pop(), 0);
    }
    while (beyond.length > 0 && (beyond.keys[0] - this.origin) * this.perKey < this.current + BUCKETS) {
      const slot = this.slotOf(beyond.keys[0]);
      this.add(beyond.pop(), slot);
    }
  }

  /** Puts a key in the middle of the first bucket, so that rounding keeps its equals together. */
  private moveTo(key: number): void {
    this.current = 0;
    this.origin = key - this.width / 2;
  }
}
