import fc from "fast-check";
import { expect, test } from "vitest";
import { matrix } from "../src/index.js";
import { fromNumbers } from "../src/internal/storage/build.js";

test("fromNumbers copies rows that lie a stride apart", () => {
  fc.assert(
    fc.property(fc.nat(70), fc.nat(20), fc.nat(9), fc.nat(3), (width, height, offset, gap) => {
      const stride = width + gap;
      const cells = Float64Array.from({ length: offset + stride * height }, (_, i) => i / 2);
      expect(fromNumbers(width, height, cells, offset, stride)).toEqual(
        matrix(width, height, (x, y) => cells[offset + y * stride + x]),
      );
    }),
  );
});
