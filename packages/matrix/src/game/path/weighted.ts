// Searches that go one cell at a time, and so work on any prices.
import { EIGHT, FOUR } from "../neighbors.js";
import type { Frontier } from "./frontier.js";
import type { Terrain } from "./terrain.js";

interface Move {
  readonly dx: number;
  readonly dy: number;
  readonly length: number;
}

function movesOn(terrain: Terrain): Move[] {
  return (terrain.diagonal === "never" ? FOUR : EIGHT).map(([dx, dy]) => ({
    dx,
    dy,
    length: Math.hypot(dx, dy),
  }));
}

function allows(terrain: Terrain, node: number, { dx, dy }: Move): boolean {
  const down = dy * terrain.stride;
  return dx === 0 || dy === 0
    ? terrain.walls[node + dx + down] === 0
    : terrain.allowsDiagonal(node, dx, down);
}

/** A*. Tells whether the goal was reached; the way is then in the frontier's parents. */
export function searchWeighted(terrain: Terrain, frontier: Frontier, start: number, goal: number): boolean {
  const { stride, prices } = terrain;
  const moves = movesOn(terrain);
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
    for (const move of moves) {
      if (!allows(terrain, node, move)) continue;
      const next = node + move.dx + move.dy * stride;
      const cost = frontier.costs[node] + prices[next] * move.length;
      if (!frontier.improves(next, cost)) continue;
      frontier.push(
        next,
        node,
        cost,
        cost + lowest * terrain.distance(goalX - x - move.dx, goalY - y - move.dy),
      );
    }
  }
  return false;
}

/** Dijkstra's search, backwards from the goals. It leaves each cell's cost to its nearest goal in the frontier. */
export function searchAll(terrain: Terrain, frontier: Frontier, goals: readonly number[]): void {
  const { stride, prices } = terrain;
  const moves = movesOn(terrain);
  frontier.reset();
  for (const goal of goals) frontier.push(goal, goal, 0, 0);
  for (let node; (node = frontier.settle()) >= 0;) {
    for (const move of moves) {
      if (!allows(terrain, node, move)) continue;
      const previous = node + move.dx + move.dy * stride;
      // The mover goes the other way, so it is `node` that it enters and pays for.
      const cost = frontier.costs[node] + prices[node] * move.length;
      if (frontier.improves(previous, cost)) frontier.push(previous, node, cost, cost);
    }
  }
}
