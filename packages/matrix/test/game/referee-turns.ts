// Changes of direction, counted plainly.
import type { Point } from "@scope/matrix";
import { type Referee, type Step, key } from "./referee.js";

export const close = (a: number, b: number) =>
  a === b || Math.abs(a - b) <= 1e-12 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));

/** The fewest turns so far, for each heading of the last step. The start and the end of a link have no heading. */
type Turns = Map<string | undefined, number>;

function take(before: Turns, { heading }: Step, after: Turns) {
  for (const [last, count] of before) {
    const isTurn = last !== undefined && heading !== undefined && last !== heading;
    after.set(heading, Math.min(after.get(heading) ?? Infinity, count + Number(isTurn)));
  }
}

/** Where two cells are joined in several ways that are equally cheap, it takes the one that turns least. */
export function turnsOf(judge: Referee, path: Point[]) {
  let turns: Turns = new Map([[undefined, 0]]);
  for (let i = 1; i < path.length; i++) {
    const ways = judge.stepsBetween(path[i - 1], path[i]);
    const cheapest = Math.min(...ways.map(({ price }) => price));
    const after: Turns = new Map();
    for (const way of ways) if (close(way.price, cheapest)) take(turns, way, after);
    turns = after;
  }
  return Math.min(...turns.values());
}

/** The fewest turns of any cheapest path to one of `ends`. */
export function fewestTurns(judge: Referee, from: Point, ends: Point[]) {
  const costs = judge.costsFrom(from);
  const reached = judge.points.filter((at) => costs(at) < Infinity).sort((a, b) => costs(a) - costs(b));
  const turns = new Map(reached.map((at): [number, Turns] => [key(at), new Map<undefined, number>()]));
  const turnsAt = (at: Point) => turns.get(key(at)) as Turns;
  turnsAt(from).set(undefined, 0);
  for (const at of reached) {
    for (const step of judge.stepsFrom(at))
      if (close(costs(at) + step.price, costs(step.to))) take(turnsAt(at), step, turnsAt(step.to));
  }
  return Math.min(...ends.flatMap((end) => [...turnsAt(end).values()]));
}
