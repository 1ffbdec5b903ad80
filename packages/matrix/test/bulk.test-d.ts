import * as M from "@scope/matrix";
import { expectTypeOf, test } from "vitest";

type Tile = "." | "#";
const board = M.repeat<Tile>(2, 2, ".");

test("inserted lines must suit the matrix", () => {
  expectTypeOf(M.insertRows(board, 0, M.repeat(2, 1, "#" as const))).toEqualTypeOf<M.Matrix<Tile>>();
  expectTypeOf(M.pipe(board, M.insertCols(0, M.repeat(1, 2, "#" as const)))).toEqualTypeOf<M.Matrix<Tile>>();
  // @ts-expect-error: not a Tile
  M.insertRows(board, 0, M.repeat(2, 1, "~"));
});

test("copyTo gives back its target, which must suit the cells", () => {
  const target = new Uint32Array(4);
  expectTypeOf(M.copyTo(M.numbered(2, 2), target)).toEqualTypeOf(target);
  expectTypeOf(M.pipe(M.numbered(2, 2), M.copyTo(target))).toEqualTypeOf(target);
  // @ts-expect-error: not numbers
  M.copyTo(board, target);
  // @ts-expect-error: not bigints
  M.copyTo(M.numbered(2, 2), new BigInt64Array(4));
  // @ts-expect-error: not a typed array
  M.copyTo(M.numbered(2, 2), [0, 0, 0, 0]);
});
