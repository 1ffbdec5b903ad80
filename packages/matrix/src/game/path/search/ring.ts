import { Heap } from "./heap.js";

const SLOTS = 4096;
const END = 0;

/**
 * A queue that sorts nodes into very narrow slots, at O(1) each. The slots form a ring that moves up with the keys. Most
 * hold a node or two, so each is just a chain, and a bit for each says which to skip. A key beyond the ring waits in a heap.
 */
export class Ring {
  /** Keys below this belong to the slot last taken. */
  ceiling = 0;
  private readonly chains = new Int32Array(SLOTS);
  private readonly used = new Int32Array(SLOTS / 32);
  // The links of all chains. Those out of use form a chain too, from `free`, and those from `fresh` on were never used.
  private nodes = new Int32Array(256);
  private keys = new Float64Array(256);
  private nexts = new Int32Array(256);
  private free = END;
  private fresh = 1;
  private count = 0;
  private readonly beyond = new Heap();
  /** The number of the first slot, counted from `origin`. */
  private current = 0;
  private origin = 0;
  private width = 1;
  private perKey = 1;

  /** Empties the queue. The ring will hold keys from `least`, and up to `span` above the lowest. */
  reset(least: number, span: number): void {
    // A chain counts only while its bit is set.
    this.used.fill(0);
    this.count = this.beyond.length = 0;
    this.free = END;
    this.fresh = 1;
    this.width = span / SLOTS;
    this.perKey = SLOTS / span;
    this.moveTo(least);
  }

  push(node: number, key: number): void {
    const number = (key - this.origin) * this.perKey;
    if (number < this.current + SLOTS)
      this.chain(Math.max(this.current, number | 0) & (SLOTS - 1), node, key);
    else this.beyond.push(node, key);
  }

  /** Moves the nodes of the first slot to a heap, unless they are settled. Tells whether there was a slot. */
  take(into: Heap, search: { isSettled(node: number): boolean }): boolean {
    const { used, beyond } = this;
    if (beyond.length > 0) this.admit();
    if (this.count === 0) return false;
    let { current } = this;
    let ahead = used[(current & (SLOTS - 1)) >> 5] >>> current;
    while (ahead === 0) {
      current = (current | 31) + 1;
      ahead = used[(current & (SLOTS - 1)) >> 5];
    }
    current += 31 - Math.clz32(ahead & -ahead);
    const slot = current & (SLOTS - 1);
    used[slot >> 5] ^= 1 << slot;
    const { nodes, keys, nexts } = this;
    for (let link = this.chains[slot], next; link !== END; link = next) {
      if (!search.isSettled(nodes[link])) into.push(nodes[link], keys[link]);
      next = nexts[link];
      nexts[link] = this.free;
      this.free = link;
      this.count--;
    }
    if (current > 2 ** 28) {
      // Keeps the numbers of slots small integers.
      this.origin += 2 ** 28 * this.width;
      current -= 2 ** 28;
    }
    this.current = current;
    this.ceiling = this.origin + (current + 1) * this.width;
    return true;
  }

  private chain(slot: number, node: number, key: number): void {
    let link = this.free;
    if (link !== END) this.free = this.nexts[link];
    else if ((link = this.fresh++) === this.nodes.length) this.grow();
    this.nodes[link] = node;
    this.keys[link] = key;
    // Shifts count modulo 32.
    this.nexts[link] = this.chains[slot] & -((this.used[slot >> 5] >>> slot) & 1);
    this.chains[slot] = link;
    this.used[slot >> 5] |= 1 << slot;
    this.count++;
  }

  /** Takes in the keys that the ring has moved up to. An empty ring moves straight to the next. */
  private admit(): void {
    const { beyond } = this;
    if (this.count === 0) {
      const key = beyond.keys[0];
      this.moveTo(key);
      this.chain(0, beyond.pop(), key);
    }
    while (beyond.length > 0 && (beyond.keys[0] - this.origin) * this.perKey < this.current + SLOTS) {
      const key = beyond.keys[0];
      this.push(beyond.pop(), key);
    }
  }

  /** Puts a key in the middle of the first slot, so that rounding keeps its equals together. */
  private moveTo(key: number): void {
    this.current = 0;
    this.origin = key - this.width / 2;
  }

  private grow(): void {
    const { nodes, keys, nexts } = this;
    (this.nodes = new Int32Array(4 * nodes.length)).set(nodes);
    (this.keys = new Float64Array(4 * keys.length)).set(keys);
    (this.nexts = new Int32Array(4 * nexts.length)).set(nexts);
  }
}
