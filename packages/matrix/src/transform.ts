import {
  checkFunction,
  checkInteger,
  checkSize,
  checkWholePosition,
  mismatch,
  open,
} from "./internal/check.js";
import { dual, dualPair } from "./internal/dual.js";
import { generate } from "./internal/storage/build.js";
import { Editor } from "./internal/storage/editor.js";
import { type Grid, read } from "./internal/storage/grid.js";
import { reorient } from "./internal/storage/reshape.js";
import type { Matrix } from "./types.js";

function at<A>(grid: Grid<A>, x: number, y: number): A {
  return read(grid, y * grid.width + x);
}

/** Swaps rows and columns, so that the cell at (x, y) moves to (y, x). */
export function transpose<A>(m: Matrix<A>): Matrix<A> {
  return reorient(open("transpose", m), { swap: true });
}

/** Mirrors the matrix from left to right. */
export function flipX<A>(m: Matrix<A>): Matrix<A> {
  return reorient(open("flipX", m), { flipX: true });
}

/** Mirrors the matrix from top to bottom. */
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

/** Joins two matrices side by side. They must have the same height. */
export const concatX = /* @__PURE__ */ dualPair<
  <A, B>(left: Matrix<A>, right: Matrix<B>) => Matrix<A | B>,
  <B>(right: Matrix<B>) => <A>(left: Matrix<A>) => Matrix<A | B>
>(2, (left, right) => {
  const a = open("concatX", left);
  const b = open("concatX", right);
  if (a.height !== b.height) throw mismatch("concatX", "heights", a, b);
  checkSize("concatX", a.width + b.width, a.height);
  return generate(a.width + b.width, a.height, (x, y) => (x < a.width ? at(a, x, y) : at(b, x - a.width, y)));
});

/** Joins two matrices, with the first above the second. They must have the same width. */
export const concatY = /* @__PURE__ */ dualPair<
  <A, B>(top: Matrix<A>, bottom: Matrix<B>) => Matrix<A | B>,
  <B>(bottom: Matrix<B>) => <A>(top: Matrix<A>) => Matrix<A | B>
>(2, (top, bottom) => {
  const a = open("concatY", top);
  const b = open("concatY", bottom);
  if (a.width !== b.width) throw mismatch("concatY", "widths", a, b);
  checkSize("concatY", a.width, a.height + b.height);
  return generate(a.width, a.height + b.height, (x, y) =>
    y < a.height ? at(a, x, y) : at(b, x, y - a.height),
  );
});

function overlay<A, B>(
  caller: string,
  m: Matrix<A>,
  left: number,
  top: number,
  piece: Matrix<B>,
  combine: (under: A, over: B) => A,
): Matrix<A> {
  const grid = open(caller, m);
  checkWholePosition(caller, left, top);
  const source = open(caller, piece);
  checkFunction(caller, "combine", combine);
  const right = Math.min(grid.width, left + source.width);
  const bottom = Math.min(grid.height, top + source.height);
  const editor = new Editor(grid);
  for (let y = Math.max(0, top); y < bottom; y++) {
    for (let x = Math.max(0, left); x < right; x++)
      editor.write(y * grid.width + x, combine(at(grid, x, y), at(source, x - left, y - top)));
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
>(4, (m, x, y, piece) => overlay("paste", m, x, y, piece, (_, over) => over));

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
>(5, (m, x, y, piece, combine) => overlay("pasteWith", m, x, y, piece, combine));
