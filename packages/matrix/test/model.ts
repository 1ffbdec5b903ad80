// The model that the matrix is tested against: plain nested arrays.
import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect } from "vitest";

export interface Model<A> {
  width: number;
  rows: A[][];
}

export const upTo = (n: number) => Array.from({ length: n }, (_, i) => i);

export const model = <A>(width: number, height: number, f: (x: number, y: number) => A): Model<A> => ({
  width,
  rows: upTo(height).map((y) => upTo(width).map((x) => f(x, y))),
});

export const matrixOf = <A>({ width, rows }: Model<A>) =>
  M.fromFlat(
    width,
    rows.length,
    rows.flatMap((row) => row),
  );

export const cellsOf = <A>({ rows }: Model<A>) =>
  rows.flatMap((row, y) => row.map((value, x): M.Cell<A> => [x, y, value]));

export const transposed = <A>({ width, rows }: Model<A>) => model(rows.length, width, (x, y) => rows[x][y]);

export function expectModel<A>(m: M.Matrix<A>, expected: Model<A>) {
  expect([M.width(m), M.rows(m)]).toEqual([expected.width, expected.rows]);
}

/** Small grids, with empty ones among them and many that pass one chunk. */
export function models<A>(value: fc.Arbitrary<A>, maxSide = 12, minSide = 0): fc.Arbitrary<Model<A>> {
  const side = fc.integer({ min: minSide, max: maxSide });
  return fc.tuple(side, side).chain(([width, height]) => sized(value, width, height));
}

export function sized<A>(value: fc.Arbitrary<A>, width: number, height: number): fc.Arbitrary<Model<A>> {
  const length = width * height;
  return fc
    .array(value, { minLength: length, maxLength: length })
    .map((cells) => model(width, height, (x, y) => cells[y * width + x]));
}

/** A seeded source of numbers from 0 up to 1, for inputs too large to draw cell by cell. */
export function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
}
