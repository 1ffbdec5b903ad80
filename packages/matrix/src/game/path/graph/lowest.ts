const BLOCK_BITS = 5;

/** The least of an array, kept up to date in O(log n): a binary tree over blocks of 32. */
export class Lowest {
  private readonly blocks: number;
  private readonly tree: Float64Array;

  constructor(private readonly values: Float64Array) {
    this.blocks = ((values.length - 1) >> BLOCK_BITS) + 1;
    this.tree = new Float64Array(2 * this.blocks);
  }

  get value(): number {
    return this.tree[1];
  }

  /** Follows a change to the values from `start` up to `end`. */
  update(start: number, end: number): void {
    const { values, tree, blocks } = this;
    const first = start >> BLOCK_BITS;
    const last = (end - 1) >> BLOCK_BITS;
    for (let block = first; block <= last; block++) {
      const to = Math.min(values.length, (block + 1) << BLOCK_BITS);
      let least = Infinity;
      for (let i = block << BLOCK_BITS; i < to; i++) if (values[i] < least) least = values[i];
      tree[blocks + block] = least;
    }
    // One level of their ancestors at a time, up to the root.
    for (let low = (blocks + first) >> 1, high = (blocks + last) >> 1; high > 0; low >>= 1, high >>= 1)
      for (let at = low; at <= high; at++) tree[at] = Math.min(tree[2 * at], tree[2 * at + 1]);
  }
}
