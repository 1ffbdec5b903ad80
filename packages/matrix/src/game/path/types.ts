import type { Cell, Matrix, Point, PointLike } from "../../types.js";
import type { Diagonal, Hexagons } from "../adjacency.js";
import type { Direction } from "../directions.js";

/** An extra move, such as stairs or a portal: the cell where it ends, and the whole cost of taking it. */
export type Link = readonly [x: number, y: number, cost: number];

/** Describes a mover: one kind of unit, and how it crosses the map. */
export interface PathOptions<in A> {
  /**
   * Gives the cost of entering a cell, or `Infinity` for a wall. The same value must always give the same cost. A cost
   * of zero, a negative cost or `NaN` throws a `RangeError` that names the cell.
   */
  readonly cost: (value: A) => number;
  /** Says when a step may be diagonal. The default is `"never"`. */
  readonly diagonal?: Diagonal | undefined;
  /** A diagonal step costs this many times as much as a straight one. It must be from 1 to 2, and the default is √2. */
  readonly diagonalCost?: number | undefined;
  /**
   * Treats the cells as hexagons, with six neighbours each. It cannot be used together with diagonal steps,
   * `diagonalCost`, or a `size` above 1.
   */
  readonly hexagons?: Hexagons | undefined;
  /**
   * Says whether a step between two cells is allowed. Use it for one-way tiles, cliffs and thin walls. The same
   * arguments must always give the same answer. `to` is never a wall, and `from` is one only if a query starts there.
   */
  readonly canStep?: ((from: A, to: A, dx: number, dy: number, direction: Direction) => boolean) | undefined;
  /**
   * Gives the whole cost of a step between two neighbouring cells. Use it for rivers, roads and slopes. `usual` is what the
   * step would cost otherwise: the `cost` of `to`, times `diagonalCost` for a diagonal. The result must be above 0, and
   * `Infinity` forbids the step. The same arguments must always give the same answer.
   *
   * `to` is never a wall, and `from` is one only if a query starts there. For a large mover, they are its top left cells.
   * This option takes about 90 more bytes for each cell.
   */
  readonly stepCost?: ((from: A, to: A, direction: Direction, usual: number) => number) | undefined;
  /**
   * Lists the extra moves from an open cell, such as stairs and portals, or gives `undefined` if there are none. The
   * same arguments must always give the same answer.
   *
   * A link goes one way. Its cost must be above 0, and `Infinity` means that there is no link. It can be taken while its
   * far end is inside the map, open and not blocked. `canStep` is not asked. For a large mover, the link joins two
   * positions of its top left cell.
   */
  readonly linksFrom?: ((value: A, x: number, y: number) => readonly Link[] | undefined) | undefined;
  /**
   * Makes the mover cover `size`×`size` cells. Its position is the top left one. All those cells must be open, and it
   * pays for the most expensive of them. `canStep` is asked for each.
   */
  readonly size?: number | undefined;
  /**
   * Joins the left edge to the right edge, and the top to the bottom. A point past a joined edge is the cell that it
   * wraps round to, and a large mover can lie across an edge.
   */
  readonly wrap?: boolean | undefined;
  /** Joins only the left and right edges, as on a world map. */
  readonly wrapX?: boolean | undefined;
  /** Joins only the top and bottom edges. */
  readonly wrapY?: boolean | undefined;
}

/** Options that apply to one query only. */
export interface QueryOptions {
  /**
   * Points that count as walls for this query. The cells that the mover covers at the start and at a goal are never
   * blocked, so you can pass the positions of all your units.
   */
  readonly blocked?: Iterable<PointLike> | undefined;
  /** The most that a path may cost. Rounding errors do not count, so three steps of 0.1 fit in 0.3. */
  readonly maxCost?: number | undefined;
}

/**
 * Options for a move in a turn-based game. The cells that the mover covers at the start never count. A cell that is in both
 * lists cannot be entered, and `blocked` wins over either.
 */
export interface MoveOptions extends QueryOptions {
  /** Points that the mover may cross, but not stop on, such as its friends. */
  readonly passThrough?: Iterable<PointLike> | undefined;
  /** Points that the mover may enter, but must then stop on, such as an enemy's zone of control. */
  readonly endsMove?: Iterable<PointLike> | undefined;
}

/** Options for one call of `planMoves`. */
export interface PlanOptions extends GoalOptions, MoveOptions {
  /** The most that one move may cost. What a move does not use is lost. */
  readonly maxCost: number;
}

