// What the guide promises about time. Tests never measure time, so these count the effort that a call takes.
import * as M from "@scope/matrix";
import { type FindPathOptions, type PathOptions, type Pathfinder, pathfinder } from "@scope/matrix/game";
import { describe, expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";
import { effort } from "./effort.js";
import { box, outline } from "./referee-worlds.js";

type Mover = Partial<PathOptions<number>>;

const WALL = Infinity;
/** A negative price is a tile that can be left, but not entered. */
const oneWay = { canStep: (from: number, to: number) => from < 0 || to > 0 };
const on = (m: M.Matrix<number>, options: Mover = {}) => pathfinder(m, { cost: Math.abs, ...options });
const flat = (side: number) => M.repeat(side, side, 1);
/** No two neighbours have one price, so that nothing can be jumped over. */
const rough = (side: number) => M.square(side, (x, y) => 1 + ((7 * x + 3 * y) % 5) / 4);
const paint = (m: M.Matrix<number>, points: M.Point[], price: number) => M.updateMany(m, points, () => price);
const divided = (side: number) => M.paste(rough(side), side / 2, 0, M.repeat(1, side, WALL));

describe.each([flat, rough])("on %o ground, the time does not follow the size of the map", (ground) => {
  const fence = outline([58, 58], 5, 5);
  const [from, to]: M.Point[] = [
    [54, 58],
    [60, 60],
  ];
  const trip = (query?: FindPathOptions) => (finder: Pathfinder<number>) => finder.findPath(from, to, query);
  const cases: [string, number | undefined, Mover, (finder: Pathfinder<number>) => unknown][] = [
    ["a short way round a room", WALL, {}, (finder) => finder.findPath(from, [65, 60])],
    ["a goal that is walled in", WALL, { diagonal: "always" }, trip()],
    ["a goal that is walled in, on hexagons", WALL, { hexagons: "odd-r" }, trip()],
    ["a goal behind one-way tiles", -1, oneWay, trip()],
    ["a goal that other units surround", undefined, {}, trip({ blocked: fence })],
    ["a click in a locked room", WALL, {}, trip({ nearest: true })],
    ["a click in a locked room, with a large maxCost", WALL, {}, trip({ nearest: true, maxCost: 1000 })],
    [
      "a click far outside a locked room",
      WALL,
      {},
      (finder) => finder.findPath(to, [1e6, 60], { nearest: true }),
    ],
    ["a movement range", WALL, {}, (finder) => finder.reachable(from, { maxCost: 10 })],
    ["a field with maxCost", WALL, {}, (finder) => finder.distanceField([from], { maxCost: 10 })],
    [
      "a field with maxCost and within",
      WALL,
      {},
      (finder) => finder.distanceField([from], { maxCost: 5, within: 6 }),
    ],
    ["a step onto a very expensive tile", 3e6, {}, (finder) => finder.findPath([57, 60], [58, 60])],
    ["a way out of a room through a soft wall", 1e9, {}, (finder) => finder.findPath(to, from)],
  ];
  const maps = [ground(200), ground(400)];
  test.each(cases)("%s", (_, price, mover, ask) => {
    const [small, large] = maps.map((map) => {
      const finder = on(price === undefined ? map : paint(map, fence, price), mover);
      return effort(() => ask(finder));
    });
    expect(small).toBeGreaterThan(0);
    expect(large).toBeLessThan(1.2 * small);
  });
});

describe("a goal behind a closed wall", () => {
  const m = divided(128);
  const ask = (finder: Pathfinder<number>) =>
    effort(() => expect(finder.findPath([5, 60], [120, 60])).toBeUndefined());

  test("is searched for once, whatever else is edited", () => {
    const finder = on(m);
    expect(ask(finder)).toBeGreaterThan(1000);
    expect(upTo(8).map((i) => ask(finder.sync(M.set(m, 10 + 100 * (i % 2), 5 + i, WALL))))).toEqual(
      upTo(8).fill(0),
    );
  });

  test("is never searched for after precompute, even when more doors have opened than the map has cells", () => {
    const small = M.set(divided(8), 1, 1, WALL);
    const finder = on(small).precompute();
    for (let i = 0; i < 300; i++) finder.sync(M.set(small, 1, 1, 1)).sync(small);
    expect([effort(() => finder.findPath([0, 0], [7, 7])), ask(on(m).precompute())]).toEqual([0, 0]);
  });
});

describe("nearest takes at most about twice as long as one reachable", () => {
  const random = randomFrom(1);
  const land = M.square(128, () => 1 + Math.floor(4 * random()));
  const middle = box([34, 34], 60, 60);
  const heights = M.updateManyWith(flat(128), middle, middle, () => 3 + Math.floor(9 * random()));
  const nested = upTo(15).flatMap((i) => outline([34 + 2 * i, 34 + 2 * i], 60 - 4 * i, 60 - 4 * i));
  const scenes: [string, Pathfinder<number>, M.Point[]][] = [
    [
      "on a rugged mountain",
      on(heights, { cost: () => 1, canStep: (from, to) => to - from <= 1, wrap: true }),
      [],
    ],
    ["among units", on(land), middle.filter(([x, y]) => (x + y) % 2 === 0)],
    [
      "among closed rooms",
      on(
        paint(
          land,
          middle.filter(([x, y]) => x % 4 === 2 || y % 4 === 2),
          WALL,
        ),
      ),
      [],
    ],
    ["inside many walls", on(paint(land, nested, WALL)), []],
  ];
  test.each(scenes)("%s", (_, finder, blocked) => {
    for (const maxCost of [undefined, 20, 150, 1e6]) {
      const flood = effort(() => finder.reachable([2, 2], { blocked, maxCost }));
      expect(
        effort(() => finder.findPath([2, 2], [64, 64], { blocked, maxCost, nearest: true })),
      ).toBeLessThan(2.5 * flood);
    }
  });
});

describe("precompute", () => {
  const SIDE = 96;
  const trips = (finder: Pathfinder<number>) =>
    effort(() => upTo(20).map((i) => finder.findPath([2, 4 * i + 2], [SIDE - 3, SIDE - 4 * i - 3])));

  test.each<[string, Mover]>([
    ["four ways", {}],
    ["hexagons", { hexagons: "odd-r" }],
    ["slopes", { stepCost: (from, to, _, usual) => usual + Math.max(0, to - from) }],
    ["a link that is almost free", { linksFrom: (_, x, y) => (x + y === 0 ? [[3, 3, 1e-9]] : undefined) }],
  ])("makes long queries quicker with %s, also after digging, paving and building", (_, mover) => {
    const random = randomFrom(1);
    let m = M.map(rough(SIDE), (price) => (random() < 0.1 ? WALL : price));
    const finder = on(m, mover).precompute();
    for (let tick = 0; tick < 60; tick++)
      finder.sync(
        (m = M.set(m, Math.floor(random() * SIDE), Math.floor(random() * SIDE), [1, WALL, 0.5][tick % 3])),
      );
    expect(trips(finder)).toBeLessThan(trips(on(m, mover)) / 1.25);
  });

  test("is not needed after a shortcut opens, and no sync takes long", () => {
    const m = M.set(divided(SIDE), SIDE / 2, 0, 1);
    const finder = on(m).precompute();
    const shortcut = M.set(m, SIDE / 2, SIDE - 1, 1);
    const syncs = upTo(100).map(() => effort(() => finder.sync(shortcut)));
    expect([Math.max(...syncs) < SIDE ** 2 / 3, syncs[99]]).toEqual([true, 0]);
    expect(trips(finder)).toBeLessThan(trips(on(shortcut)) / 1.25);
  });

  test("can be called again at almost no cost, until much of the map has changed", () => {
    const m = rough(SIDE);
    const finder = on(m).precompute();
    const again = (next: M.Matrix<number>) => effort(() => finder.sync(next).precompute());
    expect(again(M.set(m, 5, 5, WALL))).toBe(0);
    expect(again(M.paste(m, 9, 9, M.repeat(30, 30, 9)))).toBeGreaterThan(SIDE ** 2);
  });
});

test("findNearest with within does not list the cells around every tree of a forest", () => {
  const forest = M.indexedMap(rough(256), (x, y, price) => (x % 8 === 0 && y % 8 === 0 ? WALL : price));
  const trees = M.findAll(forest, (price) => price === WALL);
  const finder = on(forest);
  expect(effort(() => finder.findNearest([100, 100], trees, { within: 1 }))).toBeLessThan(trees.length);
});

test("blocked points that are far from a short path take no more than reading them", () => {
  const crowd = box([100, 100], 100, 100).filter(([x, y]) => x % 4 === 0 && y % 5 === 0);
  for (const query of [{}, { nearest: true }, { within: 1 }])
    for (const size of [1, 3]) {
      const finder = on(rough(256), { size });
      const [alone, among] = [[], crowd].map((blocked) =>
        effort(() => finder.findPath([5, 5], [10, 9], { ...query, blocked })),
      );
      expect(among).toBeLessThan(alone + crowd.length / 2);
    }
});

describe("no path takes much longer than a whole field", () => {
  const SIDE = 128;
  const expectQuick = (finder: Pathfinder<number>, from: M.Point, to: M.Point, fields: number) =>
    expect(effort(() => finder.findPath(from, to))).toBeLessThan(
      fields * effort(() => finder.distanceField([to])),
    );

  test("past a cell that every other has a link to", () => {
    let m = M.repeat(SIDE, SIDE, 2);
    const finder = on(m, { cost: () => 1, linksFrom: (tile) => (tile === 1 ? [[64, 64, 1]] : undefined) });
    for (let y = SIDE - 1; y >= 0; y--) finder.sync((m = M.paste(m, 0, y, M.repeat(SIDE, 1, 1))));
    expectQuick(finder.precompute(), [5, 5], [67, 64], 1);
  });

  test("in a four-way maze with rocks", () => {
    const random = randomFrom(1);
    const isGap = (x: number, y: number) => (x & 16 ? y < 3 : y >= SIDE - 3);
    const isRock = (y: number) => y > 2 && y < SIDE - 3 && random() < 0.1;
    const maze = M.square(SIDE, (x, y) => ((x % 16 === 15 ? !isGap(x, y) : isRock(y)) ? WALL : 1));
    expectQuick(on(maze), [0, 0], [SIDE - 2, 0], 2);
  });
});

test("a map that once had a link on every cell is as quick as a new one", () => {
  const mover: Mover = {
    cost: () => 1,
    linksFrom: (tile, x, y) => (tile === 1 ? [[x + 2, y, 5]] : undefined),
  };
  const m = M.set(M.repeat(128, 128, 2), 100, 100, 1);
  const [old, fresh] = [on(flat(128), mover).sync(m), on(m, mover)].map((finder) =>
    effort(() => finder.findPath([5, 5], [9, 9])),
  );
  expect(old).toBe(fresh);
});

test.each([
  ["one price", 1],
  ["one very cheap cell", 1e-4],
  ["a soft wall of 1e9", 1e9],
])("precompute helps in rooms with %s", (_, price) => {
  const random = randomFrom(2);
  const doors = M.square(16, () => 1 + Math.floor(14 * random()));
  const isDoor = (x: number, y: number) => (x + y) % 16 === M.get(doors, x >> 4, y >> 4);
  const rooms = M.square(256, (x, y) => ((x % 16 === 0 || y % 16 === 0) && !isDoor(x, y) ? WALL : 1));
  const finder = on(paint(rooms, outline([250, 250], 3, 3), price));
  const trips = () =>
    effort(() => upTo(14).map((i) => finder.findPath([5, 16 * i + 5], [245, 229 - 16 * i])));
  const before = trips();
  finder.precompute();
  expect(trips()).toBeLessThan(before / 1.5);
});
