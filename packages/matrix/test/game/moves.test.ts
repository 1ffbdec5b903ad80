// Moves in a turn-based game: passThrough, endsMove and planMoves.
import * as M from "@scope/matrix";
import { type MoveOptions, type Path, type PlanOptions, findPath, pathfinder } from "@scope/matrix/game";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { upTo } from "../model.js";
import { moveReferee } from "./referee-moves.js";
import { close } from "./referee-turns.js";
import { type Options, type Terrain, dice, landscape, mover, terrain } from "./referee-worlds.js";
import { key } from "./referee.js";

const cost = (tile: string) => (tile === "#" ? Infinity : Number(tile) || 1);
const drawn = (rows: string) => M.fromText(rows.replaceAll("/", "\n"));
const on = (rows: string, size = 1) => pathfinder(drawn(rows), { cost, size });
const row = (...xs: number[]) => xs.map((x): M.Point => [x, 0]);
const stops = (plan: Path[] | undefined) => plan?.map(({ path }) => String(path.at(-1)));

test.each([
  ["###/###/###", 1],
  [".../.#./...", 3],
])("a range holds its start where the mover fits nowhere: %s at size %i", (rows, size) => {
  for (const maxCost of [undefined, 0, 5]) {
    const range = on(rows, size).reachable([0, 0], { maxCost });
    expect(range.cells).toEqual([[0, 0, 0]]);
    expect(range.pathTo([0, 0])).toEqual({ path: [[0, 0]], cost: 0 });
  }
});

describe("passThrough and endsMove", () => {
  test.each<[MoveOptions, number[]]>([
    [{ passThrough: row(1, 3) }, [0, 2]],
    [{ endsMove: row(2) }, [0, 1, 2]],
    [{ endsMove: row(0) }, [0, 1, 2, 3]],
    [{ passThrough: row(0) }, [0, 1, 2, 3]],
    [{ passThrough: row(2), endsMove: row(2) }, [0, 1]],
    [{ passThrough: row(1), blocked: row(1) }, [0]],
    [{ endsMove: row(1), blocked: row(1) }, [0]],
  ])("with %j, a move can stop at %j", (options, xs) => {
    const [finder, query] = [on("....."), { maxCost: 3, ...options }];
    const range = finder.reachable([0, 0], query);
    const last = xs[xs.length - 1];
    const farthest = { path: row(...upTo(last + 1)), cost: last };
    expect(range.cells.map(([x]) => x)).toEqual(xs);
    expect(upTo(5).filter((x) => range.pathTo([x, 0]))).toEqual(xs);
    expect([range.pathTo([last, 0]), finder.follow(row(0, 1, 2, 3, 4), query)]).toEqual([farthest, farthest]);
  });

  test("a large mover counts every point that it covers, apart from those under its start", () => {
    const xs = (query: MoveOptions) =>
      on("....../......", 2)
        .reachable([0, 0], query)
        .cells.map(([x]) => x);
    expect(
      xs({
        passThrough: [
          [0, 0],
          [1, 1],
          [3, 1],
        ],
      }),
    ).toEqual([0, 1, 4]);
    expect(
      xs({
        endsMove: [
          [1, 1],
          [3, 1],
        ],
      }),
    ).toEqual([0, 1, 2]);
  });

  test.each(["passThrough", "endsMove"])("other queries refuse %s, and name planMoves", (name) => {
    const [finder, query] = [on("..."), { maxCost: 9, [name]: [] }];
    const calls = [
      () => finder.findPath([0, 0], [2, 0], query),
      () => finder.findNearest([0, 0], row(2), query),
      () => finder.distanceField(row(2), query),
      () => finder.step(finder.distanceField(row(2)), [0, 0], query),
      () => finder.smooth(row(0, 1), query),
      () => findPath(drawn("..."), [0, 0], [2, 0], { cost, ...query }),
    ];
    for (const call of calls) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(/planMoves/);
    }
    expect(() => pathfinder(drawn("..."), { cost, [name]: [] })).toThrow(`${name} is an option of one query`);
    expect(finder.findPath([0, 0], [2, 0], { maxCost: 9, [name]: undefined })?.cost).toBe(2);
  });
});

