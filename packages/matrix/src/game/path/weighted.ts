// Searches that go one cell at a time, and so work on any prices.
import type { Frontier } from "./frontier.js";
import type { Terrain } from "./terrain.js";

// The eight moves: four straight ones, and then the diagonals.
const DX = [0, -1, 1, 0, -1, 1, -1, 1];
const DY = [-1, 0, 0, 1, -1, -1, 1, 1];
const LENGTH = [1, 1, 1, 1, Math.SQRT2, Math.SQRT2, Math.SQRT2, Math.SQRT2];

/** A bit for each move that is allowed from a node. Arithmetic, because branching on scattered walls is slow. */
function movesFrom({ walls, stride, diagonal }: Terrain, node: number): number {
  const up = walls[node - stride];
  const left = walls[node - 1];
  const right = walls[node + 1];
  const down = walls[node + stride];
  let blocked = up | (left << 1) | (right << 2) | (down << 3);
  if (diagonal === "never") return ~blocked & 0x0f;
  blocked |= (walls[node - stride - 1] << 4) | (walls[node - stride + 1] << 5);
  blocked |= (walls[node + stride - 1] << 6) | (walls[node + stride + 1] << 7);
  // Each straight wall also blocks the two diagonals beside it.
  if (diagonal === "no-corner-cutting")
    blocked |= (up * 0x30) | (left * 0x50) | (right * 0xa0) | (down * 0xc0);
  return ~blocked & 0xff;
}

/** A*. Tells whether the goal was reached; the way is then in the frontier's parents. */
export function searchWeighted(terrain: Terrain, frontier: Frontier, start: number, goal: number): boolean {
  const { stride, prices } = terrain;
  // Scaling the estimate by the lowest price keeps it from overshooting, also where prices are below 1.
  const lowest = terrain.lowestPrice();
  const goalY = (goal / stride) | 0;
  const goalX = goal - goalY * stride;
  frontier.reset();
  frontier.push(start, start, 0, 0);
  for (let node; (node = frontier.settle()) >= 0;) {
    if (node === goal) return true;
    const y = (node / stride) | 0;
    const x = node - y * stride;
    const sofar = frontier.costs[node];
    for (let moves = movesFrom(terrain, node); moves !== 0; moves &= moves - 1) {
      const move = 31 - Math.clz32(moves & -moves);
      const next = node + DX[move] + DY[move] * stride;
      const cost = sofar + prices[next] * LENGTH[move];
      if (!frontier.improves(next, cost)) continue;
      frontier.push(
        next,
        node,
        cost,
        cost + lowest * terrain.distance(goalX - x - DX[move], goalY - y - DY[move]),
      );
    }
  }
  return false;
}

/** Dijkstra's search, backwards from the goals. It leaves each cell's cost to its nearest goal in the frontier. */
export function searchAll(terrain: Terrain, frontier: Frontier, goals: readonly number[]): void {
  const { stride, prices } = terrain;
  frontier.reset();
  for (const goal of goals) frontier.push(goal, goal, 0, 0);
  for (let node; (node = frontier.settle()) >= 0;) {
    for (let moves = movesFrom(terrain, node); moves !== 0; moves &= moves - 1) {
      const move = 31 - Math.clz32(moves & -moves);
      const previous = node + DX[move] + DY[move] * stride;
      // The mover goes the other way, so it is `node` that it enters and pays for.
      const cost = frontier.costs[node] + prices[node] * LENGTH[move];
      if (frontier.improves(previous, cost)) frontier.push(previous, node, cost, cost);
    }
  }
}
