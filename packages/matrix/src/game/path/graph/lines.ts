// A *line* is a shortest way across open ground. Its steps have at most two headings, and only their order is free.
import { DX, DY, direction } from "../../directions.js";
import { gallop } from "./gallop.js";
import type { Graph } from "./graph.js";
import { type Layout, shorter } from "./layout.js";
import { stepCost, usualCost } from "./steps.js";

/** On squares, the first heading is diagonal, or vertical for a four-way mover. Either count may be 0. */
export interface Line {
  readonly first: number;
  readonly firstCount: number;
  readonly second: number;
  readonly secondCount: number;
}

export function lineBetween(layout: Layout, from: number, to: number): Line {
  if (layout.squares)
    return squareLine(
      layout,
      layout.across(layout.x(from), layout.x(to)),
      layout.down(layout.y(from), layout.y(to)),
    );
  const { adjacency, width, height } = layout;
  const dx = layout.centerX(to) - layout.centerX(from);
  const dy = layout.centerY(to) - layout.centerY(from);
  const across = layout.wrapsX ? shorter(dx, 2 * width) : dx;
  const down = layout.wrapsY ? shorter(dy, 2 * height) : dy;
  return adjacency.flat ? hexLine(down, across / 2, true) : hexLine(across, down / 2, false);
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
 * The directions of the steps along a line, if they are all allowed and their rounded costs add up to at most `budget`.
 * A `direct` line mixes its two headings evenly, as Bresenham's does. Any other turns once.
 */
export function clearLine(
  graph: Graph,
  from: number,
  to: number,
  direct: boolean,
  budget: number,
): number[] | undefined {
  const { layout, moves, lengths, rounding } = graph;
  const { first, firstCount, second, secondCount } = lineBetween(layout, from, to);
  const firstUsual = usualCost(graph.lowest.value, lengths[first]);
  const secondUsual = usualCost(graph.lowest.value, lengths[second]);
  // What is left for steps that cost more than the lowest price.
  let spare = budget - firstCount * rounding.step(firstUsual) - secondCount * rounding.step(secondUsual);
  if (!(spare >= 0)) return undefined;
  const steps: number[] = [];
  let x = layout.x(from);
  let y = layout.y(from);
  for (let i = 0, j = 0, node = from, exits = graph.exits(from); i < firstCount || j < secondCount;) {
    const isFirst = direct ? (2 * i + 1) * secondCount <= (2 * j + 1) * firstCount : i < firstCount;
    const heading = isFirst ? first : second;
    const d = layout.squares ? heading : layout.direction(x, y, heading);
    if ((exits & (1 << d)) === 0) return undefined;
    const next = layout.next(node, d);
    const cost = stepCost(graph, node, d, next);
    const usual = isFirst ? firstUsual : secondUsual;
    if (cost !== usual && (spare === 0 || (spare -= rounding.step(cost) - rounding.step(usual)) < 0))
      return undefined;
    steps.push(d);
    if (isFirst) i++;
    else j++;
    x += DX[d];
    y += DY[d];
    exits = moves[(node = next)];
  }
  return steps;
}

/** The nodes of a path, with each stretch replaced by a direct line wherever that costs no more. */
export function straightened(graph: Graph, nodes: readonly number[]): number[] {
  const { layout, rounding } = graph;
  const sums = [0];
  for (let i = 1; i < nodes.length; i++) {
    const d = graph.cheapestStep(nodes[i - 1], nodes[i]);
    const cost = d < 0 ? graph.linkCost(nodes[i - 1], nodes[i]) : stepCost(graph, nodes[i - 1], d, nodes[i]);
    sums.push(sums[i - 1] + rounding.step(cost));
  }
  const straight = [nodes[0]];
  for (let from = 0; from < nodes.length - 1;) {
    const [to, steps] = gallop(from, nodes.length, (end) =>
      clearLine(graph, nodes[from], nodes[end], true, sums[end] - sums[from]),
    );
    if (steps === undefined) straight.push(nodes[to]);
    else for (const d of steps) straight.push(layout.next(straight[straight.length - 1], d));
    from = to;
  }
  return straight;
}
