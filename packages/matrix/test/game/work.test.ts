// A stall is a call that does far more work than the one beside it. These tests count the work, so that none can come back.
import * as M from "@scope/matrix";
import { type FindPathOptions, type PathOptions, pathfinder } from "@scope/matrix/game";
import { describe, expect, test, vi } from "vitest";
import { Board } from "../../src/game/path/board.js";
import { Layout } from "../../src/game/path/graph/layout.js";
import { NodeSet } from "../../src/game/path/graph/node-set.js";
import { Stops } from "../../src/game/path/graph/stops.js";
import { Footprint } from "../../src/game/path/rules/footprint.js";
import { Frontier } from "../../src/game/path/search/frontier.js";
import { Heap } from "../../src/game/path/search/heap.js";
import { Lowering } from "../../src/game/path/search/lowering.js";
import { Search } from "../../src/game/path/search/search.js";
import { Spread } from "../../src/game/path/search/spread.js";
import { randomFrom, upTo } from "../model.js";

/**
 * How often a method is called while `run` runs; or, with a `counter`, how much the calls add to that. A spy would keep
 * every call, and there can be millions.
 */
function calls<T extends object>(
  prototype: T,
  name: keyof T,
  run: () => unknown,
  counter?: (self: T) => number,
) {
  const original = prototype[name] as (...args: unknown[]) => unknown;
  let count = 0;
  prototype[name] = function (this: T, ...args: unknown[]) {
    const before = counter?.(this) ?? 0;
    const result = original.apply(this, args);
    count += (counter?.(this) ?? 1) - before;
    return result;
  } as T[keyof T];
  try {
    run();
  } finally {
    prototype[name] = original as T[keyof T];
  }
  return count;
}

const searched = (run: () => unknown) => calls(Frontier.prototype, "settle", run);
function repaired(run: () => unknown) {
  const spy = vi.spyOn(Lowering.prototype, "spread");
  run();
  const count = spy.mock.results.reduce((sum, { value }) => sum + (value as number), 0);
  spy.mockRestore();
  return count;
}
const spread = (run: () => unknown) => calls(Spread.prototype, "advance", run, ({ size }) => size);
/** The nodes that are searched, and those that a probe, a label or a small field looks at. */
function visited(run: () => unknown) {
  let [settled, seen] = [0, 0];
  const marked = calls(NodeSet.prototype, "mark", () => (seen = spread(() => (settled = searched(run)))));
  return marked + seen + settled;
}

const WALL = Infinity;
const cost = (price: number) => Math.abs(price);
const on = (m: M.Matrix<number>, options: Partial<PathOptions<number>> = {}) =>
  pathfinder(m, { cost, ...options });
/** No two neighbours have one price, so that nothing can be jumped over, and every node counts. */
const rough = (side: number) => M.square(side, (x, y) => 1 + ((7 * x + 3 * y) % 5) / 4);
const ringOf = (x: number, y: number, radius: number) =>
  upTo((2 * radius + 1) ** 2)
    .map((i): M.Point => [(i % (2 * radius + 1)) - radius, Math.floor(i / (2 * radius + 1)) - radius])
    .filter(([dx, dy]) => Math.max(Math.abs(dx), Math.abs(dy)) === radius)
    .map(([dx, dy]): M.Point => [x + dx, y + dy]);
const paint = (m: M.Matrix<number>, points: M.Point[], price: number) => M.updateMany(m, points, () => price);
const divided = (side: number) => M.paste(rough(side), side / 2, 0, M.repeat(1, side, WALL));
/** One corridor that runs back and forth. */
const winding = (side: number) =>
  M.indexedMap(rough(side), (x, y, price) =>
    y % 2 === 1 && x !== (y % 4 === 1 ? side - 1 : 0) ? WALL : price,
  );

