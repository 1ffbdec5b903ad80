import type { Point } from "@scope/matrix";
import { board, viewport } from "./page.js";

const PADDING = 16;
/** The largest cell, in pixels, of a map that is fitted; zooming reaches twice that. */
const MAX_FITTED = 48;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Moves a grabbed spot of the map to a place on the screen, at a factor of the zoom it was grabbed at. */
export type Grip = (to: Point, factor: number) => void;

/** Places the board in the viewport. A spot is in cells, with fractions; a place is in the window's pixels. */
export class Camera {
  /** The side of a cell, in pixels. */
  cell = 1;
  onMove: (() => void) | undefined;
  private size: Point = [1, 1];
  /** 1 when the whole map just fits. */
  private zoom = 1;
  /** The spot in the middle of the viewport. */
  private centre: Point = [0, 0];

  constructor() {
    new ResizeObserver(() => this.look(this.centre)).observe(viewport);
  }

  /** Shows the whole map. */
  fit(size = this.size): void {
    this.size = size;
    this.look([size[0] / 2, size[1] / 2], 1);
  }

  /** Puts a cell in the middle, with cells of so many pixels, unless the whole map fits with larger ones. */
  closeIn([x, y]: Point, pixels: number): void {
    const zoom = pixels / this.fittedCell();
    if (zoom > 1) this.look([x + 0.5, y + 0.5], zoom);
    else this.fit();
  }

  grab(place: Point): Grip {
    const [x, y] = this.spotAt(place);
    const { zoom } = this;
    return (to, factor) => {
      this.look(this.centre, zoom * factor);
      const [nowX, nowY] = this.spotAt(to);
      this.look([this.centre[0] + x - nowX, this.centre[1] + y - nowY]);
    };
  }

  /** Zooms, and the spot stays where it is on the screen. */
  zoomBy(factor: number, spot = this.centre): void {
    const { left, top } = board.getBoundingClientRect();
    const place: Point = [left + spot[0] * this.cell, top + spot[1] * this.cell];
    if (factor < 1 && this.zoom * factor <= 1) this.fit();
    else this.grab(place)(place, factor);
  }

  /** Pans just far enough to show a cell, with a share of the viewport around it where the map has that much. */
  reveal(cell: Point, margin: number): void {
    const [x, y] = this.reach().map((reach, axis) => {
      const around = 2 * reach * margin;
      const first = Math.max(cell[axis] - around, 0);
      const last = Math.min(cell[axis] + 1 + around, this.size[axis]);
      return clamp(this.centre[axis], last - reach, first + reach);
    });
    this.look([x, y]);
  }

  spotAt([x, y]: Point): Point {
    const { left, top } = board.getBoundingClientRect();
    return [(x - left) / this.cell, (y - top) / this.cell];
  }

  /** The cells on the screen, as `slice` takes them. */
  visible(): [left: number, right: number, top: number, bottom: number] {
    const [left, right, top, bottom] = this.reach().flatMap((reach, axis) => [
      Math.max(Math.floor(this.centre[axis] - reach), 0),
      Math.min(Math.ceil(this.centre[axis] + reach), this.size[axis]),
    ]);
    return [left, right, top, bottom];
  }

  /** Half the viewport's width and height, in cells. */
  private reach(): number[] {
    return [viewport.clientWidth, viewport.clientHeight].map((pixels) => pixels / 2 / this.cell);
  }

  private fittedCell(): number {
    const room = (pixels: number): number => Math.max(pixels - 2 * PADDING, 1);
    const [width, height] = this.size;
    const cell = Math.min(room(viewport.clientWidth) / width, room(viewport.clientHeight) / height);
    return cell < 12 ? cell : Math.min(Math.floor(cell), MAX_FITTED);
  }

  /** The middle of the viewport stays on the map, so the map cannot be lost. */
  private look([x, y]: Point, zoom = this.zoom): void {
    const [width, height] = this.size;
    const fitted = this.fittedCell();
    this.zoom = clamp(zoom, 1, (2 * MAX_FITTED) / fitted);
    this.cell = fitted * this.zoom;
    this.centre = [clamp(x, 0, width), clamp(y, 0, height)];
    Object.assign(board.style, {
      left: `${viewport.clientWidth / 2 - this.centre[0] * this.cell}px`,
      top: `${viewport.clientHeight / 2 - this.centre[1] * this.cell}px`,
      width: `${width * this.cell}px`,
      height: `${height * this.cell}px`,
    });
    this.onMove?.();
  }
}
