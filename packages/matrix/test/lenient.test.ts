// Calls that look like mistakes, and that ordinary programs make.
import * as Matrix from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { expect, test } from "vitest";

const untyped = { ...Matrix, ...Game } as unknown as Record<string, (...args: unknown[]) => unknown>;
const m = Matrix.numbered(3, 3);
const yes = () => true;
const no = () => false;

test.each([undefined, null])("%s as a coordinate is outside", (none) => {
  for (const point of [
    [none, none],
    [1, none],
    [none, 1],
  ]) {
    const calls: [string, unknown[], unknown][] = [
      ["get", point, undefined],
      ["inBounds", point, false],
      ["set", [...point, 9], m],
      ["update", [...point, yes], m],
      ["neighbors", point, []],
      ["neighbors", [...point, { diagonal: true }], []],
      ["getMany", [[point]], []],
      ["setMany", [[point], [9]], m],
      ["updateMany", [[point], yes], m],
      ["applyChanges", [[[...point, 9]]], m],
      ["region", [point, yes], []],
      ["floodFill", [point, 9], m],
      ["fieldOfView", [point, 9, no], []],
      ["fieldOfView", [point, 9, no, { wrap: true }], []],
      ["ring", [point, 0, 9], []],
      ["canSee", [[0, 0], point, no], false],
      ["findPath", [[0, 0], point, { cost: () => 1 }], undefined],
    ];
    for (const [name, args, expected] of calls) {
      expect(untyped[name](m, ...args), name).toEqual(expected);
      expect((untyped[name](...args) as (m: unknown) => unknown)(m), `piped ${name}`).toEqual(expected);
    }
    const [x, y] = point as unknown as Matrix.Point;
    expect(Matrix.edit(m, (draft) => draft.set(x, y, draft.get(x, y) ?? 9))).toBe(m);
  }
});

test("a missing position has no row or column, and an empty point is outside", () => {
  expect([untyped.getRow(m, undefined), untyped.getCol(m, null)]).toEqual([undefined, undefined]);
  expect(untyped.getMany(m, [[]])).toEqual([]);
});

test("fromText and toText can be the callback of an array's map", () => {
  const boards = ["ab", "c\nd"].map(Matrix.fromText);
  expect(boards).toEqual([Matrix.fromText("ab"), Matrix.fromText("c\nd")]);
  expect(boards.map(untyped.toText)).toEqual(["ab", "c\nd"]);
});

test("a flag may be 1, 0 or null", () => {
  const count = (diagonal: unknown) => (untyped.neighbors(m, 1, 1, { diagonal }) as unknown[]).length;
  expect([1, 0, null].map(count)).toEqual([8, 4, 4]);
});
