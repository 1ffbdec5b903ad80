import * as M from "@scope/matrix";
import { expect, test } from "vitest";

test("pixels go into the array that is given, row by row, and nowhere else in its buffer", () => {
  const pixels = Uint32Array.from({ length: 33 * 17 }, (_, i) => 0xff000000 + i);
  const buffer = new Uint32Array(pixels.length + 2);
  const target = buffer.subarray(1, -1);
  expect(M.copyTo(M.fromFlat(33, 17, pixels), target)).toBe(target);
  expect([...buffer]).toEqual([0, ...pixels, 0]);
});

test("each kind of array converts numbers in its own way", () => {
  const m = M.rowVector([-1, 300, 0.5]);
  expect([...M.copyTo(m, new Uint8ClampedArray(3))]).toEqual([0, 255, 0]);
  expect([...M.pipe(m, M.copyTo(new Float32Array(3)))]).toEqual([-1, 300, 0.5]);
  expect([...M.copyTo(M.rowVector([7n]), new BigInt64Array(1))]).toEqual([7n]);
  expect(M.copyTo(M.numbered(0, 4), new Uint8Array())).toHaveLength(0);
});

test("a wrong length, or a cell that is no number, is named", () => {
  expect(() => M.copyTo(M.numbered(2, 2), new Uint8ClampedArray(16))).toThrow(
    new RangeError("Matrix.copyTo: size 2×2 needs a target of length 4, got 16"),
  );
  expect(() => M.copyTo(M.set(M.numbered(2, 2), 0, 1, "#" as never), new Uint8Array(4))).toThrow(
    new TypeError('Matrix.copyTo: the cell at (0, 1) must be a number, got "#"'),
  );
});

test.each([Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array])(
  "a number that %o would turn into 0 is refused",
  (Integers) => {
    for (const value of [Infinity, -Infinity, NaN]) {
      expect(() => M.copyTo(M.rowVector([1, value]), new Integers(2))).toThrow(
        new RangeError(
          `Matrix.copyTo: the cell at (1, 0) is ${value}, which this ${Integers.name} cannot hold; replace it first, as with map`,
        ),
      );
    }
  },
);

test("an array that can hold or clamp such a number takes it", () => {
  const cells = [Infinity, -Infinity, NaN];
  for (const Floats of [Float32Array, Float64Array])
    expect([...M.copyTo(M.rowVector(cells), new Floats(3))]).toEqual(cells);
  expect([...M.copyTo(M.rowVector([Infinity, -Infinity]), new Uint8ClampedArray(2))]).toEqual([255, 0]);
  expect(() => M.copyTo(M.rowVector([NaN]), new Uint8ClampedArray(1))).toThrow(RangeError);
  // A colour that was packed with `<<` is negative.
  expect([...M.copyTo(M.rowVector([255 << 24]), new Uint32Array(1))]).toEqual([0xff000000]);
});
