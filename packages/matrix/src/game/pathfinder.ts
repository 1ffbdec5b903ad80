import { checkPoint, open, openPair } from "../internal/check.js";
import { dual } from "../internal/dual.js";
import type { Matrix, PointLike } from "../types.js";
import { Board } from "./path/board.js";
import { readMover, readPoints, readQuery } from "./path/options.js";
import { approach } from "./path/queries/approach.js";
import { distanceField, relax, step } from "./path/queries/field.js";
import { reachable } from "./path/queries/reachable.js";
import { findNearest } from "./path/queries/route.js";
import type { FindPathOptions, Path, PathOptions, Pathfinder, QueryOptions } from "./path/types.js";

function create<A>(caller: string, m: Matrix<A>, options: PathOptions<A>): Pathfinder<A> {
  const grid = open(caller, m);
  const mover = readMover(caller, options);
  let board = new Board(caller, grid, mover);
  // Each method reads all its arguments before it looks at the board, as reading them can run the caller's code.
  const finder: Pathfinder<A> = {
    findPath(from, to, given) {
      checkPoint("findPath", from);
      checkPoint("findPath", to);
      const query = readQuery("findPath", given);
      return query.nearest ? approach(board, from, to, query) : findNearest(board, from, [to], query);
    },
    findNearest(from, points, given) {
      checkPoint("findNearest", from);
      const goals = readPoints("findNearest", "goals", points);
      const query = readQuery("findNearest", given);
      return findNearest(board, from, goals, query);
    },
    reachable(from, given) {
      checkPoint("reachable", from);
      const query = readQuery("reachable", given);
      return reachable(board, from, query);
    },
    distanceField(points: Iterable<PointLike>, given?: QueryOptions, list?: unknown) {
      const goals = readPoints("distanceField", "goals", points);
      // As a callback of `map`, it gets an index and a list.
      const query = readQuery("distanceField", list === undefined ? given : undefined);
      return distanceField(board, goals, query);
    },
    relax: (values) => relax(board, openPair("relax", board.rules.cells.grid, values)[1]),
    step(field, from, given) {
      checkPoint("step", from);
      const query = readQuery("step", given);
      return step(board, openPair("step", board.rules.cells.grid, field)[1], from, query);
    },
    precompute() {
      board.precompute();
      return finder;
    },
    sync(nextMatrix) {
      const next = open("sync", nextMatrix);
      const { width, height } = board.rules.cells.grid;
      if (next.width === width && next.height === height) board.sync(next);
      else board = new Board("sync", next, mover);
      return finder;
    },
  };
  return finder;
}

/**
 * Prepares a map for many queries. It prices every cell once, and keeps about 30 bytes for each.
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
 * A cheapest path, or `undefined`. It prepares the whole map for this one query; for more, keep a {@link pathfinder}.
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
