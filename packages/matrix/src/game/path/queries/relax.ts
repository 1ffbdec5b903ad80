import type { Grid } from "../../../internal/storage/grid.js";
import { scan } from "../../../internal/storage/walk.js";
import type { Matrix } from "../../../types.js";
import { first } from "../../directions.js";
import type { Graph } from "../graph/graph.js";
import { stepCost } from "../graph/steps.js";
import { fieldMode } from "../search/field-steps.js";
import type { Board } from "./board.js";
import { checkFieldValue, fieldMatrix } from "./field-values.js";

export function relax(board: Board, values: Grid<number>): Matrix<number> {
  const { graph, layout, search } = board;
  const { costs } = search;
  return board.run([], [], () => {
    search.begin(fieldMode(graph, Infinity));
    scan(values, (value, index) => {
      const y = (index / values.width) | 0;
      const node = layout.node(index - y * values.width, y);
      if (checkFieldValue("relax", values, index, value) < Infinity && graph.isOpen(node))
        search.assume(node, value);
    });
    const sources: number[] = [];
    for (let node = 0; node < costs.length; node++)
      if (costs[node] < Infinity && !isBeaten(graph, costs, node)) sources.push(node);
    search.resumeFrom(sources);
    search.finish();
    return fieldMatrix(board);
  });
}

/** A value that one step already beats is no source. In a field to flee by, that is nearly all of them. */
function isBeaten(graph: Graph, costs: Float64Array, node: number): boolean {
  for (let left = graph.moves[node]; left !== 0; left &= left - 1) {
    const next = graph.layout.next(node, first(left));
    if (costs[next] + stepCost(graph, node, first(left), next) < costs[node]) return true;
  }
  return false;
}
