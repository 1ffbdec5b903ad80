// How much of a path can be walked now.
import type { PointLike } from "../../../types.js";
import { first, isDiagonal } from "../../directions.js";
import type { Board } from "../board.js";
import type { Graph } from "../graph/graph.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { limitFor } from "./rounding.js";
import { Swath } from "./swath.js";

/** The direction of the cheapest step between two nodes, or -1. Only a very narrow map that wraps has more than one. */
function stepBetween(graph: Graph, from: number, to: number): number {
  let best = -1;
  for (let left = graph.exits(from); left !== 0; left &= left - 1) {
    const d = first(left);
    if (graph.layout.next(from, d) === to && (best < 0 || !isDiagonal(d))) best = d;
  }
  return best;
}

export function follow(
  board: Board,
  points: readonly PointLike[],
  { blocked, maxCost }: Query,
): Path | undefined {
  const { graph, layout } = board;
  const start = points.length === 0 ? -1 : board.rules.start(points[0]);
  if (start < 0) return undefined;
  const nodes = points.map((point) => layout.nodeAt(point));
  const limit = limitFor(graph, maxCost);
  const inside = blocked.length === 0 ? [] : points.filter((_, i) => nodes[i] >= 0);
  const inTheWay = inside.length === 0 ? [] : new Swath(board, inside, 0).filter(blocked);
  return board.without(inTheWay, [start], () => {
    const path = [layout.point(start)];
    // Summed as `trace` does, so that a whole path costs what it did when it was found.
    let straight = 0;
    let diagonal = 0;
    let cost = 0;
    for (let i = 1; i < nodes.length && graph.isOpen(nodes[i]); i++) {
      const price = graph.prices[nodes[i]];
      const d = stepBetween(graph, nodes[i - 1], nodes[i]);
      const link = graph.linkCost(nodes[i - 1], nodes[i]);
      if (d < 0 || link < price * graph.lengths[d]) straight += link;
      else if (isDiagonal(d)) diagonal += price;
      else straight += price;
      const total = straight + diagonal * graph.lengths[0];
      if (total === Infinity || total > limit) break;
      cost = total;
      path.push(layout.point(nodes[i]));
    }
    return { path, cost };
  });
}
