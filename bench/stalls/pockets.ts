// A click among many places that cannot be reached, which must not cost a search for each.
import * as M from "@scope/matrix";
import { type PathOptions, pathfinder } from "@scope/matrix/game";
import { replayed } from "../harness/measure.js";
import { randomInts } from "../harness/random.js";
import type { Contender, Row, Table } from "../harness/suite.js";
import { OURS, within } from "../harness/targets.js";
import { WALL, randomPrices } from "../world/maps.js";
import { priceOf } from "../world/mover.js";

const RANGE = "one `reachable`";
const [FROM, CLICK]: M.Point[] = [
  [5, 9],
  [128, 128],
];

interface Tile {
  readonly price: number;
  readonly height: number;
}

/** The 60² cells around the click. */
const middle = (): M.Point[] => [...M.square(60, (x, y): M.Point => [98 + x, 98 + y])];

function row(
  name: string,
  change: (tile: Tile, at: M.Point) => Tile,
  isBlocked?: (at: M.Point) => boolean,
  more?: Partial<PathOptions<Tile>>,
): Row {
  const gap = ([x, y]: M.PointLike): number => (x - CLICK[0]) ** 2 + (y - CLICK[1]) ** 2;
  const contender =
    (click: boolean): Contender =>
    () => {
      const land = M.map(M.fromList(randomPrices(256, 4)), (price): Tile => ({ price, height: 0 }));
      const map = M.updateManyWith(land, middle(), middle(), change);
      const blocked = middle().filter((at) => isBlocked?.(at));
      return replayed({
        pass(clock) {
          // A new pathfinder has learnt nothing of the pockets.
          const finder = pathfinder(map, { cost: ({ price }) => priceOf(price), ...more });
          return click
            ? (clock(() => finder.findPath(FROM, CLICK, { nearest: true, blocked }))?.path.slice(-1) ?? [])
            : clock(() => finder.reachable(FROM, { blocked })).cells;
        },
        digest: (cells) => cells.map(gap).reduce((a, b) => Math.min(a, b)),
      });
    };
  return {
    name,
    contenders: { [OURS]: contender(true), [RANGE]: contender(false) },
    targets: [within(RANGE, 2)],
  };
}

const random = randomInts(12);

export const pockets: Table = {
  title: "A click among closed pockets",
  method:
    "`findPath` with `nearest` on a 256² map with prices from 1 to 4. The click is in the middle of 60² cells that are hard or impossible to enter.",
  unit: "time",
  rows: [
    row("a rugged mountain", (tile) => ({ ...tile, height: 2 + random(9) }), undefined, {
      canStep: (from, to) => to.height - from.height <= 1,
    }),
    row(
      "1,800 `blocked` units",
      (tile) => tile,
      ([x, y]) => (x + y) % 2 === 1,
    ),
    row("closed rooms of 3×3", (tile, [x, y]) =>
      x % 4 === 2 || y % 4 === 2 ? { ...tile, price: WALL } : tile,
    ),
  ],
};
