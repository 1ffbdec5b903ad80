import { BY_LINK, type OpenList } from "../astar/open-list.js";
import type { Graph } from "../graph/graph.js";
import { lineBetween } from "../graph/lines.js";
import { PathBuilder } from "../graph/path-builder.js";
import type { Path } from "../types.js";

/** The path that a search has found by jumping, with the lines between its jump points filled in. */
export function jumpPath(graph: Graph, open: OpenList, goal: number): Path {
  const points = open.ancestry(goal);
  const lines = [];
  let moves = 0;
  for (let i = 1; i < points.length; i++) {
    const line =
      open.arrival(points[i]) === BY_LINK ? undefined : lineBetween(graph.layout, points[i - 1], points[i]);
    moves += line === undefined ? 1 : line.firstCount + line.secondCount;
    lines.push(line);
  }
  const builder = new PathBuilder(graph, points[0], moves);
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (line === undefined) builder.moveTo(points[i + 1]);
    else {
      if (line.firstCount > 0) builder.run(line.first, line.firstCount);
      if (line.secondCount > 0) builder.run(line.second, line.secondCount);
    }
  }
  return builder.finish();
}
