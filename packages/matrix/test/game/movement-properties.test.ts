import * as M from "@scope/matrix";
import { type Path, type PathOptions, type Pathfinder, pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomFrom, upTo } from "../model.js";
import { key, referee } from "./referee.js";

interface Tile {
  price: number;
  height: number;
  /** It can be entered only in this direction along x. */
  flow: number;
}
type Options = PathOptions<Tile>;

const canStep = (from: Tile, to: Tile, dx: number, dy: number) =>
  to.height - from.height <= Math.abs(dy) && (to.flow === 0 || to.flow === dx);

const mover = fc.record({
  cost: fc.constant((tile: Tile) => tile.price),
  diagonal: fc.constantFrom("never", "no-corner-cutting", "no-squeezing", "always"),
  diagonalCost: fc.constantFrom(undefined, undefined, 1, 1.5, 1.98, 2),
  size: fc.constantFrom(undefined, undefined, 1, 2, 3),
  wrap: fc.constantFrom(undefined, false, true),
  canStep: fc.constantFrom(undefined, canStep),
});

/** The first price is the ground's, and `others` is the share of the rest. */
const terrain = fc.record({
  prices: fc.constantFrom([1, 2, 5], [0.1, 0.3, 0.7], [3, 1, 3.0001], [1, 1e-3, 2e3], [1, 1e20, 1e9]),
  others: fc.constantFrom(0, 0.005, 0.05, 0.5),
  walls: fc.constantFrom(0, 0.02, 0.1, 0.3),
  lakes: fc.constantFrom(0, 0, 3),
  seed: fc.integer(),
});
type Terrain = typeof terrain extends fc.Arbitrary<infer T> ? T : never;

const close = (a: number, b: number) =>
  a === b || Math.abs(a - b) <= 1e-12 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
const atMost = (a: number, b: number) => a < Infinity && (a <= b || close(a, b));

function dice({ prices, others, walls, seed }: Terrain) {
  const random = randomFrom(seed);
  const pick = (n: number) => Math.floor(random() * n);
  const tile = (rest = others): Tile => ({
    price: random() < walls ? Infinity : prices[random() < rest ? 1 + pick(2) : 0],
    height: random() < rest / 2 ? pick(3) : 0,
    flow: random() < rest / 4 ? 2 * pick(2) - 1 : 0,
  });
  return { pick, tile };
}

function landscape(
  land: Terrain,
  width: number,
  height: number,
  pick: (n: number) => number,
  tile: (rest?: number) => Tile,
) {
  let m = M.matrix(width, height, () => tile());
  for (let i = 0; i < land.lakes; i++) {
    const [x, y, radius, water] = [pick(width), pick(height), 1 + pick(Math.ceil(width / 3)), tile(1)];
    m = M.indexedMap(m, (atX, atY, old) => (Math.hypot(atX - x, atY - y) < radius ? water : old));
  }
  return m;
}

