// The colours of the cells, and the legend that explains them.
import type { Terrain } from "../../level/level.js";
import { BANDS, CUT_OFF } from "./survey.js";

type Colour = readonly number[];

// Water alone is blue: floor goes from green to brown.
const NEAR: Colour = [34, 104, 76];
const FAR: Colour = [66, 50, 42];
const UNREACHABLE: Colour = [29, 29, 33];
const WATER: Colour = [32, 104, 200];
const ARROW: Colour = [170, 70, 150];
const WALL: Colour = [128, 133, 145];
const LIGHT: Colour = [255, 200, 87];
const WHITE: Colour = [255, 255, 255];

function mix(a: Colour, b: Colour, share: number): Colour {
  return a.map((channel, i) => Math.round(channel + (b[i] - channel) * share));
}

function groundOf(tile: Terrain, band: number): Colour {
  if (tile === "wall") return WALL;
  // Every other band is a little lighter, which draws the contours.
  const floor =
    band === CUT_OFF
      ? UNREACHABLE
      : mix(mix(NEAR, FAR, Math.min(1, band / BANDS)), WHITE, (band % 2) * 0.035);
  return tile === "floor" ? floor : tile === "water" ? mix(floor, WATER, 0.8) : mix(floor, ARROW, 0.7);
}

export function colourOf(tile: Terrain, band: number, lit: boolean): Colour {
  return mix(groundOf(tile, band), LIGHT, lit ? 0.22 : 0);
}

const dot = (colour: string): string => `radial-gradient(closest-side, var(--${colour}) 90%, transparent)`;
const css = (tile: Terrain, band: number, lit = false): string => `rgb(${colourOf(tile, band, lit).join()})`;

/** Each entry's label, and the background of its swatch. */
export const LEGEND: readonly (readonly [label: string, background: string])[] = [
  ["Player", dot("player")],
  ["Goal", "radial-gradient(closest-side, transparent 30%, var(--goal) 35% 90%, transparent)"],
  ["Near the goal", css("floor", 0)],
  ["Far from it", css("floor", BANDS)],
  ["Goal unreachable", css("floor", CUT_OFF)],
  ["In sight", css("floor", BANDS, true)],
  ["Wall", css("wall", CUT_OFF)],
  ["Water, cost 4", css("water", 0)],
  ["One-way", css("east", 0)],
  ["Monster", dot("monster")],
  ["Range", "linear-gradient(var(--page), var(--page)) center / 10px 10px no-repeat var(--player)"],
  [
    "Way cut off",
    "repeating-linear-gradient(90deg, var(--error) 0 3px, transparent 0 5px) center / 100% 3px no-repeat",
  ],
];
