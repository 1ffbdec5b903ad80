// Distance fields as a game would write them by hand, on typed arrays with a ring of walls.
import type { Point } from "@scope/matrix";
import type { Costs } from "../world/mover.js";
import { Heap } from "./heap.js";

/** The cost from each cell to a goal, or `Infinity`. */
export type Field = (x: number, y: number) => number;

function ringed(costs: Costs): { stride: number; prices: Uint8Array } {
  const stride = costs[0].length + 2;
  const prices = new Uint8Array(stride * (costs.length + 2));
  costs.forEach((row, y) => prices.set(row, (y + 1) * stride + 1));
  return { stride, prices };
}

/** Four-way, on one price. */
export function breadthFirst(costs: Costs): (goal: Point) => Field {
  const { stride, prices } = ringed(costs);
  const queue = new Int32Array(prices.length);
  return ([goalX, goalY]) => {
    const steps = new Int32Array(prices.length).fill(-1);
    steps[(queue[0] = (goalY + 1) * stride + goalX + 1)] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const at = queue[head];
      const next = steps[at] + 1;
      if (prices[at - 1] !== 0 && steps[at - 1] < 0) steps[(queue[tail++] = at - 1)] = next;
      if (prices[at + 1] !== 0 && steps[at + 1] < 0) steps[(queue[tail++] = at + 1)] = next;
      if (prices[at - stride] !== 0 && steps[at - stride] < 0) steps[(queue[tail++] = at - stride)] = next;
      if (prices[at + stride] !== 0 && steps[at + stride] < 0) steps[(queue[tail++] = at + stride)] = next;
    }
    return (x, y) => {
      const count = steps[(y + 1) * stride + x + 1];
      return count < 0 ? Infinity : count;
    };
  };
}

/** Eight-way with no corner cut, on a binary heap. */
export function dijkstra(costs: Costs): (goal: Point) => Field {
  const { stride, prices } = ringed(costs);
  const heap = new Heap(8 * prices.length);
  return ([goalX, goalY]) => {
    const best = new Float64Array(prices.length).fill(Infinity);
    const goal = (goalY + 1) * stride + goalX + 1;
    heap.push(goal, (best[goal] = 0));
    while (heap.size > 0) {
      const sofar = heap.lowestKey();
      const at = heap.pop();
      if (sofar > best[at]) continue;
      for (let down = -stride; down <= stride; down += stride) {
        for (let across = -1; across <= 1; across++) {
          const next = at + down + across;
          if (prices[next] === 0 || prices[at + down] === 0 || prices[at + across] === 0) continue;
          const cost = sofar + prices[at] * (down !== 0 && across !== 0 ? Math.SQRT2 : 1);
          if (cost < best[next]) heap.push(next, (best[next] = cost));
        }
      }
    }
    return (x, y) => best[(y + 1) * stride + x + 1];
  };
}
