import * as M from "@scope/matrix";
import type { Terrain } from "../../level/level.js";
import { colourOf } from "./palette.js";
import { CUT_OFF } from "./survey.js";

/** What decides the colour of each cell. */
export interface Layers {
  readonly tiles: M.Matrix<Terrain>;
  readonly bands: M.Matrix<number>;
  readonly lit: M.Matrix<boolean>;
}

/** Keeps a canvas, at a pixel per cell, up to date with the layers. */
export class Painter {
  private shown: { readonly layers: Layers; readonly image: ImageData } | undefined;
  private readonly palette = new Map<Terrain, Uint8ClampedArray[]>();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Makes the next call draw every cell, as a map of another size needs. */
  forget(): void {
    this.shown = undefined;
  }

  /** Draws the cells that differ from the last call's, and tells how many that was. */
  draw(layers: Layers): number {
    const [width, height] = M.size(layers.tiles);
    const last = this.shown;
    if (!last) Object.assign(this.canvas, { width, height });
    const image = last?.image ?? new ImageData(width, height);
    const drawn = new Uint8Array(width * height);
    let [count, left, top, right, bottom] = [0, width, height, 0, 0];
    const drawCell = (x: number, y: number): void => {
      if (drawn[y * width + x] === 1) return;
      drawn[y * width + x] = 1;
      image.data.set(this.pixel(layers, x, y), 4 * (y * width + x));
      count++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
    };
    if (last) {
      for (const layer of ["tiles", "bands", "lit"] as const)
        for (const [x, y] of M.changes<unknown>(last.layers[layer], layers[layer])) drawCell(x, y);
    } else M.forEach(layers.tiles, drawCell);
    if (count > 0)
      this.canvas.getContext("2d")?.putImageData(image, 0, 0, left, top, right - left, bottom - top);
    this.shown = { layers, image };
    return count;
  }

  private pixel(layers: Layers, x: number, y: number): Uint8ClampedArray {
    const tile = M.get(layers.tiles, x, y) ?? "wall";
    const band = M.get(layers.bands, x, y) ?? CUT_OFF;
    const lit = M.get(layers.lit, x, y) ?? false;
    let shades = this.palette.get(tile);
    if (!shades) this.palette.set(tile, (shades = []));
    const shade = 2 * (band - CUT_OFF) + Number(lit);
    return (shades[shade] ??= new Uint8ClampedArray([...colourOf(tile, band, lit), 255]));
  }
}