describe.each([false, true])("a goal nearby that is cut off, with nearest: %s", (nearest) => {
  const fence = ringOf(30, 30, 2);
  const cases: Record<string, (m: M.Matrix<number>) => [ReturnType<typeof on>, FindPathOptions?]> = {
    walls: (m) => [on(paint(m, fence, WALL))],
    blocked: (m) => [on(m), { blocked: fence }],
    "one-way tiles": (m) => [on(paint(m, fence, -1), { canStep: (from, to) => from < 0 || to > 0 })],
    "walls, on hexagons": (m) => [on(paint(m, fence, WALL), { hexagons: "odd-r" })],
  };
  test.each(Object.keys(cases))("by %s costs the same on any map", (name) => {
    // On a narrower map, the probe meets the far edge and so does less.
    const [small, large] = [512, 640].map((side) => {
      const [finder, query] = cases[name](rough(side));
      return visited(() =>
        expect(finder.findPath([24, 28], [30, 30], { ...query, nearest })?.path.at(-1)).not.toEqual([30, 30]),
      );
    });
    expect([large, small < 1000]).toEqual([small, true]);
  });
});

test.each([
  [6, 1, 100],
  [40, 8, 2000],
  [28, 20, 10_000],
])(
  "on open ground, a goal %i cells away in a room of radius %i ends the jumps early",
  (away, radius, most) => {
    const finder = on(paint(M.repeat(512, 512, 1), ringOf(256, 256, radius), WALL), { diagonal: "always" });
    const ask = () => expect(finder.findPath([256 - away, 254], [256, 256])).toBeUndefined();
    expect(calls(Stops.prototype, "run", ask)).toBeLessThan(most);
  },
);

describe("a goal behind a closed wall", () => {
  const digAndBuild = (m: M.Matrix<number>) => upTo(8).map((i) => M.set(m, 10 + 100 * (i % 2), 5 + i, WALL));

  test("is searched for once, whatever else is edited", () => {
    const m = divided(128);
    const finder = on(m);
    const ask = () => expect(finder.findPath([5, 60], [120, 60])).toBeUndefined();
    expect(searched(ask)).toBeGreaterThan(1000);
    expect(
      digAndBuild(m).map((next) =>
        visited(() => {
          finder.sync(next);
          ask();
        }),
      ),
    ).toEqual(upTo(8).fill(0));
  });

  test("is never searched for after precompute, even when its own wall gets thinner", () => {
    const m = M.paste(divided(128), 65, 0, M.repeat(1, 128, WALL));
    const finder = on(m).precompute();
    for (const next of [...digAndBuild(m), M.set(m, 64, 9, 1), M.set(m, 65, 20, 1)])
      expect(visited(() => expect(finder.sync(next).findPath([5, 60], [120, 60])).toBeUndefined())).toBe(0);
  });

  test.each([
    [
      "the start",
      [
        [30, 30],
        [5, 5],
      ],
    ],
    [
      "the goal",
      [
        [5, 5],
        [30, 30],
      ],
    ],
  ] as [string, M.Point[]][])(
    "is known to be cut off once a search has found that %s is walled in",
    (_, [from, to]) => {
      const finder = on(paint(rough(128), ringOf(30, 30, 3), WALL));
      expect(visited(() => finder.findPath(from, to))).toBeLessThan(1000);
      expect(visited(() => finder.findPath([100, 100], [31, 31]))).toBe(0);
    },
  );

  test("has its room labelled from what the probe saw, without a second fill", () => {
    const finder = on(paint(rough(128), ringOf(30, 30, 6), WALL));
    expect(spread(() => finder.findPath([100, 100], [30, 30]))).toBe(11 * 11);
    expect(visited(() => finder.findPath([5, 5], [33, 27]))).toBe(0);
  });

  test("is found to be apart from the room beside it, though one search learnt of both", () => {
    const finder = on(paint(divided(128), ringOf(64, 60, 5), WALL));
    // A start in the wall has a foothold on either side.
    expect(finder.findPath([64, 60], [1, 0])).toBeUndefined();
    const ask = () => visited(() => expect(finder.findPath([62, 60], [66, 60])).toBeUndefined());
    expect([ask() > 0, ask()]).toEqual([true, 0]);
  });

  test("is learnt to be cut off by a search with a maxCost, if that never came into play", () => {
    const finder = on(paint(rough(128), ringOf(30, 30, 3), WALL));
    const ask = (maxCost: number) =>
      searched(() => expect(finder.findPath([30, 30], [35, 30], { maxCost })).toBeUndefined());
    expect([ask(6) > 0, ask(6) > 0, ask(100) > 0, ask(100)]).toEqual([true, true, true, 0]);
  });

  test("is learnt to be cut off after a few searches that blocked points have ended early", () => {
    const finder = on(divided(128));
    const ask = () => searched(() => finder.findPath([30, 30], [120, 60], { blocked: ringOf(30, 30, 2) }));
    const searches = upTo(8).map(ask);
    expect([searches[1] > 0, searches[7]]).toEqual([true, 0]);
  });

  test("has its side labelled a row at a time", () => {
    const finder = on(divided(128));
    const effort = (self: Spread) => self.effort;
    const ask = () => finder.findPath([5, 60], [120, 60]);
    expect(calls(Spread.prototype, "advance", ask, effort)).toBeLessThan((64 * 128) / 4);
  });

  test("is still known after more doors have opened than the map has cells", () => {
    const m = M.set(divided(8), 1, 1, WALL);
    const finder = on(m).precompute();
    for (let i = 0; i < 300; i++) finder.sync(M.set(m, 1, 1, 1)).sync(m);
    expect(visited(() => expect(finder.findPath([0, 0], [7, 7])).toBeUndefined())).toBe(0);
    expect(finder.sync(M.set(m, 4, 4, 1)).findPath([0, 0], [7, 7])).toBeDefined();
  });
});

