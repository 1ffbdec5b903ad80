import { checkFractionalPoint, checkPoint, open, openPair, wrongKind } from "../internal/check.js";
import { dual } from "../internal/dual.js";
import { listPoints } from "../internal/endless.js";
import type { Grid } from "../internal/storage/grid.js";
import type { Matrix, PointLike } from "../types.js";
import { Components } from "./path/components/components.js";
import { type Mover, type Query, readMover, readQuery, refuseQueryOptions } from "./path/options.js";
import { Board } from "./path/queries/board.js";
import { distanceField } from "./path/queries/distance-field.js";
import { findNearest } from "./path/queries/find-nearest.js";
import { findPath as findOnBoard } from "./path/queries/find-path.js";
import { follow } from "./path/queries/follow.js";
import { planMoves } from "./path/queries/plan-moves.js";
import { precompute } from "./path/queries/precompute.js";
import { reachable } from "./path/queries/reachable.js";
import { relax } from "./path/queries/relax.js";
import { smooth } from "./path/queries/smooth.js";
import { step } from "./path/queries/step.js";
import { sync } from "./path/queries/sync.js";
import { Synchronizer } from "./path/rules/sync.js";
import type { FindPathOptions, Path, PathOptions, Pathfinder, QueryOptions } from "./path/types.js";

function readFindPath({ layout }: Board, from: PointLike, to: PointLike, given?: FindPathOptions): Query {
  checkPoint("findPath", from);
  const query = readQuery("findPath", layout, given);
  (query.nearest ? checkFractionalPoint : checkPoint)("findPath", to);
  return query;
}

/** A board that learns and follows changes. The plain `findPath` needs neither, so its bundle can leave them out. */
function prepare(caller: string, grid: Grid<unknown>, mover: Mover): [Board, Synchronizer] {
  const board = new Board(caller, grid, mover);
  board.components = new Components(board.graph, board.fill);
  return [board, new Synchronizer(board.rules)];
}

function create<A>(m: Matrix<A>, options: PathOptions<A>): Pathfinder<A> {
  const grid = open("pathfinder", m);
  const mover = readMover("pathfinder", options);
  refuseQueryOptions(options);
  let [board, synchronizer] = prepare("pathfinder", grid, mover);
  let syncing = false;
  // Each method reads all its arguments before it looks at the board, as reading them can run the caller's code.
  const finder: Pathfinder<A> = {
    findPath(from, to, given) {
      const query = readFindPath(board, from, to, given);
      return findOnBoard(board, from, to, query);
    },
    findNearest(from, points, given) {
      checkPoint("findNearest", from);
      const goals = listPoints("findNearest", "goals", board.layout, points);
      const query = readQuery("findNearest", board.layout, given);
      return findNearest(board, from, goals, query);
    },
    reachable(from, given) {
      checkPoint("reachable", from);
      const query = readQuery("reachable", board.layout, given);
      return reachable(board, from, query);
    },
    follow(points, given) {
      const path = listPoints("follow", "the path", board.layout, points);
      const query = readQuery("follow", board.layout, given);
      return follow(board, path, query);
    },
    planMoves(from, points, given) {
      checkPoint("planMoves", from);
      const goals = listPoints("planMoves", "goals", board.layout, points);
      const query = readQuery("planMoves", board.layout, given);
      // Plain JavaScript may leave it out.
      if ((given as QueryOptions | undefined)?.maxCost === undefined)
        throw wrongKind("planMoves", "maxCost", "the budget of one move", undefined);
      return planMoves(board, from, goals, query);
    },
    smooth(points, given) {
      if (!board.layout.squares) throw new TypeError("Matrix.smooth: a path on hexagons cannot be smoothed");
      const path = listPoints("smooth", "the path", board.layout, points);
      const query = readQuery("smooth", board.layout, given);
      return smooth(board, path, query);
    },
    distanceField(points, given) {
      const goals = listPoints("distanceField", "goals", board.layout, points);
      const query = readQuery("distanceField", board.layout, given);
      return distanceField(board, goals, query);
    },
    relax: (values) => relax(board, openPair("relax", board.rules.cells.grid, values)[1]),
    step(field, from, given) {
      checkPoint("step", from);
      const query = readQuery("step", board.layout, given);
      return step(board, openPair("step", board.rules.cells.grid, field)[1], from, query);
    },
    precompute() {
      precompute(board);
      return finder;
    },
    sync(nextMatrix) {
      const next = open("sync", nextMatrix);
      if (syncing || board.rules.asking)
        throw new Error("Matrix.sync: it cannot be called from the pathfinder's own callbacks");
      const { width, height } = board.rules.cells.grid;
      syncing = true;
      try {
        if (next.width === width && next.height === height) sync(board, synchronizer, next);
        else [board, synchronizer] = prepare("sync", next, mover);
      } finally {
        syncing = false;
      }
      return finder;
    },
  };
  return finder;
}

/**
 * Prepares a map for many path queries. It calls `cost` once for every cell, and keeps about 30 bytes for each.
 *
 * ```ts
 * const level = fromText(".+.");
 * const finder = pathfinder(level, { cost: (tile) => (tile === "." ? 1 : Infinity) });
 * finder.findPath([0, 0], [2, 0]); // => undefined
 * finder.sync(set(level, 1, 0, "."));
 * rows(finder.distanceField([[2, 0]])); // => [[2, 1, 0]]
 * ```
 *
 * @param m The map.
 * @param options How the mover crosses it.
 */
export const pathfinder = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, options: PathOptions<A>) => Pathfinder<A>,
  <A>(options: PathOptions<A>) => (m: Matrix<A>) => Pathfinder<A>
>(2, (m, options) => create(m, options));

/**
 * Finds one cheapest path with A*, or gives `undefined` if there is none. It prepares the whole map each time, so keep a
 * {@link pathfinder} if you need more than one path.
 *
 * ```ts
 * const route = findPath(fromList([[1, 9], [1, 1]]), [0, 0], [1, 1], { cost: (price) => price });
 * route; // => { path: [[0, 0], [0, 1], [1, 1]], cost: 2 }
 * ```
 *
 * @param m The map.
 * @param from Where the mover starts.
 * @param to The goal.
 * @param options How the mover crosses the map, and the options of this query.
 */
export const findPath = /* @__PURE__ */ dual<
  <A>(
    m: Matrix<A>,
    from: PointLike,
    to: PointLike,
    options: PathOptions<A> & FindPathOptions,
  ) => Path | undefined,
  <A>(
    from: PointLike,
    to: PointLike,
    options: PathOptions<A> & FindPathOptions,
  ) => (m: Matrix<A>) => Path | undefined
>(4, (m, from, to, options) => {
  const board = new Board("findPath", open("findPath", m), readMover("findPath", options));
  return findOnBoard(board, from, to, readFindPath(board, from, to, options));
});
