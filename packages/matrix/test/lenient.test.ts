// Calls that look like mistakes, and that ordinary programs make.
import * as Matrix from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { expect, test } from "vitest";

const untyped = { ...Matrix, ...Game } as unknown as Record<string, (...args: unknown[]) => unknown>;
const m = Matrix.numbered(3, 3);
const yes = () => true;
const no = () => false;

test.each([undefined, null, false])("%s as a coordinate is outside", (none) => {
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

test.each<[string, unknown[]]>([
  ["fromText", ["ab"]],
  ["toText", [m]],
  ["neighbors", [m, 1, 1]],
  ["evolve", [m, (_: number, around: number[]) => around.length]],
  ["region", [m, [1, 1], yes]],
  ["regions", [m, yes]],
  ["floodFill", [m, [1, 1], 9]],
  [
    "line",
    [
      [0, 0],
      [2, 1],
    ],
  ],
  ["distance", [m, [0, 0], [2, 1]]],
  ["ring", [m, [0, 0], 1, 2]],
  ["fieldOfView", [m, [0, 0], 2, no]],
  ["canSee", [m, [0, 0], [2, 1], no]],
  ["lineOfSight", [m, [0, 0], [2, 1], no]],
])("%s takes an index, or false, as no options", (name, args) => {
  const expected = untyped[name](...args);
  const callback = untyped[name].bind(null, ...args.slice(0, -1));
  const twice = [args.at(-1), args.at(-1)];
  expect(twice.map(callback)).toEqual([expected, expected]);
  expect(Array.from(twice, callback)).toEqual([expected, expected]);
  expect(untyped[name](...args, false)).toEqual(expected);
});

test("a flag may be any number, and a pathfinder's eight-way setting", () => {
  const count = (diagonal: unknown) => (untyped.neighbors(m, 1, 1, { diagonal }) as unknown[]).length;
  expect([4, "always", "no-corner-cutting", "", NaN].map(count)).toEqual([8, 8, 8, 4, 4]);
});
