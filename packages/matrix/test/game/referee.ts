// The rules of movement, written plainly, and Dijkstra's search over them. It shares no code with the pathfinder.
import type { Point } from "@scope/matrix";
import type { PathOptions } from "@scope/matrix/game";
import { refereeGrid } from "./referee-grid.js";

export interface Step {
  to: Point;
  price: number;
  /** A link has none. */
  heading?: string;
}

export type Referee = ReturnType<typeof referee>;

export const key = ([x, y]: Point) => 100_000 * y + x;

function remembered<R>(work: (at: Point) => R) {
  const known = new Map<number, R>();
  return (at: Point) => {
    let answer = known.get(key(at));
    if (answer === undefined) known.set(key(at), (answer = work(at)));
    return answer;
  };
}

function dijkstra(seeds: Step[], edges: (at: Point) => Step[]) {
  const costs = new Map<number, number>();
  // The cheapest is last.
  const waiting = [...seeds].sort((a, b) => b.price - a.price);
  for (let next; (next = waiting.pop());) {
    const { to: at, price: sofar } = next;
    if (costs.has(key(at))) continue;
    costs.set(key(at), sofar);
    for (const { to, price } of edges(at)) {
      if (costs.has(key(to))) continue;
      let place = 0;
      for (let end = waiting.length; place < end;) {
        const middle = (place + end) >> 1;
        if (waiting[middle].price < sofar + price) end = middle;
        else place = middle + 1;
      }
      waiting.splice(place, 0, { to, price: sofar + price });
    }
  }
  return (at: Point) => costs.get(key(at)) ?? Infinity;
}

/** `blocked` cells are walls, but for those that the mover covers at one of `ends`. */
export function referee<A>(rows: A[][], options: PathOptions<A>, blocked: Point[] = [], ends: Point[] = []) {
  const {
    cost,
    canStep,
    stepCost,
    linksFrom,
    diagonal = "never",
    diagonalCost = Math.SQRT2,
    size = 1,
  } = options;
  const { inside, move, wrapped, around, distance, gap } = refereeGrid(rows[0].length, rows.length, options);
  const square = Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
  const under = (at: Point) => square.map(([dx, dy]) => move(at, dx, dy));
  const fits = (at: Point) => inside(at) && under(at).every(inside);
  const spared = new Set(ends.map(wrapped).filter(fits).flatMap(under).map(key));
  const walls = new Set(
    blocked
      .map(wrapped)
      .filter(inside)
      .map(key)
      .filter((cell) => !spared.has(cell)),
  );
  const valueAt = ([x, y]: Point) => rows[y][x];
  const priceOf = (cell: Point) => (!inside(cell) || walls.has(key(cell)) ? Infinity : cost(valueAt(cell)));
  const priceAt = remembered((at) =>
    inside(at) ? under(at).reduce((most, cell) => Math.max(most, priceOf(cell)), 0) : Infinity,
  );
  const isOpen = (at: Point) => priceAt(at) < Infinity;
  const points = rows.flatMap((row, y) => row.map((_, x): Point => [x, y]));
  const hasDiagonals = diagonal !== "never";
  const headingOf = (from: Point, dx: number, dy: number) =>
    around(wrapped(from)).find((step) => step.dx === dx && step.dy === dy)?.heading ?? "N";
  const stepArguments = (from: Point, dx: number, dy: number) =>
    [valueAt(wrapped(from)), valueAt(move(from, dx, dy))] as const;
  const mayCross = (cell: Point, dx: number, dy: number) =>
    !canStep || canStep(...stepArguments(cell, dx, dy), dx, dy, headingOf(cell, dx, dy));
  const usualPrice = (from: Point, dx: number, dy: number) =>
    priceAt(move(from, dx, dy)) * (hasDiagonals && dx && dy ? diagonalCost : 1);
  const stepPrice = (from: Point, dx: number, dy: number) =>
    stepCost?.(...stepArguments(from, dx, dy), headingOf(from, dx, dy), usualPrice(from, dx, dy)) ??
    usualPrice(from, dx, dy);
  const isAllowed = (from: Point, dx: number, dy: number) =>
    isOpen(move(from, dx, dy)) &&
    under(from).every((cell) => mayCross(cell, dx, dy)) &&
    stepPrice(from, dx, dy) < Infinity;

  function allows(from: Point, dx: number, dy: number) {
    if (!isAllowed(from, dx, dy)) return false;
    if (!hasDiagonals || dx === 0 || dy === 0) return true;
    const clearWays =
      Number(isAllowed(from, dx, 0) && isAllowed(move(from, dx, 0), 0, dy)) +
      Number(isAllowed(from, 0, dy) && isAllowed(move(from, 0, dy), dx, 0));
    return clearWays >= { "no-corner-cutting": 2, "no-squeezing": 1, always: 0 }[diagonal];
  }

  const linksAt = (from: Point): Step[] =>
    (linksFrom && isOpen(from) ? (linksFrom(valueAt(from), ...from) ?? []) : [])
      .map(([x, y, price]): Step => ({ to: wrapped([x, y]), price }))
      .filter(({ to, price }) => isOpen(to) && price < Infinity);

  /** In the order of `neighbors`, and then the links. */
  const stepsFrom = remembered((from): Step[] =>
    (fits(from) ? around(from) : [])
      .filter(({ dx, dy }) => allows(from, dx, dy))
      .map(({ dx, dy, heading }): Step => ({
        to: move(from, dx, dy),
        price: stepPrice(from, dx, dy),
        heading,
      }))
      .concat(linksAt(from)),
  );
  const stepsBetween = (from: Point, to: Point) => stepsFrom(from).filter((step) => key(step.to) === key(to));

  return {
    size,
    wrapped,
    hasDiagonals,
    points,
    fits,
    under,
    priceAt,
    isOpen,
    isWall: (cell: Point) => priceOf(move(cell, 0, 0)) === Infinity,
    mayCross,
    allows,
    /** Whether a step between open positions costs what it would with no `stepCost`. */
    isUsual: (from: Point, dx: number, dy: number) =>
      (!hasDiagonals && dx !== 0 && dy !== 0) || stepPrice(from, dx, dy) === usualPrice(from, dx, dy),
    isLink: (from: Point, to: Point) => linksAt(from).some((link) => key(link.to) === key(to)),
    stepsFrom,
    stepsBetween,
    gap,
    /** The open positions that cover a cell at most `within` steps from a goal. */
    near: (goals: Point[], within: number) =>
      points.filter(
        (at) =>
          isOpen(at) &&
          goals.some((goal) => inside(goal) && under(at).some((cell) => distance(cell, goal) <= within)),
      ),
    costsFrom: remembered((start) => dijkstra(fits(start) ? [{ to: start, price: 0 }] : [], stepsFrom)),
    /** The least, over the open seeds, of the way there plus the seed's own value. */
    costsTo(seeds: Step[]) {
      const into = new Map(points.map((at) => [key(at), [] as Step[]]));
      for (const at of points.filter(isOpen)) {
        for (const { to, price } of stepsFrom(at)) into.get(key(to))?.push({ to: at, price });
      }
      return dijkstra(
        seeds.filter(({ to, price }) => isOpen(to) && price < Infinity),
        (at) => into.get(key(at)) ?? [],
      );
    },
    /** What a path costs, or Infinity if one of its steps is not allowed. */
    walk: (path: Point[]) =>
      path
        .slice(1)
        .reduce((sum, to, i) => sum + Math.min(...stepsBetween(path[i], to).map(({ price }) => price)), 0),
  };
}
