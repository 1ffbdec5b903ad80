// Which steps are worth taking from a cell, given the step that arrived there.
//
// A step is not, if the cell before could have reached its end more cheaply, or as cheaply with a *straighter* last step.
// Every cell is still reached at its true cost: take its straightest cheapest last step, and nothing rules that out.
// What is left on open ground is to go on along a line. This is the pruning of jump-point search (Harabor and Grastien)
// as Carlson and others extend it to prices. It only compares steps, so it holds under any rule.
import { ANY, DX, DY, direction, first, isDiagonal, opposite } from "./directions.js";

/** Steps and their costs, at least within one cell of the node asked about. */
export interface Ground {
  readonly moves: Uint8Array;
  readonly prices: Float64Array;
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  readonly fourWay: boolean;
}

/** Rounding must not make each of two equal ways seem cheaper than the other. */
const CLEARLY_LESS = 0.999;

/** For each pair of steps, the other ways between their ends that stay beside the middle: `[first or ANY, last]`. */
const DETOURS: readonly (readonly number[])[] = /* @__PURE__ */ Array.from({ length: 64 }, (_, pair) => {
  const [arrival, onward] = [pair >> 3, pair & 7];
  const isStep = (dx: number, dy: number): boolean => Math.max(Math.abs(dx), Math.abs(dy)) === 1;
  const [x, y] = [DX[arrival] + DX[onward], DY[arrival] + DY[onward]];
  const found = isStep(x, y) ? [ANY, direction(x, y)] : [];
  for (let d = 0; d < 8; d++) {
    if (isStep(DX[d] - DX[arrival], DY[d] - DY[arrival]) && isStep(x - DX[d], y - DY[d]))
      found.push(d, direction(x - DX[d], y - DY[d]));
  }
  return found;
});

function sweeps(d: number, fourWay: boolean): boolean {
  return fourWay ? DX[d] === 0 : isDiagonal(d);
}

export function worthTaking(ground: Ground, node: number, arrival: number): number {
  const { moves, prices, offsets, lengths, fourWay } = ground;
  const before = node - offsets[arrival];
  let worth = moves[node] & ~(1 << opposite(arrival));
  for (let left = worth; left !== 0; left &= left - 1) {
    const onward = first(left);
    const price = prices[node + offsets[onward]];
    const through = prices[node] * lengths[arrival] + price * lengths[onward];
    const detours = DETOURS[8 * arrival + onward];
    for (let i = 0; i < detours.length; i += 2) {
      const lead = detours[i];
      const last = detours[i + 1];
      if (lead !== ANY && (moves[before] & (1 << lead)) === 0) continue;
      const side = lead === ANY ? before : before + offsets[lead];
      if ((moves[side] & (1 << last)) === 0) continue;
      const around = (lead === ANY ? 0 : prices[side] * lengths[lead]) + price * lengths[last];
      const straighter = sweeps(onward, fourWay) && !sweeps(last, fourWay);
      if (straighter ? around <= through : around < through * CLEARLY_LESS) {
        worth &= ~(1 << onward);
        break;
      }
    }
  }
  return worth;
}
