import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";
import { longGame, shortGame, veryLongGame } from "./referee-games.js";
import { close } from "./referee-turns.js";
import { dice, landscape, mover, openTerrain, terrain } from "./referee-worlds.js";

test("every mover and query agree with Dijkstra, before and after sync and precompute", () => {
  const side = fc.integer({ min: 1, max: 12 });
  fc.assert(fc.property(mover, terrain, fc.tuple(side, side), shortGame), { numRuns: 200 });
});

test("so do maps on which jumps cross words of bits", () => {
  const size = fc.constantFrom<[number, number]>([70, 6], [5, 66], [32, 9], [28, 28]);
  const small = mover.map((options) => ({ ...options, size: options.size && Math.min(2, options.size) }));
  fc.assert(fc.property(small, terrain, size, shortGame), { numRuns: 15, endOnFailure: true });
});

test("and so do long games, in which one pathfinder lives through many edits", () => {
  const size = fc.constantFrom<[number, number]>([40, 40], [40, 40], [72, 36]);
  fc.assert(fc.property(mover, openTerrain, size, fc.constant(12), longGame), {
    numRuns: 8,
    endOnFailure: true,
  });
});

test("after a hundred edits to a large map, a pathfinder answers as a new one does", () => {
  const size = fc.constantFrom<[number, number]>([48, 48], [64, 50], [100, 100]);
  fc.assert(fc.property(mover, openTerrain, size, fc.constant(50), veryLongGame), {
    numRuns: 10,
    endOnFailure: true,
  });
});

// The referee is too slow for large maps. There, the two searches that it has checked on small ones check each other.
test("on large maps, paths cost what a distance field says", () => {
  fc.assert(
    fc.property(mover, terrain, (options, land) => {
      const roll = dice(options, land, [120, 90]);
      const { point } = roll;
      const finder = pathfinder(landscape(roll), options);
      const goal = point();
      const field = finder.distanceField([goal]);
      const starts = upTo(12)
        .map(point)
        .filter((from) => M.get(field, ...from) !== Infinity);
      const wrong = () =>
        starts.filter(
          (from) => !close(finder.findPath(from, goal)?.cost ?? NaN, M.get(field, ...from) ?? NaN),
        );
      expect(wrong()).toEqual([]);
      finder.precompute();
      expect(wrong()).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test("no cell is lost behind a price so high that rounding swallows every later step", () => {
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom("never", "no-corner-cutting", "always"), (seed, diagonal) => {
      const random = randomFrom(seed);
      const open = M.square(30, (x, y) => (x > 0 && y > 0 && random() < 0.15 ? Infinity : 1));
      const moat = M.paste(open, 0, 0, M.set(M.repeat(2, 2, 1e20), 0, 0, 1));
      const finder = pathfinder(moat, { cost: (price) => price, diagonal });
      const connected = M.count(finder.distanceField([[0, 0]]), (cost) => cost < Infinity);
      expect(finder.reachable([0, 0]).cells.length).toBe(connected);
    }),
    { numRuns: 30 },
  );
});
