// The examples and edges of the Elm API.
import * as M from "@scope/matrix";
import { describe, expect, test, vi } from "vitest";

const sum = (x: number, y: number) => x + y;
const N = M.numbered1(3, 3);

test.each<[string, M.Matrix<number>, number[][]]>([
  ["empty", M.empty(), []],
  [
    "repeat",
    M.repeat(4, 2, 0),
    [
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ],
  ],
  [
    "matrix",
    M.matrix(4, 3, (x, y) => x + y * 2 + 1),
    [
      [1, 2, 3, 4],
      [3, 4, 5, 6],
      [5, 6, 7, 8],
    ],
  ],
  [
    "square",
    M.square(2, sum),
    [
      [0, 1],
      [1, 2],
    ],
  ],
  ["rowVector", M.rowVector(new Set([1, 2])), [[1, 2]]],
  ["colVector", M.colVector([1, 2]), [[1], [2]]],
  [
    "numbered",
    M.numbered(2, 2),
    [
      [0, 1],
      [2, 3],
    ],
  ],
  [
    "fromList",
    M.fromList([new Uint8Array([1, 2]), [3, 4]]),
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    "takeRows",
    M.takeRows(N, -2),
    [
      [4, 5, 6],
      [7, 8, 9],
    ],
  ],
  [
    "takeColsEnd",
    M.takeColsEnd(N, -2),
    [
      [1, 2],
      [4, 5],
      [7, 8],
    ],
  ],
  ["takeRowsEnd 0", M.takeRowsEnd(N, 0), []],
  ["dropRowsEnd 0", M.dropRowsEnd(N, 0), M.rows(N)],
  ["dropColsEnd", M.dropColsEnd(N, 2), [[1], [4], [7]]],
  [
    "slice",
    M.slice(M.numbered1(10, 10), 1, 6, 2, 4),
    [
      [22, 23, 24, 25, 26],
      [32, 33, 34, 35, 36],
    ],
  ],
  [
    "transpose",
    M.transpose(M.numbered1(2, 4)),
    [
      [1, 3, 5, 7],
      [2, 4, 6, 8],
    ],
  ],
  [
    "setMany, up to the shorter; a later point wins",
    M.setMany(
      M.repeat(2, 1, 0),
      [
        [0, 0],
        [5, 5],
        [0, 0],
        [1, 0],
      ],
      [1, 2, 3],
    ),
    [[3, 0]],
  ],
  [
    "setManyWith",
    M.setManyWith(
      M.repeat(2, 1, 0),
      [{ x: 1, hp: 7 }],
      (o) => [o.x, 0],
      (o) => o.hp,
    ),
    [[0, 7]],
  ],
  [
    "updateMany, twice at one point",
    M.updateMany(
      M.repeat(2, 1, 0),
      [
        [0, 0],
        [0, 0],
        [2, 0],
      ],
      (n) => n + 1,
    ),
    [[2, 0]],
  ],
  [
    "updateManyWith",
    M.updateManyWith(
      M.repeat(2, 1, 10),
      [
        [1, 0],
        [1, 0],
      ],
      [3, 4, 5],
      (a, b) => a - b,
    ),
    [[10, 3]],
  ],
])("%s", (_, m, rows) => {
  expect(M.toList(m)).toEqual(rows);
});

test("conversions", () => {
  expect(M.cols(N)).toEqual([
    [1, 4, 7],
    [2, 5, 8],
    [3, 6, 9],
  ]);
  expect(M.toIndexedList(M.square(2, sum))).toEqual([
    [0, 0, 0],
    [1, 0, 1],
    [0, 1, 1],
    [1, 1, 2],
  ]);
  expect([M.flatten(N), M.flattenArray(N), [...N]]).toEqual(Array(3).fill([1, 2, 3, 4, 5, 6, 7, 8, 9]));
  expect(
    M.getMany(N, [
      [2, 2],
      [3, 0],
      [0, 0],
    ]),
  ).toEqual([9, 1]);
});

