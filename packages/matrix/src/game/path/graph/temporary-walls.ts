// Walls that last for one query.
import { ALL, DX, DY, first, opposite } from "../../directions.js";
import type { Graph } from "./graph.js";
import { setMaskAndSteps } from "./set-mask.js";

/**
 * Makes walls of some runs of nodes. Each is given as its first node and the one after its last, within one row. No node
 * becomes even on the way, which makes this much quicker than a change of price. It gives a function that undoes it.
 */
export function wallOff(graph: Graph, runs: readonly number[]): () => void {
  const { prices } = graph;
  let count = 0;
  for (let i = 0; i < runs.length; i += 2) count += runs[i + 1] - runs[i];
  const before = new Float64Array(count);
  for (let i = 0, at = 0; i < runs.length; i += 2) {
    for (let node = runs[i], end = runs[i + 1]; node < end; node++) {
      before[at++] = prices[node];
      prices[node] = Infinity;
    }
  }
  const border = borderOf(graph, runs, before);
  flipNeighbors(graph, border);
  return () => {
    flipNeighbors(graph, border);
    // Backwards, since a node that is in two runs was already a wall the second time.
    for (let i = runs.length - 2, at = count; i >= 0; i -= 2)
      for (let node = runs[i + 1] - 1, start = runs[i]; node >= start; node--) prices[node] = before[--at];
  };
}

/** The nodes that have just become walls, less those that are sure to have only walls around them, as most of a large mover's do. */
function borderOf({ prices, layout }: Graph, runs: readonly number[], before: Float64Array): number[] {
  const { stride, wraps } = layout;
  const border: number[] = [];
  for (let i = 0, at = 0; i < runs.length; i += 2) {
    // How many nodes in a row, up to the next, have a wall both above and below them.
    let covered = 0;
    for (let node = runs[i], end = runs[i + 1]; node < end; node++) {
      const next = node + 1;
      const isCovered =
        next < end && prices[next - stride] === Infinity && prices[next + stride] === Infinity;
      covered = isCovered ? covered + 1 : 0;
      if (before[at++] !== Infinity && (covered < 3 || wraps)) border.push(node);
    }
  }
  return border;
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