describe("planMoves", () => {
  test("takes a longer way if that wastes fewer points", () => {
    const finder = on(".22222./.#####./.#####./.......");
    expect(stops(finder.planMoves([0, 0], row(6), { maxCost: 3 }))).toEqual(["0,3", "3,3", "6,3", "6,0"]);
  });

  test("never ends on a friend", () => {
    expect(
      on("....").planMoves([0, 0], row(3), { maxCost: 9, within: 1, passThrough: row(2), blocked: row(3) }),
    ).toBeUndefined();
    expect(on("....").planMoves([0, 0], row(2), { maxCost: 9, passThrough: row(2) })).toBeUndefined();
  });

  test("goes round a zone of control if that saves a turn", () => {
    const plan = on("...../.....").planMoves([0, 0], row(4), { maxCost: 9, endsMove: row(2) });
    expect(plan?.map((move) => [move.cost, move.path.some(([x, y]) => x === 2 && y === 1)])).toEqual([
      [6, true],
    ]);
  });

  test("walks on from a zone of control in the next turn", () => {
    expect(stops(on(".....").planMoves([0, 0], row(4), { maxCost: 9, endsMove: row(0, 1, 2) }))).toEqual([
      "1,0",
      "2,0",
      "4,0",
    ]);
  });

  test("gives undefined if no move can afford a cell, and no moves at a goal", () => {
    expect(on(".9.").planMoves([0, 0], row(2), { maxCost: 3 })).toBeUndefined();
    expect(on(".9.").planMoves([0, 0], row(2, 0), { maxCost: 0, passThrough: row(0) })).toEqual([]);
    expect(on("...").planMoves([0, 0], [], { maxCost: 3 })).toBeUndefined();
    expect(on("...").planMoves([5, 0], row(0), { maxCost: 3 })).toBeUndefined();
  });

  test("makes its last move the cheapest, and then takes the first goal", () => {
    expect(stops(on("2....").planMoves([2, 0], row(0, 4), { maxCost: 3 }))).toEqual(["4,0"]);
    expect(stops(on(".....").planMoves([2, 0], row(4, 0), { maxCost: 3 }))).toEqual(["0,0"]);
    expect(
      on("......")
        .planMoves([0, 0], row(5), { maxCost: 4 })
        ?.map((move) => move.cost),
    ).toEqual([4, 1]);
  });

  test("needs maxCost, which may be Infinity", () => {
    for (const query of [undefined, {}, { maxCost: undefined }])
      expect(() => on("..").planMoves([0, 0], row(1), query as unknown as PlanOptions)).toThrow(
        /planMoves: maxCost/,
      );
    expect(on("...").planMoves([0, 0], row(2), { maxCost: Infinity })?.length).toBe(1);
  });

  test("copes with a hundred thousand turns", () => {
    const finder = pathfinder(M.repeat(100_001, 1, "."), { cost });
    expect(finder.planMoves([0, 0], row(100_000), { maxCost: 1 })?.length).toBe(100_000);
  });
});

function skirmish(options: Options, land: Terrain, size: readonly [number, number]) {
  const roll = dice(options, land, size);
  const { pick, oneOf, point } = roll;
  const m = landscape(roll);
  const finder = pathfinder(m, options);
  if (pick(2) === 0) finder.precompute();
  const some = (share: number) => upTo(pick(1 + Math.ceil(share * roll.width * roll.height))).map(point);
  for (let round = 0; round < 4; round++) {
    const [from, goals] = [point(), upTo(1 + pick(3)).map(point)];
    const maxCost = oneOf([1, 2, 2.5, 3, 5, 8]) * land.prices[0];
    const query = { maxCost, blocked: some(0.1), passThrough: [from, ...some(0.2)], endsMove: some(0.3) };
    const within = oneOf([undefined, undefined, 0, 1, 2]);
    const asked = JSON.stringify({ from, goals, query, within });

    const single = moveReferee(M.rows(m), options, query, from, []);
    const range = finder.reachable(from, query);
    const expected = single.rangeFrom(from);
    expect(
      range.cells.map(([x, y, sofar]) => [key([x, y]), close(sofar, expected.get(key([x, y])) ?? NaN)]),
      asked,
    ).toEqual([...expected.keys()].sort((a, b) => a - b).map((at) => [at, true]));
    for (const [x, y, sofar] of range.cells) {
      const move = range.pathTo([x, y]);
      expect(move && single.isMove(move.path) && close(move.cost, sofar), asked).toBe(true);
      expect(finder.follow(move?.path ?? [], query), asked).toEqual(move);
    }
    const whole = finder.findPath(from, goals[0])?.path ?? [];
    const starts = whole.map((_, i) => whole.slice(0, i + 1));
    expect(finder.follow(whole, query)?.path, asked).toEqual(starts.filter(single.isMove).at(-1));

    const judge = moveReferee(M.rows(m), options, query, from, within === undefined ? goals : []);
    const best = judge.bestPlan(goals, within);
    const plan = finder.planMoves(from, goals, { ...query, within });
    expect(plan?.length, asked).toBe(best?.moves);
    if (plan === undefined || best === undefined || plan.length === 0) continue;
    const ends = plan.map(({ path }) => key(path[path.length - 1]));
    expect(
      plan.map(({ path }) => key(path[0])),
      asked,
    ).toEqual([key(from), ...ends.slice(0, -1)]);
    expect(
      plan.every((move) => judge.isMove(move.path) && close(move.cost, judge.walk(move.path))),
      asked,
    ).toBe(true);
    expect([ends.at(-1), close(plan[plan.length - 1].cost, best.lastCost)], asked).toEqual([best.goal, true]);
  }
}

test("ranges, walks and plans agree with a plain model, for every mover", () => {
  const side = fc.integer({ min: 1, max: 11 });
  fc.assert(fc.property(mover, terrain, fc.tuple(side, side), skirmish), { numRuns: 250 });
});
