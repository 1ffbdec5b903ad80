// Random movers, maps and edits for the property tests.
import * as M from "@scope/matrix";
import type { Direction, PathOptions } from "@scope/matrix/game";
import fc from "fast-check";
import { randomFrom, upTo } from "../model.js";

export interface Tile {
  price: number;
  height: number;
  /** It can be entered only in this direction along x. */
  flow: number;
  links?: [dx: number, dy: number, cost: number][] | undefined;
}
export type Options = PathOptions<Tile>;

const canStep = (from: Tile, to: Tile, dx: number, dy: number, direction: Direction) =>
  to.height - from.height <= (direction === "NW" ? 0 : Math.abs(dy)) && (to.flow === 0 || to.flow === dx);
/** A climb is dear, a slide east is cheaper than any tile, and some steps against a flow are forbidden. */
function stepCost(from: Tile, to: Tile, direction: Direction, usual: number) {
  if (from.flow !== 0 && direction.startsWith("S")) return from.flow > 0 ? Infinity : usual / 3;
  if (to.height < from.height && direction.endsWith("E")) return usual / 4;
  return usual * (1 + Math.max(0, to.height - from.height));
}
const linksFrom = (tile: Tile, x: number, y: number) =>
  tile.links?.map(([dx, dy, cost]): [number, number, number] => [x + dx, y + dy, cost]);

const anyGrid = fc.record({
  cost: fc.constant((tile: Tile) => tile.price),
  canStep: fc.constantFrom(undefined, canStep),
  stepCost: fc.constantFrom(undefined, undefined, stepCost),
  linksFrom: fc.constantFrom(undefined, linksFrom),
});
const edges = fc.constantFrom(
  {},
  {},
  {},
  { wrap: false },
  { wrap: true },
  { wrapX: true },
  { wrapY: true },
  { wrap: true, wrapX: false },
);
const squares = fc.record({
  diagonal: fc.constantFrom("never", "no-corner-cutting", "no-squeezing", "always"),
  diagonalCost: fc.constantFrom(undefined, undefined, 1, 1.5, 1.98, 2),
  size: fc.constantFrom(undefined, undefined, undefined, 1, 2, 2, 3, 5),
});
const hexagons = fc.record({ hexagons: fc.constantFrom("odd-r", "even-r", "odd-q", "even-q") });

export const mover = fc
  .tuple(anyGrid, edges, fc.oneof({ arbitrary: squares, weight: 3 }, { arbitrary: hexagons, weight: 1 }))
  .map(([rules, joins, grid]): Options => ({ ...rules, ...joins, ...grid }));

/** The first price is the ground's, and `others` is the share of the rest. */
export const terrain = fc.record({
  prices: fc.constantFrom(
    [1, 2, 5],
    [0.1, 0.3, 0.7],
    [3, 1, 3.0001],
    [1, 0.5, 3],
    [1, 1e-3, 2e3],
    [0.1, 1 / 3, 1e9],
    [1, 1e20, 1e9],
  ),
  others: fc.constantFrom(0, 0.005, 0.05, 0.5),
  walls: fc.constantFrom(0, 0.02, 0.1, 0.3),
  links: fc.constantFrom(0, 0.002, 0.05, 1),
  lakes: fc.constantFrom(0, 0, 3),
  seed: fc.integer(),
});
export type Terrain = typeof terrain extends fc.Arbitrary<infer T> ? T : never;

/** Ground that is open enough for long jumps. */
export const openTerrain = terrain.map((land) => ({
  ...land,
  walls: land.walls / 4,
  others: land.others / 10,
  links: land.links / 200,
}));

export type Dice = ReturnType<typeof dice>;

/** Where hexagons wrap across their shifted lines, it makes that side even. */
export function dice(options: Options, land: Terrain, size: readonly [number, number]) {
  const { prices, others, walls } = land;
  const { hexagons, wrap, wrapX, wrapY } = options;
  const width = size[0] + (hexagons?.endsWith("q") && (wrap ?? wrapX) ? size[0] % 2 : 0);
  const height = size[1] + (hexagons?.endsWith("r") && (wrap ?? wrapY) ? size[1] % 2 : 0);
  const random = randomFrom(land.seed);
  const pick = (n: number) => Math.floor(random() * n);
  const oneOf = <A>(list: readonly A[]) => list[pick(list.length)];
  const point = (): M.Point => [pick(width), pick(height)];
  const linkCost = () => oneOf([0.25, 1, 1, 2, 3, 30, Infinity]) * prices[0];
  const link = (): [number, number, number] =>
    pick(2) === 0
      ? [pick(5) - 2, pick(5) - 2, linkCost()]
      : [pick(width) - (width >> 1), pick(height) - (height >> 1), linkCost()];
  const tile = (rest = others, linked = land.links): Tile => ({
    price: random() < walls ? Infinity : prices[random() < rest ? 1 + pick(2) : 0],
    height: random() < rest / 2 ? pick(3) : 0,
    flow: random() < rest / 4 ? 2 * pick(2) - 1 : 0,
    links: random() < linked ? upTo(pick(3)).map(link) : undefined,
  });
  return { land, width, height, pick, oneOf, point, linkCost, tile };
}

