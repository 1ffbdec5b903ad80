import { MAX_EMPTY_LINES } from "./limits.js";
import { generate } from "./storage/build.js";
import { type Grid, read, toArray } from "./storage/grid.js";
import { pickRows, windowOf } from "./storage/reshape.js";

/** Rows or columns, so that each operation on lines is written once. */
export interface Axis {
  /** The number of lines. */
  readonly count: (grid: Grid<unknown>) => number;
  /** One line, in a new array. */
  readonly line: <A>(grid: Grid<A>, at: number) => A[];
  /** A grid of `count` consecutive lines. */
  readonly range: <A>(grid: Grid<A>, first: number, count: number) => Grid<A>;
  /** A grid of the lines at these positions. */
  readonly pick: <A>(grid: Grid<A>, chosen: readonly number[]) => Grid<A>;
}

export const ROWS: Axis = {
  count: (grid) => grid.height,
  line: (grid, y) => toArray(grid, y * grid.width, (y + 1) * grid.width),
  range: (grid, first, count) => windowOf(grid, 0, first, grid.width, count),
  pick: pickRows,
};

export const COLS: Axis = {
  count: (grid) => grid.width,
  line: <A>(grid: Grid<A>, x: number) => {
    const column = new Array<A>(grid.height);
    for (let y = 0; y < grid.height; y++) column[y] = read(grid, y * grid.width + x);
    return column;
  },
  range: (grid, first, count) => windowOf(grid, first, 0, count, grid.height),
  pick: (grid, chosen) =>
    generate(chosen.length, grid.height, (x, y) => read(grid, y * grid.width + chosen[x])),
};

/** The position of every line: 0, 1, 2 and so on. */
export function positions(caller: string, axis: Axis, grid: Grid<unknown>): number[] {
  const { width, height } = grid;
  const length = axis.count(grid);
  if (width * height === 0 && length > MAX_EMPTY_LINES) {
    throw new RangeError(
      `Matrix.${caller}: size ${width}×${height} is over the limit of ${MAX_EMPTY_LINES} empty lines`,
    );
  }
  const all: number[] = [];
  for (let at = 0; at < length; at++) all.push(at);
  return all;
}

/** `axis.pick`, or the grid itself if that would change nothing. */
export function select<A>(axis: Axis, grid: Grid<A>, chosen: readonly number[]): Grid<A> {
  const unchanged = chosen.length === axis.count(grid) && chosen.every((source, at) => source === at);
  return unchanged ? grid : axis.pick(grid, chosen);
}
