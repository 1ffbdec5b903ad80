import { open } from "../internal/check.js";
import { dualOptional } from "../internal/dual.js";
import { Editor } from "../internal/storage/editor.js";
import { type Grid, copyInto } from "../internal/storage/grid.js";
import { same } from "../internal/storage/tree.js";
import type { Matrix } from "../types.js";
import { EIGHT, FOUR, type NeighborOptions, within } from "./neighbors.js";

type Rule<A, B> = (value: A, around: readonly A[]) => B;

/** Steps an automaton a row at a time, from copies of that row and the two beside it. */
class Evolution<A, B> {
  private readonly editor: Editor<A | B>;
  private readonly around: A[] = [];

  constructor(
    private readonly grid: Grid<A>,
    private readonly rule: Rule<A, B>,
    private readonly diagonal: boolean,
    private readonly wrap: boolean,
  ) {
    this.editor = new Editor<A | B>(grid);
  }

  run(): Grid<B> {
    const { width, height } = this.grid;
    if (width * height === 0) return this.editor.finish() as Grid<B>;
    const load = (y: number, buffer: A[] = new Array<A>(width)): A[] | undefined => {
      const source = within(y, height, this.wrap);
      if (source < 0) return undefined;
      copyInto(this.grid, source * width, (source + 1) * width, buffer, 0);
      return buffer;
    };
    let [above, row, below] = [load(-1), load(0), load(1)];
    for (let y = 0; row && y < height; y++) {
      if (above && below && width > 2) {
        this.edgeCell(0, y, [above, row, below]);
        this.innerCells(y, above, row, below);
        this.edgeCell(width - 1, y, [above, row, below]);
      } else {
        for (let x = 0; x < width; x++) this.edgeCell(x, y, [above, row, below]);
      }
      [above, row, below] = [row, below, load(y + 2, above)];
    }
    return this.editor.finish() as Grid<B>;
  }

  private edgeCell(x: number, y: number, rows: readonly [A[] | undefined, A[], A[] | undefined]): void {
    const { around, grid } = this;
    while (around.length > 0) around.pop();
    for (const offset of this.diagonal ? EIGHT : FOUR) {
      const row = rows[1 + offset[1]];
      const nx = within(x + offset[0], grid.width, this.wrap);
      if (row && nx >= 0) around.push(row[nx]);
    }
    const next = this.rule(rows[1][x], around);
    if (!same(next, rows[1][x])) this.editor.write(y * grid.width + x, next);
  }

  /** The cells that have all their neighbours, which is nearly all of them. */
  private innerCells(y: number, above: A[], row: A[], below: A[]): void {
    const { around, rule, diagonal, editor } = this;
    const start = y * row.length;
    for (let x = 1; x < row.length - 1; x++) {
      if (diagonal) {
        around[0] = above[x - 1];
        around[1] = above[x];
        around[2] = above[x + 1];
        around[3] = row[x - 1];
        around[4] = row[x + 1];
        around[5] = below[x - 1];
        around[6] = below[x];
        around[7] = below[x + 1];
      } else {
        around[0] = above[x];
        around[1] = row[x - 1];
        around[2] = row[x + 1];
        around[3] = below[x];
      }
      const next = rule(row[x], around);
      if (!same(next, row[x])) editor.write(start + x, next);
    }
  }
}

/**
 * One step of a cellular automaton: every cell from its value and its neighbours' values, in the order of
 * {@link neighbors}. `around` is reused between calls, so copy it to keep it. What does not change stays shared, and
 * if nothing does, it is the same matrix.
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
>(3, (m, rule, { diagonal = false, wrap = false } = {}) =>
  new Evolution(open("evolve", m), rule, diagonal, wrap).run(),
);
