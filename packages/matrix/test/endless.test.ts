// With a small limit, so that it is quick to reach. large.test.ts has the real one.
import * as M from "@scope/matrix";
import { expect, test, vi } from "vitest";
import { listPoints } from "../src/internal/endless.js";

vi.mock("../src/internal/limits.js", () => ({ MAX_CELLS: 64 }));

function* cells(count: number): Generator<M.Cell<number>> {
  for (let i = 0; i < count; i++) yield [i % 3, 0, i];
}
const m = M.repeat(3, 2, 0);
const LIMIT = 64 + 4 * 6;

test.each<[string, (items: Iterable<M.Cell<number>>) => M.Matrix<number>]>([
  ["applyChanges", (items) => M.applyChanges(m, items)],
  ["updateMany", (items) => M.updateMany(m, items, () => 1)],
  [
    "setManyWith",
    (items) =>
      M.setManyWith(
        m,
        items,
        (cell) => cell,
        () => 1,
      ),
  ],
  ["updateManyWith", (items) => M.updateManyWith(m, items, cells(Infinity), () => 1)],
  ["setMany", (items) => M.setMany(m, items, Array<number>(999).fill(1))],
])("%s stops an endless iterable, and never an array", (name, write) => {
  expect(M.count(write(cells(LIMIT)), Boolean)).toBe(3);
  expect(M.count(write([...cells(LIMIT + 1)]), Boolean)).toBe(3);
  for (const count of [LIMIT + 1, Infinity]) {
    expect(() => write(cells(count))).toThrow(RangeError);
    expect(() => write(cells(count))).toThrow(
      new RegExp(`^Matrix.${name}: .* limit of ${LIMIT} items for a 3×2`),
    );
  }
});

test("a list of points keeps their order, and has an end", () => {
  expect(listPoints("findPath", "blocked", { width: 3, height: 2 }, cells(4)).join(" ")).toBe(
    "0,0 1,0 2,0 0,0",
  );
  expect(() => listPoints("findPath", "blocked", { width: 3, height: 2 }, cells(Infinity))).toThrow(
    /^Matrix.findPath: blocked is over the limit of 4194328 items/,
  );
});
