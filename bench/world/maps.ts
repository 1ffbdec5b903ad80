// Generated maps. Each is the same in every process.
import * as M from "@scope/matrix";
import { randomInts } from "../harness/random.js";
import type { Costs, Link } from "./mover.js";

export type Random = (limit: number) => number;

export const WALL = 0;
export const ROAD = 0.5;
const MUD = 3;
/** The distance from one wall of a room to the next. */
export const ROOM = 16;

/** Writes into the part of a rectangle that is on the map. */
export function paint(
  costs: Costs,
  [left, top]: M.Point,
  width: number,
  height: number,
  value: (old: number) => number,
): void {
  for (const row of costs.slice(Math.max(0, top), top + height))
    for (let x = Math.max(0, left); x < Math.min(row.length, left + width); x++) row[x] = value(row[x]);
}

const filled = (side: number, value: (x: number, y: number) => number): Costs =>
  M.rows(M.square(side, value));

/** Squares of up to `largest` cells a side, one for every `area` cells of the map. */
export function scatter(costs: Costs, area: number, largest: number, value: (old: number) => number): Costs {
  const random = randomInts(area);
  const side = costs.length;
  for (let i = 0; i < side ** 2 / area; i++) {
    const size = 1 + random(largest);
    paint(costs, [random(side), random(side)], size, size, value);
  }
  return costs;
}

/** A field with a few rocks. */
export const open = (side: number): Costs =>
  scatter(
    filled(side, () => 1),
    1000,
    4,
    () => WALL,
  );

/** Square rooms. Four walls in five have a door, which is two cells wide. */
export function rooms(side: number): Costs {
  const random = randomInts(2);
  const costs = filled(side, (x, y) => (x % ROOM === 0 || y % ROOM === 0 ? WALL : 1));
  for (let y = 0; y < side; y += ROOM) {
    for (let x = 0; x < side; x += ROOM) {
      if (random(5) > 0) paint(costs, [x + 1 + random(ROOM - 2), y], 2, 1, () => 1);
      if (random(5) > 0) paint(costs, [x, y + 1 + random(ROOM - 2)], 1, 2, () => 1);
    }
  }
  return costs;
}

/** Corridors three cells wide, with one way between any two places. */
export function maze(side: number): Costs {
  const random = randomInts(3);
  const costs = filled(side, () => WALL);
  const trail: M.Point[] = [[0, 0]];
  while (trail.length > 0) {
    const [x, y] = trail[trail.length - 1];
    const around: M.Point[] = [
      [x + 4, y],
      [x - 4, y],
      [x, y + 4],
      [x, y - 4],
    ];
    const fresh = around.filter(
      ([x, y]) => Math.min(x, y) >= 0 && Math.max(x, y) < side && costs[y][x] === WALL,
    );
    if (fresh.length === 0) {
      trail.pop();
      continue;
    }
    const [toX, toY] = fresh[random(fresh.length)];
    paint(costs, [Math.min(x, toX), Math.min(y, toY)], Math.abs(toX - x) + 3, Math.abs(toY - y) + 3, () => 1);
    trail.push([toX, toY]);
  }
  return costs;
}

/** Walls on a fifth of the cells, at random. */
export function noise(side: number): Costs {
  const random = randomInts(4);
  return filled(side, () => (random(5) === 0 ? WALL : 1));
}

/** No walls, and a random whole price from 1 to `highest` for each cell. */
export function randomPrices(side: number, highest: number): Costs {
  const random = randomInts(5);
  return filled(side, () => 1 + random(highest));
}

/** Adds patches of mud, and a road in every 64 rows and columns. Walls stay. */
export function withRoads(costs: Costs): Costs {
  const unlessWall = (price: number) => (old: number) => (old === WALL ? WALL : price);
  scatter(costs, 1200, 24, unlessWall(MUD));
  for (let at = 24; at < costs.length; at += 64) {
    paint(costs, [at, 0], 2, costs.length, unlessWall(ROAD));
    paint(costs, [0, at], costs.length, 2, unlessWall(ROAD));
  }
  return costs;
}

export const MAPS = {
  open,
  rooms,
  maze,
  noise,
  roads: (side: number): Costs => withRoads(open(side)),
  "wide prices": (side: number): Costs => randomPrices(side, 1000),
};

/** A random point of a map that passes a test. */
export function pick(
  map: M.Matrix<number>,
  random: Random,
  accept: (x: number, y: number) => boolean,
): M.Point {
  for (let tries = 0; tries < 1e6; tries++) {
    const [x, y] = [random(M.width(map)), random(M.height(map))];
    if (accept(x, y)) return [x, y];
  }
  throw new Error("The map has no such point");
}

export interface Trip {
  readonly from: M.Point;
  readonly to: M.Point;
}

/** Trips between random open cells. */
export function trips(map: M.Matrix<number>, count: number): Trip[] {
  const random = randomInts(6);
  const point = (): M.Point => pick(map, random, (x, y) => M.get(map, x, y) !== WALL);
  return Array.from({ length: count }, () => ({ from: point(), to: point() }));
}

/** Links both ways between two cells. */
export function stairs(top: M.Point, bottom: M.Point): Link[] {
  return [
    { from: top, to: bottom, cost: 3 },
    { from: bottom, to: top, cost: 3 },
  ];
}
