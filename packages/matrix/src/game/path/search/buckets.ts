import { Heap } from "./heap.js";

const RING = 512;

/** Nodes with their keys, in no order. */
export class Bucket {
  length = 0;
  nodes = new Int32Array(16);
  keys = new Float64Array(16);

  add(node: number, key: number): void {
    this.nodes[this.length] = node;
    this.keys[this.length++] = key;
  }

  /** Takes in the nodes that were written up to `end`, all with one key. */
  extend(end: number, key: number): void {
    for (let i = this.length; i < end; i++) this.keys[i] = key;
    this.length = end;
  }

  grow(): void {
    const { nodes, keys } = this;
    (this.nodes = new Int32Array(2 * nodes.length)).set(nodes);
    (this.keys = new Float64Array(2 * keys.length)).set(keys);
  }
}

/**
 * A queue that sorts only into buckets of one width, at O(1) a node. The buckets form a ring that moves up with the
 * keys. A key beyond its end waits in a heap, so prices that lie far apart cost time, but nothing else.
 */
export class Buckets {
  private readonly ring = new Array<Bucket | undefined>(RING).fill(undefined);
  private readonly spare: Bucket[] = [];
  private taken: Bucket | undefined = undefined;
  /** Keys beyond the ring, on their way to the heap. */
  private readonly overflow = new Bucket();
  private readonly beyond = new Heap();
  /** How many buckets are in the ring, and the number of the first, counted from `origin`. */
  private count = 0;
  private current = 0;
  private origin = 0;
  private width = 1;
  private perKey = 1;

  /** Empties the queue. No key may be below `least`. */
  reset(least: number, width: number): void {
    this.overflow.length = this.beyond.length = 0;
    while (this.count > 0) this.take();
    this.width = width;
    this.perKey = 1 / width;
    this.moveTo(least);
  }

  /** The bucket to add a key to, with room for four. */
  for(key: number): Bucket {
    const number = (key - this.origin) * this.perKey;
    const bucket = number < this.current + RING ? this.at(Math.max(this.current, number | 0)) : this.overflow;
    if (bucket.length + 4 > bucket.nodes.length) bucket.grow();
    return bucket;
  }

  /** Takes out the first bucket, which is good until the next call. */
  take(): Bucket | undefined {
    const { ring, overflow, beyond } = this;
    if (this.taken !== undefined) this.spare.push(this.taken);
    this.taken = undefined;
    for (let i = 0; i < overflow.length; i++) beyond.push(overflow.nodes[i], overflow.keys[i]);
    overflow.length = 0;
    if (this.count === 0) {
      if (beyond.length === 0) return undefined;
      const key = beyond.keys[0];
      this.moveTo(key);
      this.at(0).add(beyond.pop(), key);
    }
    while (beyond.length > 0 && (beyond.keys[0] - this.origin) * this.perKey < this.current + RING) {
      const key = beyond.keys[0];
      this.for(key).add(beyond.pop(), key);
    }
    while (ring[this.current & (RING - 1)] === undefined) this.current++;
    if (this.current > 2 ** 28) {
      // Keeps the numbers of buckets small integers.
      this.origin += 2 ** 28 * this.width;
      this.current -= 2 ** 28;
    }
    this.taken = ring[this.current & (RING - 1)];
    ring[this.current & (RING - 1)] = undefined;
    this.count--;
    return this.taken;
  }

  /** Puts a key in the middle of the first bucket, so that rounding keeps its equals together. */
  private moveTo(key: number): void {
    this.current = 0;
    this.origin = key - this.width / 2;
  }

  private at(number: number): Bucket {
    return this.ring[number & (RING - 1)] ?? this.open(number & (RING - 1));
  }

  private open(slot: number): Bucket {
    const bucket = this.spare.pop() ?? new Bucket();
    bucket.length = 0;
    this.count++;
    return (this.ring[slot] = bucket);
  }
}
