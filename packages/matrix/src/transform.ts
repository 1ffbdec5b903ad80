import { checkInteger, checkWholePosition, open, openWith } from "./internal/check.js";
import { dual } from "./internal/dual.js";
import { modulo } from "./internal/position.js";
import { Editor, writeRun } from "./internal/storage/editor.js";
import { copyInto } from "./internal/storage/grid.js";
import { reorient, startingAt } from "./internal/storage/reshape.js";
import type { Matrix } from "./types.js";

/**
 * Swaps rows and columns, so that the cell at (x, y) moves to (y, x).
 *
 * ```ts
 * toText(transpose(fromText("ab\ncd"))); // => "ac\nbd"
 * ```
 */
export function transpose<A>(m: Matrix<A>): Matrix<A> {
  return reorient(open("transpose", m), { swap: true });
}

/**
 * Mirrors the matrix from left to right.
 *
 * ```ts
 * toText(flipX(fromText("ab\ncd"))); // => "ba\ndc"
 * ```
 */
export function flipX<A>(m: Matrix<A>): Matrix<A> {
  return reorient(open("flipX", m), { flipX: true });
}

/**
 * Mirrors the matrix from top to bottom.
 *
 * ```ts
 * toText(flipY(fromText("ab\ncd"))); // => "cd\nab"
 * ```
 */
export function flipY<A>(m: Matrix<A>): Matrix<A> {
  return reorient(open("flipY", m), { flipY: true });
}

/**
 * Rotates the matrix clockwise by a number of quarter turns. A negative number rotates the other way.
 *
 * ```ts
 * toText(rotate(fromText("ab\ncd"), 1)); // => "ca\ndb"
 * ```
 */
export const rotate = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, quarterTurns: number) => Matrix<A>,
  (quarterTurns: number) => <A>(m: Matrix<A>) => Matrix<A>
>(2, (m, quarterTurns) => {
  const grid = open("rotate", m);
  checkInteger("rotate", "quarterTurns", quarterTurns);
  // `& 3` is the remainder by four, and never negative.
  const turns = quarterTurns & 3;
  return turns === 0 ? grid : reorient(grid, { swap: turns !== 2, flipX: turns !== 3, flipY: turns !== 1 });
});

/**
 * Moves every cell `dx` to the right and `dy` down, as when a tile pattern scrolls. What leaves at one edge comes in at
 * the other. Negative numbers move the other way.
 *
 * ```ts
 * toText(roll(fromText("abc\ndef"), 1, 0)); // => "cab\nfde"
 * ```
 */
export const roll = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, dx: number, dy: number) => Matrix<A>,
  (dx: number, dy: number) => <A>(m: Matrix<A>) => Matrix<A>
>(3, (m, dx, dy) => {
  const grid = open("roll", m);
  checkInteger("roll", "dx", dx);
  checkInteger("roll", "dy", dy);
  if (grid.width * grid.height === 0) return grid;
  return startingAt(grid, modulo(-dx, grid.width), modulo(-dy, grid.height));
});

function overlay<A, B>(
  caller: string,
  m: Matrix<A>,
  left: number,
  top: number,
  piece: Matrix<B>,
  combine?: (under: A, over: B) => A,
): Matrix<A> {
  const grid = open(caller, m);
  checkWholePosition(caller, left, top);
  const source = open(caller, piece);
  const x = Math.max(0, left);
  const length = Math.min(grid.width, left + source.width) - x;
  if (length <= 0) return grid;
  const editor = new Editor(grid);
  const run = new Array<A | B>(length);
  const under = new Array<A>(combine ? length : 0);
  for (let y = Math.max(0, top); y < Math.min(grid.height, top + source.height); y++) {
    const from = (y - top) * source.width + x - left;
    const to = y * grid.width + x;
    copyInto<A | B>(source, from, from + length, run, 0);
    if (combine) {
      copyInto(grid, to, to + length, under, 0);
      for (let i = 0; i < length; i++) run[i] = combine(under[i], run[i] as B);
    }
    writeRun(editor, to, run as A[]);
  }
  return editor.finish();
}

/**
 * Copies `piece` onto the matrix, with its top left corner at (x, y). `x` and `y` may be negative. The parts of
 * `piece` that fall outside are left out.
 *
 * ```ts
 * toText(paste(fromText("...\n..."), 2, 1, fromText("ab"))); // => "...\n..a"
 * ```
 */
export const paste = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, y: number, piece: Matrix<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(x: number, y: number, piece: Matrix<V>) => (m: Matrix<A>) => Matrix<A>
>(4, (m, x, y, piece) => overlay("paste", m, x, y, piece));

/**
 * Copies `piece` onto the matrix like {@link paste}, but lets you choose each new value. `combine` gets the old value
 * and the value from `piece`. Use it for a piece that has holes.
 *
 * ```ts
 * const block = fromText("oo\n o");
 * toText(pasteWith(fromText("...\n##."), 1, 0, block, (under, over) => (over === " " ? under : over))); // => ".oo\n##o"
 * ```
 */
export const pasteWith = /* @__PURE__ */ dual<
  <A, B>(
    m: Matrix<A>,
    x: number,
    y: number,
    piece: Matrix<B>,
    combine: NoInfer<(under: A, over: B) => A>,
  ) => Matrix<A>,
  <A, B>(
    x: number,
    y: number,
    piece: Matrix<B>,
    combine: ((under: A, over: B) => unknown) & NoInfer<(under: A, over: B) => A>,
  ) => (m: Matrix<A>) => Matrix<A>
>(5, (m, x, y, piece, combine) => {
  const grid = openWith("pasteWith", m, combine);
  return overlay("pasteWith", grid, x, y, piece, combine);
});
