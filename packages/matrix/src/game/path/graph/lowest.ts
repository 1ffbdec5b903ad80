const BLOCK_BITS = 5;

/** The least of an array, kept up to date in O(log n): a binary tree over blocks of 32. */
export class Lowest {
  private readonly blocks: number;
  private readonly tree: Float64Array;

  constructor(private readonly values: Float64Array) {
    this.blocks = (values.length >> BLOCK_BITS) + 1;
    this.tree = new Float64Array(2 * this.blocks);
  }

  get value(): number {
    return this.tree[1];
  }

  /** Follows a change to the values from `start` up to `end`. */
  update(start: number, end: number): void {
    for (let block = start >> BLOCK_BITS; block <= (end - 1) >> BLOCK_BITS; block++) {
      this.scan(block);
      for (let at = (this.blocks + block) >> 1; at > 0; at >>= 1) this.join(at);
    }
  }

  updateAll(): void {
    for (let block = 0; block < this.blocks; block++) this.scan(block);
    for (let at = this.blocks - 1; at > 0; at--) this.join(at);
  }

  private scan(block: number): void {
    const { values } = this;
    const end = Math.min(values.length, (block + 1) << BLOCK_BITS);
    let least = Infinity;
    for (let i = block << BLOCK_BITS; i < end; i++) if (values[i] < least) least = values[i];
    this.tree[this.blocks + block] = least;
  }

  private join(at: number): void {
    this.tree[at] = Math.min(this.tree[2 * at], this.tree[2 * at + 1]);
  }
}
