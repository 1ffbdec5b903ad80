// Giving one node a new shape, and keeping its steps and the stops of jumps in line with it.
import { DOWN, LEFT, RIGHT, UP, first, opposite } from "../../directions.js";
import type { Graph } from "./graph.js";
import { UNEVEN } from "./shapes.js";

/** Gives an open node a shape, and returns the steps that follow from it. */
export function reshape(graph: Graph, node: number, x: number, y: number, shape: number): number {
  const { forbidden } = graph;
  if (shape !== graph.shapes[node]) setShape(graph, node, x, y, shape);
  const steps = graph.tables.moves[shape];
  if (forbidden === undefined) return steps;
  let entries = steps;
  // Nothing is forbidden around an even node.
  for (let left = shape < UNEVEN ? 0 : steps; left !== 0; left &= left - 1) {
    const d = first(left);
    if (forbidden[graph.layout.next(node, d)] & (1 << opposite(d))) entries &= ~(1 << d);
  }
  graph.entries[node] = entries;
  return steps & ~forbidden[node];
}

/** Changes a shape and the stops, and leaves the steps alone. */
export function setShape(graph: Graph, node: number, x: number, y: number, shape: number): void {
  const old = graph.shapes[node];
  graph.shapes[node] = shape;
  graph.uneven += (shape >> 8) - (old >> 8);
  // Nothing jumps on a map that wraps, nor along a column in four ways.
  if (graph.layout.wraps) return;
  const flipped = graph.tables.stops[shape] ^ graph.tables.stops[old];
  const { stops } = graph;
  stops[LEFT >> 1].flip(x, y, flipped);
  stops[RIGHT >> 1].flip(x, y, flipped);
  if (graph.fourWay) return;
  stops[UP >> 1].flip(x, y, flipped);
  stops[DOWN >> 1].flip(x, y, flipped);
}
