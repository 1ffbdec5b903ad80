const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Each number as two unsigned words, which order as `ordNumber` orders the numbers. */
function toWords(numbers: readonly number[]): { high: Uint32Array; low: Uint32Array } {
  const high = new Uint32Array(numbers.length);
  const low = new Uint32Array(numbers.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i];
    if (Number.isNaN(number)) {
      // NaN has many bit patterns, of either sign; all must tie, and come last.
      high[i] = 0xffffffff;
      continue;
    }
    bits.setFloat64(0, number === 0 ? 0 : number);
    // A negative number's bits grow as it shrinks, so they are inverted. The others move above them.
    const inversion = number < 0 ? -1 : 0;
    high[i] = bits.getInt32(0) ^ (inversion | 0x80000000);
    low[i] = bits.getInt32(4) ^ inversion;
  }
  return { high, low };
}

/** Copies the positions in `from` to `to`, stably ordered by one digit of their words. */
function orderByDigit(words: Uint32Array, shift: number, from: Uint32Array, to: Uint32Array): void {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i++) to[starts[(words[from[i]] >>> shift) & DIGIT_MASK]++] = from[i];
}

function differingBits(words: Uint32Array): number {
  let bits = 0;
  for (let i = 1; i < words.length; i++) bits |= words[i] ^ words[0];
  return bits;
}

/** The positions of `numbers` in `ordNumber`'s order: a stable radix sort, in at most six passes. */
export function radixPositions(numbers: readonly number[]): Uint32Array {
  const { high, low } = toWords(numbers);
  let positions = new Uint32Array(numbers.length);
  let spare = new Uint32Array(numbers.length);
  for (let i = 0; i < positions.length; i++) positions[i] = i;
  for (const words of [low, high]) {
    const differing = differingBits(words);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((differing >>> shift) & DIGIT_MASK) === 0) continue;
      orderByDigit(words, shift, positions, spare);
      [positions, spare] = [spare, positions];
    }
  }
  return positions;
}
