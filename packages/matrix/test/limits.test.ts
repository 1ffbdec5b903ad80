// Both sides of each limit. The limits are made small, since the largest results take gigabytes; large.test.ts has
// the real ones.
import * as M from "@scope/matrix";
import * as G from "@scope/matrix/game";
import { expect, test, vi } from "vitest";
import { upTo } from "./model.js";

vi.mock("../src/internal/limits.js", () => ({ MAX_CELLS: 64, MAX_EMPTY_LINES: 8, MAX_LISTED: 16 }));

const zero = () => 0;
const one = M.repeat(1, 1, 0);
const cells = (m: M.Matrix<unknown>) => M.flatten(m).length;

test.each<[string, (n: number) => number]>([
  ["repeat", (n) => cells(M.repeat(n, 1, 0))],
  ["repeat", (n) => M.width(M.repeat(n, 0, 0))],
  ["repeat", (n) => M.height(M.repeat(0, n, 0))],
  ["matrix", (n) => cells(n === 64 ? M.matrix(16, 4, zero) : M.matrix(13, 5, zero))],
  ["square", (n) => cells(M.square(n - 56, zero))],
  ["numbered", (n) => cells(M.numbered(1, n))],
  ["numbered1", (n) => cells(M.numbered1(1, n))],
  ["rowVector", (n) => cells(M.rowVector(upTo(n)))],
  ["colVector", (n) => cells(M.colVector(upTo(n).values()))],
  ["fromList", (n) => cells(M.fromList([upTo(n)]))],
  ["fromList", (n) => M.height(M.fromList(upTo(n).map(() => [])))],
  ["fromList", (n) => M.height(M.fromList(new Set(upTo(n).map(() => []))))],
  ["fromFlat", (n) => cells(M.fromFlat(n, 1, upTo(n)))],
  ["fromJSON", (n) => cells(M.fromJSON({ width: n, height: 1, cells: upTo(n) }))],
  ["fromText", (n) => cells(M.fromText("🙂".repeat(n)))],
  ["fromText", (n) => cells(M.fromText("#\r\n".repeat(n)))],
  ["concatX", (n) => cells(M.concatX(M.repeat(n - 1, 1, 0), one))],
  ["concatY", (n) => cells(M.concatY(M.repeat(1, n - 1, 0), one))],
  ["resize", (n) => cells(M.resize(one, n, 1, 0))],
  ["crop", (n) => cells(M.crop(one, 0, 0, 1, n, 0))],
  ["getMany", (n) => M.getMany(one, Array<M.Point>(n).fill([0, 0])).length],
  ["insertCols", (n) => cells(M.insertCols(M.repeat(n - 1, 1, 0), 0, one))],
  ["insertRows", (n) => cells(M.insertRows(M.repeat(1, n - 1, 0), 0, one))],
])("%s makes the most cells, and refuses one more (%#)", (name, make) => {
  expect(make(64)).toBe(64);
  expect(() => make(65)).toThrow(RangeError);
  expect(() => make(65)).toThrow(new RegExp(`^Matrix.${name}: .* over the limit of 64`));
});

test.each<[string, (m: M.Matrix<number>) => number]>([
  ["rows", (m) => M.rows(m).length],
  ["toList", (m) => M.toList(m).length],
  ["cols", (m) => M.cols(M.transpose(m)).length],
  ["filterRows", (m) => M.height(M.filterRows(m, () => true))],
  ["filterCols", (m) => M.width(M.filterCols(M.transpose(m), () => true))],
])("%s lists the most empty lines, and refuses one more", (name, count) => {
  expect([count(M.repeat(0, 8, 0)), count(M.repeat(1, 9, 0))]).toEqual([8, 9]);
  expect(() => count(M.repeat(0, 9, 0))).toThrow(RangeError);
  expect(() => count(M.repeat(0, 9, 0))).toThrow(new RegExp(`^Matrix.${name}: .* limit of 8 empty lines`));
});

const yes = () => true;
const no = () => false;

test.each<[string, (m: M.Matrix<number>) => unknown[]]>([
  ["toIndexedList", M.toIndexedList],
  ["findAll", (m) => M.findAll(m, yes)],
  ["changes", (m) => M.changes(m, M.map(m, String))],
  ["diff", (m) => M.diff<unknown>(m, M.map(m, String))],
  ["comm", (m) => M.comm(m, m)],
  ["compare", (m) => M.compare(m, m, yes)],
  ["line", (m) => G.line([0, 0], [M.width(m) - 1, 3])],
  ["ring", (m) => G.ring(m, [0, 0], 0, Infinity)],
  ["region", (m) => G.region(m, [0, 0], yes)],
  ["regions", (m) => G.regions(m, yes).flat()],
  ["fieldOfView", (m) => G.fieldOfView(m, [0, 0], Infinity, no)],
  ["fieldOfView", (m) => G.fieldOfView(m, [0, 0], Infinity, no, { wrapX: true })],
])("%s lists the most points, and refuses one more (%#)", (name, list) => {
  expect(list(M.numbered(16, 1))).toHaveLength(16);
  expect(() => list(M.numbered(17, 1))).toThrow(
    new RangeError(`Matrix.${name}: the result is over the limit of 16 points`),
  );
});