export function landscape({ land, width, height, pick, tile }: Dice) {
  let m = M.matrix(width, height, () => tile());
  for (let i = 0; i < land.lakes; i++) {
    const [x, y, radius, water] = [pick(width), pick(height), 1 + pick(Math.ceil(width / 3)), tile(1, 0)];
    m = M.indexedMap(m, (atX, atY, old) => (Math.hypot(atX - x, atY - y) < radius ? water : old));
  }
  return m;
}

export function box([x, y]: M.Point, width: number, height: number) {
  return upTo(width * height).map((i): M.Point => [x + (i % width), y + Math.floor(i / width)]);
}

export function outline([x, y]: M.Point, width: number, height: number) {
  return box([x, y], width, height).filter(
    ([atX, atY]) => atX === x || atY === y || atX === x + width - 1 || atY === y + height - 1,
  );
}

/** A landscape with rooms, a wall across it, doors and stairs, and the edits that a running game makes to it. */
export function town(roll: Dice, { size = 1 }: Options) {
  const { land, width, height, pick, oneOf, point, linkCost } = roll;
  const plain = (price: number): Tile => ({ price, height: 0, flow: 0 });
  const [ground, wall] = [plain(land.prices[0]), plain(Infinity)];
  let map = landscape(roll);
  const paint = (points: M.Point[], tile: Tile) => (map = M.updateMany(map, points, () => tile));

  /** Places that queries should often start or end at. */
  const spots: M.Point[] = [];
  const doors: M.Point[][] = [];
  const middle = (width >> 2) + pick(width >> 1);
  paint(box([middle, 0], 1, height), wall);
  for (let i = 0; i < 2; i++) doors.push(box([middle, pick(height - size)], 1, size));
  for (let i = 0; i < 5; i++) {
    const [[x, y], across, down] = [point(), size + 2 + pick(pick(20)), size + 2 + pick(pick(20))];
    paint(box([x, y], across, down), ground);
    paint(outline([x, y], across, down), wall);
    doors.push(box([x + oneOf([0, across - 1]), y + 1], 1, size));
    spots.push([x + 1, y + 1]);
  }
  spots.push(...doors.map(([first]) => first));

  const spot = () => (pick(2) === 0 ? oneOf(spots) : point());
  const patch = () => box(spot(), 1 + pick(pick(9)), 1 + pick(pick(9)));
  const stairs: M.Point[] = [];
  const history = [map];
  const edits = {
    openDoor: () => paint(oneOf(doors), ground),
    shutDoor: () => paint(oneOf(doors), wall),
    oneWayDoor: () => paint(oneOf(doors), { ...ground, flow: oneOf([-1, 1]) }),
    dig: () =>
      paint(
        upTo(200)
          .map(point)
          .filter((at) => M.get(map, ...at)?.price === Infinity)
          .slice(0, 1),
        ground,
      ),
    build: () => paint(patch(), wall),
    clear: () => paint(patch(), ground),
    raise: () => paint(patch(), { ...ground, height: 2 }),
    reprice: () => paint(patch(), plain(oneOf(land.prices))),
    pave: () =>
      paint(
        box(
          point(),
          ...oneOf<M.Point>([
            [1, 1],
            [width, size],
            [size, height],
          ]),
        ),
        plain(ground.price / oneOf([2, 2, 8])),
      ),
    buildStairs: () => {
      const [from, to] = [spot(), spot()];
      stairs.push(from);
      paint([from], { ...ground, links: [[to[0] - from[0], to[1] - from[1], linkCost()]] });
    },
    destroyStairs: () => paint(stairs.splice(pick(stairs.length), 1), oneOf([ground, wall])),
    clearHalf: () => pick(4) === 0 && paint(box([0, pick(height)], width, height >> 1), ground),
    undo: () => (map = oneOf(history)),
  };
  for (let i = 0; i < 8; i++) oneOf([edits.openDoor, edits.openDoor, edits.oneWayDoor, edits.buildStairs])();

  return {
    spots,
    map: () => map,
    edit() {
      oneOf(Object.values(edits))();
      history.push(map);
      return map;
    },
  };
}
