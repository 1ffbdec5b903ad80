import { BY_LINK, type OpenList } from "../astar/open-list.js";
import type { Graph } from "../graph/graph.js";
import { PathBuilder } from "../graph/path-builder.js";
import type { Path } from "../types.js";

/** The path that a search has found by jumping, with the lines between its jump points filled in. */
export function jumpPath(graph: Graph, open: OpenList, goal: number): Path {
  const { layout, fourWay } = graph;
  const points = open.ancestry(goal);
  let moves = 0;
  for (let i = 1; i < points.length; i++) {
    const across = Math.abs(layout.x(points[i]) - layout.x(points[i - 1]));
    const down = Math.abs(layout.y(points[i]) - layout.y(points[i - 1]));
    moves += open.arrival(points[i]) === BY_LINK ? 1 : fourWay ? across + down : Math.max(across, down);
  }
  const builder = new PathBuilder(graph, points[0], moves);
  for (let i = 1; i < points.length; i++) {
    if (open.arrival(points[i]) === BY_LINK) builder.moveTo(points[i]);
    else builder.lineTo(points[i]);
  }
  return builder.finish();
}
