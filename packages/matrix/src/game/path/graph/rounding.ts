// Floating-point sums depend on their order, so two searches could disagree about which of two paths is cheaper. A search
// therefore rounds the cost of each move to a multiple of one *quantum*, about a billionth of the lowest price. Sums of
// such costs are exact up to about two million times that price, so a tie is a tie however it is reached. The cost that
// a caller gets is added up afterwards, from the real prices.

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
  /** Sums up to this are exact, even with a heuristic added. */
  readonly exactUpTo: number;
  /** Numbers from here to twice this lie one quantum apart, so adding it does the rounding. */
  private readonly offset: number;

  /** `scale` is the power of two just under the lowest price. With 0, nothing is rounded. */
  constructor(readonly scale: number) {
    const usable = scale * 0x1000000 < Infinity ? scale : 0;
    this.quantum = usable / 0x40000000;
    this.exactUpTo = usable * 0x200000;
    this.offset = usable * 0x400000;
  }

  step(cost: number): number {
    return cost + this.offset - this.offset;
  }

  /** A link may be far cheaper than any step, but it must not become free. */
  link(cost: number): number {
    return Math.max(this.step(cost), this.quantum);
  }
}

export const UNROUNDED = /* @__PURE__ */ new Rounding(0);

/** Whether one sum of real costs is less than another by more than the error of adding them up. */
export function clearlyLess(a: number, b: number): boolean {
  return b - a > 1e-13 * Math.abs(a);
}
