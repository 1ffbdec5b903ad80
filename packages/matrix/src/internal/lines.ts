import { generate } from "./storage/build.js";
import { type Grid, read, toArray } from "./storage/grid.js";

/** Rows or columns, so that each operation on lines is written once. */
export interface Axis {
  /** The number of lines. */
  readonly count: (grid: Grid<unknown>) => number;
  /** One line, in a new array. */
  readonly line: <A>(grid: Grid<A>, at: number) => A[];
  /** A grid of `count` of the lines of `grid`; `source` says which goes at each place. */
  readonly pick: <A>(grid: Grid<A>, count: number, source: (at: number) => number) => Grid<A>;
}

export const ROWS: Axis = {
  count: (grid) => grid.height,
  line: (grid, y) => toArray(grid, y * grid.width, (y + 1) * grid.width),
  pick: (grid, count, source) =>
    generate(grid.width, count, (x, y) => read(grid, source(y) * grid.width + x)),
};

export const COLS: Axis = {
  count: (grid) => grid.width,
  line: <A>(grid: Grid<A>, x: number) => {
    const column = new Array<A>(grid.height);
    for (let y = 0; y < grid.height; y++) column[y] = read(grid, y * grid.width + x);
    return column;
  },
  pick: (grid, count, source) =>
    generate(count, grid.height, (x, y) => read(grid, y * grid.width + source(x))),
};

/** The position of every line: 0, 1, 2 and so on. */
export function positions(axis: Axis, grid: Grid<unknown>): number[] {
  return Array.from({ length: axis.count(grid) }, (_, at) => at);
}

export function allLines<A>(axis: Axis, grid: Grid<A>): A[][] {
  return positions(axis, grid).map((at) => axis.line(grid, at));
}

/** A grid of the lines at these positions. */
export function select<A>(axis: Axis, grid: Grid<A>, chosen: readonly number[]): Grid<A> {
  const unchanged = chosen.length === axis.count(grid) && chosen.every((source, at) => source === at);
  return unchanged ? grid : axis.pick(grid, chosen.length, (at) => chosen[at]);
}
