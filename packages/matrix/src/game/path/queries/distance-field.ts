import type { Matrix, PointLike } from "../../../types.js";
import type { Query } from "../options.js";
import { fieldMode } from "../search/field-steps.js";
import type { Board } from "./board.js";
import { fieldMatrix } from "./field-values.js";
import { cellsNear } from "./nearby.js";
import { around } from "./within.js";

export function distanceField(
  board: Board,
  points: readonly PointLike[],
  { blocked, maxCost, within }: Query,
): Matrix<number> {
  const { graph, layout, rules, search } = board;
  const goals = layout.nodesAt(points);
  const limit = graph.limitFor(maxCost);
  // With `within`, a large mover can also arrive up to its own size away.
  const steps =
    graph.links.count > 0 ? Infinity : graph.stepsFor(limit) + (within ?? 0) + rules.footprint.span;
  return board.run(cellsNear(board, blocked, goals, steps), within === undefined ? goals : [], () => {
    search.begin(fieldMode(graph, limit));
    for (const node of within === undefined ? goals : around(board, goals, within).list())
      if (graph.isOpen(node)) search.addSource(node);
    search.finish();
    return fieldMatrix(board);
  });
}
