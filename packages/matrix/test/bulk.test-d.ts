import { monoidMaybe, monoidSum, ordNumber, ordString } from "@scope/constraint";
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

test("concatAll takes null with monoidMaybe, and only then", () => {
  const gaps = M.rowVector([1, null]);
  const both = M.rowVector([1, null, undefined]);
  const sum = monoidMaybe(monoidSum);
  expectTypeOf(M.concatAll(gaps, monoidMaybe(monoidSum))).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(M.concatAll(both, sum)).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(M.pipe(gaps, M.concatAll(sum))).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(M.pipe(gaps, M.concatAll(monoidMaybe(monoidSum)))).toEqualTypeOf<number | null | undefined>();
  const absent = M.rowVector([1, undefined]);
  expectTypeOf(M.concatAll(absent, sum)).toEqualTypeOf<number | undefined>();
  expectTypeOf(M.pipe(absent, M.concatAll(sum))).toEqualTypeOf<number | undefined>();
  expectTypeOf(M.pipe(M.numbered(2, 2), M.concatAll(sum))).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: monoidSum does not take null
  M.concatAll(gaps, monoidSum);
  // @ts-expect-error: nor in a pipe
  M.pipe(gaps, M.concatAll(monoidSum));
  // @ts-expect-error: not numbers
  M.concatAll(board, sum);
});

test("the key of a sort gets a line, and its Ord must suit the key", () => {
  expectTypeOf(M.sortRowsBy(board, (row) => row[1], ordString)).toEqualTypeOf<M.Matrix<Tile>>();
  expectTypeOf(
    M.pipe(
      board,
      M.sortColsBy((column) => column.indexOf("#"), ordNumber),
    ),
  ).toEqualTypeOf<M.Matrix<Tile>>();
  // @ts-expect-error: the key is not a number
  M.sortRowsBy(board, (row) => row[1], ordNumber);
});