function checkQueries(
  finder: Pathfinder<Tile>,
  m: M.Matrix<Tile>,
  options: Options,
  pick: (n: number) => number,
) {
  const rows = M.rows(m);
  const [width, height] = [M.width(m), M.height(m)];
  const point = (): M.Point =>
    pick(20) === 0 ? [pick(width + 4) - 2, pick(height + 4) - 2] : [pick(width), pick(height)];
  const [from, to] = [point(), point()];
  const goals = [to, point(), point()];
  const blocked = pick(2) === 0 ? [] : [from, to, ...upTo(pick(8)).map(point)];
  const plain = referee(rows, options);
  const rules = (...ends: M.Point[]) =>
    blocked.length === 0 ? plain : referee(rows, options, blocked, ends);
  const free = plain.costsFrom(from);
  // With prices that rounding swallows, the edge of a budget and the order of equals are not defined.
  const coarse = M.some(m, ({ price }) => price >= 1e9 && price < Infinity);
  const maxCost = pick(2) === 0 || coarse ? undefined : free(point());
  const query = { blocked, maxCost };
  const within = (cost: number) => (atMost(cost, maxCost ?? Infinity) ? cost : Infinity);
  const costsUnder = (judge: typeof plain) => {
    const costs = judge.costsFrom(from);
    return (at: M.Point) => within(costs(at));
  };

  function checkPath(
    name: string,
    found: Path | undefined,
    judge: typeof plain,
    ends: M.Point[],
    cost: number,
  ) {
    const right =
      found === undefined
        ? cost === Infinity
        : close(found.cost, cost) &&
          close(judge.walk(found.path), cost) &&
          key(found.path[0]) === key(from) &&
          ends.map(key).includes(key(found.path[found.path.length - 1]));
    if (!right) expect.fail(JSON.stringify({ name, from, ends, query, cost, found }));
  }
  function checkField(field: M.Matrix<number>, expected: (at: M.Point) => number) {
    expect(
      M.findAll(
        M.indexedMap(field, (x, y, cost) => close(cost, expected([x, y]))),
        (right) => !right,
      ),
    ).toEqual([]);
  }

  for (const end of upTo(12).map(point)) {
    checkPath("plain", finder.findPath(from, end), plain, [end], plain.isOpen(end) ? free(end) : Infinity);
  }

  const single = rules(from, to);
  const costs = costsUnder(single);
  checkPath(
    "findPath",
    finder.findPath(from, to, query),
    single,
    [to],
    single.isOpen(to) ? costs(to) : Infinity,
  );

  const reached = single.points.filter((at) => costs(at) < Infinity);
  const least = Math.min(...reached.map((at) => single.gap(at, to)));
  const nearest = reached.filter((at) => single.gap(at, to) === least);
  const cheapest = Math.min(...nearest.map(costs));
  const winners = nearest.filter((at) => close(costs(at), cheapest)).slice(0, coarse ? undefined : 1);
  checkPath("nearest", finder.findPath(from, to, { ...query, nearest: true }), single, winners, cheapest);

  const several = rules(from, ...goals);
  const open = goals.filter(several.isOpen);
  checkPath(
    "findNearest",
    finder.findNearest(from, goals, query),
    several,
    open,
    Math.min(...open.map(costsUnder(several))),
  );

  const alone = rules(from);
  const ranges = costsUnder(alone);
  const range = finder.reachable(from, query);
  expect(range.cells.map(([x, y, cost]) => [x, y, close(cost, ranges([x, y]))])).toEqual(
    alone.points.filter((at) => ranges(at) < Infinity).map((at) => [...at, true]),
  );

  const field = finder.distanceField(goals, query);
  const distances = rules(...goals).costsTo(goals.map((goal) => ({ to: goal, price: 0 })));
  checkField(field, (at) => within(distances(at)));

  const values = M.map(field, (d) =>
    pick(9) === 0 ? pick(40) - 20 : d === Infinity || coarse ? d : -1.2 * d,
  );
  const seeds = plain.points.map((at) => ({ to: at, price: M.get(values, ...at) ?? Infinity }));
  const relaxed = finder.relax(values);
  checkField(relaxed, plain.costsTo(seeds));

  const valueAt = (at: M.Point) => M.get(relaxed, ...at) ?? Infinity;
  const down = alone
    .stepsFrom(from)
    .filter((step) => valueAt(step.to) < valueAt(from) && within(step.price) < Infinity);
  const best = Math.min(...down.map((step) => step.price + valueAt(step.to)));
  const firsts = down.filter((step) => close(step.price + valueAt(step.to), best)).map((step) => step.to);
  expect(coarse && firsts.length > 0 ? firsts : [firsts[0]]).toContainEqual(
    finder.step(relaxed, from, query),
  );

  // Given back, to be asked after other queries and syncs.
  return () => {
    for (const end of goals) checkPath("pathTo", range.pathTo(end), alone, [end], ranges(end));
  };
}

function play(options: Options, land: Terrain, [width, height]: readonly [number, number]) {
  const { pick, tile } = dice(land);
  let m = landscape(land, width, height, pick, tile);
  const finder = pathfinder(m, options);
  const later = [checkQueries(finder, m, options, pick)];
  const edit = (change: (old: Tile) => Tile, count = 1 + pick(3)) => {
    m = M.updateMany(
      m,
      upTo(count).map((): M.Point => [pick(width), pick(height)]),
      change,
    );
    later.push(checkQueries(finder.sync(m), m, options, pick));
  };
  edit(() => tile(0.7));
  later.push(checkQueries(finder.precompute(), m, options, pick));
  // Rising prices keep what was precomputed; then anything may change.
  edit((old) => ({ ...old, price: pick(2) === 0 ? Infinity : 2 * old.price }));
  edit(() => tile(0.7), pick(2) === 0 ? 4 : width * height);
  for (const check of later) check();
}

test("every mover and query agree with Dijkstra, before and after sync and precompute", () => {
  const side = fc.integer({ min: 1, max: 12 });
  fc.assert(fc.property(mover, terrain, fc.tuple(side, side), play), { numRuns: 150 });
});

test("so do maps on which jumps cross words of bits, and queues spill into buckets", () => {
  const size = fc.constantFrom<[number, number]>([70, 6], [5, 66], [32, 9], [28, 28]);
  const small = mover.map((options) => ({ ...options, size: options.size && Math.min(2, options.size) }));
  fc.assert(fc.property(small, terrain, size, play), { numRuns: 15, endOnFailure: true });
});

// The referee is too slow for large maps. There, the two searches that it has checked on small ones check each other.
test("on large maps, paths cost what a distance field says", () => {
  fc.assert(
    fc.property(mover, terrain, (options, land) => {
      const { pick, tile } = dice(land);
      const finder = pathfinder(landscape(land, 120, 90, pick, tile), options);
      const point = (): M.Point => [pick(120), pick(90)];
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
