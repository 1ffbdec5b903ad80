import { type Point, matrix } from "@scope/matrix";
import * as Game from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";

const [WIDTH, HEIGHT] = [10, 6];
const map = matrix(WIDTH, HEIGHT, (x, y) => ((x * 7 + y * 3) % 5 === 0 ? "#" : "."));
const isWall = (tile: string) => tile === "#";

/** What every function that takes the wrap options says of two points. */
function answers(a: Point, b: Point, options: Game.NeighborOptions) {
  return {
    neighbors: Game.neighbors(map, ...a, options),
    neighborAt: Game.neighborAt(map, a, "NE", options),
    distance: Game.distance(map, a, b, options),
    ring: Game.ring(map, a, 1, 2, options),
    region: Game.region(map, a, (tile) => !isWall(tile), options),
    floodFill: Game.floodFill(map, a, "~", options),
    fieldOfView: Game.fieldOfView(map, a, 4, isWall, options),
    canSee: Game.canSee(map, a, b, isWall, options),
    lineOfSight: Game.lineOfSight(map, a, b, isWall, options),
  };
}

test("on a cylinder 10 wide, (13, 2) is (3, 2), and (3, 8) is still outside", () => {
  expect(Game.ring(map, [13, 2], 0, 0, { wrapX: true })).toEqual([[3, 2, "."]]);
  expect(Game.ring(map, [3, 8], 0, 9, { wrapX: true })).toEqual([]);
  expect(Game.neighbors(map, 3, 8, { wrapX: true })).toEqual([]);
});

test("any number of laps along a joined axis changes no answer", () => {
  const cell = fc.tuple(fc.nat(WIDTH - 1), fc.nat(HEIGHT - 1));
  const laps = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer());
  const joins = fc.constantFrom<Game.NeighborOptions>({ wrap: true }, { wrapX: true }, { wrapY: true });
  const layout = fc.constantFrom(undefined, "odd-r", "even-r", "odd-q", "even-q");
  fc.assert(
    fc.property(cell, cell, laps, laps, joins, layout, (a, b, i, j, joined, hexagons) => {
      const options = { ...joined, hexagons };
      const moved = ([x, y]: Point, across: number, down: number): Point => [
        joined.wrapY ? x : x + across * WIDTH,
        joined.wrapX ? y : y + down * HEIGHT,
      ];
      expect(answers(moved(a, i, j), moved(b, j, i), options)).toEqual(answers(a, b, options));
    }),
  );
});
