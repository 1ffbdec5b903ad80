// Which cells touch and how far apart two are, written plainly. It shares no code with the library.
import type { Point } from "@scope/matrix";
import type { Direction, PathOptions } from "@scope/matrix/game";

const AROUND = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx): Point => [dx, dy]));

const compass = ([east, south]: Point) =>
  `${south === 0 ? "" : south < 0 ? "N" : "S"}${east === 0 ? "" : east < 0 ? "W" : "E"}` as Direction;

export function refereeGrid(width: number, height: number, options: PathOptions<never>) {
  const { diagonal = "never", hexagons, wrap = false } = options;
  const [wrapX, wrapY] = [wrap || options.wrapX === true, wrap || options.wrapY === true];
  const inside = ([x, y]: Point) => x >= 0 && y >= 0 && x < width && y < height;
  const round = (n: number, side: number) => ((n % side) + side) % side;
  const move = ([x, y]: Point, dx: number, dy: number): Point => [
    wrapX ? round(x + dx, width) : x + dx,
    wrapY ? round(y + dy, height) : y + dy,
  ];

  const inRows = hexagons?.endsWith("r");
  const shift = (line: number) => (round(line, 2) === (hexagons?.startsWith("odd") ? 1 : 0) ? 0.5 : 0);
  /** From one centre to another. On hexagons, that is along the shifted lines of cells, and then across them. */
  function between([x, y]: Point, [toX, toY]: Point): Point {
    if (hexagons === undefined) return [toX - x, toY - y];
    return inRows ? [toX + shift(toY) - x - shift(y), toY - y] : [toY + shift(toX) - y - shift(x), toX - x];
  }
  function steps([a, b]: Point) {
    const [along, across] = [Math.abs(a), Math.abs(b)];
    if (hexagons !== undefined) return Math.max(across, along + across / 2);
    return diagonal === "never" ? along + across : Math.max(along, across);
  }
  const squared = ([along, across]: Point) => along ** 2 + (hexagons === undefined ? 1 : 0.75) * across ** 2;

  const copies = (joined: boolean, side: number) => (joined ? [-side, 0, side] : [0]);
  const [copiesX, copiesY] = [copies(wrapX, width), copies(wrapY, height)];
  /** The least measure of the way to any copy of a point, where the map repeats. */
  const shortest = (measure: (offset: Point) => number) => (from: Point, to: Point) => {
    const x = copiesX.length > 1 ? round(to[0], width) : to[0];
    const y = copiesY.length > 1 ? round(to[1], height) : to[1];
    let least = Infinity;
    for (const dx of copiesX)
      for (const dy of copiesY) least = Math.min(least, measure(between(from, [x + dx, y + dy])));
    return least;
  };

  // Only whether a row and a column are odd makes a difference.
  const neighbours = [0, 1, 2, 3].map((parity) => {
    const [x, y] = [parity % 2, parity >> 1];
    return AROUND.map(([dx, dy]) => ({ dx, dy, offset: between([x, y], [x + dx, y + dy]) }))
      .filter(({ offset }) => steps(offset) === 1)
      .filter(({ dx, dy }) => (dx === 0 || width > 1) && (dy === 0 || height > 1))
      .map(({ dx, dy, offset }) => ({
        dx,
        dy,
        heading: compass(inRows === false ? [offset[1], offset[0]] : offset),
      }));
  });

  return {
    inside,
    move,
    /** The cell that a point past a joined edge stands for. */
    wrapped: (at: Point) => move(at, 0, 0),
    /** In row-major order. Steps that go the same way on the screen have the same `heading`. */
    around: ([x, y]: Point) => neighbours[(x % 2) + 2 * (y % 2)],
    /** The number of steps on open ground. */
    distance: shortest(steps),
    /** The square of the straight distance. */
    gap: shortest(squared),
  };
}
