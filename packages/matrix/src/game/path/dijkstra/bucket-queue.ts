import { doubled } from "../graph/grow.js";
import { Heap } from "../graph/heap.js";
import { BUCKETS } from "../tuning.js";

/** Nodes with their keys, in no order. */
export class Bucket {
  length = 0;
  nodes = new Int32Array(16);
  keys = new Float64Array(16);

  add(node: number, key: number): void {
    if (this.length === this.nodes.length) this.grow();
    this.nodes[this.length] = node;
    this.keys[this.length++] = key;
  }

  private grow(): void {
    this.nodes = doubled(this.nodes);
    this.keys = doubled(this.keys);
  }
}

/**
 * A queue that sorts only into buckets of one width, at O(1) a node. The buckets form a ring that moves up with the
 * keys. A key beyond its end waits in a heap, so prices that lie far apart cost time, but nothing else.
 */
export class BucketQueue {
  private readonly ring = new Array<Bucket | undefined>(BUCKETS).fill(undefined);
  private readonly spare: Bucket[] = [];
  private taken: Bucket | undefined = undefined;
  private readonly beyond = new Heap();
  /** How many buckets are in the ring, and the number of the first, counted from `origin`. */
  private count = 0;
  private current = 0;
  private origin = 0;
  private width = 1;
  private perKey = 1;

  /** Empties the queue. No key may be below `least`. */
  reset(least: number, width: number): void {
    this.beyond.length = 0;
    while (this.count > 0) this.take();
    this.width = width;
    this.perKey = 1 / width;
    this.moveTo(least);
  }

  push(node: number, key: number): void {
    const number = (key - this.origin) * this.perKey;
    if (number < this.current + BUCKETS) this.at(Math.max(this.current, number | 0)).add(node, key);
    else this.beyond.push(node, key);
  }

  /** Takes out the first bucket, which is good until the next call. */
  take(): Bucket | undefined {
    const { ring, beyond } = this;
    if (this.taken !== undefined) this.spare.push(this.taken);
    this.taken = undefined;
    if (this.count === 0) {
      if (beyond.length === 0) return undefined;
      const key = beyond.keys[0];
      this.moveTo(key);
      this.at(0).add(beyond.pop(), key);
    }
    while (beyond.length > 0 && (beyond.keys[0] - this.origin) * this.perKey < this.current + BUCKETS) {
      const key = beyond.keys[0];
      this.push(beyond.pop(), key);
    }
    while (ring[this.current & (BUCKETS - 1)] === undefined) this.current++;
    if (this.current > 2 ** 28) {
      // Keeps the numbers of buckets small integers.
      this.origin += 2 ** 28 * this.width;
      this.current -= 2 ** 28;
    }
    this.taken = ring[this.current & (BUCKETS - 1)];
    ring[this.current & (BUCKETS - 1)] = undefined;
    this.count--;
    return this.taken;
  }

  /** Puts a key in the middle of the first bucket, so that rounding keeps its equals together. */
  private moveTo(key: number): void {
    this.current = 0;
    this.origin = key - this.width / 2;
  }

  private at(number: number): Bucket {
    return this.ring[number & (BUCKETS - 1)] ?? this.open(number & (BUCKETS - 1));
  }

  private open(slot: number): Bucket {
    const bucket = this.spare.pop() ?? new Bucket();
    bucket.length = 0;
    this.count++;
    return (this.ring[slot] = bucket);
  }
}
