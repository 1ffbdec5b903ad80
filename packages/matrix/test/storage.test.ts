import { deepStrictEqual } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { eqStrict, eqStructural, monoidSum, ordNumber } from "@scope/constraint";
import * as M from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { reactive, toRaw } from "@vue/reactivity";
import fc from "fast-check";
import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { model, upTo } from "./model.js";

// A chunk holds 32 cells, and each level of the tree 16 times more.
const BOUNDARIES = [32, 512, 8192, 131_072, 2_097_152];
const shapesAround = (n: number) => [
  [n - 1, 1],
  [n / 8, 8],
  [n + 1, 1],
  ...(n < 1e5
    ? [
        [1, n + 1],
        [3, Math.ceil(n / 3)],
      ]
    : []),
];

describe.each([[1, 1], ...BOUNDARIES.flatMap(shapesAround)])(
  "%i×%i against nested arrays",
  (width, height) => {
    const count = width * height;
    const edges = [0, count, ...BOUNDARIES].flatMap((n) => [n - 1, n]).filter((i) => i >= 0 && i < count);
    const write = fc.tuple(
      fc.oneof(fc.constantFrom(...edges), fc.nat(count - 1)),
      fc.constantFrom(0, -0, 1.5, NaN, "a", undefined),
    );
    const sameCells = (m: M.Matrix<unknown>, rows: unknown[][]) =>
      M.rows(m).every(
        (row, y) =>
          row.length === width &&
          row.every((value, x) => Object.is(value, rows[y][x]) && Object.is(M.get(m, x, y), value)),
      );

    test("writes, with every old version rechecked", () => {
      const steps = fc.array(fc.array(write, { minLength: 1, maxLength: 6 }), {
        minLength: 2,
        maxLength: count > 1e4 ? 2 : 6,
      });
      fc.assert(
        fc.property(steps, fc.boolean(), (batches, uniform) => {
          let m: M.Matrix<unknown> = uniform ? M.repeat(width, height, 0) : M.numbered(width, height);
          let { rows } = model<unknown>(width, height, (x, y) => (uniform ? 0 : y * width + x));
          const versions = [{ m, rows }];
          for (const batch of batches) {
            const before = { m, rows };
            const cells = batch.map(([i, value]): M.Cell<unknown> => [
              i % width,
              Math.floor(i / width),
              value,
            ]);
            rows = rows.map((row) => row.slice());
            for (const [x, y, value] of cells) rows[y][x] = value;
            m = cells.reduce((last, cell) => M.set(last, ...cell), m);
            const edited = M.applyChanges(before.m, cells);
            const changed = [...new Set(batch.map(([i]) => i))]
              .sort((a, b) => a - b)
              .map((i) => [i % width, Math.floor(i / width)])
              .filter(([x, y]) => !Object.is(before.rows[y][x], rows[y][x]));
            expect(M.changes(before.m, m)).toEqual(changed.map(([x, y]) => [x, y, rows[y][x]]));
            expect(M.changes(m, edited)).toEqual([]);
            versions.push({ m, rows });
          }
          expect(versions.findIndex((version) => !sameCells(version.m, version.rows))).toBe(-1);
          expect(isDeepStrictEqual(m, M.fromList(rows))).toBe(true);
          expect(
            isDeepStrictEqual(
              M.map(m, (value) => value),
              m,
            ),
          ).toBe(true);
          expect(isDeepStrictEqual([...m], M.flatten(m))).toBe(true);
        }),
        { numRuns: count > 1e4 ? 1 : count > 1000 ? 4 : 30 },
      );
    });
  },
);

