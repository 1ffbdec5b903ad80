import type { Cell, Matrix, Point, PointLike } from "../../types.js";

/**
 * When a step may be diagonal. `"no-corner-cutting"` needs both cells beside the step to be open, and `"no-squeezing"`
 * one of them; `"always"` even slips between two walls.
 */
export type Diagonal = "never" | "no-corner-cutting" | "no-squeezing" | "always";

/** How a mover crosses the map. */
export interface PathOptions<in A> {
  /**
   * The price of entering a cell, or `Infinity` for a wall. It must depend on the value alone. Zero, a negative price
   * and `NaN` are a `RangeError` that names the cell.
   */
  readonly cost: (value: A) => number;
  /** `"never"` by default. */
  readonly diagonal?: Diagonal | undefined;
  /** How many times a cell's price a diagonal step into it costs: from 1 to 2, and √2 by default. */
  readonly diagonalCost?: number | undefined;
  /**
   * Whether a step between two values is allowed, for one-way tiles, cliffs and thin walls. It must depend on its
   * arguments alone. `to` is never a wall, and `from` only where a query starts on one.
   */
  readonly canStep?: ((from: A, to: A, dx: number, dy: number) => boolean) | undefined;
  /**
   * The mover covers `size`×`size` cells, and its position is the top left one. All must be open. It pays for the
   * dearest, and `canStep` is asked of each.
   */
  readonly size?: number | undefined;
  /** Joins opposite edges. A large mover can then lie across them. */
  readonly wrap?: boolean | undefined;
}

/** What holds for one query alone. */
export interface QueryOptions {
  /** Points that count as walls. Those that the mover covers at the start or at a goal do not, so pass every actor. */
  readonly blocked?: Iterable<PointLike> | undefined;
  /** Nothing dearer is found or searched. Rounding excludes nothing: three steps of 0.1 fit in 0.3. */
  readonly maxCost?: number | undefined;
}

/** What holds for one `findPath` alone. */
export interface FindPathOptions extends QueryOptions {
  /**
   * If the goal is a wall, cut off, outside or too dear, go to the reachable cell nearest it in a straight line, which
   * may be the start. Of equals, it takes the cheapest, and then the first in row-major order.
   */
  readonly nearest?: boolean | undefined;
}

/** A cheapest way between two cells. */
export interface Path {
  /** Every cell on the way, both ends included. */
  readonly path: Point[];
  /** The price of all the cells entered, which leaves out the start. */
  readonly cost: number;
}

/** Where a mover can go. Later queries and syncs leave it as it is. */
export interface Reachable {
  /** Each cell with the cost of walking there, in row-major order. The start is one of them, at 0. */
  readonly cells: Cell<number>[];
  /** A cheapest path to one of the cells, and `undefined` for any other point. */
  readonly pathTo: (point: PointLike) => Path | undefined;
}

/** A map that is prepared for many queries. Queries never disturb each other, even if they throw. */
export interface Pathfinder<in A> {
  /**
   * A cheapest path, or `undefined` if the goal is a wall or cut off, or an end is outside. The start may be a wall.
   * Across open ground at the map's lowest price, it turns at most once.
   */
  readonly findPath: (from: PointLike, to: PointLike, query?: FindPathOptions) => Path | undefined;
  /** A cheapest path to any of the goals, in one search. */
  readonly findNearest: (
    from: PointLike,
    goals: Iterable<PointLike>,
    query?: QueryOptions,
  ) => Path | undefined;
  /** The movement range: all that `maxCost` pays for. Its time follows that area, not the map. */
  readonly reachable: (from: PointLike, query?: QueryOptions) => Reachable;
  /** The cost from each cell to its nearest goal: `Infinity` on walls, beyond `maxCost`, and where there is no way. */
  readonly distanceField: {
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- so that `teams.map(finder.distanceField)` compiles
    (goals: Iterable<PointLike>, query?: QueryOptions): Matrix<number>;
    (goals: Iterable<PointLike>): Matrix<number>;
  };
  /**
   * A distance field whose goals have starting values, which may be negative; `Infinity` is no goal. Each open cell
   * gets the least of its own value and, for each step from it, the step's price plus the result there.
   */
  readonly relax: (values: Matrix<number>) => Matrix<number>;
  /**
   * The next Point down a field, or `undefined`. Of the steps to a lower value, it takes the one whose price plus value
   * is least, and of equals the first in the order of `neighbors`. `maxCost` limits the price of this one step.
   */
  readonly step: (field: Matrix<number>, from: PointLike, query?: QueryOptions) => Point | undefined;
  /**
   * Spends time and memory once to make long queries faster, and returns this pathfinder. Costs stay the same. A `sync`
   * that opens a step or lowers a price drops the work; call it again when there is time.
   */
  readonly precompute: () => Pathfinder<A>;
  /**
   * Brings this pathfinder up to date, in place, and returns it. Only the cells that changed are priced again, unless
   * the size has changed. If a price is refused or a callback throws, the pathfinder stays as it was.
   */
  readonly sync: (next: Matrix<A>) => Pathfinder<A>;
}
