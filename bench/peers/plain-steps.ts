// A* with a price for each step, as a good programmer would write it for one game. The prices are worked out in advance.
import type { Point } from "@scope/matrix";
import type { Path } from "@scope/matrix/game";
import { Heap } from "./heap.js";

export interface StepMap {
  readonly side: number;
  /** Four or eight steps on squares, or six on hexagons with the odd rows shifted. */
  readonly ways: 4 | 6 | 8;
  /** The cost of a step between two cells that touch. */
  readonly price: (from: Point, to: Point) => number;
}

/** Breaks ties in favour of the cell nearer the goal. */
const NUDGE = 1 + 1e-10;

function stepsAt(ways: number, y: number): Point[] {
  const straight: Point[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const sides = ways === 8 ? [-1, 1] : ways === 6 ? [y & 1 ? 1 : -1] : [];
  return [
    ...straight,
    ...sides.flatMap((dx): Point[] => [
      [dx, -1],
      [dx, 1],
    ]),
  ];
}

export function plainStepAStar({ side, ways, price }: StepMap): (from: Point, to: Point) => Path | undefined {
  const cells = side * side;
  const ends = new Int32Array(ways * cells);
  const prices = new Float64Array(ways * cells).fill(Infinity);
  let lowest = Infinity;
  for (let cell = 0; cell < cells; cell++) {
    const [x, y] = [cell % side, Math.floor(cell / side)];
    stepsAt(ways, y).forEach(([dx, dy], way) => {
      if (Math.min(x + dx, y + dy) < 0 || Math.max(x + dx, y + dy) >= side) return;
      ends[ways * cell + way] = cell + dx + dy * side;
      prices[ways * cell + way] = price([x, y], [x + dx, y + dy]);
      lowest = Math.min(lowest, prices[ways * cell + way] / (ways === 8 && way >= 4 ? Math.SQRT2 : 1));
    });
  }
  const heap = new Heap(ways * cells);
  const costs = new Float64Array(cells);
  const parents = new Int32Array(cells);
  const marks = new Int32Array(cells);
  let stamp = 0;

  function estimate(cell: number, goalX: number, goalY: number): number {
    const y = (cell / side) | 0;
    const down = Math.abs(y - goalY);
    const dx = cell - y * side - goalX;
    if (ways === 6) return Math.max(down, Math.abs(dx + ((y & 1) - (goalY & 1)) / 2) + down / 2);
    const across = Math.abs(dx);
    return ways === 4 ? across + down : Math.max(across, down) + (Math.SQRT2 - 1) * Math.min(across, down);
  }

  function pathTo(goal: number): Path {
    const path: Point[] = [];
    for (let cell = goal; cell >= 0; cell = parents[cell]) path.push([cell % side, (cell / side) | 0]);
    return { path: path.reverse(), cost: costs[goal] };
  }

  return ([x, y], [goalX, goalY]) => {
    const [start, goal] = [y * side + x, goalY * side + goalX];
    const weight = lowest * NUDGE;
    const queued = (stamp += 2);
    heap.size = costs[start] = 0;
    parents[start] = -1;
    marks[start] = queued;
    heap.push(start, 0);
    while (heap.size > 0) {
      const at = heap.pop();
      if (marks[at] !== queued) continue;
      if (at === goal) return pathTo(goal);
      marks[at]++;
      for (let step = ways * at; step < ways * at + ways; step++) {
        const next = ends[step];
        const cost = costs[at] + prices[step];
        if (cost === Infinity || marks[next] > queued || (marks[next] === queued && cost >= costs[next]))
          continue;
        marks[next] = queued;
        costs[next] = cost;
        parents[next] = at;
        heap.push(next, cost + weight * estimate(next, goalX, goalY));
      }
    }
    return undefined;
  };
}