test("units that one-way tiles keep in soon stop paying for trying to label their side", () => {
  const pits = [20, 60, 100].map((x): M.Point => [x, 30]);
  const m = pits.reduce((map, [x, y]) => M.paste(map, x - 2, y - 2, M.repeat(5, 5, -1)), rough(128));
  const finder = on(m, { canStep: (from, to) => from > 0 || to < 0 });
  const ask = (dx: number) =>
    spread(() => pits.forEach(([x, y]) => expect(finder.findPath([x + dx, y], [64, 120])).toBeUndefined()));
  expect([ask(0) > 0, ask(0) > 0, ask(0), ask(1)]).toEqual([true, true, 0, 0]);
  finder.sync(paint(m, ringOf(20, 30, 3), WALL));
  ask(0);
  expect(visited(() => finder.findPath([64, 120], [20, 30]))).toBe(0);
});

describe("after one precompute", () => {
  const SIDE = 96;
  const trips = upTo(20).map((i): M.Point[] => [
    [2, 4 * i + 2],
    [SIDE - 3, SIDE - 4 * i - 3],
  ]);
  const all = (finder: ReturnType<typeof on>, ends = trips) =>
    searched(() => ends.map(([from, to]) => finder.findPath(from, to)));

  test("digging, paving and doors leave queries about as quick as a new precompute makes them", () => {
    const random = randomFrom(1);
    let m = M.map(rough(SIDE), (price) => (random() < 0.1 ? WALL : price));
    const finder = on(m).precompute();
    for (let tick = 0; tick < 60; tick++) {
      m = M.set(m, Math.floor(random() * SIDE), Math.floor(random() * SIDE), [1, WALL, 0.5][tick % 3]);
      finder.sync(m);
      for (const [from, to] of trips.filter((_, i) => i % 2 === tick % 2)) finder.findPath(from, to);
    }
    expect(all(finder)).toBeLessThan(1.5 * all(on(m).precompute()));
    expect(all(finder)).toBeLessThan(all(on(m)) / 3);
  });

  test.each([
    ["four-way", {}],
    ["hexagons", { hexagons: "odd-r" }],
  ] as const)("%s movers get more from the landmarks than one that may meet a one-way tile", (_, options) => {
    const random = randomFrom(2);
    const m = M.square(SIDE, () => 1 + Math.floor(5 * random()));
    const ends = upTo(60).map(() =>
      upTo(2).map((): M.Point => [Math.floor(SIDE * random()), Math.floor(SIDE * random())]),
    );
    const paved = M.paste(m, 20, 40, M.repeat(4, 1, 0.5));
    const work = (more = {}) => {
      const finder = on(m, { ...options, ...more }).precompute();
      const fresh = all(finder, ends);
      finder.sync(paved).precompute();
      return { fresh, repaired: all(finder, ends) };
    };
    const [twoWay, oneWay] = [work(), work({ canStep: () => true })];
    expect(twoWay.fresh).toBeLessThan(0.9 * oneWay.fresh);
    expect(twoWay.repaired).toBeLessThan(0.9 * oneWay.repaired);
  });

  test("a goal is not probed until a new wall or a blocked point may have cut it off", () => {
    const m = M.set(divided(SIDE), SIDE / 2, 0, 1);
    const finder = on(m).precompute();
    const probed = (blocked: M.Point[] = []) =>
      spread(() => finder.findPath([40, 90], [60, 90], { blocked }));
    expect(probed()).toBe(0);
    expect(probed([[SIDE / 2, 0]])).toBeGreaterThan(0);
    finder.sync(M.set(m, 5, 5, WALL));
    expect(probed()).toBeGreaterThan(0);
  });

  test("a large repair is paid off a little at a time", () => {
    const m = M.set(divided(SIDE), SIDE / 2, 0, 1);
    const finder = on(m).precompute();
    const shortcut = M.set(m, SIDE / 2, SIDE - 1, 1);
    const payments = upTo(600).map(() => repaired(() => finder.sync(shortcut)));
    expect([Math.max(...payments) < 200, payments[20] > 0, payments[599]]).toEqual([true, true, 0]);
    expect(all(finder)).toBeLessThan(all(on(shortcut)) / 2);
  });

  test.each([
    ["four-way", {}, 1],
    ["one-way", { canStep: () => true }, 2],
  ] as const)("a shortcut is repaired in one pass for all the columns of a %s mover", (_, options, ways) => {
    const m = M.set(divided(SIDE), SIDE / 2, 0, 1);
    const finder = on(m, options).precompute();
    const repair = () => finder.sync(M.set(m, SIDE / 2, SIDE - 1, 1)).precompute();
    expect(repaired(repair)).toBeLessThan(1.3 * ways * SIDE * SIDE);
  });

  test("a large repair sorts few of its nodes, and repairs few twice, on rough ground too", () => {
    const wall = upTo(SIDE - 1).map((y): M.Point => [SIDE / 2, y + 1]);
    const m = paint(rough(SIDE), wall, WALL);
    const finder = on(m).precompute();
    const repair = () => finder.sync(M.set(m, SIDE / 2, SIDE - 1, 1)).precompute();
    let sorted = 0;
    const nodes = repaired(() => (sorted = calls(Heap.prototype, "pop", repair)));
    expect(sorted).toBeLessThan(nodes / 3);
    expect(nodes).toBeLessThan(1.3 * SIDE * SIDE);
  });

  test("calling it again costs nothing until much of the map has changed", () => {
    const m = rough(SIDE);
    const finder = on(m).precompute();
    const again = (next: M.Matrix<number>) =>
      calls(Search.prototype, "flood", () => finder.sync(next).precompute());
    expect([again(M.set(m, 5, 5, 0.5)), again(M.paste(m, 9, 9, M.repeat(30, 30, 9))) > 0]).toEqual([0, true]);
  });

  test.each([
    ["leave but not enter", (_: number, to: number) => to > 0],
    ["enter but not leave", (from: number) => from > 0],
  ])("corners that a mover can %s do not spoil the bounds", (_, canStep) => {
    const corners = [0, SIDE - 1].flatMap((x) => [0, SIDE - 1].map((y): M.Point => [x, y]));
    const m = paint(rough(SIDE), corners, -1);
    expect(all(on(m, { canStep }).precompute())).toBeLessThan(all(on(m, { canStep })) / 2);
  });

  test("a link that is almost free does not spoil the bounds", () => {
    const linksFrom = (_: number, x: number, y: number) =>
      x + y === 0 ? [[3, 3, 1e-9] as const] : undefined;
    const options = { linksFrom, diagonal: "always" } as const;
    expect(all(on(rough(SIDE), options).precompute())).toBeLessThan(all(on(rough(SIDE), options)) / 2);
  });
});

