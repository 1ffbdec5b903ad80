/** A seeded source of integers below a limit, so that every contender gets the same input. */
export function randomInts(seed: number): (limit: number) => number {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (limit) => {
    // xorshift32
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit) | 0;
  };
}

/** A hash of integers that depends on their order, for digests. */
export function checksum(values: Iterable<number>): number {
  let hash = 17;
  for (const value of values) hash = (Math.imul(hash, 31) + value) | 0;
  return hash;
}
