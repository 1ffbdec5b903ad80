import type { PointLike } from "../../../types.js";
import type { Graph } from "../graph/graph.js";
import type { Query } from "../options.js";
import { PathBuilder } from "../routes/path-builder.js";
import type { Path } from "../types.js";
import type { Board } from "./board.js";
import { positionsOver } from "./move.js";
import { cellsNear } from "./nearby.js";

export function follow(
  board: Board,
  points: readonly PointLike[],
  { blocked, passThrough, endsMove, maxCost }: Query,
): Path | undefined {
  const { graph, layout } = board;
  const start = points.length === 0 ? -1 : board.rules.start(points[0]);
  if (start < 0) return undefined;
  const limit = Math.min(graph.limitFor(maxCost), Number.MAX_VALUE);
  const free = walk(graph, start, points, limit);
  if (blocked.length + passThrough.length + endsMove.length === 0) return free;
  // The lists can only shorten the walk, so only the points beside it matter.
  const nodes = layout.nodesAt(free.path);
  const near = (list: readonly PointLike[]): number[] => cellsNear(board, list, nodes, 0);
  const ends = new Set(positionsOver(board, near(endsMove), [start]));
  const passing = new Set(positionsOver(board, near(passThrough), [start]));
  return board.run(near(blocked), [start], () => {
    const walked = walk(graph, start, free.path, limit);
    let last = 0;
    while (last < walked.path.length - 1 && !ends.has(nodes[last])) last++;
    while (passing.has(nodes[last])) last--;
    return last === walked.path.length - 1
      ? walked
      : walk(graph, start, walked.path.slice(0, last + 1), limit);
  });
}

function walk(graph: Graph, start: number, points: readonly PointLike[], limit: number): Path {
  const builder = new PathBuilder(graph, start, 0);
  for (let i = 1; i < points.length; i++) {
    const before = builder.cost;
    const next = graph.layout.nodeAt(points[i]);
    const d = graph.cheapestStep(builder.node, next);
    if (d >= 0) builder.run(d, 1);
    else if (graph.linkCost(builder.node, next) < Infinity) builder.link(next);
    else break;
    if (builder.cost > limit) return { path: builder.finish().path.slice(0, -1), cost: before };
  }
  return builder.finish();
}
