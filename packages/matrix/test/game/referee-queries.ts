// Asks a pathfinder random questions, and checks each answer with the referee.
import * as M from "@scope/matrix";
import type { Path, Pathfinder } from "@scope/matrix/game";
import { expect } from "vitest";
import { upTo } from "../model.js";
import { isSmoothing } from "./referee-lines.js";
import { close, fewestTurns, turnsOf } from "./referee-turns.js";
import { type Dice, type Options, type Tile, outline } from "./referee-worlds.js";
import { type Referee, key, referee } from "./referee.js";

const least = (numbers: number[]) => numbers.reduce((a, b) => Math.min(a, b), Infinity);

/** These change no answer. But with so many goals or blocked points, a query first tries to do without most of them. */
const outside = (count: number) => upTo(count).map((): M.Point => [-9, -9]);

/** A check for each kind of query. One may give back another, to be run after other queries and syncs. */
export function checksOf(
  finder: Pathfinder<Tile>,
  m: M.Matrix<Tile>,
  options: Options,
  roll: Dice,
  spots: M.Point[] = [],
) {
  const { width, height, pick, oneOf } = roll;
  const rows = M.rows(m);
  const plain = referee(rows, options);
  // With prices that rounding swallows, the edge of a budget and the order of equals are not defined.
  const coarse = M.some(m, ({ price }) => price >= 1e9 && price < Infinity);

  const beside = ([x, y]: M.Point, reach: number): M.Point => [
    x + pick(2 * reach + 1) - reach,
    y + pick(2 * reach + 1) - reach,
  ];
  function point(): M.Point {
    if (spots.length > 0 && pick(3) === 0) return beside(oneOf(spots), pick(2));
    return pick(20) === 0 ? [pick(width + 4) - 2, pick(height + 4) - 2] : roll.point();
  }
  function crowd(from: M.Point, to: M.Point) {
    const [[x, y], side] = [oneOf([from, to, to]), plain.size + 2 + pick(2)];
    const ring = pick(3) === 0 ? outline([x - 1, y - 1], side, side).filter(() => pick(30) > 0) : [];
    return [
      from,
      to,
      ...ring,
      ...upTo(pick(oneOf([8, 8, 8, 60]))).map(() => (pick(3) === 0 ? beside(to, 2) : point())),
      ...outside(oneOf([0, 0, 100, 1000])),
    ];
  }

  function scene() {
    const from = point();
    const to = width * height > 400 && pick(4) === 0 ? beside(from, 5) : point();
    const blocked = pick(2) === 0 ? [] : crowd(from, to);
    const maxCost = pick(2) === 0 || coarse ? undefined : plain.costsFrom(from)(oneOf([to, point()]));
    const limit = maxCost ?? Infinity;
    return {
      from,
      to,
      query: { blocked, maxCost },
      within: oneOf([undefined, undefined, undefined, undefined, 0, 1, 1, 1.5, 2, 3 + pick(9)]),
      goals: [to, ...upTo(oneOf([0, 1, 2, 2, 7, 40])).map(point), ...outside(oneOf([0, 0, 0, 400]))],
      rules: (...ends: M.Point[]) => (blocked.length === 0 ? plain : referee(rows, options, blocked, ends)),
      affordable: (cost: number) =>
        cost <= limit || (cost < Infinity && close(cost, limit)) ? cost : Infinity,
    };
  }

  /** `ends` are where a cheapest path may end, and `cost` is what it costs. */
  function checkPath(
    asked: { from: M.Point; fewestTurns?: boolean },
    found: Path | undefined,
    judge: Referee,
    ends: M.Point[],
    cost: number,
  ) {
    const turns =
      asked.fewestTurns && !coarse && cost < Infinity ? fewestTurns(judge, asked.from, ends) : undefined;
    const right =
      found === undefined
        ? cost === Infinity
        : cost < Infinity &&
          close(found.cost, cost) &&
          close(judge.walk(found.path), cost) &&
          key(found.path[0]) === key(asked.from) &&
          ends.map(key).includes(key(found.path[found.path.length - 1])) &&
          (turns === undefined || turnsOf(judge, found.path) === turns);
    if (!right) expect.fail(JSON.stringify({ asked, ends: ends.slice(0, 9), cost, turns, found }));
  }

  function checkField(asked: object, field: M.Matrix<number>, expected: (at: M.Point) => number) {
    const wrong = M.toIndexedList(field).find(([x, y, cost]) => !close(cost, expected([x, y])));
    if (wrong) expect.fail(JSON.stringify({ asked, wrong, expected: expected([wrong[0], wrong[1]]) }));
  }

  function checkRoute(method: "findPath" | "findNearest", nearest?: true) {
    const { from, to, query, within, rules, affordable, ...rest } = scene();
    const goals = method === "findPath" ? [to] : rest.goals;
    const order = { ...query, within, fewestTurns: pick(4) === 0 };
    const found =
      method === "findPath"
        ? finder.findPath(from, to, { ...order, nearest })
        : finder.findNearest(from, goals, order);

    const judge = within === undefined ? rules(from, ...goals) : rules(from);
    const costs = (at: M.Point) => affordable(judge.costsFrom(from)(at));
    const isReached = (at: M.Point) => costs(at) < Infinity;
    let ends = (within === undefined ? goals.filter(judge.isOpen) : judge.near(goals, within)).filter(
      isReached,
    );
    const fallsShort = nearest && ends.length === 0;
    if (fallsShort) {
      const reached = judge.points.filter(isReached);
      const gap = least(reached.map((at) => judge.gap(at, to)));
      ends = reached.filter((at) => judge.gap(at, to) === gap);
    }
    const cost = least(ends.map(costs));
    const winners = ends
      .filter((at) => close(costs(at), cost))
      .slice(0, fallsShort && !coarse ? 1 : undefined);
    const asked = { method, from, goals, nearest, ...order };
    checkPath(asked, found, judge, winners, cost);
  }

  /** Often a path, but it may wander, jump, wait, or be out of date. */
  function ramble(from: M.Point, to: M.Point) {
    const points = finder.findPath(from, to)?.path ?? [from];
    for (let i = oneOf([0, 0, 4, 12]); i > 0; i--) {
      const last = points[points.length - 1];
      const steps = plain.fits(last) && pick(8) > 0 ? plain.stepsFrom(last) : [];
      points.push(steps.length > 0 ? oneOf(steps).to : beside(last, 1 + pick(2)));
    }
    return points;
  }

  return {
    plainPaths: () => {
      const from = point();
      for (const to of upTo(12).map(point)) {
        const asked = { from, to };
        checkPath(
          asked,
          finder.findPath(from, to),
          plain,
          [to],
          plain.isOpen(to) ? plain.costsFrom(from)(to) : Infinity,
        );
      }
    },
    findPath: () => checkRoute("findPath"),
    nearest: () => checkRoute("findPath", true),
    findNearest: () => checkRoute("findNearest"),

    reachable: () => {
      const { from, goals, query, rules, affordable } = scene();
      const judge = rules(from);
      const costs = (at: M.Point) => affordable(judge.costsFrom(from)(at));
      const range = finder.reachable(from, query);
      const asked = { method: "reachable", from, query };
      const cells = range.cells.map(([x, y, cost]) => [x, y, close(cost, costs([x, y]))]);
      const expected = judge.points.filter((at) => costs(at) < Infinity).map((at) => [...at, true]);
      if (cells.join() !== expected.join()) expect(cells, JSON.stringify(asked)).toEqual(expected);
      return () => {
        for (const end of goals) checkPath(asked, range.pathTo(end), judge, [end], costs(end));
      };
    },

    fields: () => {
      const { from, goals, query, within, rules, affordable } = scene();
      const field = finder.distanceField(goals, { ...query, within });
      const judge = within === undefined ? rules(...goals) : rules();
      const sources = within === undefined ? goals : judge.near(goals, within);
      const distances = judge.costsTo(sources.map((to) => ({ to, price: 0 })));
      checkField({ method: "distanceField", goals, within, query }, field, (at) => affordable(distances(at)));

      const values = M.map(field, (d) =>
        pick(9) === 0 ? pick(40) - 20 : d === Infinity || coarse ? d : -1.2 * d,
      );
      const seeds = plain.points.map((at) => ({ to: at, price: M.get(values, ...at) ?? Infinity }));
      const relaxed = finder.relax(values);
      checkField({ method: "relax" }, relaxed, plain.costsTo(seeds));

      const valueAt = (at: M.Point) => M.get(relaxed, ...at) ?? Infinity;
      const down = rules(from)
        .stepsFrom(from)
        .filter((step) => valueAt(step.to) < valueAt(from) && affordable(step.price) < Infinity);
      const best = least(down.map((step) => step.price + valueAt(step.to)));
      const ties = down.filter((step) => close(step.price + valueAt(step.to), best));
      const firsts = ties.map(({ to }) => to).slice(0, coarse ? undefined : 1);
      expect(
        firsts.length > 0 ? firsts : [undefined],
        JSON.stringify({ method: "step", from, query }),
      ).toContainEqual(finder.step(relaxed, from, query));
    },

    follow: () => {
      const { from, to, query, rules, affordable } = scene();
      const points = ramble(from, to);
      const judge = rules(from);
      let count = judge.fits(from) ? 1 : 0;
      while (
        count > 0 &&
        count < points.length &&
        affordable(judge.walk(points.slice(0, count + 1))) < Infinity
      )
        count++;
      const path = points.slice(0, count);
      const found = finder.follow(points, query);
      expect(
        found && [found.path, close(found.cost, judge.walk(path))],
        JSON.stringify({ method: "follow", points, query }),
      ).toEqual(count === 0 ? undefined : [path, true]);
    },

    smooth: () => {
      if (options.hexagons !== undefined) return;
      const { from, to, query, rules } = scene();
      const points = ramble(from, to);
      const waypoints = finder.smooth(points, { blocked: query.blocked });
      if (!isSmoothing(rules(from, points[points.length - 1]), points, waypoints))
        expect.fail(JSON.stringify({ method: "smooth", points, query, waypoints }));
    },
  };
}