test("sizes and lines", () => {
  const m = M.numbered(3, 2);
  expect([M.width(m), M.height(m), M.size(m), M.isSquare(m), M.isSquare(N), M.isEmpty(m)]).toEqual([
    3,
    2,
    [3, 2],
    false,
    true,
    false,
  ]);
  expect([M.firstRow(m), M.lastRow(m), M.firstCol(m), M.lastCol(m)]).toEqual([
    [0, 1, 2],
    [3, 4, 5],
    [0, 3],
    [2, 5],
  ]);
  expect([M.getRow(m, 0.5), M.getCol(m, NaN), M.firstRow(M.empty())]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("comparisons", () => {
  const [sums, products] = [M.square(4, sum), M.square(4, (x, y) => x * y)];
  expect(M.compareI(sums, products, (p, q) => p <= q)).toEqual([
    [0, 0],
    [2, 2],
    [3, 2],
    [2, 3],
    [3, 3],
  ]);
  expect(M.compare(sums, products, (p, q) => p + 2 < q)).toEqual([[3, 3, [6, 9]]]);
  const [a, b] = [M.rowVector([{ hp: [1] }, NaN, 0, 1]), M.rowVector([{ hp: [1] }, NaN, -0, 2])];
  expect([M.comm(a, b), M.diff(a, b)]).toEqual([
    [
      [0, 0],
      [1, 0],
      [2, 0],
    ],
    [[3, 0]],
  ]);
  expect(M.compareCells([0, 0, 1], [5, 5, 2], (p, q) => p < q)).toBe(true);
  expect(M.combineCells([1, 2, "a"], [3, 4, "b"])).toEqual([1, 2, ["a", "b"]]);
});

test("map calls once per cell, in row-major order, even where cells are shared", () => {
  let calls = 0;
  expect(M.map(M.repeat(30, 30, 0), () => calls++)).toStrictEqual(M.numbered(30, 30));
  const f = vi.fn();
  M.map(M.numbered(1, 1), f);
  M.indexedMap(M.numbered(1, 2), f);
  expect(f.mock.calls).toEqual([[0], [0, 0, 0], [0, 1, 1]]);
});

describe("edges", () => {
  test.each([-1, 3, Infinity, 2 ** 32, 2 ** 32 + 1, -(2 ** 32)])("%o is outside", (bad) => {
    for (const [x, y] of [
      [bad, 1],
      [1, bad],
    ]) {
      expect([M.get(N, x, y), M.inBounds(N, x, y), M.getMany(N, [[x, y]])]).toEqual([undefined, false, []]);
      for (const same of [M.set(N, x, y, 0), M.update(N, x, y, () => 0), M.applyChanges(N, [[x, y, 0]])])
        expect(same).toBe(N);
    }
  });

  test("-0 is inside", () => {
    expect([M.get(N, -0, -0), M.inBounds(N, -0, -0)]).toEqual([1, true]);
  });

  test.each([
    [-1, 1],
    [1.5, 2],
    [NaN, 1],
    [1, Infinity],
    [8193, 8192],
    [2 ** 26 + 1, 0],
    [0, 2 ** 32],
  ])("size %d×%d is refused before anything is made", (w, h) => {
    const never = () => expect.unreachable();
    const makers = {
      repeat: () => M.repeat(w, h, 0),
      matrix: () => M.matrix(w, h, never),
      numbered: () => M.numbered(w, h),
      numbered1: () => M.numbered1(w, h),
      fromFlat: () => M.fromFlat(w, h, []),
      resize: () => M.resize(N, w, h, 0),
    };
    for (const [name, make] of Object.entries(makers)) {
      expect(make).toThrow(RangeError);
      expect(make).toThrow(`Matrix.${name}: size ${w}×${h}`);
    }
  });

  test("whatever else can grow a matrix is held to the limit too", () => {
    const largest = M.repeat(8192, 8192, 0);
    const row = Array<number>(8193).fill(0);
    for (const grow of [
      () => M.square(8193, sum),
      () => M.concatX(largest, largest),
      () => M.concatY(largest, largest),
      () => M.fromList(row.map(() => row)),
      () => M.fromText(`${"#".repeat(8193)}${"\n#".repeat(8192)}`, { pad: " " }),
    ]) {
      expect(grow).toThrow(/over the limit of 67108864 cells/);
    }
  });

  test("takes and slices refuse fractions and NaN", () => {
    expect(() => M.takeRows(N, 1.5)).toThrow(
      new RangeError("Matrix.takeRows: n must be a whole number, got 1.5"),
    );
    for (const cut of [
      () => M.dropColsEnd(N, NaN),
      () => M.slice(N, 0, 1, 0.5, 1),
      () => M.rotate(N, 0.5),
      () => M.paste(N, NaN, 0, N),
    ])
      expect(cut).toThrow(RangeError);
  });

  test("3×0 and 0×3 keep both dimensions", () => {
    const flat = M.repeat(3, 0, 0);
    expect([M.size(flat), M.size(M.transpose(flat)), M.isEmpty(flat), M.cols(flat)]).toEqual([
      [3, 0],
      [0, 3],
      true,
      [[], [], []],
    ]);
    expect(M.size(M.fromList([[], [], []]))).toEqual([0, 3]);
    expect(() => M.diff(flat, M.transpose(flat))).toThrow(
      new RangeError("Matrix.diff: the sizes differ, 3×0 and 0×3"),
    );
  });

  test("bad rows are named", () => {
    expect(() => M.fromFlat(1, 1, 5 as never)).toThrow(
      new TypeError("Matrix.fromFlat: cells must be an array, got 5"),
    );
    expect(() =>
      M.fromList([
        [1, 2, 3, 4],
        [1, 2, 3, 4],
        [1, 2, 3],
      ]),
    ).toThrow(new RangeError("Matrix.fromList: row 2 has 3 cells, row 0 has 4"));
    expect(() => M.fromList([1, 2] as never)).toThrow(
      new TypeError("Matrix.fromList: row 0 must be iterable, got 1"),
    );
    expect(() => M.fromFlat(2, 2, [1])).toThrow(
      new RangeError("Matrix.fromFlat: size 2×2 needs 4 cells, got 1"),
    );
  });

  test("undefined is a cell like any other", () => {
    const m = M.repeat<number | undefined>(2, 1, undefined);
    expect(M.flatten(M.update(m, 0, 0, () => 1))).toEqual([1, undefined]);
    expect(
      M.getMany(m, [
        [0, 0],
        [2, 0],
      ]),
    ).toEqual([undefined]);
    expect(
      M.flatten(
        M.setMany(
          M.map(m, (): number | undefined => 1),
          [
            [0, 0],
            [1, 0],
          ],
          [undefined, 2],
        ),
      ),
    ).toEqual([undefined, 2]);
    expect(M.find(m, (value) => value === undefined)).toEqual([0, 0, undefined]);
  });
});
