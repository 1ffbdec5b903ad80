import * as M from "@scope/matrix";
import type { Terrain } from "../../level/level.js";
import { BANDS, CUT_OFF } from "./survey.js";

/** What decides the colour of each cell. */
export interface Layers {
  readonly tiles: M.Matrix<Terrain>;
  readonly bands: M.Matrix<number>;
  readonly lit: M.Matrix<boolean>;
}

type Colour = readonly number[];

const GROUND: Readonly<Record<Terrain, Colour>> = {
  floor: [28, 33, 45],
  water: [30, 84, 156],
  wall: [104, 114, 136],
};
const NEAR: Colour = [44, 170, 126];
const FAR: Colour = [96, 72, 176];
const LIGHT: Colour = [255, 200, 87];

function mix(a: Colour, b: Colour, share: number): Colour {
  return a.map((channel, i) => channel + (b[i] - channel) * share);
}

function colourOf(tile: Terrain, band: number, lit: boolean): Colour {
  // Every other band is a little stronger, which draws the contours.
  const strength = (tile === "water" ? 0.08 : 0.34) + (band % 2) * 0.08;
  const ground =
    tile === "wall" || band === CUT_OFF
      ? GROUND[tile]
      : mix(GROUND[tile], mix(NEAR, FAR, Math.min(1, band / BANDS)), strength);
  return lit ? mix(ground, LIGHT, 0.3) : ground;
}

/** Keeps a canvas, at a pixel per cell, up to date with the layers. */
export class Painter {
  private shown: { readonly layers: Layers; readonly image: ImageData } | undefined;
  private readonly palette = new Map<number, Uint8ClampedArray>();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Draws the cells that differ from the last call's, and tells how many that was. */
  draw(layers: Layers): number {
    const [width, height] = M.size(layers.tiles);
    const last =
      this.shown?.image.width === width && this.shown.image.height === height ? this.shown : undefined;
    if (!last) Object.assign(this.canvas, { width, height });
    const image = last?.image ?? new ImageData(width, height);
    const changed: readonly M.Cell<unknown>[][] = last
      ? [
          M.changes(last.layers.tiles, layers.tiles),
          M.changes(last.layers.bands, layers.bands),
          M.changes(last.layers.lit, layers.lit),
        ]
      : [M.toIndexedList(layers.tiles)];

    const drawn = new Uint8Array(width * height);
    let [count, left, top, right, bottom] = [0, width, height, 0, 0];
    for (const [x, y] of changed.flat()) {
      if (drawn[y * width + x] === 1) continue;
      drawn[y * width + x] = 1;
      image.data.set(this.pixel(layers, x, y), 4 * (y * width + x));
      count++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
    }
    if (count > 0)
      this.canvas.getContext("2d")?.putImageData(image, 0, 0, left, top, right - left, bottom - top);
    this.shown = { layers, image };
    return count;
  }

  private pixel(layers: Layers, x: number, y: number): Uint8ClampedArray {
    const tile = M.get(layers.tiles, x, y) ?? "wall";
    const band = M.get(layers.bands, x, y) ?? CUT_OFF;
    const lit = M.get(layers.lit, x, y) ?? false;
    const key = 8 * band + (lit ? 4 : 0) + (tile === "wall" ? 2 : tile === "water" ? 1 : 0);
    let pixel = this.palette.get(key);
    if (!pixel) this.palette.set(key, (pixel = new Uint8ClampedArray([...colourOf(tile, band, lit), 255])));
    return pixel;
  }
}
