// The terms that our pathfinder and the plain one share.
import type { Cell, Matrix, Point } from "@scope/matrix";
import type { Path } from "@scope/matrix/game";

/** The cost of entering each cell, by rows. 0 is a wall, and a negative number is high ground at the opposite price. */
export type Costs = number[][];

export const priceOf = (cost: number): number => Math.abs(cost) || Infinity;

export interface Link {
  readonly from: Point;
  readonly to: Point;
  readonly cost: number;
}

export interface Mover {
  /** Eight-way moves cut no corner. Six-way moves are on hexagons, with the odd rows shifted. */
  readonly ways: 4 | 6 | 8;
  /** For eight-way movers only. */
  readonly size?: number;
  /** For four-way movers only. */
  readonly wrap?: boolean;
  /** The mover can step down from high ground, but not up to it. */
  readonly cliffs?: boolean;
  readonly links?: readonly Link[];
}

export const FOUR_WAY: Mover = { ways: 4 };
export const EIGHT_WAY: Mover = { ways: 8 };
export const HEXAGONS: Mover = { ways: 6 };
export const SQUARES = { "four-way": FOUR_WAY, "eight-way": EIGHT_WAY };

export interface Query {
  readonly blocked?: readonly Point[];
  readonly maxCost?: number;
  readonly nearest?: boolean;
  readonly within?: number;
  readonly fewestTurns?: boolean;
}

/** A new version of the map, and the cells that differ from the version before. */
export interface Change {
  readonly map: Matrix<number>;
  readonly cells: readonly Cell<number>[];
}

/** The jobs that both pathfinders can do. */
export interface Solver {
  findPath(from: Point, to: Point, query?: Query): Path | undefined;
  findNearest(from: Point, goals: readonly Point[], query?: Query): Path | undefined;
  reachable(from: Point, query: Query): { readonly cells: readonly Cell<number>[] };
  /** Every cell's cost to the goals. Values of `Infinity` may be added, as for a border. */
  distanceField(goals: readonly Point[], query?: Query): Iterable<number>;
  update(change: Change): void;
}

export type Prepare = (map: Matrix<number>, mover: Mover) => Solver;
