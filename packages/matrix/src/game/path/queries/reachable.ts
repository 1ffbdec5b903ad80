import { checkListed, checkPoint } from "../../../internal/check.js";
import type { Cell, Point, PointLike } from "../../../types.js";
import { opposite } from "../../directions.js";
import type { Board } from "../board.js";
import type { Layout } from "../graph/layout.js";
import { squareLine } from "../graph/lines.js";
import { clearlyLess } from "../graph/rounding.js";
import { stepCost } from "../graph/steps.js";
import type { Query } from "../options.js";
import type { Reachable } from "../types.js";
import { blockedNear } from "./nearby.js";

export function reachable(board: Board, from: PointLike, { blocked, maxCost }: Query): Reachable {
  const { graph, layout, search } = board;
  const start = board.rules.start(from);
  if (start < 0) return range(layout, [], new Int32Array(), [], []);
  const limit = graph.limitFor(maxCost);
  return board.run(blockedNear(board, blocked, { start, limit }), [start], () => {
    const found: number[] = [];
    search.eachWithin(start, limit, (node) => checkListed("reachable", found.push(node)));
    const nodes = new Int32Array(found).sort();
    const cells: Cell<number>[] = [];
    const parents: number[] = [];
    const costs: number[] = [];
    const [fromX, fromY] = layout.point(start);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const y = layout.y(node);
      const x = node - layout.node(0, y);
      cells.push([x, y, search.open.costs[node]]);
      costs.push(search.open.costs[node]);
      parents.push(parentOf(board, node, layout.across(fromX, x), layout.down(fromY, y)));
    }
    return range(layout, cells, nodes, parents, costs);
  });
}

/** The node before this one on a cheapest way; where there is a choice, the one on the line from the start. */
function parentOf({ graph, layout, search: { open } }: Board, node: number, dx: number, dy: number): number {
  const line = squareLine(layout, dx, dy);
  const d = line.secondCount > 0 ? line.second : line.first;
  const before = layout.next(node, opposite(d));
  const asGood =
    before !== open.parents[node] &&
    open.isSettled(before) &&
    (graph.exits(before) & (1 << d)) !== 0 &&
    open.costs[before] < open.costs[node] &&
    !clearlyLess(open.costs[node], open.costs[before] + stepCost(graph, before, d, node));
  return asGood ? before : open.parents[node];
}

/** It keeps its own copy of the search's results, by node in ascending order. */
function range(
  layout: Layout,
  cells: Cell<number>[],
  nodes: Int32Array,
  parents: readonly number[],
  costs: readonly number[],
): Reachable {
  const indexOf = (node: number): number => {
    let low = 0;
    for (let high = nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (nodes[middle] < node) low = middle + 1;
      else high = middle;
    }
    return nodes[low] === node ? low : -1;
  };
  return {
    cells,
    pathTo(point) {
      checkPoint("pathTo", point);
      const end = indexOf(layout.nodeAt(point));
      if (end < 0) return undefined;
      const path: Point[] = [layout.point(nodes[end])];
      for (let i = end; parents[i] !== nodes[i]; i = indexOf(parents[i])) path.push(layout.point(parents[i]));
      return { path: path.reverse(), cost: costs[end] };
    },
  };
}
