// A *line* is the natural way across open ground. It first *sweeps*, which is diagonally, or vertically for a four-way
// mover, and then goes straight.
import { heading, stepsBetween } from "../../adjacency.js";
import { DX, DY, direction, first } from "../../directions.js";
import type { Graph } from "./graph.js";
import type { Layout } from "./layout.js";

/** The direction of the first step of the line with this offset. */
export function firstOfLine({ fourWay }: Layout, dx: number, dy: number): number {
  return direction(fourWay && dy !== 0 ? 0 : Math.sign(dx), Math.sign(dy));
}

export function lastOfLine({ fourWay }: Layout, dx: number, dy: number): number {
  const wider = fourWay ? (dx === 0 ? -1 : 1) : Math.abs(dx) - Math.abs(dy);
  return direction(wider >= 0 ? Math.sign(dx) : 0, wider <= 0 ? Math.sign(dy) : 0);
}

/**
 * The line between two nodes, as turns for `trace`, if it is open and at the lowest price all the way. No way without a
 * link can then be cheaper.
 */
export function clearLine(graph: Graph, start: number, goal: number): number[] | undefined {
  const { layout, prices, moves } = graph;
  if (!layout.squares) return clearRuns(graph, start, goal);
  const lowest = graph.lowest.value;
  let dx = layout.across(layout.x(start), layout.x(goal));
  let dy = layout.down(layout.y(start), layout.y(goal));
  for (let node = start, steps = graph.exits(start); node !== goal; steps = moves[node]) {
    const d = firstOfLine(layout, dx, dy);
    if ((steps & (1 << d)) === 0) return undefined;
    node = layout.next(node, d);
    if (prices[node] !== lowest) return undefined;
    dx -= DX[d];
    dy -= DY[d];
  }
  return [goal, start];
}

/** On hexagons, a straight run zigzags through the matrix. It keeps its heading for as long as that leads nearer. */
function clearRuns(graph: Graph, start: number, goal: number): number[] | undefined {
  const { layout, prices } = graph;
  const { adjacency } = layout;
  const [toX, toY] = layout.point(goal);
  const nodes = [start];
  let way = -1;
  let turns = -1;
  for (
    let node = start, left = stepsBetween(adjacency, layout.x(start), layout.y(start), toX, toY);
    left > 0;
    left--
  ) {
    const x = layout.x(node);
    const y = layout.y(node);
    let best = -1;
    for (let steps = graph.exits(node); steps !== 0; steps &= steps - 1) {
      const d = first(steps);
      if (best >= 0 && heading(adjacency, x, y, d) !== way) continue;
      if (prices[layout.next(node, d)] !== graph.lowest.value) continue;
      if (stepsBetween(adjacency, x + DX[d], y + DY[d], toX, toY) < left) best = d;
    }
    if (best < 0 || (heading(adjacency, x, y, best) !== way && ++turns > 1)) return undefined;
    way = heading(adjacency, x, y, best);
    nodes.push((node = layout.next(node, best)));
  }
  return nodes.reverse();
}
