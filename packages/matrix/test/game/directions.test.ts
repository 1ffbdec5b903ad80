import { numbered, pipe } from "@scope/matrix";
import { type Direction, hexCenter, neighborAt, neighbors } from "@scope/matrix/game";
import { expect, test } from "vitest";

const map = numbered(4, 4);
const COMPASS: Direction[] = ["NW", "N", "NE", "W", "E", "SW", "S", "SE"];

test("a square has a neighbour in all eight directions, and north is up", () => {
  expect(COMPASS.map((way) => neighborAt(map, [1, 1], way)?.[2])).toEqual([0, 1, 2, 4, 6, 8, 9, 10]);
  expect(pipe(map, neighborAt([1, 1], "N"))).toEqual([1, 0, 1]);
});

test("there is no neighbour past an edge, unless the edge is joined", () => {
  expect(neighborAt(map, [0, 0], "N")).toBeUndefined();
  expect(neighborAt(map, [-1, 0], "E")).toBeUndefined();
  expect(neighborAt(map, [0, 0], "NW", { wrapX: true })).toBeUndefined();
  expect(pipe(map, neighborAt([0, 0], "NW", { wrap: true }))).toEqual([3, 3, 15]);
  expect(neighborAt(numbered(0, 0), [0, 0], "NE", { hexagons: "odd-q", wrap: true })).toBeUndefined();
});

test("north-east of a hexagon depends on its row", () => {
  expect(neighborAt(map, [1, 1], "NE", { hexagons: "odd-r" })).toEqual([2, 0, 2]);
  expect(neighborAt(map, [1, 2], "NE", { hexagons: "odd-r" })).toEqual([1, 1, 5]);
});

test.each([
  ["odd-r", ["N", "S"]],
  ["even-r", ["N", "S"]],
  ["odd-q", ["E", "W"]],
  ["even-q", ["E", "W"]],
] as const)(
  "on %s, each direction is where the neighbour is drawn, and %j are errors",
  (hexagons, lacking) => {
    const shape = { hexagons, width: 20, height: 20 };
    for (const at of [1, 2]) {
      const [x, y] = hexCenter([at, at], shape);
      for (const cell of neighbors(map, at, at, { hexagons })) {
        const [px, py] = hexCenter(cell, shape);
        const way = ["N", "", "S"][Math.sign(py - y) + 1] + ["W", "", "E"][Math.sign(px - x) + 1];
        expect(neighborAt(map, [at, at], way as Direction, { hexagons })).toEqual(cell);
      }
    }
    for (const way of lacking) {
      expect(() => neighborAt(map, [1, 1], way, { hexagons })).toThrow(RangeError);
      expect(() => neighborAt(map, [-9, 1], way, { hexagons })).toThrow(`no neighbour at "${way}"`);
    }
  },
);
