// Changes to the graph that last for one query. Each gives a function that undoes it, and the last is undone first.
import { ALL, DX, DY, first, opposite } from "../../directions.js";
import type { Graph } from "./graph.js";
import { reshape, setShape } from "./reshape.js";
import { UNEVEN } from "./shapes.js";

/** Makes walls of some nodes. No node becomes even on the way, which makes this much quicker than a change of price. */
export function wallOff(graph: Graph, nodes: readonly number[]): () => void {
  const { prices } = graph;
  const closed: number[] = [];
  const before: number[] = [];
  for (const node of nodes) {
    if (prices[node] === Infinity) continue;
    closed.push(node);
    before.push(prices[node]);
    prices[node] = Infinity;
  }
  flipNeighbors(graph, closed);
  return () => {
    flipNeighbors(graph, closed);
    for (let i = 0; i < closed.length; i++) prices[closed[i]] = before[i];
  };
}

/** The closed nodes keep their own shapes and steps. Nothing leads to them, so those are not read. */
function flipNeighbors(graph: Graph, closed: readonly number[]): void {
  const { layout, prices, shapes, moves } = graph;
  for (const node of closed) {
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    for (let open = ALL & ~shapes[node]; open !== 0; open &= open - 1) {
      const d = first(open);
      const next = layout.next(node, d);
      if (prices[next] === Infinity) continue;
      moves[next] = reshape(graph, next, x + DX[d], y + DY[d], shapes[next] ^ (1 << opposite(d)));
    }
  }
}

/** Makes every jump stop at some open nodes. */
export function stopAt(graph: Graph, nodes: readonly number[]): () => void {
  const { layout, shapes } = graph;
  const flip = (node: number): void =>
    setShape(graph, node, layout.x(node), layout.y(node), shapes[node] ^ UNEVEN);
  const flipped: number[] = [];
  for (const node of nodes) {
    if (shapes[node] >= UNEVEN) continue;
    flip(node);
    flipped.push(node);
  }
  return () => {
    for (const node of flipped) flip(node);
  };
}