/** Options for a query that has goals. */
export interface GoalOptions extends QueryOptions {
  /**
   * Stops at any open cell that is at most this many steps from a goal. The goal itself may be a wall or a unit, such
   * as a tree to cut or a monster to hit. The steps are counted as if there were no walls and no links.
   *
   * With this option, even at 0, a goal can be `blocked`. So a path never ends on another unit.
   */
  readonly within?: number | undefined;
}

/** Options for one call of `findNearest`. */
export interface FindNearestOptions extends GoalOptions {
  /**
   * Of all the cheapest paths, picks one with the fewest changes of direction. Taking a link is not a turn, and neither
   * is the step after it. This makes the search slower.
   */
  readonly fewestTurns?: boolean | undefined;
  /**
   * Of all the cheapest paths, picks one that keeps close to straight lines. It is on by default on hexagons, unless you
   * ask for `fewestTurns`. You cannot have both. On squares, it makes a long search slower.
   */
  readonly direct?: boolean | undefined;
}

/** Options for one call of `findPath`. */
export interface FindPathOptions extends FindNearestOptions {
  /**
   * If the goal cannot be reached, goes to the reachable cell that is nearest to it in a straight line. That may be the
   * start. If several cells are equally near, it takes the cheapest to reach, and then the first in row-major order.
   *
   * To move as far along a path as one turn allows, use {@link Pathfinder.follow} instead. `nearest` with `maxCost` can
   * leave a unit stuck behind a wall.
   */
  readonly nearest?: boolean | undefined;
}

/** A way from one cell to another. */
export interface Path {
  /** Every cell on the way, including both ends. */
  readonly path: Point[];
  /** The cost of all the moves. The start cell is not paid for. */
  readonly cost: number;
}

/** A movement range. Later queries and calls of `sync` do not change it. */
export interface Reachable {
  /** Each cell with the cost of walking there, in row-major order. The start is included, with a cost of 0. */
  readonly cells: Cell<number>[];
  /**
   * Gives a cheapest path to one of the cells, or `undefined` for any other point. On hexagons, it is the path that `findPath`
   * gives. On squares, it may be another of the same cost.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 2, 3]]), { cost: (price) => price });
   * finder.reachable([0, 0], { maxCost: 2 }).pathTo([1, 0]); // => { path: [[0, 0], [1, 0]], cost: 2 }
   * ```
   */
  readonly pathTo: (point: PointLike) => Path | undefined;
}

/**
 * A map that is prepared for many queries by one kind of mover. An answer depends only on the map's cells, the mover's
 * options and the query. Earlier queries, `precompute` and the way that the map was reached make no difference.
 */
