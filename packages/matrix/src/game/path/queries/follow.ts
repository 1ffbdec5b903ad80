import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import { PathBuilder } from "../graph/path-builder.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { cellsNear } from "./nearby.js";

export function follow(
  board: Board,
  points: readonly PointLike[],
  { blocked, maxCost }: Query,
): Path | undefined {
  const { graph, layout } = board;
  const start = points.length === 0 ? -1 : board.rules.start(points[0]);
  if (start < 0) return undefined;
  const limit = Math.min(graph.limitFor(maxCost), Number.MAX_VALUE);
  const inTheWay = blocked.length === 0 ? [] : cellsNear(board, blocked, layout.nodesAt(points), 0);
  return board.run(inTheWay, [start], () => {
    const builder = new PathBuilder(graph, start, 0);
    for (let i = 1; i < points.length; i++) {
      const before = builder.cost;
      if (!builder.moveTo(layout.nodeAt(points[i]))) break;
      if (builder.cost > limit) return { path: builder.finish().path.slice(0, -1), cost: before };
    }
    return builder.finish();
  });
}
