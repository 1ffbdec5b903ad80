// Walls that last for one query.
import { ALL, DX, DY, first, opposite } from "../../directions.js";
import type { Graph } from "./graph.js";
import { setMaskAndSteps } from "./set-mask.js";

/**
 * Makes walls of the nodes that `each` visits, and gives a function that undoes it. No node becomes even on the way, which
 * makes this much quicker than a change of price.
 */
export function wallOff(graph: Graph, each: (visit: (node: number) => void) => void): () => void {
  const { prices } = graph;
  const closed: number[] = [];
  const before: number[] = [];
  each((node) => {
    if (prices[node] === Infinity) return;
    closed.push(node);
    before.push(prices[node]);
    prices[node] = Infinity;
  });
  flipNeighbors(graph, closed);
  return () => {
    flipNeighbors(graph, closed);
    for (let i = 0; i < closed.length; i++) prices[closed[i]] = before[i];
  };
}

/** The closed nodes keep their own masks and steps. Nothing leads to them, so those are not read. */
function flipNeighbors(graph: Graph, closed: readonly number[]): void {
  const { layout, prices, masks, moves } = graph;
  for (const node of closed) {
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    for (let open = ALL & ~masks[node]; open !== 0; open &= open - 1) {
      const d = first(open);
      const next = layout.next(node, d);
      if (prices[next] !== Infinity)
        moves[next] = setMaskAndSteps(graph, next, x + DX[d], y + DY[d], masks[next] ^ (1 << opposite(d)));
    }
  }
}