describe("among many dead ends, after one precompute", () => {
  const SIDE = 256;
  /** One corridor runs down the left side. A dead end leaves it in every other row. */
  const comb = M.indexedMap(rough(SIDE), (x, y, price) => (x > 0 && y % 2 === 1 ? WALL : price));

  test("queries stay guided while a gain is still spreading", () => {
    const finder = on(comb).precompute();
    const ask = (asked: typeof finder) => searched(() => asked.findPath([SIDE - 1, 20], [SIDE - 1, 230]));
    expect(ask(finder.sync(M.set(comb, 0, 128, 0.5)))).toBeLessThan(ask(on(comb)) / 3);
    // Most of the repairs were still to be made.
    expect(repaired(() => finder.precompute())).toBeGreaterThan(10_000);
  });

  test("a search that outlasts every one that succeeded looks for a shut door sooner", () => {
    const failure = (afterSuccess: boolean) => {
      const finder = on(comb).precompute();
      const ask = () => finder.findPath([SIDE - 1, 0], [SIDE - 1, SIDE - 2]);
      if (afterSuccess) ask();
      finder.sync(M.set(comb, 0, 201, WALL));
      return searched(() => expect(ask()).toBeUndefined());
    };
    expect(failure(true)).toBeLessThan(failure(false) / 2);
  });

  test("a search that is the longest so far is not hurried while no door has been shut", () => {
    const m = winding(SIDE);
    const probed = (edited: boolean) => {
      const finder = on(m, { canStep: () => true }).precompute();
      finder.findPath([5, 0], [5, 2]);
      if (edited) finder.sync(M.set(m, 5, 200, WALL));
      const ask = () => expect(finder.findPath([5, 0], [5, 100])).toBeDefined();
      return calls(Spread.prototype, "advance", ask, ({ effort }) => effort);
    };
    expect(probed(false)).toBeLessThan(probed(true) / 2);
  });

  test("the search does not look at all of its own side of a door that has been shut", () => {
    const finder = on(comb).precompute();
    finder.sync(M.set(comb, 0, 181, WALL));
    const ask = () => expect(finder.findPath([0, 170], [0, 190])).toBeUndefined();
    expect(searched(ask)).toBeLessThan((90 * SIDE) / 2);
  });
});

