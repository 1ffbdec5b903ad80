import type { Graph } from "../graph/graph.js";
import type { Jumper } from "../search/jumper.js";
import type { Path } from "../types.js";
import { type Line, squareLine } from "./lines.js";
import { PathBuilder } from "./path-builder.js";

/** The path that a search has found by jumping, with the lines between its jump points filled in. */
export function jumpPath(graph: Graph, jumper: Jumper, start: number, goal: number): Path {
  const { layout } = graph;
  // From the goal backwards: a line, or the node where a link ends.
  const parts: (Line | number)[] = [];
  let moves = 0;
  for (let node = goal, before; node !== start; node = before) {
    before = jumper.parentOf(node);
    const part = jumper.cameByLink(node)
      ? node
      : squareLine(layout, layout.x(node) - layout.x(before), layout.y(node) - layout.y(before));
    parts.push(part);
    moves += typeof part === "number" ? 1 : part.firstCount + part.secondCount;
  }
  const builder = new PathBuilder(graph, start, moves);
  for (const part of parts.reverse()) {
    if (typeof part === "number") builder.link(part);
    else {
      if (part.firstCount > 0) builder.run(part.first, part.firstCount);
      if (part.secondCount > 0) builder.run(part.second, part.secondCount);
    }
  }
  return builder.finish();
}
