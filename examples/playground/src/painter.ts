import * as M from "@scope/matrix";

/** Red, green and blue. */
export type Colour = readonly number[];

/** What decides the colour of each cell: some matrices of one size, and a function that reads them. */
export interface Picture {
  readonly layers: readonly M.Matrix<unknown>[];
  readonly colourAt: (x: number, y: number) => Colour;
}

/** Keeps a canvas, at a pixel per cell, up to date with a picture. */
export class Painter {
  private shown: { readonly layers: Picture["layers"]; readonly image: ImageData } | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Makes the next call draw every cell, as a map of another size or a new theme needs. */
  forget(): void {
    this.shown = undefined;
  }

  /** Draws the cells that differ from the last call's, and tells how many that was. */
  draw({ layers, colourAt }: Picture): number {
    const [width, height] = M.size(layers[0]);
    const last = this.shown;
    if (!last) Object.assign(this.canvas, { width, height });
    const image = last?.image ?? new ImageData(width, height);
    if (!last) image.data.fill(255);
    const drawn = new Uint8Array(width * height);
    let [count, left, top, right, bottom] = [0, width, height, 0, 0];
    const drawCell = (x: number, y: number): void => {
      const cell = y * width + x;
      if (drawn[cell] === 1) return;
      drawn[cell] = 1;
      const colour = colourAt(x, y);
      for (let channel = 0; channel < 3; channel++) image.data[4 * cell + channel] = colour[channel];
      count++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
    };
    if (last) {
      for (const [i, layer] of layers.entries())
        for (const [x, y] of M.changes(last.layers[i], layer)) drawCell(x, y);
    } else M.forEach(layers[0], drawCell);
    if (count > 0)
      this.canvas.getContext("2d")?.putImageData(image, 0, 0, left, top, right - left, bottom - top);
    this.shown = { layers, image };
    return count;
  }
}
