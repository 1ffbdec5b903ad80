// Sums of prices are rounded, and rounding must not decide anything that a caller can see.
import type { Graph } from "../graph/graph.js";

/** The highest cost that counts as within `maxCost`: each step on the way may have been rounded up. */
export function limitFor(graph: Graph, maxCost: number): number {
  if (maxCost === Infinity) return maxCost;
  const steps = Math.min(graph.layout.nodes, maxCost / graph.cheapest);
  return maxCost * (1 + (steps + 16) * Number.EPSILON);
}

export function clearlyLess(a: number, b: number): boolean {
  return b - a > 1e-13 * Math.abs(a);
}
