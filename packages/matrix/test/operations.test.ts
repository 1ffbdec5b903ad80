// Each operation against the same thing done to nested arrays.
import { eqBy, eqStrict, monoidString, ordBy, ordComparable, ordNumber } from "@scope/constraint";
import { checkEq, checkOrd } from "@scope/constraint/laws";
import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Model, cellsOf, expectModel, matrixOf, model, models, sized, transposed } from "./model.js";

const digit = fc.nat(9);
const grids = models(digit);
const twins = grids.chain((a) => fc.tuple(fc.constant(a), sized(digit, a.width, a.rows.length)));
const offset = fc.oneof(fc.integer({ min: -14, max: 14 }), fc.constantFrom(Infinity, -Infinity));
const withRows = <A>(g: Model<A>, f: (rows: A[][]) => A[][]) => ({ width: g.width, rows: f(g.rows) });
const withCols = <A>(g: Model<A>, f: (cols: A[][]) => A[][]) => transposed(withRows(transposed(g), f));
const high = (n: number) => n > 7;

test("takes, drops and slices", () => {
  fc.assert(
    fc.property(grids, offset, fc.tuple(offset, offset, offset, offset), (g, n, [x0, x1, y0, y1]) => {
      const m = matrixOf(g);
      const take = (k: number) => (lines: number[][]) => (k < 0 ? lines.slice(k) : lines.slice(0, k));
      const drop = (k: number) => (lines: number[][]) =>
        lines.filter((line) => !take(k)(lines).includes(line));
      for (const [rows, cols, f] of [
        [M.takeRows, M.takeCols, take(n)],
        [M.takeRowsEnd, M.takeColsEnd, take(-n)],
        [M.dropRows, M.dropCols, drop(n)],
        [M.dropRowsEnd, M.dropColsEnd, drop(-n)],
      ] as const) {
        expectModel(rows(m, n), withRows(g, f));
        expectModel(cols(m, n), withCols(g, f));
      }
      expectModel(
        M.slice(m, x0, x1, y0, y1),
        withCols(
          withRows(g, (rows) => rows.slice(y0, y1)),
          (cols) => cols.slice(x0, x1),
        ),
      );
      expect([M.getRow(m, n), M.getCol(m, n)]).toEqual([g.rows.at(n), transposed(g).rows.at(n)]);
    }),
  );
});

test("turning, mirroring, filtering and sorting lines", () => {
  fc.assert(
    fc.property(grids, fc.integer({ min: -9, max: 9 }), (g, turns) => {
      const m = matrixOf(g);
      const reverse = (lines: number[][]) => lines.toReversed();
      expectModel(M.transpose(m), transposed(g));
      expectModel(M.flipX(m), withCols(g, reverse));
      expectModel(M.flipY(m), withRows(g, reverse));
      let turned = g;
      for (let i = 0; i < (turns + 12) % 4; i++) turned = transposed(withRows(turned, reverse));
      expectModel(M.rotate(m, turns), turned);
      const test = (line: number[]) => line.some(high);
      expectModel(
        M.filterRows(m, test),
        withRows(g, (rows) => rows.filter(test)),
      );
      expectModel(
        M.filterCols(m, test),
        withCols(g, (cols) => cols.filter(test)),
      );
      // Many lines tie under this order, which shows that the sort is stable.
      const key = (line: number[]) => line.map((n) => Number(high(n)));
      const sort = (lines: number[][]) => lines.toSorted((a, b) => ordComparable.compare(key(a), key(b)));
      const ord = ordBy((n: number) => Number(high(n)), ordNumber);
      expectModel(M.sortRows(m, ord), withRows(g, sort));
      expectModel(M.sortCols(m, ord), withCols(g, sort));
    }),
  );
});

