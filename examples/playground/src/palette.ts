// The colours of the cells in each theme, and the legend that explains them. The rest are in style/theme.css.
//
// The three things that are drawn over a map never mix: distance is the colour of the floor, sight is a dot in each
// cell, and the reachable cells have a line around them.
import * as M from "@scope/matrix";
import { COST, type Terrain } from "../../level/level.js";
import type { Colour, Picture } from "./painter.js";
import { BANDS, CUT_OFF, NOT_MEASURED } from "./survey.js";

const DARK = {
  floor: [46, 52, 60],
  near: [26, 128, 98],
  far: [38, 54, 56],
  unreachable: [26, 22, 24],
  wall: [128, 133, 145],
  water: [36, 108, 204],
  deep: [24, 62, 160],
  swamp: [122, 88, 54],
  arrow: [176, 66, 84],
};

const LIGHT: typeof DARK = {
  floor: [250, 250, 247],
  near: [104, 208, 164],
  far: [240, 250, 242],
  unreachable: [212, 204, 200],
  wall: [82, 89, 102],
  water: [104, 170, 244],
  deep: [52, 112, 214],
  swamp: [184, 150, 104],
  arrow: [200, 84, 100],
};

/** It sends `change` when the system's theme changes. */
export const darkTheme = matchMedia("(prefers-color-scheme: dark)");

function mix(a: Colour, b: Colour, share: number): Colour {
  return a.map((channel, i) => Math.round(channel + (b[i] - channel) * share));
}

function floorColour(theme: typeof DARK, band: number): Colour {
  if (band === NOT_MEASURED) return theme.floor;
  if (band === CUT_OFF) return theme.unreachable;
  // Every other band is a little darker, which draws the contours.
  return mix(mix(theme.near, theme.far, Math.min(1, band / BANDS)), [0, 0, 0], (band % 2) * 0.05);
}

function colourOf(tile: Terrain, band: number): Colour {
  const theme = darkTheme.matches ? DARK : LIGHT;
  if (tile === "wall") return theme.wall;
  const floor = floorColour(theme, band);
  if (tile === "floor") return floor;
  return mix(
    floor,
    tile === "water" || tile === "deep" || tile === "swamp" ? theme[tile] : theme.arrow,
    0.88,
  );
}

/** The picture of a level. It works out each colour once, as a large map has millions of cells. */
export function levelPicture(tiles: M.Matrix<Terrain>, bands: M.Matrix<number>): Picture {
  const known: Partial<Record<Terrain, (Colour | undefined)[]>> = {};
  const colourAt = (x: number, y: number): Colour => {
    const tile = M.get(tiles, x, y) ?? "wall";
    const band = M.get(bands, x, y) ?? CUT_OFF;
    return ((known[tile] ??= [])[band - NOT_MEASURED] ??= colourOf(tile, band));
  };
  return { layers: [tiles, bands], colourAt };
}

export const css = (colour: Colour): string => `rgb(${colour.join()})`;

export const dot = (colour: string, size = 90): string =>
  `radial-gradient(closest-side, var(--${colour}) ${size}%, transparent ${size + 10}%)`;

/** Each entry's label, and the background of its swatch. */
export type Legend = readonly (readonly [label: string, background: string])[];

export function levelLegend(): Legend {
  const ground = (tile: Terrain, band = 0): string => css(colourOf(tile, band));
  return [
    ["Player", dot("player")],
    ["Goal", "radial-gradient(closest-side, transparent 30%, var(--goal) 35% 90%, transparent)"],
    ["In sight", dot("sight", 35)],
    ["In range", "linear-gradient(var(--panel), var(--panel)) center / 10px 10px no-repeat var(--range)"],
    ["Near the goal", ground("floor")],
    ["Far from it", ground("floor", BANDS)],
    ["Goal unreachable", ground("floor", CUT_OFF)],
    ["Wall", ground("wall")],
    [`Water, cost ${COST.water}`, ground("water")],
    [`Deep water, cost ${COST.deep}`, ground("deep")],
    [`Swamp, cost ${COST.swamp}`, ground("swamp")],
    ["One-way", ground("east")],
    ["Monster", dot("monster")],
    [
      "No way through",
      "repeating-linear-gradient(90deg, var(--error) 0 3px, transparent 0 5px) center / 100% 3px no-repeat",
    ],
  ];
}
