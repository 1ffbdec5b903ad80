// The rules of a turn, written plainly: a range for every place where the mover can stop, and a breadth-first search over them.
import type { Point } from "@scope/matrix";
import type { PathOptions } from "@scope/matrix/game";
import { close } from "./referee-turns.js";
import { key, referee } from "./referee.js";

interface Turn {
  maxCost: number;
  blocked: Point[];
  passThrough: Point[];
  endsMove: Point[];
}

/** `first` is where the mover starts its first move, and `blocked` also spares `spared`. */
export function moveReferee<A>(
  rows: A[][],
  options: PathOptions<A>,
  turn: Turn,
  first: Point,
  spared: Point[],
) {
  const judge = referee(rows, options, turn.blocked, [first, ...spared]);
  const isAffordable = (cost: number) =>
    cost <= turn.maxCost || (cost < Infinity && close(cost, turn.maxCost));
  const [friends, zones] = [turn.passThrough, turn.endsMove].map((points) => new Set(points.map(key)));
  function covers(points: Set<number>, at: Point, start: Point) {
    const exempt = [first, start].flatMap(judge.under).map(key);
    return judge.under(at).some((cell) => points.has(key(cell)) && !exempt.includes(key(cell)));
  }
  const pointAt = new Map(judge.points.map((at) => [key(at), at]));

  /** The cost of each place where a move from `start` can stop. */
  function rangeFrom(start: Point) {
    const costs = new Map(judge.fits(start) ? [[key(start), 0]] : []);
    for (const waiting = judge.fits(start) ? [start] : []; waiting.length > 0;) {
      const [at] = waiting.splice(0, 1);
      if (covers(zones, at, start)) continue;
      for (const { to, price } of judge.stepsFrom(at)) {
        const cost = (costs.get(key(at)) ?? NaN) + price;
        if (!isAffordable(cost) || cost >= (costs.get(key(to)) ?? Infinity)) continue;
        costs.set(key(to), cost);
        waiting.push(to);
      }
    }
    return new Map([...costs].filter(([at]) => !covers(friends, pointAt.get(at) ?? start, start)));
  }

  return {
    walk: judge.walk,
    rangeFrom,
    isMove: (path: Point[]) =>
      isAffordable(judge.walk(path)) &&
      !path.slice(0, -1).some((at) => covers(zones, at, path[0])) &&
      !covers(friends, path[path.length - 1], path[0]),

    bestPlan(goals: Point[], within: number | undefined) {
      const ends = (within === undefined ? goals.filter(judge.isOpen) : judge.near(goals, within)).map(key);
      const seen = new Set<number>();
      for (let moves = 0, latest = new Map([[key(first), 0]]); latest.size > 0; moves++) {
        const arrivals = [...latest].filter(([at]) => ends.includes(at)).sort(([a], [b]) => a - b);
        const lastCost = Math.min(...arrivals.map(([, cost]) => cost));
        if (arrivals.length > 0)
          return { moves, lastCost, goal: arrivals.find(([, cost]) => close(cost, lastCost))?.[0] };
        for (const at of latest.keys()) seen.add(at);
        const next = new Map<number, number>();
        for (const start of latest.keys())
          for (const [at, cost] of rangeFrom(pointAt.get(start) ?? first))
            if (!seen.has(at)) next.set(at, Math.min(cost, next.get(at) ?? Infinity));
        latest = next;
      }
      return undefined;
    },
  };
}
