// Changes to the graph that last for one query. Each gives a function that undoes it, and the last is undone first.
import { ALL, DX, DY, first, opposite } from "../../directions.js";
import type { Graph } from "./graph.js";
import { reshape, setShape } from "./reshape.js";
import { UNEVEN } from "./shapes.js";

/**
 * Makes walls of some runs of nodes. Each is given as its first node and the one after its last, within one row. No node
 * becomes even on the way, which makes this much quicker than a change of price.
 */
export function wallOff(graph: Graph, runs: readonly number[]): () => void {
  const { prices } = graph;
  let count = 0;
  for (let i = 0; i < runs.length; i += 2) count += runs[i + 1] - runs[i];
  const before = count < 256 ? [] : new Float64Array(count);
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
function borderOf({ prices, layout }: Graph, runs: readonly number[], before: ArrayLike<number>): number[] {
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

/** The closed nodes keep their own shapes and steps. Nothing leads to them, so those are not read. */
function flipNeighbors(graph: Graph, closed: readonly number[]): void {
  const { layout, prices, shapes, moves, entries, tables } = graph;
  const [up, left, right, down] = graph.stops;
  // Below this shape, walls alone decide the steps.
  const special = layout.wraps ? 0 : graph.forbidden === undefined ? 2 * UNEVEN : UNEVEN;
  for (const node of closed) {
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    for (let open = ALL & ~shapes[node]; open !== 0; open &= open - 1) {
      const d = first(open);
      const next = layout.next(node, d);
      if (prices[next] === Infinity) continue;
      const old = shapes[next];
      const shape = old ^ (1 << opposite(d));
      const nextX = x + DX[d];
      const nextY = y + DY[d];
      if (old >= special) {
        moves[next] = reshape(graph, next, nextX, nextY, shape);
        continue;
      }
      // The usual case of `reshape` is spelled out, as a quick query among many units spends most of its time here.
      shapes[next] = shape;
      moves[next] = entries[next] = tables.moves[shape];
      const flipped = tables.stops[shape] ^ tables.stops[old];
      left.flip(nextX, nextY, flipped);
      right.flip(nextX, nextY, flipped);
      if (graph.fourWay) continue;
      up.flip(nextX, nextY, flipped);
      down.flip(nextX, nextY, flipped);
    }
  }
}

/** Makes every jump stop at some open nodes. */
export function stopAt(graph: Graph, nodes: readonly number[]): () => void {
  const before = new Array<number>(nodes.length);
  for (let i = 0; i < nodes.length; i++) before[i] = graph.shapes[nodes[i]];
  setShapes(graph, nodes, before, UNEVEN);
  return () => setShapes(graph, nodes, before, 0);
}

function setShapes(graph: Graph, nodes: readonly number[], shapes: readonly number[], extra: number): void {
  const { layout } = graph;
  for (let i = 0; i < nodes.length; i++) {
    const y = layout.y(nodes[i]);
    setShape(graph, nodes[i], nodes[i] - layout.node(0, y), y, shapes[i] | extra);
  }
}
