// What happens in each tick of the sweep. It is written down first, so that every solver plays the same game.
import * as M from "@scope/matrix";
import { randomInts } from "../harness/random.js";
import { PlainGrid } from "../peers/plain-grid.js";
import { editor } from "../world/edits.js";
import { WALL, paint, pick, scatter, stairs } from "../world/maps.js";
import {
  type Change,
  type Costs,
  EIGHT_WAY,
  FOUR_WAY,
  HEXAGONS,
  type Mover,
  priceOf,
} from "../world/mover.js";
import { type Places, QUERIES, type Question } from "./queries.js";

export const MOVERS: Record<string, (map: M.Matrix<number>) => Mover> = {
  "four-way": () => FOUR_WAY,
  "eight-way": () => EIGHT_WAY,
  "size 2": () => ({ ...EIGHT_WAY, size: 2 }),
  cliffs: () => ({ ...EIGHT_WAY, cliffs: true }),
  wrap: () => ({ ...FOUR_WAY, wrap: true }),
  hexagons: () => HEXAGONS,
  stairs(map) {
    const random = randomInts(11);
    const end = (): M.Point => pick(map, random, (x, y) => M.get(map, x, y) !== WALL);
    return { ...EIGHT_WAY, links: Array.from({ length: 6 }, () => stairs(end(), end())).flat() };
  },
};

export interface Case {
  readonly costs: (side: number) => Costs;
  readonly mover: (map: M.Matrix<number>) => Mover;
  readonly edited: boolean;
  /** Names from {@link QUERIES}. */
  readonly kinds: readonly string[];
}

export interface Script {
  readonly map: M.Matrix<number>;
  readonly mover: Mover;
  readonly ticks: readonly {
    readonly kind: string;
    readonly edit: Change | undefined;
    readonly ask: Question;
  }[];
}

/** How many times each kind of query is asked. */
export const ROUNDS = 6;

/** Adds high ground, which only the mover with cliffs notices, and some closed rooms. Gives a cell in each room. */
function furnish(costs: Costs): M.Point[] {
  const random = randomInts(12);
  scatter(costs, 2000, 10, (old) => -old || WALL);
  return Array.from({ length: 4 }, () => {
    const [x, y] = [random(costs.length - 6), random(costs.length - 6)];
    paint(costs, [x, y], 6, 6, () => WALL);
    paint(costs, [x + 2, y + 2], 2, 2, () => 1);
    return [x + 2, y + 2];
  });
}

export function writeScript(scene: Case, side: number): Script {
  const costs = scene.costs(side);
  const closedRooms = furnish(costs);
  const map = M.fromList(costs);
  const mover = scene.mover(map);
  const [random, nextEdit, now] = [randomInts(13), editor(map), new PlainGrid(map, mover)];
  const prices = costs.flat().map(priceOf).filter(Number.isFinite);
  const typical = prices.reduce((sum, price) => sum + price) / prices.length;
  const places: Places = {
    open(near, reach = side) {
      if (near === undefined) return pick(map, random, (x, y) => now.isOpen(x, y));
      for (;;) {
        const [x, y] = near.map((middle) => middle - reach + random(2 * reach + 1));
        if (now.isOpen(x, y)) return [x, y];
      }
    },
    wall: () => pick(map, random, (x, y) => now.values[now.cell(x, y)] === WALL),
    walledIn: () => closedRooms[random(closedRooms.length)],
    // No path costs exactly this, so rounding cannot decide what fits.
    budget: (steps) => steps * typical + 0.0123,
  };
  const ticks = Array.from({ length: ROUNDS }, () => scene.kinds)
    .flat()
    .map((kind) => {
      const edit = scene.edited ? nextEdit() : undefined;
      for (const [x, y, value] of edit?.cells ?? []) now.set(x, y, value);
      return { kind, edit, ask: QUERIES[kind](places) };
    });
  return { map, mover, ticks };
}
