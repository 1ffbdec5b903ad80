// An answer depends only on the map, the mover and the query.
import * as M from "@scope/matrix";
import { type Pathfinder, pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { upTo } from "../model.js";
import {
  type Dice,
  type Options,
  type Terrain,
  type Tile,
  dice,
  mover,
  openTerrain,
  outline,
  terrain,
  town,
} from "./referee-worlds.js";

type Question = (finder: Pathfinder<Tile>) => unknown;

function resultOrError(call: () => unknown) {
  try {
    return call();
  } catch (error) {
    return String(error);
  }
}

/** A random call of any method, with any options. The second item describes it. */
function question(roll: Dice, options: Options, spots: M.Point[]): [Question, object] {
  const { pick, oneOf, land } = roll;
  const point = () => (pick(3) === 0 ? oneOf(spots) : roll.point());
  const [from, to] = [point(), point()];
  const goals = [to, ...upTo(oneOf([1, 3, 7, 40])).map(point)];
  const blocked = oneOf([[], [], upTo(30).map(point), outline([to[0] - 2, to[1] - 2], 5, 5)]);
  const query = { blocked, maxCost: oneOf([undefined, undefined, (10 + pick(100)) * land.prices[0]]) };
  const within = oneOf([undefined, undefined, 0, 1, 4]);
  const style = oneOf([{}, {}, {}, { direct: true }, { direct: false }, { fewestTurns: true }]);
  const order = { ...query, within, ...style };
  const move = {
    blocked,
    maxCost: (2 + pick(12)) * land.prices[0],
    passThrough: upTo(40).map(point),
    endsMove: upTo(60).map(point),
  };
  const route = (finder: Pathfinder<Tile>) => finder.findPath(from, to)?.path ?? [];
  const paths: Record<string, Question> = {
    plain: (finder) => finder.findPath(from, to),
    findPath: (finder) => finder.findPath(from, to, order),
    nearest: (finder) => finder.findPath(from, to, { ...order, nearest: true }),
    findNearest: (finder) => finder.findNearest(from, goals, order),
    planMoves: (finder) => finder.planMoves(from, goals, { ...move, within }),
  };
  const others: Record<string, Question> = {
    move(finder) {
      const range = finder.reachable(from, move);
      return [range.cells.map(range.pathTo), finder.follow(route(finder), move)];
    },
    reachable(finder) {
      const range = finder.reachable(from, query);
      return [range.cells, goals.map(range.pathTo)];
    },
    fields(finder) {
      const field = finder.distanceField(goals, { ...query, within });
      const flee = finder.relax(M.map(field, (cost) => (cost < Infinity ? -1.2 * cost : cost)));
      const steps = [() => finder.step(field, from, query), () => finder.step(flee, from)].map(resultOrError);
      return [M.toList(field), M.toList(flee), steps];
    },
    follow: (finder) => finder.follow(route(finder), query),
    smooth: (finder) => options.hexagons ?? finder.smooth(route(finder), { blocked }),
  };
  const [method, ask] = oneOf(Object.entries(pick(8) === 0 ? others : paths));
  return [ask, { method, from, to, goals, order, move }];
}

function game(options: Options, land: Terrain, size: readonly [number, number]) {
  const roll = dice(options, land, size);
  const { pick } = roll;
  const world = town(roll, options);
  const veteran = pathfinder(world.map(), options);
  for (let tick = 0; tick < 8; tick++) {
    if (pick(3) === 0) veteran.precompute();
    // The edits include going back to an earlier map.
    for (let edits = pick(6); edits > 0; edits--) veteran.sync(world.edit());
    const novice = pathfinder(world.map(), options);
    for (const [ask, asked] of upTo(12).map(() => question(roll, options, world.spots))) {
      if (pick(2) === 0) question(roll, options, world.spots)[0](veteran);
      // JSON shows every bit of a number.
      const [old, fresh] = [veteran, pick(6) === 0 ? pathfinder(world.map(), options) : novice].map(
        (finder) => JSON.stringify(ask(finder)),
      );
      if (old !== fresh) expect(old, JSON.stringify({ tick, asked })).toBe(fresh);
    }
  }
}

test.each([
  ["rough", terrain],
  ["open", openTerrain],
])("on %s ground, a pathfinder with a history answers exactly as a new one does", (_, land) => {
  const size = fc.constantFrom<[number, number]>([24, 24], [48, 40], [100, 70]);
  fc.assert(fc.property(mover, land, size, game), { numRuns: 12, endOnFailure: true });
});

const cost = (tile: string) => (tile === "#" ? Infinity : tile === "~" ? 3 : 1);
const drawn = (rows: string) => M.fromText(rows.replaceAll("/", "\n"));

test("an earlier search does not change a path", () => {
  const before = drawn("...#../....../##~~#./#...../##..../......");
  const after = M.set(before, 0, 2, ".");
  const finder = pathfinder(before, { cost }).precompute().sync(after);
  finder.findPath([0, 5], [2, 0]);
  expect(finder.findPath([2, 1], [4, 3])).toEqual(pathfinder(after, { cost }).findPath([2, 1], [4, 3]));
});

test("a rollback does not change a path", () => {
  const map = drawn("....../###.../....#./.#.##./.#..../.#.#..");
  const finder = pathfinder(map, { cost }).precompute();
  const before = finder.findPath([2, 2], [5, 3]);
  finder.sync(M.set(map, 0, 1, ".")).findPath([0, 0], [5, 5]);
  expect([before?.cost, finder.sync(map).findPath([2, 2], [5, 3])]).toEqual([6, before]);
});
