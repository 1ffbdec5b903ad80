// Floating-point sums depend on their order, so two ways that cost the same can differ in their last digits.
//
// A search that steps adds up the real costs, and counts sums as tied if they are close enough. One that jumps must notice
// ties as it goes. So it rounds the cost of each move up to a multiple of one *quantum*, about a billionth of a low price.
// Sums of such costs are exact up to a few million times that price. The cost that a caller gets is added up afterwards.

/** Two sums of real costs are tied if they differ by no more than this share. */
export const TIE = 1 / 0x100000000000;
/** The same for the rounded costs of two goals. */
export const ROUNDED_TIE = 1 / 0x40000000;
/** A search goes on for this share past the goal's cost. That allows for a tie on each of 65,536 moves. */
export const MARGIN = 1 / 0x10000000;

/** By how much a sum may exceed `cost` and still be tied with it. However large it is, that is far less than a step. */
export function tolerance(cost: number, share: number, lowestPrice: number): number {
  return Math.min(cost * share, lowestPrice / 1024);
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The largest power of two that is at most `value`. `Math.log2` and `**` may differ between engines, and this does not. */
export function powerOfTwoUpTo(value: number): number {
  bits.setFloat64(0, value);
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export class Rounding {
  readonly quantum: number;
  /** Sums up to this are exact. Numbers from here to twice this lie one quantum apart, so adding it rounds to the nearest. */
  readonly exactUpTo: number;
  /** Just under half a quantum, which makes that round up. */
  private readonly bias: number;

  /** With a price that is too large or too small for this, the quantum is 0. */
  constructor(readonly price: number) {
    const scale = price * 0x1000000 < Infinity && price > 1e-290 ? powerOfTwoUpTo(price) : 0;
    this.quantum = scale / 0x40000000;
    this.exactUpTo = scale * 0x400000;
    this.bias = 0.499999 * this.quantum;
  }

  step(cost: number): number {
    return cost + this.bias + this.exactUpTo - this.exactUpTo;
  }

  /** A link may be far cheaper than any step, but it must not become free. */
  link(cost: number): number {
    return Math.max(this.step(cost), this.quantum);
  }
}

/** Whether one sum of real costs is less than another by more than the error of adding them up. */
export function clearlyLess(a: number, b: number): boolean {
  return b - a > 1e-13 * Math.abs(a);
}
