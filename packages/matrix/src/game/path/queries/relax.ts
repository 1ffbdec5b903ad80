import type { Grid } from "../../../internal/storage/grid.js";
import { scan } from "../../../internal/storage/walk.js";
import type { Matrix } from "../../../types.js";
import type { Board } from "../board.js";
import type { Dijkstra } from "../dijkstra/dijkstra.js";
import { checkFieldValue, fieldMatrix } from "./field-values.js";

export function relax(board: Board, dijkstra: Dijkstra, values: Grid<number>): Matrix<number> {
  const costs = dijkstra.fromValues((set) =>
    scan(values, (value, index) => {
      const y = (index / values.width) | 0;
      set(board.layout.node(index - y * values.width, y), checkFieldValue("relax", values, index, value));
    }),
  );
  return fieldMatrix(board, costs);
}
