// Walls that last for one query.
import { opposite } from "../../directions.js";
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
  // Most of the positions that a large mover loses have only walls around them.
  const border = closed.filter((node) => flipNeighbors(graph, node));
  return () => {
    for (const node of border) flipNeighbors(graph, node);
    for (let i = 0; i < closed.length; i++) prices[closed[i]] = before[i];
  };
}

/** Tells whether any is open. A closed node keeps its own mask and steps. Nothing leads to it, so those are not read. */
function flipNeighbors(graph: Graph, node: number): boolean {
  const { layout, prices, masks, moves } = graph;
  let any = false;
  for (let d = 0; d < 8; d++) {
    const next = layout.next(node, d);
    if (prices[next] === Infinity || masks[node] & (1 << d)) continue;
    moves[next] = setMaskAndSteps(
      graph,
      next,
      layout.x(next),
      layout.y(next),
      masks[next] ^ (1 << opposite(d)),
    );
    any = true;
  }
  return any;
}
