// A slow model of sight. It draws each line on its own, in the plane, and knows nothing of sectors or beams.
import * as M from "@scope/matrix";
import type { SightOptions } from "@scope/matrix/game";

/** All in tenths, so that the model's sums are exact. A `smoke` of 10 is a wall. */
export interface Tile {
  smoke: number;
  ground: number;
  top: number;
}

export interface Rules extends Omit<SightOptions, "heights"> {
  /** In tenths. Without it, heights do not count. */
  eye?: number | undefined;
}

type Vector = readonly [number, number];

const modulo = (n: number, length: number) => ((n % length) + length) % length;
const around = ([x, y]: Vector) =>
  [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx): Vector => [x + dx, y + dy]));
const gap = (a: Vector, b: Vector) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const between = (a: Vector, b: Vector, t: number): Vector => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

/** Gives a function that lists every line by which `from` sees a cell. */
export function modelOfSight(m: M.Matrix<Tile>, from: M.Point, rules: Rules, radius = Infinity) {
  const { hexagons, diagonal, wrap, wrapX = wrap, wrapY = wrap, cone, eye } = rules;
  const [width, height] = M.size(m);
  const [pointy, flat] = [hexagons?.endsWith("r"), hexagons?.endsWith("q")];
  const [scaleX, scaleY] = [flat ? Math.sqrt(0.75) : 1, pointy ? Math.sqrt(0.75) : 1];
  const shift = (lane: number) => (modulo(lane, 2) === (hexagons?.startsWith("odd") ? 1 : 0) ? 0.5 : 0);
  const center = ([x, y]: Vector): Vector => [
    (x + (pointy ? shift(y) : 0)) * scaleX,
    (y + (flat ? shift(x) : 0)) * scaleY,
  ];
  const origin = center(from);
  const cellUnder = (p: Vector) =>
    around([Math.round(p[0] / scaleX), Math.round(p[1] / scaleY)]).reduce((a, b) =>
      gap(center(b), p) < gap(center(a), p) ? b : a,
    );
  const inMap = ([x, y]: Vector): M.Point => [modulo(x, width), modulo(y, height)];
  const tile = (p: Vector) => M.get(m, ...inMap(p)) as Tile;
  const isWall = (p: Vector) => tile(p).smoke === 10;
  /** Along a joined axis, a viewer looks half way round. */
  const inView = (p: Vector) =>
    (wrapX ? Math.abs(center(p)[0] - origin[0]) < (width / 2) * scaleX + 1e-9 : p[0] === inMap(p)[0]) &&
    (wrapY ? Math.abs(center(p)[1] - origin[1]) < (height / 2) * scaleY + 1e-9 : p[1] === inMap(p)[1]);
  const copiesOf = ([x, y]: Vector) =>
    around([0, 0])
      .map(([i, j]): Vector => [x + i * width, y + j * height])
      .filter(inView);

  function steps(p: Vector): number {
    const [dx, dy] = [
      Math.abs(center(p)[0] - origin[0]) / scaleX,
      Math.abs(center(p)[1] - origin[1]) / scaleY,
    ];
    return Math.round(
      pointy ? Math.max(dy, dx + dy / 2) : flat ? Math.max(dx, dy + dx / 2) : Math.max(dx, dy),
    );
  }

  function inCone(p: Vector): boolean {
    if (!cone) return true;
    const { facing, angle } = cone;
    let look: Vector;
    if (typeof facing === "string") {
      const dx = Number(facing.includes("E")) - Number(facing.includes("W"));
      const dy = Number(facing.includes("S")) - Number(facing.includes("N"));
      look = [dx * (flat ? Math.sqrt(3) : 1), dy * (pointy ? Math.sqrt(3) : 1)];
    } else {
      const [x, y] = center([
        wrapX ? modulo(facing[0], width) : facing[0],
        wrapY ? modulo(facing[1], height) : facing[1],
      ]);
      const shorter = (d: number, side: number) =>
        Math.abs(d) > side / 2 + 1e-9 ? d - Math.sign(d) * side : d;
      look = [
        shorter(x - origin[0], wrapX ? width * scaleX : Infinity),
        shorter(y - origin[1], wrapY ? height * scaleY : Infinity),
      ];
      if (gap(look, [0, 0]) < 1e-9) return false;
    }
    const turn =
      Math.atan2(center(p)[1] - origin[1], center(p)[0] - origin[0]) - Math.atan2(look[1], look[0]);
    return Math.abs(modulo((turn * 180) / Math.PI + 180, 360) - 180) <= angle / 2 + 1e-9;
  }

  function isClear(line: Vector[]): boolean {
    const n = line.length - 1;
    const middle = line.slice(1, -1).map(tile);
    const squeezes = (to: Vector, i: number) =>
      i > 0 &&
      gap(to, line[i - 1]) > 1 &&
      isWall([to[0], line[i - 1][1]]) &&
      isWall([line[i - 1][0], to[1]]) &&
      !(i === n && isWall(to));
    const [start, end] = [tile(line[0]).ground, tile(line[n]).ground];
    return (
      line.every(inView) &&
      middle.reduce((sum, { smoke }) => sum + smoke, 0) < 10 &&
      (hexagons !== undefined || diagonal === true || diagonal === "always" || !line.some(squeezes)) &&
      (eye === undefined ||
        middle.every(({ top }, i) => top * n <= (start + eye) * n + (end - start) * (i + 1)))
    );
  }

  function linesTo(p: Vector): Vector[][] {
    const n = steps(p);
    if (n === 0) return [[p]];
    const distance = hexagons ? n * n : (p[0] - from[0]) ** 2 + (p[1] - from[1]) ** 2;
    if (distance > radius * radius || !inCone(p)) return [];
    // Aim a hair to each side of the centre. At a wall, also aim all along the way to the cells beside it.
    const beside = around(p).filter((q) => steps(q) === n && Math.abs(gap(center(q), center(p)) - 1) < 1e-9);
    const shares = Array.from({ length: isWall(p) ? 2 * n : 1 }, (_, i) => 1e-4 + i / (4 * n));
    return beside
      .flatMap((q) => shares.map((share) => between(center(p), center(q), share)))
      .map((aim) => Array.from({ length: n + 1 }, (_, i) => cellUnder(between(origin, aim, i / n))))
      .filter(isClear);
  }

  return (to: M.Point) => copiesOf(to).flatMap((p) => linesTo(p).map((line) => line.map(inMap).join(" ")));
}
