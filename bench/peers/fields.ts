// Distance fields as a game would write them by hand, on typed arrays with a ring of walls.
import type { Point } from "@scope/matrix";
import type { Costs } from "./paths.js";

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
  const keys = new Float64Array(8 * prices.length);
  const cells = new Int32Array(keys.length);
  let size = 0;

  function push(cell: number, key: number): void {
    let at = ++size;
    for (; at > 1 && key < keys[at >> 1]; at >>= 1) {
      keys[at] = keys[at >> 1];
      cells[at] = cells[at >> 1];
    }
    keys[at] = key;
    cells[at] = cell;
  }

  function dropTop(): void {
    const last = size--;
    let at = 1;
    for (let child = 2; child <= size; at = child, child *= 2) {
      if (keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      cells[at] = cells[child];
    }
    keys[at] = keys[last];
    cells[at] = cells[last];
  }

  return ([goalX, goalY]) => {
    const best = new Float64Array(prices.length).fill(Infinity);
    const goal = (goalY + 1) * stride + goalX + 1;
    push(goal, (best[goal] = 0));
    while (size > 0) {
      const at = cells[1];
      const sofar = keys[1];
      dropTop();
      if (sofar > best[at]) continue;
      for (let down = -stride; down <= stride; down += stride) {
        for (let across = -1; across <= 1; across++) {
          const next = at + down + across;
          if (prices[next] === 0 || prices[at + down] === 0 || prices[at + across] === 0) continue;
          const cost = sofar + prices[at] * (down !== 0 && across !== 0 ? Math.SQRT2 : 1);
          if (cost < best[next]) push(next, (best[next] = cost));
        }
      }
    }
    return (x, y) => best[(y + 1) * stride + x + 1];
  };
}
