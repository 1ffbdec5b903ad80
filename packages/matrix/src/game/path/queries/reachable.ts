import { checkListed, checkPoint } from "../../../internal/check.js";
import type { Cell, PointLike } from "../../../types.js";
import { grown } from "../graph/layout.js";
import type { Query } from "../options.js";
import { chooseRoute } from "../routes/choose.js";
import { pathAlong } from "../routes/path-builder.js";
import { SavedWays } from "../routes/saved-ways.js";
import { CELLS_PER_SORTED_NODE } from "../tuning.js";
import type { Reachable } from "../types.js";
import type { Board } from "./board.js";
import { beginMove, positionsOver } from "./move.js";
import { cellsNear, stepsWithin } from "./nearby.js";

export function reachable(board: Board, from: PointLike, query: Query): Reachable {
  const { graph, layout, search, visited } = board;
  const start = board.rules.start(from);
  const starts = start < 0 ? [] : [start];
  const limit = graph.limitFor(query.maxCost);
  const steps = stepsWithin(board, start, limit);
  const near = (points: readonly PointLike[]): number[] => cellsNear(board, points, starts, steps);
  const passing = new Set(positionsOver(board, near(query.passThrough), starts));
  const cells: Cell<number>[] = [];
  const ways = board.run(near(query.blocked), starts, () => {
    beginMove(board, starts, limit, positionsOver(board, near(query.endsMove), starts));
    search.finish();
    const nodes = reachedInOrder(board, start, steps);
    checkListed("reachable", nodes.length);
    for (const node of nodes)
      if (!passing.has(node)) cells.push([layout.x(node), layout.y(node), search.costs[node]]);
    return new SavedWays(graph, search, nodes);
  });
  return {
    cells,
    pathTo(point) {
      checkPoint("pathTo", point);
      const goal = layout.nodeAt(point);
      if (start < 0 || goal < 0 || passing.has(goal)) return undefined;
      const route = chooseRoute(layout, ways, visited, { start, goal, direct: !layout.squares });
      return route && pathAlong(ways, start, route);
    },
  };
}

/** The nodes that the search has reached, in ascending order. None is more than `steps` from the start. */
function reachedInOrder({ layout, search }: Board, start: number, steps: number): number[] {
  const { known, costs } = search;
  const nodes: number[] = [];
  const radius = Math.floor(steps);
  if (known.isLarge) known.forEach((node) => nodes.push(node));
  else if (layout.wraps || 4 * radius * radius > CELLS_PER_SORTED_NODE * known.count) {
    for (const node of known.changed.subarray(0, known.count).sort())
      if (costs[node] < Infinity && node !== nodes.at(-1)) nodes.push(node);
  } else {
    const square = grown({ left: layout.x(start), top: layout.y(start), width: 1, height: 1 }, radius);
    layout.eachRun(square, (first, count) => {
      for (let node = first; node < first + count; node++) if (costs[node] < Infinity) nodes.push(node);
    });
  }
  return nodes;
}
