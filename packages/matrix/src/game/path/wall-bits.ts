/** The walls of a grid's rows, or of its columns, at a bit each: a jump then tests 32 cells at a time. */
export class WallBits {
  private readonly stride: number;
  private readonly words: Int32Array;

  /** Everything starts as a wall. Each line must keep one at both ends, which is what stops a jump. */
  constructor(
    length: number,
    lines: number,
    private readonly cutsCorners: boolean,
  ) {
    this.stride = (length + 31) >> 5;
    // A spare word at each end, since a jump reads the words on both sides of the one it is in.
    this.words = new Int32Array(this.stride * lines + 2).fill(-1);
  }

  set(line: number, at: number, wall: boolean): void {
    const word = 1 + line * this.stride + (at >> 5);
    // Shifts count modulo 32, here and below.
    this.words[word] = wall ? this.words[word] | (1 << at) : this.words[word] & ~(1 << at);
  }

  /**
   * Goes along a line from `from`, in direction `step`, to the first cell that is a wall or where a shortest path may
   * turn because a wall ends on a line beside it. It goes no further than `limit`.
   */
  jump(line: number, from: number, step: number, limit: number): number {
    const base = 1 + line * this.stride;
    const first = from + step;
    let word = first >> 5;
    let stops = this.stopsIn(base + word, step) & (step > 0 ? -1 << first : -1 >>> ~first);
    while (stops === 0) {
      if (word === limit >> 5) return limit;
      word += step;
      stops = this.stopsIn(base + word, step);
    }
    // The lowest set bit going up, and the highest going down.
    const at = (word << 5) + 31 - Math.clz32(step > 0 ? stops & -stops : stops);
    return step > 0 ? Math.min(at, limit) : Math.max(at, limit);
  }

  private stopsIn(word: number, step: number): number {
    const { words, stride } = this;
    const a = words[word - stride];
    const b = words[word + stride];
    // Each side wall's neighbour: the one ahead if corners can be cut, else the one behind.
    let nextA: number;
    let nextB: number;
    if (step > 0 === this.cutsCorners) {
      nextA = (a >>> 1) | (words[word - stride + 1] << 31);
      nextB = (b >>> 1) | (words[word + stride + 1] << 31);
    } else {
      nextA = (a << 1) | (words[word - stride - 1] >>> 31);
      nextB = (b << 1) | (words[word + stride - 1] >>> 31);
    }
    // Cutting corners, a path turns beside a wall's last cell; otherwise, one cell past it.
    return words[word] | (this.cutsCorners ? (a & ~nextA) | (b & ~nextB) : (nextA & ~a) | (nextB & ~b));
  }
}
