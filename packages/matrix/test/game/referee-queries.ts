// Asks a pathfinder random questions, and checks each answer with the referee.
import * as M from "@scope/matrix";
import type { Path, Pathfinder } from "@scope/matrix/game";
import { expect } from "vitest";
import { upTo } from "../model.js";
import { isSmoothing } from "./referee-lines.js";
import { close, fewestTurns, turnsOf } from "./referee-turns.js";
import { type Dice, type Options, type Tile, outline } from "./referee-worlds.js";
import { type Referee, type Step, key, referee } from "./referee.js";

const least = (numbers: number[]) => numbers.reduce((a, b) => Math.min(a, b), Infinity);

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
  // Where every cost is a sum of quarters, equal costs are exactly equal, and the first goal in the matrix wins.
  const exact =
    !coarse && plain.points.every((at) => plain.stepsFrom(at).every(({ price }) => (4 * price) % 1 === 0));

  const beside = ([x, y]: M.Point, reach: number): M.Point => [
    x + pick(2 * reach + 1) - reach,
    y + pick(2 * reach + 1) - reach,
  ];
  /** What the pathfinder is told in place of a point: the same cell, perhaps on another copy of a map that wraps. */
  const copy = ([x, y]: M.Point): M.Point => [
    (options.wrap ?? options.wrapX) ? x + width * (pick(3) - 1) : x,
    (options.wrap ?? options.wrapY) ? y + height * (pick(3) - 1) : y,
  ];
  const point = () => plain.wrapped(anyPoint());
  function anyPoint(): M.Point {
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
    ];
  }

  function scene() {
    const from = point();
    const to = width * height > 400 && pick(4) === 0 ? plain.wrapped(beside(from, 5)) : point();
    const blocked = pick(2) === 0 ? [] : crowd(from, to);
    const maxCost = pick(2) === 0 || coarse ? undefined : plain.costsFrom(from)(oneOf([to, point()]));
    const limit = maxCost ?? Infinity;
    return {
      from,
      to,
      query: { blocked, maxCost },
      within: oneOf([undefined, undefined, undefined, undefined, 0, 1, 1, 1.5, 2, 3 + pick(9)]),
      goals: [to, ...upTo(oneOf([0, 1, 2, 2, 7, 40])).map(point), ...outside(oneOf([0, 0, 0, 3]))].map(
        plain.wrapped,
      ),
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
    const straightest = pick(4) === 0;
    const order = {
      ...query,
      within,
      fewestTurns: straightest,
      direct: straightest ? undefined : oneOf([undefined, true, false]),
    };
    const found =
      method === "findPath"
        ? finder.findPath(copy(from), copy(to), { ...order, nearest })
        : finder.findNearest(copy(from), goals.map(copy), order);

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
    ends.sort((a, b) => key(a) - key(b));
    const winners = ends
      .filter((at) => close(costs(at), cost))
      .slice(0, exact && (fallsShort || !straightest) ? 1 : undefined);
    // With `nearest`, turns have no say in where the path ends.
    const chosen = winners.filter((at) => !fallsShort || key(at) === key(found?.path.at(-1) ?? from));
    checkPath(
      { method, from, goals, nearest, ...order },
      found,
      judge,
      chosen.length > 0 ? chosen : winners,
      cost,
    );
  }

  /** Often a path, but it may wander, jump, wait, or be out of date. */
  function ramble(from: M.Point, to: M.Point) {
    const points = finder.findPath(from, to)?.path ?? [from];
    for (let i = oneOf([0, 0, 4, 12]); i > 0; i--) {
      const last = points[points.length - 1];
      const steps = plain.fits(last) && pick(8) > 0 ? plain.stepsFrom(last) : [];
      points.push(steps.length > 0 ? oneOf(steps).to : plain.wrapped(beside(last, 1 + pick(2))));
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
      const range = finder.reachable(copy(from), query);
      const asked = { method: "reachable", from, query };
      const cells = range.cells.map(([x, y, cost]) => [x, y, close(cost, costs([x, y]))]);
      const expected = judge.points.filter((at) => costs(at) < Infinity).map((at) => [...at, true]);
      if (cells.join() !== expected.join()) expect(cells, JSON.stringify(asked)).toEqual(expected);
      const paths = goals.map((end) => range.pathTo(copy(end)));
      for (const [i, found] of paths.entries()) {
        if (found === undefined) continue;
        // One path has one cost, to the last digit.
        expect(finder.follow(found.path, { blocked: query.blocked }), JSON.stringify(asked)).toEqual(found);
        if (options.hexagons !== undefined && !coarse && judge.isOpen(goals[i]))
          expect(finder.findPath(from, goals[i], { ...query, within: 0 }), JSON.stringify(asked)).toEqual(
            found,
          );
      }
      return () => {
        expect(goals.map(range.pathTo)).toEqual(paths);
        for (const [i, end] of goals.entries()) checkPath(asked, paths[i], judge, [end], costs(end));
      };
    },

    fields: () => {
      const { from, goals, query, within, rules, affordable } = scene();
      const field = finder.distanceField(goals.map(copy), { ...query, within });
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
      const here = valueAt(from);
      const isLost = ({ to, price }: Step) =>
        here < Infinity && valueAt(to) === here && here + price === here;
      if (ties.length === 0 && rules(from).stepsFrom(from).some(isLost)) {
        expect(() => finder.step(relaxed, from, query)).toThrow(RangeError);
        return;
      }
      expect(
        ties.length > 0 ? ties.map(({ to }) => to) : [undefined],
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
      const found = finder.follow(points.map(copy), query);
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
