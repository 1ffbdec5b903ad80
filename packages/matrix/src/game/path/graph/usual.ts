const SAMPLES = 24;
const GOLDEN = 0.6180339887;

/** What most of a map costs. A queue that is sized by the lowest price would be ruined by one very cheap cell. */
export interface UsualPrices {
  readonly low: number;
  readonly middle: number;
}

/** Judges by a few nodes that are spread over the map. The answer only ever decides speed. */
export function usualPrices(prices: Float64Array, lowest: number): UsualPrices {
  const sorted: number[] = [];
  for (let i = 1; i <= SAMPLES; i++) {
    const price = prices[(((i * GOLDEN) % 1) * prices.length) | 0];
    if (price === Infinity) continue;
    let at = sorted.length;
    for (; at > 0 && sorted[at - 1] > price; at--) sorted[at] = sorted[at - 1];
    sorted[at] = price;
  }
  return sorted.length === 0
    ? { low: lowest, middle: lowest }
    : { low: sorted[0], middle: sorted[sorted.length >> 1] };
}
