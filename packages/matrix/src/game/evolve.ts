import { checkFunction, open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { Editor, writeRun } from "../internal/storage/editor.js";
import { type Grid, copyInto } from "../internal/storage/grid.js";
import type { Matrix } from "../types.js";
import { type Adjacency, type NeighborOptions, directionsAt, shiftOf, within } from "./adjacency.js";
import { neighborhood } from "./diagonals.js";
import { DX, DY, first } from "./directions.js";

type Rule<A, B> = (value: A, around: readonly A[]) => B;

/** A row, and those above and below it where there are any. */
type Rows<A> = readonly [above: A[] | undefined, row: A[], below: A[] | undefined];

/** The neighbours of any cell. */
function gather<A>(rows: Rows<A>, x: number, y: number, adjacent: Adjacency): A[] {
  const around: A[] = [];
  for (let set = directionsAt(adjacent, x, y); set !== 0; set &= set - 1) {
    const row = rows[1 + DY[first(set)]];
    const column = within(x + DX[first(set)], adjacent.width, adjacent.wrapX);
    if (row && column >= 0) around.push(row[column]);
  }
  return around;
}

/** The fast way, for the cells that have all their neighbours: every one but the first and last of an inner row. */
function stepInner<A, B>(
  next: B[],
  above: A[],
  row: A[],
  below: A[],
  rule: Rule<A, B>,
  y: number,
  adjacent: Adjacency,
): void {
  const last = row.length - 1;
  // A loop for each shape, as a literal is the cheapest way to make an array.
  if (adjacent.diagonal) {
    for (let x = 1; x < last; x++) {
      // prettier-ignore
      next[x] = rule(row[x], [above[x - 1], above[x], above[x + 1], row[x - 1], row[x + 1], below[x - 1], below[x], below[x + 1]]);
    }
  } else if (adjacent.hexagons === undefined) {
    for (let x = 1; x < last; x++) next[x] = rule(row[x], [above[x], row[x - 1], row[x + 1], below[x]]);
  } else if (adjacent.flat) {
    for (let x = 1; x < last; x++) {
      const around =
        shiftOf(adjacent, x) === 1
          ? [above[x], row[x - 1], row[x + 1], below[x - 1], below[x], below[x + 1]]
          : [above[x - 1], above[x], above[x + 1], row[x - 1], row[x + 1], below[x]];
      next[x] = rule(row[x], around);
    }
  } else {
    for (let x = 1, left = shiftOf(adjacent, y); x < last; x++, left++)
      next[x] = rule(row[x], [
        above[left],
        above[left + 1],
        row[x - 1],
        row[x + 1],
        below[left],
        below[left + 1],
      ]);
  }
}

function step<A, B>(grid: Grid<A>, rule: Rule<A, B>, adjacent: Adjacency): Grid<B> {
  const { width, height } = grid;
  const editor = new Editor<A | B>(grid);
  if (width * height === 0) return editor.finish() as Grid<B>;
  const next = new Array<B>(width);
  const load = (y: number, buffer = new Array<A>(width)): A[] | undefined => {
    const source = within(y, height, adjacent.wrapY);
    if (source < 0) return undefined;
    copyInto(grid, source * width, (source + 1) * width, buffer, 0);
    return buffer;
  };

  let [above, row, below] = [load(-1), load(0), load(1)];
  for (let y = 0; row && y < height; y++) {
    const rows: Rows<A> = [above, row, below];
    for (let x = 0; x < width; x++) {
      if (x === 1 && above && below) {
        stepInner(next, above, row, below, rule, y, adjacent);
        x = width - 1;
      }
      next[x] = rule(row[x], gather(rows, x, y, adjacent));
    }
    writeRun(editor, y * width, next);
    [above, row, below] = [row, below, load(y + 2, above)];
  }
  return editor.finish() as Grid<B>;
}

/**
 * Runs one step of a cellular automaton, such as the Game of Life. `rule` gets the value of each cell and the values
 * of its neighbours, in the order of {@link neighbors}, and returns the new value.
 *
 * The result shares the unchanged parts with the old matrix. If nothing changes, you get the same matrix back.
 *
 * ```ts
 * const spread = evolve(fromText("*.."), (tile, around) => (around.includes("*") ? "*" : tile));
 * toText(spread); // => "**."
 * ```
 *
 * @param rule Gets a cell's value and its neighbours' values, and returns the cell's next value.
 */
export const evolve = /* @__PURE__ */ dualOptional<
  <A, B = A>(
    m: Matrix<A>,
    rule: (value: A, around: readonly A[]) => B,
    options?: NeighborOptions,
  ) => Matrix<B>,
  <A, B = A>(
    rule: (value: A, around: readonly A[]) => B,
    options?: NeighborOptions,
  ) => (m: Matrix<A>) => Matrix<B>
>(
  3,
  (rule) => typeof rule === "function",
  (m, rule, options) => {
    const grid = open("evolve", m);
    checkFunction("evolve", "rule", rule);
    return step(grid, rule, neighborhood("evolve", grid, options));
  },
);
