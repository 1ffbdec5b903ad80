// Whole lives of one pathfinder, in which every answer is checked.
import * as M from "@scope/matrix";
import { pathfinder } from "@scope/matrix/game";
import { expect } from "vitest";
import { upTo } from "../model.js";
import { checksOf } from "./referee-queries.js";
import { close } from "./referee-turns.js";
import { type Options, type Terrain, type Tile, dice, landscape, outline, town } from "./referee-worlds.js";

type Size = readonly [number, number];

/** Every query, before and after `precompute` and each kind of `sync`. */
export function shortGame(options: Options, land: Terrain, size: Size) {
  const roll = dice(options, land, size);
  const { pick, tile } = roll;
  let m = landscape(roll);
  const finder = pathfinder(m, options);
  const later: unknown[] = [];
  const askAll = () =>
    later.push(...Object.values(checksOf(finder, m, options, roll)).map((check) => check()));
  const edit = (change: (old: Tile) => Tile, count = 1 + pick(3)) => {
    m = M.updateMany(m, upTo(count).map(roll.point), change);
    finder.sync(m);
    askAll();
  };
  askAll();
  edit(() => tile(0.7, 0.5));
  finder.precompute();
  askAll();
  // First no way gets cheaper; then anything may change.
  edit((old) => ({ ...old, price: pick(2) === 0 ? Infinity : 2 * old.price }));
  edit(() => tile(0.7, 0.5), pick(2) === 0 ? 4 : roll.width * roll.height);
  for (const check of later) if (typeof check === "function") (check as () => void)();
}

/** Edits and queries in any order, so that each meets whatever the ones before have left half done. */
export function longGame(options: Options, land: Terrain, size: Size, ticks: number) {
  const roll = dice(options, land, size);
  const { pick, oneOf } = roll;
  const world = town(roll, options);
  const finder = pathfinder(world.map(), options);
  const precomputeAt = oneOf([0, 0, 0, pick(ticks), ticks]);
  for (let tick = 0; tick < ticks; tick++) {
    if (tick === precomputeAt || (tick > precomputeAt && pick(30) === 0)) finder.precompute();
    for (let edits = oneOf([1, 1, 1, 2, 6]); edits > 0; edits--) {
      world.edit();
      if (edits === 1 || pick(2) === 0) finder.sync(world.map());
    }
    const checks = checksOf(finder, world.map(), options, roll, world.spots);
    const { plainPaths, findPath, nearest, findNearest } = checks;
    const mostlyRoutes = [
      plainPaths,
      plainPaths,
      findPath,
      findPath,
      nearest,
      findNearest,
      ...Object.values(checks),
    ];
    for (let queries = 1 + pick(3); queries > 0; queries--) oneOf(mostlyRoutes)();
  }
}

/**
 * The referee is too slow for very long games. It has checked a new pathfinder's ranges, so here those check a pathfinder
 * that has lived through every edit.
 */
export function veryLongGame(options: Options, land: Terrain, size: Size, ticks: number) {
  const roll = dice(options, land, size);
  const { pick, oneOf } = roll;
  const world = town(roll, options);
  const finder = pathfinder(world.map(), options);
  const point = () => (pick(3) === 0 ? oneOf(world.spots) : roll.point());
  if (pick(4) > 0) finder.precompute();
  for (let tick = 0; tick < ticks; tick++) {
    for (let edits = oneOf([1, 1, 1, 2, 6]); edits > 0; edits--) finder.sync(world.edit());
    const [from, [x, y]] = [point(), point()];
    const blocked =
      pick(3) === 0 && (options.size ?? 1) === 1 ? outline([x - 1, y - 1], 3 + pick(3), 3 + pick(3)) : [];
    const range = pathfinder(world.map(), options).reachable(from, { blocked });
    for (let queries = oneOf([1, 3, 20]); queries > 0; queries--) {
      const goals = upTo(oneOf([1, 1, 1, 3, 12]))
        .map(() => (pick(9) === 0 ? ([x, y] as const) : point()))
        .filter((goal) => String(goal) !== String(from));
      // A range treats its goals as `within: 0` does: `blocked` does not spare them.
      const query = blocked.length > 0 ? { blocked, within: 0 } : {};
      const found =
        goals.length === 1 ? finder.findPath(from, goals[0], query) : finder.findNearest(from, goals, query);
      const cost = Math.min(...goals.map((goal) => range.pathTo(goal)?.cost ?? Infinity));
      if (!close(found?.cost ?? Infinity, cost))
        expect.fail(JSON.stringify({ tick, from, goals, query, cost, found }));
    }
  }
}