test.each([
  [2 ** 25 - 1, 1],
  [2 ** 25, 1],
  [2 ** 25 + 1, 1],
  [8192, 8192],
])("%i×%i, around the last boundary", (width, height) => {
  const blank = M.repeat(width, height, 0);
  const cells: M.Cell<number>[] = [
    [0, 0, 1],
    [width >> 1, height >> 1, 2],
    [width - 1, height - 1, 3],
  ];
  for (const m of [M.applyChanges(blank, cells), cells.reduce((last, cell) => M.set(last, ...cell), blank)]) {
    expect(M.changes(blank, m)).toEqual(cells);
    expect(cells.map(([x, y]) => [M.get(blank, x, y), M.get(m, x, y)])).toEqual([
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
  }
});

test("a write of the value already there gives the same matrix", () => {
  const m = M.repeat(40, 40, NaN);
  const writes = [
    M.set(m, 1, 1, NaN),
    M.update(m, 1, 1, () => NaN),
    M.setMany(m, [[1, 1]], [NaN]),
    M.edit(m, () => undefined),
    M.paste(m, 3, 3, m),
    M.clamp(m, 0, NaN, ordNumber),
  ];
  for (const written of writes) expect(written).toBe(m);
  expect(M.get(M.set(M.repeat(1, 1, 0), 0, 0, -0), 0, 0)).toBe(-0);
});

/** The arrays that a value holds, however deep. */
function arraysIn(value: object, found = new Set<unknown>()) {
  for (const child of Object.values(value))
    if (Array.isArray(child) && !found.has(child)) arraysIn(child, found.add(child));
  return found;
}

test("versions share all but what was written, and repeat shares throughout", () => {
  expect(arraysIn(M.repeat(1024, 1024, 0)).size).toBe(5);
  const m = M.numbered(1024, 1024);
  const old = arraysIn(m);
  const fresh = (next: object) => [...arraysIn(next)].filter((array) => !old.has(array)).length;
  expect(fresh(M.set(m, 5, 5, -1))).toBe(5);
  expect(
    fresh(
      M.updateMany(
        m,
        upTo(32).map((x) => [x, 0]),
        (n) => n + 1,
      ),
    ),
  ).toBe(5);
  expect(fresh(Game.evolve(m, (n) => (n === 5000 ? -1 : n)))).toBe(5);
});

describe("work on the whole matrix shares what it does not change", () => {
  const m = M.numbered(256, 256);
  const old = arraysIn(m);
  const fresh = (next: object) => [...arraysIn(next)].filter((array) => !old.has(array)).length;
  const zeros = M.repeat(256, 256, 0);

  test.each<[string, (f: (n: number) => number) => M.Matrix<number>]>([
    ["map", (f) => M.map(m, f)],
    ["indexedMap", (f) => M.indexedMap(m, (_x, _y, n) => f(n))],
    ["zipWith", (f) => M.zipWith(m, zeros, f)],
    ["evolve", (f) => Game.evolve(m, f)],
  ])("%s", (_, change) => {
    expect(change((n) => n)).toBe(m);
    const next = change((n) => (n === 0 ? -0 : n));
    expect(M.changes(m, next)).toEqual([[0, 0, -0]]);
    expect(fresh(next)).toBe(fresh(M.set(m, 0, 0, -0)));
  });

  test("zipWith shares cells with its second matrix too", () => {
    expect(fresh(M.zipWith(zeros, m, (_, n) => n))).toBeLessThan(old.size / 10);
  });

  test.each<[string, M.Matrix<number>]>([
    ["resize to one row more", M.resize(m, 256, 257, 0)],
    ["resize to one row fewer", M.resize(m, 256, 255, 0)],
    ["insertRows", M.insertRows(m, 255, M.repeat(256, 1, 0))],
    ["removeRows", M.removeRows(m, 254, 1)],
    ["concatY", M.concatY(m, M.repeat(256, 1, 0))],
    ["filterRows", M.filterRows(m, (_, y) => y !== 254)],
  ])("%s", (_, next) => {
    expect(fresh(next)).toBeLessThan(8);
  });

  test("a write to a shared chunk changes only one cell of one version", () => {
    const twice = M.concatY(m, m);
    expect(
      M.changes(
        twice,
        M.updateMany(twice, [[0, 0]], () => -1),
      ),
    ).toEqual([[0, 0, -1]]);
    expect(m).toEqual(M.numbered(256, 256));
  });
});

test("comparisons do not read what is shared", () => {
  let reads = 0;
  const counting = <T extends object>(target: T, cache = new WeakMap<object, object>()): T =>
    new Proxy(target, {
      get(node, key) {
        reads++;
        const child: unknown = Reflect.get(node, key);
        if (!Array.isArray(child)) return child;
        return cache.get(child) ?? cache.set(child, counting(child, cache)).get(child);
      },
    });
  const cache = new WeakMap<object, object>();
  const m = M.numbered(256, 256);
  const [a, b] = [counting(m, cache), counting(M.set(m, 255, 255, -1), cache)];
  const results = [
    M.diff(a, b),
    M.diffBy(a, b, eqStrict),
    M.changes(a, b),
    M.eqMatrix(eqStrict).eq(a, b),
    M.ordMatrix(ordNumber).compare(a, b),
  ];
  expect(results).toEqual([[[255, 255]], [[255, 255]], [[255, 255, -1]], false, 1]);
  expect(reads).toBeLessThan(2000);
});

test("equal contents are deeply equal whatever their history", () => {
  deepStrictEqual(M.set(M.set(M.repeat(9, 9, 0), 1, 1, 5), 1, 1, 0), M.transpose(M.matrix(9, 9, () => 0)));
  deepStrictEqual(M.repeat(-0, 3, 0), M.takeCols(M.numbered(3, 3), -0));
});

function deepFreeze<T extends object>(value: T): T {
  for (const child of Object.values(value)) if (Array.isArray(child)) deepFreeze(child);
  return Object.freeze(value);
}

/** A read-only proxy that gives a new object on each read. */
function forgetfulProxy<T extends object>(target: T): T {
  return new Proxy(target, {
    get(node, key, receiver) {
      const child: unknown = Reflect.get(node, key, receiver);
      return Array.isArray(child) ? forgetfulProxy(child) : child;
    },
    set: () => false,
  });
}

describe("every function, in both call styles", () => {
  const make = () => M.matrix(25, 24, (x, y) => 1 + ((x * 7 + y * 3) % 5));
  const other = M.set(make(), 2, 2, 9);
  const odd = (n: number) => n % 2 === 1;
  const sum = (a: number, b: number) => a + b;
  const less = (a: number, b: number) => a < b;
  const points = [
    [1, 1],
    [24, 23],
    [1, 2],
    [99, 0],
  ];
  const finder = { cost: (n: number) => n };
  // What each function takes after its matrix.
  const rest: Record<string, unknown[]> = {
    get: [1, 2],
    set: [1, 2, undefined],
    update: [1, 2, String],
    inBounds: [1, 2],
    getMany: [points],
    setMany: [points, [7, 8, 9]],
    setManyWith: [points, (p: unknown) => p, String],
    updateMany: [points, String],
    updateManyWith: [points, [1, 2], sum],
    edit: [(d: M.Draft<number>) => d.set(0, 0, 7)],
    changes: [other],
    applyChanges: [
      [
        [1, 1, 7],
        [2, 1, 7],
      ],
    ],
    map: [odd],
    indexedMap: [sum],
    zipWith: [other, sum],
    forEach: [sum],
    reduce: [0, sum],
    find: [odd],
    findAll: [odd],
    count: [odd],
    some: [odd],
    every: [odd],
    compare: [other, less],
    compareI: [other, less],
    comm: [other],
    diff: [other],
    commBy: [other, eqStrict],
    diffBy: [other, eqStrict],
    minimum: [ordNumber],
    maximum: [ordNumber],
    compareWith: [other, ordNumber],
    clamp: [2, 3, ordNumber],
    sortRows: [ordNumber],
    sortCols: [ordNumber],
    sortRowsBy: [(r: number[]) => -r[1], ordNumber],
    sortColsBy: [(r: number[]) => -r[1], ordNumber],
    concatAll: [monoidSum],
    getRow: [1],
    getCol: [1],
    filterRows: [(r: number[]) => odd(r[0])],
    filterCols: [(r: number[]) => odd(r[0])],
    slice: [1, 5, 2, 4],
    takeRows: [2],
    takeCols: [2],
    takeRowsEnd: [2],
    takeColsEnd: [2],
    dropRows: [2],
    dropCols: [2],
    dropRowsEnd: [2],
    dropColsEnd: [2],
    rotate: [1],
    roll: [3, -2],
    insertRows: [2, other],
    insertCols: [2, other],
    removeRows: [2, 3],
    removeCols: [2, 3],
    copyTo: [new Uint8Array(25 * 24)],
    concatX: [other],
    concatY: [other],
    paste: [3, 3, other],
    resize: [3, 30, undefined],
    crop: [-1, 3, 9, 30, 0],
    pasteWith: [3, 3, other, sum],
    lineOfSight: [[0, 0], [3, 1], odd],
    toText: [String],
    neighbors: [1, 1, undefined],
    neighborAt: [[1, 1], "NE"],
    evolve: [(n: number, around: number[]) => n + around[0], undefined],
    region: [[0, 0], odd],
    regions: [odd],
    floodFill: [[0, 0], 7],
    fieldOfView: [[3, 3], 5, odd],
    canSee: [[0, 0], [3, 1], odd],
    distance: [[0, 0], [3, 1], { hexagons: "odd-r" }],
    ring: [[3, 3], 1, 2],
    findPath: [[0, 0], [9, 9], finder],
    pathfinder: [finder],
  };
  const noSubject =
    /^(pipe|empty|repeat|matrix|square|numbered1?|\w+Vector|from\w+|\w+Cells|\w+Matrix|line|hex\w+)$/;
  const functions = Object.entries({ ...M, ...Game }).filter(([name]) => !noSubject.test(name)) as [
    string,
    (...args: unknown[]) => unknown,
  ][];
  const plain = (name: string, result: unknown) =>
    JSON.stringify(
      name === "pathfinder"
        ? (result as Game.Pathfinder<number>).sync(other).distanceField([[0, 0]])
        : result,
    );

  test.each(functions)(
    "%s also works on a clone, a frozen matrix and a proxy, and refuses an array",
    (name, f) => {
      const args = name in rest ? rest[name] : [];
      const expected = plain(name, f(make(), ...args));
      if (args.length > 0)
        expect(plain(name, (f(...args) as (m: unknown) => unknown)(make()))).toBe(expected);
      for (const travelled of [
        structuredClone(make()),
        deepFreeze(make()),
        reactive(structuredClone(make())),
        forgetfulProxy(make()),
      ]) {
        expect(plain(name, f(travelled, ...args))).toBe(expected);
        expect(M.flatten(travelled).join()).toBe(M.flatten(make()).join());
      }
      expect(() => f([[1]], ...args)).toThrow(new TypeError(`Matrix.${name}: expected a matrix, got [[1]]`));
    },
  );
});

test("in Vue's reactive state, only the cell that was written has changed", () => {
  const state = reactive({ board: M.matrix(40, 40, () => ({ hp: 1 })) });
  const before = state.board;
  state.board = M.set(before, 1, 2, { hp: 0 });
  expect(M.changes(before, state.board)).toEqual([[1, 2, { hp: 0 }]]);
  expect(M.get(state.board, 0, 0)).toBe(M.get(toRaw(before), 0, 0));
});

test("a clone that has been through fromJSON is left alone by Vue too", () => {
  const board = M.fromJSON(M.toJSON(structuredClone(M.repeat(2, 2, { hp: 1 }))));
  expect(reactive({ board }).board).toBe(board);
});

test("lodash copies and compares matrices", () => {
  const board = M.matrix(40, 40, (x) => ({ hp: x }));
  const copy = lodash.cloneDeep({ board }).board;
  expect(M.get(copy, 3, 0)).not.toBe(M.get(board, 3, 0));
  expect([...copy]).toEqual([...board]);
  expect(reactive({ copy }).copy).toBe(copy);
  const others = [
    copy,
    lodash.clone(board),
    M.map(board, (cell) => ({ ...cell })),
    M.set(board, 1, 1, { hp: 9 }),
  ];
  expect(others.map((other) => lodash.isEqual(board, other))).toEqual([true, true, true, false]);
  expect(lodash.isEqual(M.repeat(2, 1, 0), M.repeat(1, 2, 0))).toBe(false);
});

test("matrices are compared by their cells inside other values", () => {
  const [a, b, c] = [0, 0, 1].map((value) => ({ board: M.repeat(2, 2, value) }));
  expect([eqStructural.eq(a, b), eqStructural.eq(a, c)]).toEqual([true, false]);
});

test("no array that goes in or comes out aliases the storage", () => {
  const [rows, flat] = [[[1, 2]], [1, 2]];
  for (const m of [
    M.fromList(rows),
    M.fromFlat(2, 1, flat),
    M.rowVector(flat),
    M.fromJSON({ width: 2, height: 1, cells: flat }),
  ]) {
    rows[0][0] = flat[0] = 9;
    for (const out of [M.flatten(m), M.rows(m)[0], M.firstRow(m), M.toJSON(m).cells as number[]])
      out?.fill(0);
    M.filterRows(m, (row) => row.fill(0).length > 0);
    expect([...m]).toEqual([1, 2]);
  }
});

test("console.log shows the size and the top left corner", () => {
  expect(
    inspect(
      M.fromList<unknown>([
        ["a", 1],
        [undefined, { x: 1 }],
      ]),
    ),
  ).toBe("Matrix 2×2\n  'a' 1\n  undefined { x: 1 }");
  expect(inspect(M.repeat(900, 800, 0))).toBe(
    ["Matrix 900×800", ...Array<string>(8).fill("0 0 0 0 0 0 0 0 …"), "…"].join("\n  "),
  );
});
