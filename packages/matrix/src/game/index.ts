/**
 * Pathfinding, sight, flood fill, distances and cellular automata, for squares and hexagons.
 *
 * @module @scope/matrix/game
 */
export type { Cell, Matrix, MatrixJSON, Point, PointLike } from "../types.js";
export type { Diagonal, Hexagons, NeighborOptions } from "./adjacency.js";
export { evolve } from "./evolve.js";
export type { Direction } from "./directions.js";
export { neighborAt, neighbors } from "./neighbors.js";
export { floodFill, region, regions } from "./region.js";
export { distance, ring } from "./distance.js";
export { hexAt, hexCenter, hexCorners } from "./pixels.js";
export type { HexShape } from "./pixels.js";
export { line } from "./line.js";
export { canSee, fieldOfView, lineOfSight } from "./sight.js";
export type { SightOptions } from "./sight/options.js";
export { findPath, pathfinder } from "./pathfinder.js";
export type {
  FindNearestOptions,
  FindPathOptions,
  GoalOptions,
  Link,
  MoveOptions,
  Path,
  PathOptions,
  PlanOptions,
  Pathfinder,
  QueryOptions,
  Reachable,
} from "./path/types.js";
