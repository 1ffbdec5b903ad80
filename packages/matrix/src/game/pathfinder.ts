import { changes } from "../edit.js";
import { open } from "../internal/check.js";
import { describe } from "../internal/describe.js";
import { dual } from "../internal/dual.js";
import type { Grid } from "../internal/storage/grid.js";
import { scan } from "../internal/storage/walk.js";
import type { Matrix, Point } from "../types.js";
import { Navigator } from "./path/navigator.js";

/**
 * When a step may be diagonal, at √2 times the price. `"no-corner-cutting"` needs both cells beside the step to be
 * open; `"always"` even slips between two walls.
 */
export type Diagonal = "never" | "no-corner-cutting" | "always";

/** How a mover crosses the map. */
export interface PathOptions<in A> {
  /**
   * The price of entering a cell, or `Infinity` for a wall. It must depend on the value alone. Zero, a negative price
   * and `NaN` are a `RangeError` that names the cell.
   */
  readonly cost: (value: A) => number;
  /** `"never"` by default. */
  readonly diagonal?: Diagonal | undefined;
}

/** A cheapest way between two cells. */
export interface Path {
  /** Every cell on the way, both ends included. */
  readonly path: Point[];
  /** The price of all the cells entered, which leaves out the start. */
  readonly cost: number;
}

/** A map that is prepared for many queries. Queries never disturb each other. */
export interface Pathfinder<in A> {
  /** A cheapest path, or `undefined` if the goal is a wall or cut off, or an end is outside. The start may be a wall. */
  readonly findPath: (from: Point, to: Point) => Path | undefined;
  /** The cost from each cell to its nearest goal: `Infinity` on walls, and where there is no way. */
  readonly distanceField: (goals: Iterable<Point>) => Matrix<number>;
  /**
   * Brings this pathfinder up to date, in place, and returns it. Only the cells that changed are priced again, unless
   * the size has changed. If a price is refused, the pathfinder stays as it was.
   */
  readonly sync: (next: Matrix<A>) => Pathfinder<A>;
}

const DIAGONALS: readonly unknown[] = ["never", "no-corner-cutting", "always"] satisfies Diagonal[];

function create<A>(caller: string, m: Matrix<A>, options: PathOptions<A>): Pathfinder<A> {
  const { cost, diagonal = "never" } = Object(options) as PathOptions<A>;
  if (typeof cost !== "function")
    throw new TypeError(`Matrix.${caller}: cost must be a function, got ${describe(cost)}`);
  if (!DIAGONALS.includes(diagonal)) {
    throw new TypeError(
      `Matrix.${caller}: diagonal must be one of ${describe(DIAGONALS)}, got ${describe(diagonal)}`,
    );
  }

  function priceOf(step: string, x: number, y: number, value: A): number {
    const price: unknown = cost(value);
    if (typeof price === "number" && price > 0) return price;
    throw new (typeof price === "number" ? RangeError : TypeError)(
      `Matrix.${step}: the cost of cell (${x}, ${y}), ${describe(value)}, is ${describe(price)}; it must be above 0, or Infinity for a wall`,
    );
  }

  function prepare(step: string, map: Grid<A>): Navigator {
    const prepared = new Navigator({ width: map.width, height: map.height }, diagonal);
    scan(map, (value, index) => {
      const y = (index / map.width) | 0;
      const x = index - y * map.width;
      prepared.terrain.setPrice(x, y, priceOf(step, x, y, value));
    });
    return prepared;
  }

  let grid = open(caller, m);
  let navigator = prepare(caller, grid);
  const finder: Pathfinder<A> = {
    findPath: (from, to) => navigator.findPath(from, to),
    distanceField: (goals) => navigator.distanceField(goals),
    sync(nextMatrix) {
      const next = open("sync", nextMatrix);
      if (next.width !== grid.width || next.height !== grid.height) navigator = prepare("sync", next);
      else {
        const prices = changes(grid, next).map(([x, y, value]) => [x, y, priceOf("sync", x, y, value)]);
        for (const [x, y, price] of prices) navigator.terrain.setPrice(x, y, price);
      }
      grid = next;
      return finder;
    },
  };
  return finder;
}

/**
 * Prepares a map for many queries. It prices every cell once, and keeps about 25 bytes for each.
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
  <A>(m: Matrix<A>, from: Point, to: Point, options: PathOptions<A>) => Path | undefined,
  <A>(from: Point, to: Point, options: PathOptions<A>) => (m: Matrix<A>) => Path | undefined
>(4, (m, from, to, options) => create("findPath", m, options).findPath(from, to));
