import { filled } from "../../../internal/storage/build.js";
import { Editor } from "../../../internal/storage/editor.js";
import type { Matrix, PointLike } from "../../../types.js";
import type { Board } from "../board.js";
import type { Dijkstra } from "../dijkstra/dijkstra.js";
import { BACKWARDS } from "../graph/ways.js";
import type { Query } from "../options.js";
import { SMALL_FIELD_SHARE } from "../tuning.js";
import { fieldMatrix } from "./field-values.js";
import { cellsNear } from "./nearby.js";
import { around } from "./within.js";

export function distanceField(
  board: Board,
  dijkstra: Dijkstra,
  points: readonly PointLike[],
  { blocked, maxCost, within }: Query,
): Matrix<number> {
  const { graph, layout, rules } = board;
  const goals = layout.nodesAt(points);
  const limit = graph.limitFor(maxCost);
  // With `within`, a large mover can also arrive up to its own size away.
  const steps =
    graph.links.count > 0 ? Infinity : limit / graph.lowest.value + (within ?? 0) + rules.footprint.span;
  return board.run(cellsNear(board, blocked, goals, steps), within === undefined ? goals : [], () => {
    const arrivals = within === undefined ? goals : around(board, goals, within).list();
    const sources = arrivals.filter((node) => graph.isOpen(node));
    const radius = limit / graph.usual.middle;
    if (!(sources.length * radius * radius < SMALL_FIELD_SHARE * layout.nodes))
      return fieldMatrix(board, dijkstra.whole(sources, BACKWARDS, limit));
    // All the rest of a small field is one shared chunk of `Infinity`.
    const field = new Editor(filled(rules.cells.grid.width, rules.cells.grid.height, Infinity));
    dijkstra.nearby(sources, limit, board.nodes, (node, cost) => field.write(layout.index(node), cost));
    return field.finish();
  });
}