test("a sync repairs more after long queries, but not much more than the longest of them searched", () => {
  const m = M.set(divided(256), 128, 0, 1);
  // The landmarks do not know of this wall, so a way round it takes a long search.
  const walled = M.paste(m, 0, 128, M.repeat(120, 1, WALL));
  const after = (queries: number) => {
    const finder = on(m).precompute().sync(walled);
    const longest = Math.max(...upTo(queries).map(() => searched(() => finder.findPath([5, 120], [5, 136]))));
    return { longest, paid: repaired(() => finder.sync(M.set(walled, 128, 255, 1))) };
  };
  const [idle, once, busy] = [0, 1, 8].map(after);
  expect(busy.paid).toBeGreaterThan(4 * idle.paid);
  expect(busy.paid).toBeLessThan(1.1 * busy.longest);
  expect(once.paid).toBeLessThan(once.longest / 3);
});

test("a query that is unusually long pays for no repairs, until such queries have become usual", () => {
  const m = winding(384);
  const finder = on(m)
    .precompute()
    .sync(M.set(m, 5, 301, 1));
  const payments = upTo(6).map(() => repaired(() => finder.findPath([5, 0], [5, 260])));
  expect([payments[0], payments[5] > 0]).toEqual([0, true]);
});

test("among scattered walls, the probe takes little from a long search that goes as usual", () => {
  const random = randomFrom(6);
  const m = M.map(rough(256), (price) => (random() < 0.25 ? WALL : 1 + (price - 1) / 4));
  const finder = on(
    paint(
      m,
      [
        [5, 5],
        [250, 200],
      ],
      1,
    ),
  );
  const ask = () => expect(finder.findPath([5, 5], [250, 200])).toBeDefined();
  expect(calls(Spread.prototype, "advance", ask, ({ effort }) => effort)).toBeLessThan(searched(ask) / 50);
});

