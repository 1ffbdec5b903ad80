import { checkFunction, open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { Editor } from "../internal/storage/editor.js";
import { type Grid, copyInto } from "../internal/storage/grid.js";
import type { Matrix } from "../types.js";
import { type Adjacency, type NeighborOptions, adjacency, directionsAt, within } from "./adjacency.js";
import { DX, DY, first } from "./directions.js";

type Rule<A, B> = (value: A, around: readonly A[]) => B;

/** A row, and those above and below it where there are any. */
type Rows<A> = readonly [above: A[] | undefined, row: A[], below: A[] | undefined];

/** Fills `around` for any cell. */
function gather<A>(around: A[], rows: Rows<A>, x: number, y: number, adjacent: Adjacency): A[] {
  while (around.length > 0) around.pop();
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
  around: A[],
  above: A[],
  row: A[],
  below: A[],
  rule: Rule<A, B>,
  y: number,
  adjacent: Adjacency,
): void {
  const even = directionsAt(adjacent, 0, y);
  const odd = directionsAt(adjacent, 1, y);
  for (let x = 1; x < row.length - 1; x++) {
    const set = x & 1 ? odd : even;
    let count = 0;
    if (set & 0b00000001) around[count++] = above[x - 1];
    around[count++] = above[x];
    if (set & 0b00000100) around[count++] = above[x + 1];
    around[count++] = row[x - 1];
    around[count++] = row[x + 1];
    if (set & 0b00100000) around[count++] = below[x - 1];
    around[count++] = below[x];
    if (set & 0b10000000) around[count] = below[x + 1];
    next[x] = rule(row[x], around);
  }
}

function step<A, B>(grid: Grid<A>, rule: Rule<A, B>, adjacent: Adjacency): Grid<B> {
  const { width, height } = grid;
  const editor = new Editor<A | B>(grid);
  if (width * height === 0) return editor.finish() as Grid<B>;
  const around: A[] = [];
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
        stepInner(next, around, above, row, below, rule, y, adjacent);
        x = width - 1;
      }
      next[x] = rule(row[x], gather(around, rows, x, y, adjacent));
    }
    editor.writeRun(y * width, next);
    [above, row, below] = [row, below, load(y + 2, above)];
  }
  return editor.finish() as Grid<B>;
}

/**
 * Runs one step of a cellular automaton, such as the Game of Life. `rule` gets the value of each cell and the values
 * of its neighbours, in the order of {@link neighbors}, and returns the new value.
 *
 * The array `around` is reused for the next call, so copy it if you want to keep it. The result shares the unchanged
 * parts with the old matrix. If nothing changes, you get the same matrix back.
 *
 * ```ts
 * const spread = evolve(fromText("*.."), (tile, around) => (around.includes("*") ? "*" : tile));
 * toText(spread); // => "**."
 * ```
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
    return step(grid, rule, adjacency("evolve", grid, options));
  },
);
