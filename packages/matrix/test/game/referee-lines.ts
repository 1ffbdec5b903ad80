// The rules of `smooth`, by plain geometry on cells. It shares no code with the pathfinder.
import type { Point } from "@scope/matrix";
import type { Referee } from "./referee.js";

type Span = readonly [number, number];

/** The times at which a coordinate, which goes from `from` at time 0 to `to` at time 1, lies strictly within a span. */
function timesWithin(from: number, to: number, [low, high]: Span): Span {
  if (from === to) return low < from && from < high ? [0, 1] : [0, 0];
  const [a, b] = [(low - from) / (to - from), (high - from) / (to - from)];
  return [Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b))];
}

/** The share of a line that lies strictly within a box. */
function shareWithin(from: Point, to: Point, xs: Span, ys: Span) {
  const [x, y] = [timesWithin(from[0], to[0], xs), timesWithin(from[1], to[1], ys)];
  return Math.max(0, Math.min(x[1], y[1]) - Math.max(x[0], y[0]));
}

function boxAround(from: Point, to: Point, size: number) {
  const points: Point[] = [];
  for (let y = Math.min(from[1], to[1]); y < Math.max(from[1], to[1]) + size; y++)
    for (let x = Math.min(from[0], to[0]); x < Math.max(from[0], to[0]) + size; x++) points.push([x, y]);
  return points;
}

/** Length times the price of the nearest position. */
export function linePrice(judge: Referee, from: Point, to: Point) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return boxAround(from, to, 1).reduce((sum, [x, y]) => {
    const share = shareWithin(from, to, [x - 0.5, x + 0.5], [y - 0.5, y + 0.5]);
    return share > 0 ? sum + share * length * judge.priceAt([x, y]) : sum;
  }, 0);
}

/** Whether the mover's square slides along a line without overlapping a wall, or a border that `canStep` refuses. */
export function slides(judge: Referee, from: Point, to: Point) {
  const { size } = judge;
  const [dx, dy] = [Math.sign(to[0] - from[0]), Math.sign(to[1] - from[1])];
  const overlaps = ([left, right]: Span, [top, bottom]: Span) =>
    shareWithin(from, to, [left - size, right], [top - size, bottom]) > 0;
  const cells = boxAround(from, to, size).filter(([x, y]) => overlaps([x, x + 1], [y, y + 1]));
  if (cells.some(judge.isWall)) return false;
  const sidesAllow = cells.every(([x, y]) => {
    const [borderX, borderY] = [x + Math.max(dx, 0), y + Math.max(dy, 0)];
    return (
      (dx === 0 || !overlaps([borderX, borderX], [y, y + 1]) || judge.mayCross([x, y], dx, 0)) &&
      (dy === 0 || !overlaps([x, x + 1], [borderY, borderY]) || judge.mayCross([x, y], 0, dy))
    );
  });
  // The same for the borders between positions, where `stepCost` has its say.
  const touches = (xs: Span, ys: Span) => shareWithin(from, to, xs, ys) > 0;
  const sidesAreUsual = boxAround(from, to, 1).every(([x, y]) => {
    const [across, down]: Span[] = [
      [x - 1, x + 1],
      [y - 1, y + 1],
    ];
    return (
      (dx === 0 ||
        !touches([Math.min(x, x + dx), Math.max(x, x + dx)], down) ||
        judge.isUsual([x, y], dx, 0)) &&
      (dy === 0 ||
        !touches(across, [Math.min(y, y + dy), Math.max(y, y + dy)]) ||
        judge.isUsual([x, y], 0, dy))
    );
  });
  if (!sidesAllow || !sidesAreUsual) return false;
  if (!judge.hasDiagonals || dx === 0 || dy === 0) return true;
  // A line exactly through a corner takes that diagonal step.
  const isOnLine = (x: number, y: number) =>
    (x - from[0]) * (to[1] - from[1]) === (y - from[1]) * (to[0] - from[0]);
  return boxAround(from, to, 1)
    .filter(([x, y]) => x !== to[0] && isOnLine(x + dx / 2, y + dy / 2))
    .every(
      (at) => judge.isUsual(at, dx, dy) && judge.under(at).every((cell) => judge.mayCross(cell, dx, dy)),
    );
}

/** Whether one line may stand for these points. `slack` is the share by which it may be more expensive. */
export function mayReplace(judge: Referee, part: Point[], slack = 1e-9) {
  const [from, to] = [part[0], part[part.length - 1]];
  let price = 0;
  for (let i = 1; i < part.length; i++) {
    const [a, b] = [part[i - 1], part[i]];
    const areNeighbours = Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) === 1;
    if (!areNeighbours || !judge.isOpen(a) || !judge.isOpen(b) || judge.isLink(a, b)) return false;
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    if (judge.allows(a, dx, dy) && !judge.isUsual(a, dx, dy)) return false;
    price += linePrice(judge, a, b);
  }
  return slides(judge, from, to) && linePrice(judge, from, to) <= price * (1 + slack);
}

/** Whether the waypoints are some of the points, in order and with both ends, and each line keeps the rules. */
export function isSmoothing(judge: Referee, points: Point[], waypoints: Point[]) {
  if (points.length === 0) return waypoints.length === 0;
  // A list may visit a point twice, so these are all the places in it that the latest waypoint can stand for.
  let places = String(waypoints[0]) === String(points[0]) ? [0] : [];
  for (const waypoint of waypoints.slice(1)) {
    const before = places;
    places = [...points.keys()].filter(
      (to) =>
        String(points[to]) === String(waypoint) &&
        before.some(
          (from) => to === from + 1 || (to > from && mayReplace(judge, points.slice(from, to + 1))),
        ),
    );
  }
  return places.includes(points.length - 1);
}
