// Giving one node a new neighbour mask, and keeping its steps and the stops of jumps in line with it.
import { ALL, DOWN, LEFT, RIGHT, UP } from "../../directions.js";
import { UNEVEN } from "./neighbor-masks.js";
import type { Graph } from "./graph.js";
import { stepsFrom, stepsInto } from "./steps.js";

/** Gives an open node a mask, and returns the steps that follow from it. */
export function setMaskAndSteps(graph: Graph, node: number, x: number, y: number, mask: number): number {
  if (mask !== graph.masks[node]) setMask(graph, node, x, y, mask);
  if (graph.forbidden === undefined) return graph.tables.moves[mask];
  // Nothing is forbidden around an even node.
  if (mask < UNEVEN) return (graph.entries[node] = graph.tables.moves[mask]);
  graph.everRefused |= graph.forbidden[node];
  graph.entries[node] = stepsInto(graph, node, mask & ALL);
  return stepsFrom(graph, node, mask & ALL);
}

/** Changes a mask and the stops, and leaves the steps alone. */
export function setMask(graph: Graph, node: number, x: number, y: number, mask: number): void {
  const old = graph.masks[node];
  graph.masks[node] = mask;
  graph.roughness += graph.tables.roughness[mask] - graph.tables.roughness[old];
  // Nothing jumps on a map that wraps, nor along a column in four ways.
  if (graph.layout.wraps) return;
  const flipped = graph.tables.stops[mask] ^ graph.tables.stops[old];
  const { stops } = graph;
  stops[LEFT >> 1].flip(x, y, flipped);
  stops[RIGHT >> 1].flip(x, y, flipped);
  if (graph.fourWay) return;
  stops[UP >> 1].flip(x, y, flipped);
  stops[DOWN >> 1].flip(x, y, flipped);
}