test("a search that maxCost soon ends is not probed, but a large maxCost still finds out a closed room", () => {
  const finder = on(paint(rough(256), ringOf(30, 30, 2), WALL));
  const ask = (maxCost: number) => expect(finder.findPath([24, 28], [30, 30], { maxCost })).toBeUndefined();
  expect(spread(() => ask(20))).toBe(0);
  expect(visited(() => ask(1e6))).toBeLessThan(1000);
});

test("a click on a pillar costs no more for a unit that stands beside it", () => {
  const finder = on(M.set(rough(256), 40, 40, WALL));
  const click = (blocked: M.Point[]) =>
    searched(() => finder.findPath([30, 32], [40, 40], { nearest: true, blocked }));
  expect(click([[39, 40]])).toBeLessThan(2 * click([]));
});

test("a click on a pillar weighs only the cells that touch it", () => {
  const finder = on(M.set(M.repeat(256, 256, 1), 40, 40, WALL));
  const click = () =>
    expect(finder.findPath([30, 40], [40, 40], { nearest: true })?.path.at(-1)).toEqual([39, 40]);
  expect(calls(Layout.prototype, "nodeAround", click)).toBeLessThan(20);
});

test("a short way round a corner is found before the probe starts", () => {
  const finder = on(M.paste(rough(64), 30, 26, M.repeat(1, 9, WALL)));
  expect(spread(() => expect(finder.findPath([29, 30], [32, 30])).toBeDefined())).toBe(0);
});

test("a click far outside a locked room looks only at the room", () => {
  const finder = on(paint(rough(256), ringOf(10, 10, 3), WALL));
  expect(
    visited(() =>
      expect(finder.findPath([10, 10], [250, 10], { nearest: true })?.path.at(-1)).toEqual([12, 10]),
    ),
  ).toBeLessThan(1000);
});

describe("findNearest", () => {
  const m = paint(M.repeat(256, 256, 1), [...ringOf(128, 128, 9).slice(1, 40), ...ringOf(150, 128, 1)], WALL);
  const far = ringOf(128, 128, 120).filter((_, i) => i % 120 === 7);

  test.each([
    ["far goals", far],
    ["a near goal that is walled in", [[150, 128], ...far.slice(1)]],
  ] as [string, M.Point[]][])("with %s does no more than a findPath for each", (_, goals) => {
    // Nothing jumps on a map that wraps.
    const each = searched(() => goals.map((goal) => on(m, { wrapX: true }).findPath([128, 128], goal)));
    expect(searched(() => on(m, { wrapX: true }).findNearest([128, 128], goals))).toBeLessThan(each);
  });

  test("does not list the cells around every tree of a forest", () => {
    const forest = M.indexedMap(rough(256), (x, y, price) => (x % 8 === 0 && y % 8 === 0 ? WALL : price));
    const trees = M.findAll(forest, (price) => price === WALL);
    const finder = on(forest);
    expect(visited(() => finder.findNearest([100, 100], trees, { within: 1 }))).toBeLessThan(
      2 * trees.length,
    );
  });
});

