// From the nodes of a search to the cells of a path.
import type { Point } from "../../../types.js";
import { DX, DY, isDiagonal } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import type { Layout } from "../graph/layout.js";
import { firstOfLine, stepsOfLeg } from "../graph/lines.js";
import { BY_LINK, type Frontier } from "../search/frontier.js";
import type { Path } from "../types.js";

/** The turns of the way that a search has found to a node. */
export function turnsTo(frontier: Frontier, node: number): number[] {
  const { parents } = frontier;
  const turns: number[] = [];
  for (; parents[node] !== node; node = parents[node])
    turns.push(frontier.arrival(node) === BY_LINK ? ~node : node);
  turns.push(node);
  return turns;
}

/** The node where a path ends. */
export function endOf({ layout }: Graph, { path }: Path): number {
  return layout.nodeAt(path[path.length - 1]);
}

/** Counting the cells first is quicker than letting the path grow. */
function cellsAlong(layout: Layout, turns: readonly number[]): number {
  if (!layout.squares) return turns.length;
  let count = 0;
  for (let i = turns.length - 1, x = 0, y = 0; i >= 0; i--) {
    const node = turns[i] < 0 ? ~turns[i] : turns[i];
    const toY = layout.y(node);
    const toX = node - layout.node(0, toY);
    const across = Math.abs(layout.across(x, toX));
    const down = Math.abs(layout.down(y, toY));
    if (count === 0 || turns[i] < 0) count++;
    else count += layout.fourWay ? across + down : Math.max(across, down);
    x = toX;
    y = toY;
  }
  return count;
}

/**
 * Fills in the lines between `turns`, which run from the last to the first. Each line must be at one price. A node that
 * is reached by a link is given as `~node`.
 */
export function trace(graph: Graph, turns: readonly number[]): Path {
  const { layout, prices } = graph;
  const { width, height, wraps } = layout;
  let x = layout.x(turns[turns.length - 1]);
  let y = layout.y(turns[turns.length - 1]);
  const path = new Array<Point>(cellsAlong(layout, turns));
  let length = 0;
  path[length++] = [x, y];
  // Summed apart, so that with whole prices the cost does not depend on the order of the steps.
  let straight = 0;
  let diagonal = 0;
  for (let i = turns.length - 2; i >= 0; i--) {
    if (turns[i] < 0) {
      straight += graph.linkCost(layout.node(x, y), ~turns[i]);
      path[length++] = [x, y] = layout.point(~turns[i]);
      continue;
    }
    const toY = layout.y(turns[i]);
    // On hexagons, every cell of the way is listed.
    if (!layout.squares) {
      straight += prices[turns[i]];
      path[length++] = [(x = turns[i] - layout.node(0, toY)), (y = toY)];
      continue;
    }
    let dx = layout.across(x, turns[i] - layout.node(0, toY));
    let dy = layout.down(y, toY);
    while (dx !== 0 || dy !== 0) {
      const d = firstOfLine(layout, dx, dy);
      const stepX = DX[d];
      const stepY = DY[d];
      const count = stepsOfLeg(d, dx, dy);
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
        path[length++] = [x, y];
      }
    }
  }
  return { path, cost: straight + diagonal * graph.lengths[0] };
}
