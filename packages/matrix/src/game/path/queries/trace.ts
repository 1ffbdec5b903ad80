// From the nodes of a search to the cells of a path.
import type { Point } from "../../../types.js";
import { DX, DY, isDiagonal } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import type { Path } from "../types.js";

/** The ends of the lines that lead from a search's start to a node, from the last to the first. */
export function turnsTo(parents: Int32Array, node: number): number[] {
  const turns = [node];
  for (; parents[node] !== node; node = parents[node]) turns.push(parents[node]);
  return turns;
}

/** Whether the line between two nodes is open, and at the lowest price all the way. No path can then be cheaper. */
export function isClear(graph: Graph, start: number, goal: number): boolean {
  const { layout, prices, moves } = graph;
  const lowest = graph.lowest.value;
  let dx = layout.across(layout.x(start), layout.x(goal));
  let dy = layout.down(layout.y(start), layout.y(goal));
  for (let node = start, steps = graph.exits(start); node !== goal; steps = moves[node]) {
    const d = layout.firstOfLine(dx, dy);
    if ((steps & (1 << d)) === 0) return false;
    node = layout.next(node, d);
    if (prices[node] !== lowest) return false;
    dx -= DX[d];
    dy -= DY[d];
  }
  return true;
}

/** Fills in the lines between `turns`, which run from the last to the first. Each line must be at one price. */
export function trace(graph: Graph, turns: readonly number[]): Path {
  const { layout, prices } = graph;
  const { width, height, wraps } = layout;
  let x = layout.x(turns[turns.length - 1]);
  let y = layout.y(turns[turns.length - 1]);
  const path: Point[] = [[x, y]];
  // Summed apart, so that with whole prices the cost does not depend on the order of the steps.
  let straight = 0;
  let diagonal = 0;
  for (let i = turns.length - 2; i >= 0; i--) {
    const toY = layout.y(turns[i]);
    let dx = layout.across(x, turns[i] - layout.node(0, toY));
    let dy = layout.down(y, toY);
    while (dx !== 0 || dy !== 0) {
      const d = layout.firstOfLine(dx, dy);
      const stepX = DX[d];
      const stepY = DY[d];
      const count = stepX === 0 ? dy * stepY : stepY === 0 ? dx * stepX : Math.min(dx * stepX, dy * stepY);
      if (isDiagonal(d)) diagonal += count * prices[turns[i]];
      else straight += count * prices[turns[i]];
      dx -= count * stepX;
      dy -= count * stepY;
      for (let left = count; left > 0; left--) {
        x += stepX;
        y += stepY;
        if (wraps) {
          x = (x + width) % width;
          y = (y + height) % height;
        }
        path.push([x, y]);
      }
    }
  }
  return { path, cost: straight + diagonal * graph.lengths[0] };
}