describe("with an army in blocked", () => {
  const army = upTo(1000).map((i): M.Point => [(37 * i) % 256, 150 + (i % 100)]);
  const guard: M.Point = [100, 20];
  /** How many points are walled off, over all the tries of a query. */
  function walled(run: () => unknown) {
    const spy = vi.spyOn(Footprint.prototype, "runsOver");
    run();
    const count = spy.mock.calls.flatMap(([cells]) => cells).length;
    spy.mockRestore();
    return count;
  }

  test.each([1, 16])("a mover of size %i walls off only the points that are in its way", (size) => {
    const finder = on(M.repeat(256, 256, 1), { size });
    const { path } = finder.findPath([0, 20], [200, 20]) ?? { path: [] };
    const blocked = [[0, 20] as const, guard, ...army];
    expect([
      walled(() => expect(finder.findPath([0, 20], [200, 20], { blocked: army })?.cost).toBe(200)),
      walled(() => expect(finder.findPath([0, 20], [200, 20], { blocked })?.cost).toBe(202)),
      walled(() =>
        expect(finder.findPath([0, 20], [200, -9], { blocked: army, nearest: true })?.cost).toBe(220),
      ),
      walled(() => expect(finder.follow(path, { blocked })?.cost).toBe(100 - size)),
      walled(() => finder.distanceField([[95, 40]], { blocked, maxCost: 20 })),
    ]).toEqual([0, 1, 0, 1, 1]);
  });

  test("a dense crowd is walled off at once", () => {
    const crowd = upTo(200).map((i): M.Point => [(37 * i) % 64, i % 61]);
    const finder = on(M.repeat(64, 64, 1));
    const ask = () => finder.findPath([1, 5], [60, 5], { blocked: crowd });
    expect(calls(Footprint.prototype, "runsOver", ask)).toBe(1);
    // A try that ignores the crowd walls off nothing, so the tries are counted too.
    expect(calls(Board.prototype, "pursuing", ask)).toBe(1);
  });

  test("a long search is not made twice", () => {
    const finder = on(rough(256));
    const ask = (blocked: M.Point[]) => searched(() => finder.findPath([0, 20], [255, 100], { blocked }));
    expect(ask([guard, ...army])).toBeLessThan(1.2 * ask([guard]));
  });

  test("a goal that they surround does not make the search look at the whole map", () => {
    const finder = on(rough(256));
    const blocked = [...army, ...ringOf(30, 30, 2)];
    expect(
      visited(() => expect(finder.findPath([24, 28], [30, 30], { blocked })).toBeUndefined()),
    ).toBeLessThan(1000);
  });
});

test("fewestTurns does not search rough ground twice", () => {
  const finder = on(rough(128));
  const ask = (fewestTurns: boolean) => searched(() => finder.findPath([5, 5], [100, 90], { fewestTurns }));
  expect(ask(true)).toBeLessThan(1.2 * ask(false));
});

test.each([1, 0.001])("a field with maxCost costs the same on any map, with one cell at %d", (price) => {
  const [small, large] = [128, 512].map((side) => {
    const finder = on(M.set(rough(side), 100, 100, price));
    const field = () => finder.distanceField([[40, 40]], { maxCost: 10 });
    return [
      calls(Search.prototype, "blank", field),
      visited(field) + calls(Layout.prototype, "index", field),
    ];
  });
  expect([large, small[0], small[1] > 0]).toEqual([small, 0, true]);
});

test("one link does not slow a query that passes nowhere near it", () => {
  const linksFrom = (_: number, x: number, y: number) => (x + y === 0 ? [[127, 0, 1] as const] : undefined);
  const ask = (options = {}) => searched(() => on(rough(128), options).findPath([50, 100], [80, 110]));
  expect(ask({ linksFrom })).toBe(ask());
});

test.each(["never", "always"] as const)(
  "a way round a rock is as quick upwards as downwards, with diagonals: %s",
  (diagonal) => {
    // Nothing jumps on a map that wraps. There are rocks on both lines between the two points.
    const m = paint(
      M.repeat(200, 200, 1),
      [
        [10, 30],
        [70, 60],
        [30, 30],
        [50, 70],
      ],
      WALL,
    );
    const finder = on(m, { wrap: true, diagonal });
    expect(searched(() => finder.findPath([10, 10], [70, 90]))).toBeLessThan(400);
    expect(searched(() => finder.findPath([70, 90], [10, 10]))).toBeLessThan(400);
  },
);

test("a range's paths across open ground are the ones that findPath gives", () => {
  const finder = on(M.repeat(7, 7, 1));
  const range = finder.reachable([3, 3]);
  for (const cell of range.cells) expect(range.pathTo(cell)).toEqual(finder.findPath([3, 3], cell));
});

test("a click far above flat hexagons finds a column that sticks out, however few cells it looks at", () => {
  const finder = on(M.set(M.repeat(9, 4, 1), 1, 0, WALL), { hexagons: "even-q" });
  expect(finder.findPath([0, 3], [0, -1000], { nearest: true })?.path.at(-1)).toEqual([3, 0]);
});
