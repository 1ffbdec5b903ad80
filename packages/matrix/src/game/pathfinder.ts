import { checkFractionalPoint, checkPoint, open, openPair } from "../internal/check.js";
import { dual } from "../internal/dual.js";
import { listPoints } from "../internal/endless.js";
import type { Matrix, PointLike } from "../types.js";
import { Board } from "./path/board.js";
import { notAQuery, readMover, readQuery } from "./path/options.js";
import { approach } from "./path/queries/approach.js";
import { distanceField, relax, step } from "./path/queries/field.js";
import { findNearest } from "./path/queries/find.js";
import { follow } from "./path/queries/follow.js";
import { reachable } from "./path/queries/reachable.js";
import { smooth } from "./path/queries/smooth.js";
import type {
  FindPathOptions,
  GoalOptions,
  Path,
  PathOptions,
  Pathfinder,
  QueryOptions,
} from "./path/types.js";

function create<A>(caller: string, m: Matrix<A>, options: PathOptions<A>): Pathfinder<A> {
  const grid = open(caller, m);
  const mover = readMover(caller, options);
  let board = new Board(caller, grid, mover);
  let syncing = false;
  // Each method reads all its arguments before it looks at the board, as reading them can run the caller's code.
  const finder: Pathfinder<A> = {
    findPath(from, to, given) {
      checkPoint("findPath", from);
      (given?.nearest ? checkFractionalPoint : checkPoint)("findPath", to);
      const query = readQuery("findPath", board.layout, given);
      return query.nearest ? approach(board, from, to, query) : findNearest(board, from, [to], query);
    },
    findNearest(from, points, given) {
      checkPoint("findNearest", from);
      const goals = listPoints("findNearest", "goals", board.layout, points);
      const query = readQuery("findNearest", board.layout, given);
      return findNearest(board, from, goals, query);
    },
    reachable(from: PointLike, given?: QueryOptions, list?: unknown) {
      checkPoint("reachable", from);
      // A number with no list after it is far more likely a budget than an index, and must not be ignored.
      if (typeof given === "number" && list === undefined) throw notAQuery("reachable", given);
      const query = readQuery("reachable", board.layout, given);
      return reachable(board, from, query);
    },
    follow(points, given) {
      const path = listPoints("follow", "the path", board.layout, points);
      const query = readQuery("follow", board.layout, given);
      return follow(board, path, query);
    },
    smooth(points, given) {
      if (!board.layout.squares) throw new TypeError("Matrix.smooth: a path on hexagons cannot be smoothed");
      const path = listPoints("smooth", "the path", board.layout, points);
      const query = readQuery("smooth", board.layout, given);
      return smooth(board, path, query);
    },
    distanceField(points: Iterable<PointLike>, given?: GoalOptions, list?: unknown) {
      const goals = listPoints("distanceField", "goals", board.layout, points);
      // As the callback of a function that maps an object, it gets a key and then that object.
      const query = readQuery("distanceField", board.layout, list === undefined ? given : undefined);
      return distanceField(board, goals, query);
    },
    relax: (values) => relax(board, openPair("relax", board.rules.cells.grid, values)[1]),
    step(field, from, given) {
      checkPoint("step", from);
      const query = readQuery("step", board.layout, given);
      return step(board, openPair("step", board.rules.cells.grid, field)[1], from, query);
    },
    precompute() {
      board.precompute();
      return finder;
    },
    sync(nextMatrix) {
      const next = open("sync", nextMatrix);
      if (syncing || board.rules.asking)
        throw new Error(
          "Matrix.sync: it cannot be called from the pathfinder's own cost, canStep or linksFrom",
        );
      const { width, height } = board.rules.cells.grid;
      syncing = true;
      try {
        if (next.width === width && next.height === height) board.sync(next);
        else board = new Board("sync", next, mover);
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
 */
export const pathfinder = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, options: PathOptions<A>) => Pathfinder<A>,
  <A>(options: PathOptions<A>) => (m: Matrix<A>) => Pathfinder<A>
>(2, (m, options) => create("pathfinder", m, options));

/**
 * Finds one cheapest path, or gives `undefined` if there is none. It prepares the whole map each time, so keep a
 * {@link pathfinder} if you need more than one path.
 *
 * ```ts
 * const route = findPath(fromList([[1, 9], [1, 1]]), [0, 0], [1, 1], { cost: (price) => price });
 * route; // => { path: [[0, 0], [0, 1], [1, 1]], cost: 2 }
 * ```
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
>(4, (m, from, to, options) => create("findPath", m, options).findPath(from, to, options));
