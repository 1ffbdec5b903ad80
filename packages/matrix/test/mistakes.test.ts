// What the errors say. That every function has them is in scripts/test/misuse/matrix.ts.
import { ordNumber } from "@scope/constraint";
import * as Matrix from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import { expect, test } from "vitest";

const untyped = { ...Matrix, ...Game } as unknown as Record<string, (...args: unknown[]) => unknown>;
const m = Matrix.numbered(2, 2);
const saved: unknown = JSON.parse(JSON.stringify(m));
const f = () => 0;

test.each<[string, unknown[], string]>([
  ["get", [saved, 0, 0], "call fromJSON first"],
  ["toText", [saved], "call fromJSON first"],
  ["neighbors", [saved, 0, 0], "call fromJSON first"],
  ["evolve", [saved, f], "call fromJSON first"],
  ["region", [saved, [0, 0], f], "call fromJSON first"],
  ["regions", [saved, f], "call fromJSON first"],
  ["floodFill", [saved, [0, 0], 1], "call fromJSON first"],
  ["floodFill", [["..", ".#"], [0, 0], 1], 'expected a matrix, got ["..",".#"]'],
  ["floodFill", [m, { x: 0, y: 0 }, 1], 'expected a point as [x, y], got {"x":0,"y":0}'],
  ["setMany", [m, [0, 0], [1]], "expected a point as [x, y], got 0"],
  ["applyChanges", [m, [[0, 0]]], "expected a cell as [x, y, value], got [0,0]"],
  ["neighbors", [m, 0, 0, { diagonal: "nevre" }], '"no-squeezing" or "always", got "nevre"'],
  ["neighbors", [m, 0, 0, 8], "options must be an object such as { diagonal: true }, got 8"],
  ["neighbors", [m, 1, 1, { diagonal: 4 }], "diagonal must be true or false, got 4"],
  ["canSee", [m, [0, 0], [1, 1], f, null], "options must be an object"],
  ["fromText", ["a", 0], 'options must be an object such as { pad: "." }, got 0'],
  ["set", [m, "1", "0", 9], 'x and y must be numbers, got "1", "0"'],
  ["neighbors", [m, [0, 0]], "x and y must be numbers, got [0,0], undefined"],
  ["get", [m, [0, 0]], "too few arguments"],
  ["set", [m, [0, 0], 1], "too few arguments"],
  ["get", [m, 0, [0]], "x and y must be numbers, got 0, [0]"],
  ["neighbors", [undefined, 0, 0], "expected a matrix, got undefined"],
  ["map", [m], "the callback must be a function, got undefined"],
  ["zipWith", [m, m], "the callback must be a function, got undefined"],
  ["clamp", [m, 0, 1], "ord must be a record with the function compare, got undefined"],
  [
    "sortRows",
    [m, (a: number, b: number) => a - b],
    "ord must be a record with the function compare, got a function",
  ],
])("%s says what is wrong (%#)", (name, args, message) => {
  expect(() => untyped[name](...args)).toThrow(TypeError);
  expect(() => untyped[name](...args)).toThrow(new RegExp(`^Matrix.${name}: `));
  expect(() => untyped[name](...args)).toThrow(message);
});

test("what is unusual but right still works", () => {
  expect(["a", "b"].map(untyped.fromText)).toEqual([Matrix.fromText("a"), Matrix.fromText("b")]);
  expect(untyped.neighbors(m, 0, 0, { diagonal: 1, wrap: null })).toHaveLength(3);
  expect(untyped.getMany(m, [Int32Array.of(1, 1)])).toEqual([3]);
  // The piped forms may start with a matrix.
  expect(Matrix.pipe(m, Matrix.reduce(m, Matrix.rotate))).toEqual(Matrix.rotate(m, 6));
  const high = Matrix.numbered1(2, 2);
  expect([
    ...Matrix.pipe(
      Matrix.rowVector([Matrix.repeat(2, 2, 9)]),
      Matrix.clamp(m, high, Matrix.ordMatrix(ordNumber)),
    ),
  ]).toEqual([high]);
});

test.each([1.5, -0.5, NaN])("%d is no coordinate of a cell, but one may ask whether it is", (bad) => {
  for (const point of [[bad, 0] as const, [0, bad] as const]) {
    const calls: [string, ...unknown[]][] = [
      ["set", ...point, 9],
      ["update", ...point, f],
      ["edit", (draft: Matrix.Draft<number>) => draft.set(...point, 9)],
      ["edit", (draft: Matrix.Draft<number>) => draft.update(...point, f)],
      ["getMany", [point]],
      ["setMany", [point], [9]],
      ["setManyWith", [point], () => point, f],
      ["updateMany", [point], f],
      ["updateManyWith", [point], [9], f],
      ["applyChanges", [[...point, 9]]],
      ["paste", ...point, m],
      ["crop", ...point, 1, 1, 9],
      ["neighbors", ...point, { wrap: true }],
      ["neighborAt", point, "N"],
      ["distance", point, [0, 0]],
      ["ring", point, 0, 1],
      ["region", point, f],
      ["floodFill", point, 9],
      ["fieldOfView", point, 1, f],
      ["canSee", [0, 0], point, f],
      ["lineOfSight", [9, 9], point, f],
    ];
    for (const [name, ...args] of calls) {
      expect(() => untyped[name](m, ...args), name).toThrow(RangeError);
      expect(() => untyped[name](m, ...args)).toThrow(new RegExp(`^Matrix.${name}: .* round them`));
    }
    expect([Matrix.get(m, ...point), Matrix.inBounds(m, ...point)]).toEqual([undefined, false]);
    expect(Matrix.edit(m, (draft) => draft.set(0, 0, draft.get(...point) ?? 9))).toEqual(
      Matrix.set(m, 0, 0, 9),
    );
  }
});

test("an error shows what a value is, where JSON would hide it", () => {
  const day = new Date(0);
  const circle: unknown[] = [];
  circle.push(circle, circle);
  const shown: [unknown, string][] = [
    [1n, "1n"],
    [day, String(day)],
    [new Date(NaN), "Invalid Date"],
    [[Infinity, NaN, undefined, null, "NaN", 2n], '[Infinity,NaN,undefined,null,"NaN",2n]'],
    [{ x: -Infinity, y: [new Date(NaN)] }, '{"x":-Infinity,"y":[Invalid Date]}'],
    [circle, `${"[".repeat(60)}…`],
  ];
  for (const [value, text] of shown)
    expect(() => Matrix.width(value as never)).toThrow(
      new TypeError(`Matrix.width: expected a matrix, got ${text}`),
    );
});
