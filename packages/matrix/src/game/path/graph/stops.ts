/** A bit for each cell of each row, or of each column, so that a straight jump tests 32 cells at a time. */
export class Stops {
  private readonly stride: number;
  private readonly words: Int32Array;

  constructor(length: number, lines: number) {
    this.stride = (length + 31) >> 5;
    this.words = new Int32Array(this.stride * lines);
  }

  /** `bit` is 1 to flip, or 0 to leave: a branch on scattered walls would be slower. */
  flip(line: number, at: number, bit: number): void {
    // Shifts count modulo 32, here and below.
    this.words[line * this.stride + (at >> 5)] ^= bit << at;
  }

  /** The first stop after `from`, or `limit` if that comes sooner. There must be a stop before the line ends. */
  after(line: number, from: number, limit: number): number {
    const base = line * this.stride;
    let word = (from + 1) >> 5;
    let stops = this.words[base + word] & (-1 << (from + 1));
    while (stops === 0) {
      if (word === limit >> 5) return limit;
      stops = this.words[base + ++word];
    }
    return Math.min(limit, (word << 5) + 31 - Math.clz32(stops & -stops));
  }

  before(line: number, from: number, limit: number): number {
    const base = line * this.stride;
    let word = (from - 1) >> 5;
    let stops = this.words[base + word] & (-1 >>> ~(from - 1));
    while (stops === 0) {
      if (word === limit >> 5) return limit;
      stops = this.words[base + --word];
    }
    return Math.max(limit, (word << 5) + 31 - Math.clz32(stops));
  }
}
