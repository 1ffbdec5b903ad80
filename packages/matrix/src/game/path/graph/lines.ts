// A *line* is the natural way across open ground. It first *sweeps*, which is diagonally, or vertically for a four-way
// mover, and then goes straight.
import { stepsBetween } from "../../adjacency.js";
import { DX, DY, direction, first } from "../../directions.js";
import type { Graph } from "./graph.js";
import type { Layout } from "./layout.js";

/** The direction of the first step of the line with this offset. */
export function firstOfLine({ fourWay }: Layout, dx: number, dy: number): number {
  return direction(fourWay && dy !== 0 ? 0 : Math.sign(dx), Math.sign(dy));
}

/** For how many steps that line keeps to its first direction, which is `d`. */
export function stepsOfLeg(d: number, dx: number, dy: number): number {
  return DX[d] === 0 ? Math.abs(dy) : DY[d] === 0 ? Math.abs(dx) : Math.min(Math.abs(dx), Math.abs(dy));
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
  for (let node = start, steps = graph.exits(start); node !== goal;) {
    const d = firstOfLine(layout, dx, dy);
    const count = stepsOfLeg(d, dx, dy);
    for (let left = count; left > 0; left--, steps = moves[node]) {
      if ((steps & (1 << d)) === 0) return undefined;
      node = layout.next(node, d);
      if (prices[node] !== lowest) return undefined;
    }
    dx -= count * DX[d];
    dy -= count * DY[d];
  }
  return [goal, start];
}

/** On hexagons, a line is one or two runs. Each keeps its heading for as long as that leads nearer. */
function clearRuns(graph: Graph, start: number, goal: number): number[] | undefined {
  const { layout, prices, moves } = graph;
  const { adjacency } = layout;
  const lowest = graph.lowest.value;
  const [toX, toY] = layout.point(goal);
  const nodes = [start];
  let [x, y] = layout.point(start);
  let node = start;
  let steps = graph.exits(start);
  let left = stepsBetween(adjacency, x, y, toX, toY);
  const leadsNearer = (d: number): boolean => stepsBetween(adjacency, x + DX[d], y + DY[d], toX, toY) < left;
  for (let run = 0; run < 2 && left > 0; run++) {
    while (steps !== 0 && !leadsNearer(first(steps))) steps &= steps - 1;
    if (steps === 0) return undefined;
    // A run zigzags through the matrix, in two directions by turns.
    let d = first(steps);
    let other = layout.direction(layout.next(node, d), layout.heading(node, d));
    for (; left > 0 && leadsNearer(d); left--) {
      node = layout.next(node, d);
      if ((steps & (1 << d)) === 0 || prices[node] !== lowest) return undefined;
      nodes.push(node);
      steps = moves[node];
      x += DX[d];
      y += DY[d];
      const taken = d;
      d = other;
      other = taken;
    }
  }
  return left === 0 ? nodes.reverse() : undefined;
}
