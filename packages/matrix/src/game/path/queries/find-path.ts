import type { PointLike } from "../../../types.js";
import type { Board } from "./board.js";
import type { Query } from "../options.js";
import type { Path } from "../types.js";
import { closestPath } from "./closest.js";
import { findNearest } from "./find-nearest.js";

export function findPath(board: Board, from: PointLike, to: PointLike, query: Query): Path | undefined {
  if (!query.nearest) return findNearest(board, from, [to], query);
  const arrived = findNearest(board, from, [to], query, query.within === undefined);
  return arrived ?? closestPath(board, from, to, query);
}
