// The `linksFrom` rule. This is the only code that calls it.
import { describe } from "../../../internal/describe.js";
import type { Layout } from "../graph/layout.js";
import type { Mover } from "../options.js";

export const NO_LINKS: readonly number[] = [];

/** The links from an open cell that end inside the map: the node where each ends, and then its cost. */
export function askLinks(
  caller: string,
  { linksFrom }: Mover,
  layout: Layout,
  cell: number,
  value: unknown,
): readonly number[] {
  const x = layout.x(cell);
  const y = layout.y(cell);
  const links: unknown = linksFrom?.(value, x, y);
  // Plain JavaScript also says "none" with `null`, and with the `false` of `isStairs && [...]`.
  if (links == null || links === false) return NO_LINKS;
  const complaint = (problem: string): string =>
    `Matrix.${caller}: linksFrom of cell (${x}, ${y}), ${describe(value)}, ${problem}`;
  const wanted = "it must give a list of links, such as [[x, y, cost]], or undefined";
  if (!Array.isArray(links)) throw new TypeError(complaint(`gave ${describe(links)}; ${wanted}`));
  const moves: number[] = [];
  for (const link of links as unknown[]) {
    if (!isLink(link)) throw new TypeError(complaint(`gave a list with ${describe(link)} in it; ${wanted}`));
    const [toX, toY, cost] = link;
    if (!(cost > 0))
      throw new RangeError(
        complaint(`gave a link that costs ${cost}; it must be above 0, or Infinity for no link`),
      );
    if (!Number.isInteger(toX) || !Number.isInteger(toY))
      throw new RangeError(complaint(`gave a link to (${toX}, ${toY}); its end must be a cell, so round it`));
    const end = layout.nodeAt([toX, toY]);
    if (end >= 0 && cost < Infinity) moves.push(end, cost);
  }
  return moves;
}

function isLink(link: unknown): link is [number, number, number] {
  return (
    Array.isArray(link) &&
    typeof link[0] === "number" &&
    typeof link[1] === "number" &&
    typeof link[2] === "number"
  );
}
