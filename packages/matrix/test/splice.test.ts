import * as M from "@scope/matrix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Model, matrixOf, model, transposed } from "./model.js";

// Sides that put the rows on, and off, the borders of the chunks.
const side = fc.oneof(fc.nat(40), fc.constantFrom(0, 1, 16, 32, 64));
const numbers = (width: number, height: number, sign = 1) =>
  model(width, height, (x, y) => sign * (1 + x + 100 * y));

function spliced<A>({ width, rows }: Model<A>, y: number, count: number, added: A[][] = []): Model<A> {
  return { width, rows: [...rows.slice(0, y), ...added, ...rows.slice(y + count)] };
}

test("inserting and removing lines is an array's splice", () => {
  fc.assert(
    fc.property(side, side, side, fc.nat(), (width, height, count, place) => {
      const [old, added] = [numbers(width, height), numbers(width, count, -1)];
      const at = place % (height + 1);
      const [longer, shorter] = [spliced(old, at, 0, added.rows), spliced(old, at, count)];
      expect(M.insertRows(matrixOf(old), at, matrixOf(added))).toStrictEqual(matrixOf(longer));
      expect(M.removeRows(matrixOf(old), at, count)).toStrictEqual(matrixOf(shorter));
      const turned = (grid: Model<number>) => matrixOf(transposed(grid));
      expect(M.insertCols(turned(old), at, turned(added))).toStrictEqual(turned(longer));
      expect(M.removeCols(turned(old), at, count)).toStrictEqual(turned(shorter));
    }),
    { numRuns: 50 },
  );
});

test("a wrong place, count or size is a RangeError that says what is right", () => {
  const m = M.numbered(3, 2);
  const wrong: [() => unknown, string][] = [
    [() => M.insertRows(m, 3, m), "insertRows: y must be a whole number from 0 to 2, got 3"],
    [() => M.insertCols(m, -1, m), "insertCols: x must be a whole number from 0 to 3, got -1"],
    [() => M.insertRows(m, 0, M.transpose(m)), "insertRows: the widths differ, 3×2 and 2×3"],
    [() => M.insertCols(m, 0, M.transpose(m)), "insertCols: the heights differ, 3×2 and 2×3"],
    [() => M.removeRows(m, 3, 1), "removeRows: y must be a whole number from 0 to 2, got 3"],
    [() => M.removeCols(m, 0, -1), "removeCols: count must be 0 or more, got -1"],
  ];
  for (const [call, message] of wrong) expect(call).toThrow(new RangeError(`Matrix.${message}`));
  expect(M.size(M.removeCols(m, 1, Infinity))).toEqual([1, 2]);
});

test("an edit that changes nothing gives the same matrix", () => {
  const m = M.numbered(3, 2);
  for (const same of [
    M.insertRows(m, 1, M.numbered(3, 0)),
    M.insertCols(m, 1, M.numbered(0, 2)),
    M.removeRows(m, 2, 5),
    M.removeCols(m, 1, 0),
    M.roll(m, -3, 4),
  ])
    expect(same).toBe(m);
});

test("roll moves every cell right and down, round the edges", () => {
  expect(M.toText(M.roll(M.fromText("abc\ndef"), 1, 0))).toBe("cab\nfde");
  fc.assert(
    fc.property(side, side, fc.integer(), fc.integer(), (width, height, dx, dy) => {
      const old = numbers(width, height);
      const moved = model(width, height, (x, y) => old.rows.at((y - dy) % height)?.at((x - dx) % width));
      expect(M.roll(matrixOf(old), dx, dy)).toStrictEqual(matrixOf(moved));
    }),
  );
});

test("filterRows and filterCols pass the index", () => {
  const m = M.fromText("abc\ndef\nghi");
  expect(M.toText(M.filterRows(m, (_, y) => y !== 1))).toBe("abc\nghi");
  expect(M.toText(M.filterCols(m, (_, x) => x !== 1))).toBe("ac\ndf\ngi");
});

test("a matrix of 0×0 adds nothing, on either side", () => {
  for (const m of [M.numbered(3, 2), M.numbered(3, 0), M.numbered(0, 2)]) {
    for (const none of [M.empty<number>(), M.fromList<number>([])]) {
      const results = [M.concatX, M.concatY].flatMap((join) => [join(m, none), join(none, m)]);
      for (const insert of [M.insertRows, M.insertCols]) results.push(insert(m, 0, none), insert(none, 0, m));
      for (const result of results) expect(result).toBe(m);
    }
  }
  expect(() => M.insertRows(M.empty<number>(), 1, M.numbered(3, 2))).toThrow("y must be");
  expect(() => M.concatY(M.numbered(3, 2), M.numbered(2, 0))).toThrow("the widths differ");
});

test("rows that are appended and removed one at a time give the matrix that is built at once", () => {
  for (const width of [1, 20, 32, 512]) {
    const height = Math.ceil(9000 / width);
    const whole = M.numbered(width, height);
    const versions = [M.empty<number>()];
    for (const row of M.rows(whole))
      versions.push(M.concatY(versions[versions.length - 1], M.rowVector(row)));
    expect(versions[height]).toStrictEqual(whole);
    for (let y = 1; y < height; y += Math.ceil(height / 18))
      expect([versions[y], M.takeRows(whole, y)]).toStrictEqual([M.numbered(width, y), M.numbered(width, y)]);
  }
});

test("a change at the bottom does not look at the rows above it", () => {
  let reads = 0;
  const counted = <T extends object>(node: T): T =>
    new Proxy(node, {
      get(target, key) {
        reads++;
        const value: unknown = Reflect.get(target, key);
        return Array.isArray(value) ? counted(value as unknown[]) : value;
      },
    });
  const tall = counted(M.repeat(20, 100_000, 0));
  const row = M.repeat(20, 1, 1);
  const results = [
    M.concatY(tall, row),
    M.insertRows(tall, 99_999, row),
    M.removeRows(tall, 99_999, 1),
    M.dropRowsEnd(tall, 1),
    M.resize(tall, 20, 100_001, 1),
  ];
  expect(reads).toBeLessThan(10_000);
  expect(results.map((m) => M.get(m, 19, -1 + M.height(m)))).toEqual([1, 0, 0, 0, 1]);
});
