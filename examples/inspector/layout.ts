// Points, lists and maps as lines for a terminal.
import * as M from "@scope/matrix";
import { CHARACTER, type Level, printable } from "../level/level.js";
import { fitsCell } from "../level/tiles.js";

export const WINDOW = { width: 78, height: 24 };
const LISTED = 20;

export const at = ([x, y]: readonly [number, number, ...unknown[]]): string => `${x},${y}`;

/** The first few of a list, indented. */
export function listed(lines: readonly string[]): string[] {
  const more = lines.length > LISTED ? [`… and ${lines.length - LISTED} more`] : [];
  return [...lines.slice(0, LISTED), ...more].map((line) => `  ${line}`);
}

/** The map, or on a large one the window around `centre`. A long number is drawn as its terrain, and hexagons as plain rows. */
export function picture({ tiles, format }: Level, centre: M.Point, { width, height } = WINDOW): string[] {
  const left = Math.max(0, Math.min(centre[0] - (width >> 1), M.width(tiles) - width));
  const top = Math.max(0, Math.min(centre[1] - (height >> 1), M.height(tiles) - height));
  const shown = M.slice(tiles, left, left + width, top, top + height);
  const caption = shown === tiles ? [] : [`  (window of ${M.size(shown).join("×")} from ${left},${top})`];
  return [
    ...caption,
    ...M.toText(shown, (tile) => (fitsCell(tile) ? printable(tile) : CHARACTER[format.terrain(tile)]))
      .split("\n")
      .map((line) => `  ${line}`.trimEnd()),
  ];
}
