import { Heap } from "./heap.js";

const RING = 512;

/**
 * A queue that sorts only into buckets of one width, at O(1) a node. The buckets form a ring that moves up with the
 * keys. A key beyond its end waits in a heap, so prices that lie far apart cost time, but nothing else.
 */
export class Buckets {
  /** Keys below this belong to the current bucket. */
  ceiling = 0;
  /** By entry. An entry is good until the next `add`. */
  nodes = new Int32Array(256);
  keys = new Float64Array(256);
  /** The next entry of the same bucket, or the next spare one. Entry 0 ends a list. */
  private links = new Int32Array(256);
  private readonly heads = new Int32Array(RING);
  private readonly beyond = new Heap();
  private used = 0;
  private spare = 0;
  private waiting = 0;
  private current = 0;
  private origin = 0;
  private width = 1;
  private perKey = 1;

  /** Empties the queue, and puts `key` in the middle of the current bucket, so that rounding keeps equals together. */
  reset(key: number, width: number): void {
    if (this.waiting > 0) this.heads.fill(0);
    this.used = this.spare = this.waiting = this.beyond.length = 0;
    this.width = width;
    this.perKey = 1 / width;
    this.moveTo(key);
  }

  add(node: number, key: number): void {
    const bucket = (key - this.origin) * this.perKey;
    if (bucket < this.current + RING) this.file(node, key, Math.max(this.current, bucket | 0));
    else this.beyond.push(node, key);
  }

  /** Takes an entry out of the current bucket, or gives 0 if it is empty. */
  take(): number {
    const slot = this.current & (RING - 1);
    const entry = this.heads[slot];
    if (entry === 0) return 0;
    this.heads[slot] = this.links[entry];
    this.links[entry] = this.spare;
    this.spare = entry;
    this.waiting--;
    return entry;
  }

  /** Moves up to the first bucket that holds anything. Tells whether there is one. */
  advance(): boolean {
    const { beyond, heads } = this;
    if (this.waiting === 0) {
      if (beyond.length === 0) return false;
      const key = beyond.keys[0];
      this.moveTo(key);
      this.file(beyond.pop(), key, 0);
    }
    while (heads[this.current & (RING - 1)] === 0) this.current++;
    if (this.current > 2 ** 28) {
      // Keeps the numbers of buckets small integers.
      this.origin += 2 ** 28 * this.width;
      this.current -= 2 ** 28;
    }
    this.ceiling = this.origin + (this.current + 1) * this.width;
    while (beyond.length > 0 && (beyond.keys[0] - this.origin) * this.perKey < this.current + RING) {
      const key = beyond.keys[0];
      this.add(beyond.pop(), key);
    }
    return true;
  }

  private moveTo(key: number): void {
    this.current = 0;
    this.origin = key - this.width / 2;
    this.ceiling = this.origin + this.width;
  }

  private file(node: number, key: number, bucket: number): void {
    let entry = this.spare;
    if (entry !== 0) this.spare = this.links[entry];
    else if ((entry = ++this.used) === this.links.length) this.grow();
    const slot = bucket & (RING - 1);
    this.nodes[entry] = node;
    this.keys[entry] = key;
    this.links[entry] = this.heads[slot];
    this.heads[slot] = entry;
    this.waiting++;
  }

  private grow(): void {
    const { nodes, keys, links } = this;
    (this.nodes = new Int32Array(2 * nodes.length)).set(nodes);
    (this.keys = new Float64Array(2 * keys.length)).set(keys);
    (this.links = new Int32Array(2 * links.length)).set(links);
  }
}
