import { first } from "../../directions.js";
import { BUCKETS, MAX_BUCKET_WIDENING, PRICE_SAMPLES } from "../tuning.js";
import type { Steps } from "./steps.js";

const GOLDEN = 0.6180339887;

/** What most of a map costs. A queue that is sized by the lowest price would be ruined by one very cheap cell. */
export interface UsualPrices {
  readonly middle: number;
  readonly bucketWidth: number;
}

/** Judges by a few nodes that are spread over the map. The answer only ever decides speed. */
export function usualPrices({ prices, stepCosts, moves }: Steps, lowest: number): UsualPrices {
  const sorted: number[] = [];
  for (let i = 1; i <= PRICE_SAMPLES; i++) {
    const node = (((i * GOLDEN) % 1) * prices.length) | 0;
    if (prices[node] === Infinity || moves[node] === 0) continue;
    sorted.push(stepCosts?.[8 * node + first(moves[node])] ?? prices[node]);
  }
  sorted.sort((a, b) => a - b);
  const low = sorted.at(0) ?? lowest;
  const middle = sorted.at(sorted.length >> 1) ?? lowest;
  return {
    middle,
    bucketWidth: Math.max(low, Math.min((4 * middle) / BUCKETS, MAX_BUCKET_WIDENING * low)),
  };
}
