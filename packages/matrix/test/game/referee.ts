// The rules of movement, written plainly, and Dijkstra's search over them. It shares no code with the pathfinder.
import type { Point } from "@scope/matrix";
import type { PathOptions } from "@scope/matrix/game";

export interface Step {
  to: Point;
  price: number;
}

export const key = ([x, y]: Point) => 1000 * y + x;

export function referee<A>(rows: A[][], options: PathOptions<A>, blocked: Point[] = [], ends: Point[] = []) {
  const { cost, canStep, diagonal = "never", diagonalCost = Math.SQRT2, size = 1, wrap = false } = options;
  const [width, height] = [rows[0].length, rows.length];
  const inside = ([x, y]: Point) => x >= 0 && y >= 0 && x < width && y < height;
  const move = ([x, y]: Point, dx: number, dy: number): Point =>
    wrap ? [(x + dx + 9 * width) % width, (y + dy + 9 * height) % height] : [x + dx, y + dy];
  const square = Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
  const under = (at: Point) => square.map(([dx, dy]) => move(at, dx, dy));
  const fits = (at: Point) => inside(at) && under(at).every(inside);
  const spared = new Set(ends.filter(fits).flatMap(under).map(key));
  const walls = new Set(blocked.map(key).filter((cell) => !spared.has(cell)));
  const valueAt = ([x, y]: Point) => rows[y][x];
  const priceOf = (at: Point) =>
    fits(at)
      ? Math.max(...under(at).map((cell) => (walls.has(key(cell)) ? Infinity : cost(valueAt(cell)))))
      : Infinity;
  const points = rows.flatMap((row, y) => row.map((_, x): Point => [x, y]));
  const prices = new Map(points.map((at) => [key(at), priceOf(at)]));
  const priceAt = (at: Point) => prices.get(key(at)) ?? Infinity;
  const isOpen = (at: Point) => priceAt(at) < Infinity;

  function allows(from: Point, dx: number, dy: number) {
    if ((dx !== 0 && width === 1) || (dy !== 0 && height === 1) || (dx === 0 && dy === 0)) return false;
    if (!isOpen(move(from, dx, dy))) return false;
    if (dx !== 0 && dy !== 0) {
      const sides = [move(from, dx, 0), move(from, 0, dy)].filter(isOpen).length;
      if (sides < { never: 3, "no-corner-cutting": 2, "no-squeezing": 1, always: 0 }[diagonal]) return false;
    }
    return (
      !canStep || under(from).every((cell) => canStep(valueAt(cell), valueAt(move(cell, dx, dy)), dx, dy))
    );
  }

  const known = new Map<number, Step[]>();
  /** In the order of `neighbors`. */
  function stepsFrom(from: Point) {
    const steps =
      known.get(key(from)) ??
      [-1, 0, 1].flatMap((dy) =>
        [-1, 0, 1]
          .filter((dx) => fits(from) && allows(from, dx, dy))
          .map((dx) => ({
            to: move(from, dx, dy),
            price: priceAt(move(from, dx, dy)) * (dx && dy ? diagonalCost : 1),
          })),
      );
    known.set(key(from), steps);
    return steps;
  }

  function dijkstra(seeds: Step[], edges: (at: Point) => Step[]) {
    const costs = new Map<number, number>();
    const waiting = [...seeds].sort((a, b) => b.price - a.price);
    for (let next; (next = waiting.pop());) {
      const { to: at, price: sofar } = next;
      if (costs.has(key(at))) continue;
      costs.set(key(at), sofar);
      for (const { to, price } of edges(at).filter((step) => !costs.has(key(step.to)))) {
        const place = waiting.findIndex((other) => other.price < sofar + price);
        waiting.splice(place < 0 ? waiting.length : place, 0, { to, price: sofar + price });
      }
    }
    return (at: Point) => costs.get(key(at)) ?? Infinity;
  }

  return {
    points,
    fits,
    isOpen,
    stepsFrom,
    costsFrom: (start: Point) => dijkstra(fits(start) ? [{ to: start, price: 0 }] : [], stepsFrom),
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
      path.slice(1).reduce((sum, to, i) => {
        const ways = stepsFrom(path[i]).filter((step) => key(step.to) === key(to));
        return sum + Math.min(...ways.map(({ price }) => price));
      }, 0),
    /** The square of the straight distance. */
    gap([x, y]: Point, [toX, toY]: Point) {
      const along = (offset: number, side: number) =>
        wrap && side > 1 ? Math.min(Math.abs(offset) % side, side - (Math.abs(offset) % side)) : offset;
      return along(toX - x, width) ** 2 + along(toY - y, height) ** 2;
    },
  };
}