test("joining, pasting and resizing", () => {
  const place = fc.integer({ min: -8, max: 14 });
  fc.assert(
    fc.property(twins, grids, place, place, ([g, twin], piece, left, top) => {
      const m = matrixOf(g);
      expectModel(
        M.concatY(m, matrixOf(twin)),
        withRows(g, (rows) => [...rows, ...twin.rows]),
      );
      expectModel(
        M.concatX(m, matrixOf(twin)),
        withCols(g, (cols) => [...cols, ...transposed(twin).rows]),
      );
      const at = ({ rows }: Model<number>, x: number, y: number) =>
        x < 0 || y < 0 ? undefined : rows.at(y)?.at(x);
      expectModel(
        M.paste(m, left, top, matrixOf(piece)),
        model(g.width, g.rows.length, (x, y) => at(piece, x - left, y - top) ?? g.rows[y][x]),
      );
      expectModel(
        M.resize(m, piece.width, piece.rows.length, -1),
        model(piece.width, piece.rows.length, (x, y) => at(g, x, y) ?? -1),
      );
    }),
  );
  expect(() => M.concatX(M.numbered(1, 2), M.numbered(1, 3))).toThrow(
    "Matrix.concatX: the heights differ, 1×2 and 1×3",
  );
  expect(() => M.concatY(M.numbered(2, 1), M.numbered(3, 1))).toThrow(
    "Matrix.concatY: the widths differ, 2×1 and 3×1",
  );
});

test("traversals and searches", () => {
  fc.assert(
    fc.property(grids, (g) => {
      const [m, cells, values] = [matrixOf(g), cellsOf(g), g.rows.flat()];
      const visited: M.Cell<number>[] = [];
      // A callback that returns true must not end the walk.
      M.forEach(m, (...cell) => visited.push(cell) > 0);
      expect([visited, M.toIndexedList(m), M.flatten(M.indexedMap(m, (...cell) => cell))]).toEqual([
        cells,
        cells,
        cells,
      ]);
      expect([
        M.reduce(m, "", (text, n) => `${text}${n}`),
        M.concatAll(M.map(m, String), monoidString),
      ]).toEqual([values.join(""), values.join("")]);
      expect([M.find(m, high), M.findAll(m, high)]).toEqual([
        cells.find((c) => high(c[2])),
        cells.filter((c) => high(c[2])),
      ]);
      expect([M.count(m, high), M.some(m, high), M.every(m, high)]).toEqual([
        values.filter(high).length,
        values.some(high),
        values.every(high),
      ]);
      expect([M.minimum(m, ordNumber), M.maximum(m, ordNumber)]).toEqual(
        [Math.min, Math.max].map((f) => cells.find((c) => c[2] === f(...values))),
      );
      expect(M.flatten(M.clamp(m, 2, 6, ordNumber))).toEqual(values.map((n) => Math.min(6, Math.max(2, n))));
    }),
  );
  expect(() => M.clamp(M.empty<number>(), 2, 1, ordNumber)).toThrow(
    new RangeError("Matrix.clamp: low 2 is above high 1"),
  );
});

test("comparisons of two matrices", () => {
  const parity = eqBy((n: number) => n % 2, eqStrict);
  fc.assert(
    fc.property(twins, ([g, twin]) => {
      const [a, b] = [matrixOf(g), matrixOf(twin)];
      const where = (test: (p: number, q: number) => boolean) =>
        cellsOf(g)
          .filter(([x, y, p]) => test(p, twin.rows[y][x]))
          .map(([x, y]) => [x, y]);
      expect([M.comm(a, b), M.diff(a, b)]).toEqual([where((p, q) => p === q), where((p, q) => p !== q)]);
      expect([M.commBy(a, b, parity), M.diffBy(a, b, parity)]).toEqual([
        where(parity.eq),
        where((p, q) => !parity.eq(p, q)),
      ]);
      const differences = g.rows.flat().map((p, i) => p - twin.rows.flat()[i]);
      expect(M.flatten(M.zipWith(a, b, (p, q) => p - q))).toEqual(differences);
      expect(M.flatten(M.compareWith(a, b, { compare: (p, q) => p - q }))).toEqual(
        differences.map(Math.sign),
      );
      expect(M.applyChanges(a, M.changes(a, b))).toStrictEqual(b);
    }),
  );
});

test("eqMatrix and ordMatrix go by width, height, then cells", () => {
  const [eq, ord] = [M.eqMatrix(eqStrict), M.ordMatrix(ordNumber)];
  const small = models(fc.constantFrom(0, -0, 1, NaN), 2);
  const key = (g: Model<number>) => [g.width, g.rows.length, g.rows];
  fc.assert(
    fc.property(small, small, (a, b) => {
      const order = ordComparable.compare(key(a), key(b));
      expect([ord.compare(matrixOf(a), matrixOf(b)), eq.eq(matrixOf(a), matrixOf(b))]).toEqual([
        order,
        order === 0,
      ]);
    }),
    { numRuns: 500 },
  );
  const samples = fc.sample(small, 15).map(matrixOf);
  expect([...checkEq(eq, samples), ...checkOrd(ord, samples)]).toEqual([]);
});
