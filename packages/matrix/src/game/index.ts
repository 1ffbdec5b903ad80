/**
 * What a grid game needs: neighbours, automata, regions, lines, sight and paths.
 *
 * @module @scope/matrix/game
 */
export type { Cell, Matrix, MatrixJSON, OrIndex, Point, PointLike } from "../types.js";
export type { Hexagons, NeighborOptions } from "./adjacency.js";
export { evolve } from "./evolve.js";
export { neighbors } from "./neighbors.js";
export { floodFill, region, regions } from "./region.js";
export { line } from "./line.js";
export { canSee, fieldOfView, lineOfSight } from "./sight.js";
export { findPath, pathfinder } from "./pathfinder.js";
export type {
  Diagonal,
  FindPathOptions,
  Path,
  PathOptions,
  Pathfinder,
  QueryOptions,
  Reachable,
} from "./path/types.js";
