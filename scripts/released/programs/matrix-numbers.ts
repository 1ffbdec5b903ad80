// A height map.
import * as C from "@scope/constraint";
import * as M from "@scope/matrix";
import { same } from "./check.js";

export const heights = M.matrix(3, 2, (x, y) => x + 3 * y);
same(
  [M.maximum(heights, C.ordNumber), M.concatAll(heights, C.monoidSum), M.count(heights, (h) => h > 3)],
  [[2, 1, 5], 15, 2],
);
same(M.toList(M.clamp(heights, 1, 4, C.ordNumber)), [
  [1, 1, 2],
  [3, 4, 4],
]);
same(M.flatten(M.zipWith(heights, M.flipX(heights), Math.max)), [2, 1, 2, 5, 4, 5]);
same(M.rows(M.rotate(heights, 1)), [
  [3, 0],
  [4, 1],
  [5, 2],
]);
same(
  M.reduce<number, string>(heights, "", (text, h) => text + h),
  "012345",
);
same(M.flatten(M.indexedMap<number, number>(heights, (x, y, h) => h - x - y)), [0, 0, 0, 2, 2, 2]);
same(
  M.getMany(
    M.updateMany(
      heights,
      [
        [0, 0],
        [9, 9],
      ],
      (h) => h + 7,
    ),
    [
      [0, 0],
      [9, 9],
    ],
  ),
  [7],
);
same(
  M.getRow(
    M.setManyWith(
      heights,
      [{ x: 1, h: 9 }],
      (hill) => [hill.x, 0],
      (hill) => hill.h,
    ),
    0,
  ),
  [0, 9, 2],
);
same(M.size(M.concatY(M.takeRows(heights, 1), M.dropColsEnd(M.concatX(heights, heights), 3))), [3, 3]);
same(M.cols(M.sortRows(heights, C.ordReverse(C.ordNumber)))[0], [3, 0]);
same([...M.fromFlat(2, 1, new Uint8Array([7, 8]))], [7, 8]);
