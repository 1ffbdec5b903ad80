// Ranges and plans for a turn-based game, as a good programmer would write them: Dijkstra's search over typed arrays, once for
// each turn. Moves are four-way, and it does not check its arguments.
import type { Cell, Matrix, Point } from "@scope/matrix";
import { FOUR_WAY } from "../world/mover.js";
import { Heap } from "./heap.js";
import { PlainGrid } from "./plain-grid.js";

export interface Move {
  readonly maxCost: number;
  readonly blocked: readonly Point[];
  readonly passThrough: readonly Point[];
  readonly endsMove: readonly Point[];
}

export interface Tactician {
  reachable(from: Point, move: Move): { readonly cells: readonly Cell<number>[] };
  planMoves(
    from: Point,
    goals: readonly Point[],
    move: Move,
  ): readonly { readonly cost: number }[] | undefined;
}

const [BLOCKED, FRIEND, ZONE, GOAL, STOOD_ON] = [1, 2, 4, 8, 16];

export function plainMoves(map: Matrix<number>): Tactician {
  const grid = new PlainGrid(map, FOUR_WAY);
  const { prices, offsets } = grid;
  const heap = new Heap(4 * prices.length);
  const flags = new Uint8Array(prices.length);
  const costs = new Float64Array(prices.length).fill(Infinity);
  const done = new Uint8Array(prices.length);
  const parents = new Int32Array(prices.length);
  const pointOf = (cell: number): Point => [grid.x(cell), grid.y(cell)];

  function begin(from: Point, { blocked, passThrough, endsMove }: Move): number {
    flags.fill(0);
    for (const [x, y] of blocked) flags[grid.cell(x, y)] |= BLOCKED;
    for (const [x, y] of passThrough) flags[grid.cell(x, y)] |= FRIEND;
    for (const [x, y] of endsMove) flags[grid.cell(x, y)] |= ZONE;
    flags[grid.cell(...from)] = STOOD_ON;
    return grid.cell(...from);
  }

  /** The cells that one move from any of `sources` reaches, cheapest first. */
  function search(sources: readonly number[], maxCost: number): number[] {
    const reached: number[] = [];
    for (const cell of sources) heap.push(cell, (costs[cell] = 0));
    while (heap.size > 0) {
      const at = heap.pop();
      if (done[at] === 1) continue;
      done[at] = 1;
      reached.push(at);
      if (flags[at] & ZONE && costs[at] > 0) continue;
      for (let way = 0; way < 4; way++) {
        const next = at + offsets[way];
        const cost = costs[at] + prices[next];
        if (cost >= costs[next] || cost > maxCost || flags[next] & (BLOCKED | STOOD_ON)) continue;
        parents[next] = at;
        heap.push(next, (costs[next] = cost));
      }
    }
    return reached;
  }

  function clear(reached: readonly number[]): void {
    for (const cell of reached) [costs[cell], done[cell]] = [Infinity, 0];
  }

  return {
    reachable(from, move) {
      const reached = search([begin(from, move)], move.maxCost);
      const inOrder = Int32Array.from(reached).sort();
      const cells: Cell<number>[] = [];
      for (const cell of inOrder)
        if ((flags[cell] & FRIEND) === 0) cells.push([grid.x(cell), grid.y(cell), costs[cell]]);
      clear(reached);
      return { cells, parents: inOrder.map((cell) => parents[cell]) };
    },

    planMoves(from, goals, move) {
      const start = begin(from, move);
      for (const [x, y] of goals) flags[grid.cell(x, y)] = (flags[grid.cell(x, y)] & ~BLOCKED) | GOAL;
      if (flags[start] & GOAL) return [];
      // A friend's cell can be crossed in several turns, so each turn keeps its own parents.
      const turns: { reached: number[]; parents: number[] }[] = [];
      for (let sources = [start]; sources.length > 0;) {
        const reached = search(sources, move.maxCost);
        turns.push({ reached, parents: reached.map((cell) => (costs[cell] === 0 ? -1 : parents[cell])) });
        clear(reached);
        sources = reached.filter((cell) => (flags[cell] & (FRIEND | STOOD_ON)) === 0);
        for (const cell of sources) flags[cell] |= STOOD_ON;
        let at = sources.find((cell) => flags[cell] & GOAL) ?? -1;
        if (at < 0) continue;
        const plan = turns.reverse().map((turn) => {
          const path = [pointOf(at)];
          let cost = 0;
          for (let before; (before = turn.parents[turn.reached.indexOf(at)]) >= 0; at = before) {
            cost += prices[at];
            path.push(pointOf(before));
          }
          return { path: path.reverse(), cost };
        });
        return plan.reverse();
      }
      return undefined;
    },
  };
}