export interface Pathfinder<in A> {
  /**
   * Finds a cheapest path. It gives `undefined` if the goal is a wall or cannot be reached, or if either end is outside
   * the map. The start may be a wall. Across open ground that has the map's lowest cost, the path turns at most once,
   * unless it is `direct`.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 9], [1, 1]]), { cost: (price) => price });
   * finder.findPath([0, 0], [1, 1]); // => { path: [[0, 0], [0, 1], [1, 1]], cost: 2 }
   * ```
   *
   * @param from Where the mover starts.
   * @param to The goal.
   */
  readonly findPath: (from: PointLike, to: PointLike, query?: FindPathOptions) => Path | undefined;
  /**
   * Finds a path to whichever of the goals is cheapest to reach, or gives `undefined` if there is none. Of goals that
   * cost the same, it takes the first in row-major order.
   *
   * ```ts
   * const finder = pathfinder(fromList([[5, 1, 2]]), { cost: (price) => price });
   * finder.findNearest([1, 0], [[0, 0], [2, 0]]); // => { path: [[1, 0], [2, 0]], cost: 2 }
   * ```
   */
  readonly findNearest: (
    from: PointLike,
    goals: Iterable<PointLike>,
    query?: FindNearestOptions,
  ) => Path | undefined;
  /**
   * Finds the movement range: every cell that can be reached for at most `maxCost`. The time depends on the size of the
   * range, not the size of the map.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 2, 3]]), { cost: (price) => price });
   * finder.reachable([0, 0], { maxCost: 4 }).cells; // => [[0, 0, 0], [1, 0, 2]]
   * ```
   */
  readonly reachable: (from: PointLike, query?: MoveOptions) => Reachable;
  /**
   * Gives the longest start of a path that the mover can walk now. It stops before a step that is not allowed, enters a
   * `blocked` cell, or takes the cost over `maxCost`. Use it to see how far a unit gets this turn, or whether its old
   * path is still good. Only the start is never blocked. It stops on the first `endsMove` cell, and backs off
   * any `passThrough` cells at its end. It gives `undefined` if the list is empty or starts outside.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 2, 3]]), { cost: (price) => price });
   * finder.follow([[0, 0], [1, 0], [2, 0]], { maxCost: 4 }); // => { path: [[0, 0], [1, 0]], cost: 2 }
   * ```
   */
  readonly follow: (points: Iterable<PointLike>, query?: MoveOptions) => Path | undefined;
  /**
   * Finds the way to a goal in the fewest turns, as a list with one path for each turn. Each is a move that `reachable` allows
   * from where the last one ended. Of such plans, it gives one whose last move is cheapest, to the first such goal in row-major
   * order. A mover that is at a goal gets `[]`, and one that can never stop on any gets `undefined`.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 2, 2, 1]]), { cost: (price) => price });
   * finder.planMoves([0, 0], [[3, 0]], { maxCost: 3 })?.map((move) => move.cost); // => [2, 3]
   * ```
   */
  readonly planMoves: (from: PointLike, goals: Iterable<PointLike>, query: PlanOptions) => Path[] | undefined;
  /**
   * Turns a path into waypoints, for a sprite that can move at any angle. It keeps some of the points, always including
   * the first and the last. Between two waypoints, the mover overlaps no wall and no `blocked` cell, crosses no border
   * that `canStep` refuses or `stepCost` reprices, and pays no more than it did. A link, or a step across a joined edge, stays as it is.
   * `maxCost` has no effect. On hexagons, it throws a `TypeError`.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 1, 1], [1, 1, 1]]), { cost: (price) => price });
   * finder.smooth([[0, 0], [1, 0], [2, 0], [2, 1]]); // => [[0, 0], [2, 1]]
   * ```
   */
  readonly smooth: (points: Iterable<PointLike>, query?: QueryOptions) => Point[];
  /**
   * Gives the cost from each cell to its nearest goal. It is `Infinity` on walls, above `maxCost`, and where there is
   * no path. With a small `maxCost`, the time does not depend on the size of the map.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 2, 3]]), { cost: (price) => price });
   * rows(finder.distanceField([[0, 0]])); // => [[0, 1, 3]]
   * ```
   */
  readonly distanceField: (goals: Iterable<PointLike>, query?: GoalOptions) => Matrix<number>;
  /**
   * Makes a distance field whose goals have starting values. They may be negative, and `Infinity` means "not a goal".
   * Each open cell keeps its own value, unless a move to another cell plus the result there is less.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 1, 1]]), { cost: (price) => price });
   * rows(finder.relax(fromList([[-5, Infinity, 0]]))); // => [[-5, -4, -3]]
   * ```
   */
  readonly relax: (values: Matrix<number>) => Matrix<number>;
  /**
   * Gives the next point on the way down a field, or `undefined` if no move leads to a lower value. It takes the move
   * whose cost plus value is lowest. In a tie, it prefers a straight step to a diagonal, and a step to a link. On
   * hexagons, it takes tied steps by turns, so that the mover goes straight.
   * `maxCost` limits the cost of this one move.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, 1, 1]]), { cost: (price) => price });
   * finder.step(finder.distanceField([[0, 0]]), [2, 0]); // => [1, 0]
   * ```
   */
  readonly step: (field: Matrix<number>, from: PointLike, query?: QueryOptions) => Point | undefined;
  /**
   * Spends time and memory now to make long queries faster, and returns this pathfinder. It changes no answer.
   *
   * You do not need to call it again after a few edits. Call it again after a `sync` to a new level, and now and then in a
   * long game, as thousands of edits make queries slower. It returns quickly until a thirty-second of the cells have changed.
   *
   * ```ts
   * const finder = pathfinder(repeat(64, 64, 1), { cost: (price) => price }).precompute();
   * finder.findPath([0, 0], [63, 63])?.cost; // => 126
   * ```
   */
  readonly precompute: () => Pathfinder<A>;
  /**
   * Updates this pathfinder to a new version of the map, and returns it. It looks only at the cells that changed, unless
   * the size has changed. If a callback throws or gives a bad cost, the pathfinder stays as it was. The mover's own
   * callbacks must not call it.
   *
   * ```ts
   * const finder = pathfinder(fromList([[1, Infinity, 1]]), { cost: (price) => price });
   * finder.sync(fromList([[1, 1, 1]])).findPath([0, 0], [2, 0])?.cost; // => 2
   * ```
   */
  readonly sync: (next: Matrix<A>) => Pathfinder<A>;
}
