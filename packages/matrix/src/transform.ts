import { checkInteger, checkSize, mismatch, open } from "./internal/check.js";
import { withDraft } from "./internal/draft.js";
import { dual } from "./internal/dual.js";
import { COLS, ROWS } from "./internal/lines.js";
import { generate } from "./internal/storage/build.js";
import { type Grid, read } from "./internal/storage/grid.js";
import type { Matrix } from "./types.js";

function at<A>(grid: Grid<A>, x: number, y: number): A {
  return read(grid, y * grid.width + x);
}

/** Rows become columns. */
export function transpose<A>(m: Matrix<A>): Matrix<A> {
  const grid = open("transpose", m);
  return generate(grid.height, grid.width, (x, y) => at(grid, y, x));
}

/** Mirrors left to right. */
export function flipX<A>(m: Matrix<A>): Matrix<A> {
  const grid = open("flipX", m);
  return COLS.pick(grid, grid.width, (x) => grid.width - 1 - x);
}

/** Mirrors top to bottom. */
export function flipY<A>(m: Matrix<A>): Matrix<A> {
  const grid = open("flipY", m);
  return ROWS.pick(grid, grid.height, (y) => grid.height - 1 - y);
}

/**
 * Turns clockwise by quarters; a negative number turns the other way.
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
  const { width, height } = grid;
  checkInteger("rotate", "quarterTurns", quarterTurns);
  // `& 3` is the remainder by four, and never negative.
  const turns = quarterTurns & 3;
  if (turns === 1) return generate(height, width, (x, y) => at(grid, y, height - 1 - x));
  if (turns === 2) return generate(width, height, (x, y) => at(grid, width - 1 - x, height - 1 - y));
  if (turns === 3) return generate(height, width, (x, y) => at(grid, width - 1 - y, x));
  return grid;
});

/** Joins two matrices of one height, side by side. */
export const concatX = /* @__PURE__ */ dual<
  <A, B>(left: Matrix<A>, right: Matrix<B>) => Matrix<A | B>,
  <B>(right: Matrix<B>) => <A>(left: Matrix<A>) => Matrix<A | B>
>(2, (left, right) => {
  const a = open("concatX", left);
  const b = open("concatX", right);
  if (a.height !== b.height) throw mismatch("concatX", "heights", a, b);
  checkSize("concatX", a.width + b.width, a.height);
  return generate(a.width + b.width, a.height, (x, y) => (x < a.width ? at(a, x, y) : at(b, x - a.width, y)));
});

/** Joins two matrices of one width, the first above the second. */
export const concatY = /* @__PURE__ */ dual<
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

/**
 * Writes `piece` with its top left corner at (x, y), which may be negative. What falls outside is clipped.
 *
 * ```ts
 * toText(paste(fromText("...\n..."), 2, 1, fromText("ab"))); // => "...\n..a"
 * ```
 */
export const paste = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, x: number, y: number, piece: Matrix<NoInfer<A>>) => Matrix<A>,
  <V extends A, A = V>(x: number, y: number, piece: Matrix<V>) => (m: Matrix<A>) => Matrix<A>
>(4, (m, left, top, piece) => {
  const grid = open("paste", m);
  const source = open("paste", piece);
  checkInteger("paste", "x", left);
  checkInteger("paste", "y", top);
  const right = Math.min(grid.width, left + source.width);
  const bottom = Math.min(grid.height, top + source.height);
  return withDraft("paste", grid, (draft) => {
    for (let y = Math.max(0, top); y < bottom; y++) {
      for (let x = Math.max(0, left); x < right; x++) draft.set(x, y, at(source, x - left, y - top));
    }
  });
});

/** Crops or extends to the right and below. New cells get `fill`. */
export const resize = /* @__PURE__ */ dual<
  <A>(m: Matrix<A>, width: number, height: number, fill: NoInfer<A>) => Matrix<A>,
  <V extends A, A = V>(width: number, height: number, fill: V) => (m: Matrix<A>) => Matrix<A>
>(4, (m, width, height, fill) => {
  const grid = open("resize", m);
  checkSize("resize", width, height);
  if (width === grid.width && height === grid.height) return grid;
  return generate(width, height, (x, y) => (x < grid.width && y < grid.height ? at(grid, x, y) : fill));
});
