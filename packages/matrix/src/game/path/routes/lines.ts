// A *line* is a shortest way across open ground. Its steps have at most two headings, and only their order is free.
import { DX, DY, direction } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import { gallop } from "./gallop.js";
import { type CheapestWays, type Route, endOfMove } from "./route.js";

/** On squares, the first heading is diagonal, or vertical for a four-way mover. Either count may be 0. */
export interface Line {
  readonly first: number;
  readonly firstCount: number;
  readonly second: number;
  readonly secondCount: number;
}

export function lineBetween(layout: Layout, from: number, to: number): Line {
  const across = layout.across(layout.centerX(to) - layout.centerX(from));
  const down = layout.down(layout.centerY(to) - layout.centerY(from));
  if (layout.squares) return squareLine(layout, across >> 1, down >> 1);
  return layout.flat ? hexLine(down, across / 2, true) : hexLine(across, down / 2, false);
}

export function squareLine({ fourWay }: Layout, dx: number, dy: number): Line {
  const signX = dx < 0 ? -1 : 1;
  const signY = dy < 0 ? -1 : 1;
  const across = Math.abs(dx);
  const down = Math.abs(dy);
  return {
    first: direction(fourWay ? 0 : signX, signY),
    firstCount: fourWay ? down : Math.min(across, down),
    second: fourWay || across > down ? direction(signX, 0) : direction(0, signY),
    secondCount: fourWay ? across : Math.abs(across - down),
  };
}

/** `along` is in half cells. Each step to the next lane covers one of those too. */
function hexLine(along: number, lanes: number, flat: boolean): Line {
  const heading = (a: number, l: number): number => (flat ? direction(l, a) : direction(a, l));
  const sign = along < 0 ? -1 : 1;
  const side = lanes < 0 ? -1 : 1;
  const spare = (Math.abs(along) - Math.abs(lanes)) >> 1;
  return {
    first: heading(sign, side),
    firstCount: (Math.abs(lanes) + Math.min(0, spare)) | 0,
    second: spare >= 0 ? heading(sign, 0) : heading(-sign, side),
    secondCount: Math.abs(spare),
  };
}

/**
 * The steps along a line, if they are all tight. A `direct` line mixes its two headings evenly, as Bresenham's does. Any
 * other turns once.
 */
export function clearLine(
  layout: Layout,
  ways: CheapestWays,
  from: number,
  { first, firstCount, second, secondCount }: Line,
  direct: boolean,
): Route | undefined {
  const steps: number[] = [];
  let x = layout.x(from);
  let y = layout.y(from);
  for (let i = 0, j = 0, node = from; i < firstCount || j < secondCount;) {
    const isFirst = direct ? (2 * i + 1) * secondCount <= (2 * j + 1) * firstCount : i < firstCount;
    const heading = isFirst ? first : second;
    const d = layout.squares ? heading : layout.direction(x, y, heading);
    const next = layout.next(node, d);
    if (!ways.allows(node, d, next)) return undefined;
    steps.push(d);
    if (isFirst) i++;
    else j++;
    x += DX[d];
    y += DY[d];
    node = next;
  }
  return steps;
}

/** A cheapest route, with each stretch replaced by a direct line wherever that costs no more. */
export function straightened(layout: Layout, ways: CheapestWays, start: number, route: Route): Route {
  const nodes = [start];
  for (const move of route) nodes.push(endOfMove(layout, nodes[nodes.length - 1], move));
  const straight: number[] = [];
  for (let from = 0; from < route.length;) {
    const [to, steps] = gallop(from, nodes.length, (end) =>
      clearLine(layout, ways, nodes[from], lineBetween(layout, nodes[from], nodes[end]), true),
    );
    for (const move of steps ?? [route[from]]) straight.push(move);
    from = to;
  }
  return straight;
}
