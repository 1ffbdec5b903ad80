import type { Point } from "@scope/matrix";
import { type Layout, SQUARES } from "./layout.js";
import { board, element, viewport } from "./page.js";

const PADDING = 16;
/** The largest cell, in pixels, of a map that is fitted; zooming reaches twice that. */
const MAX_FITTED = 48;

/** The largest cell, in pixels, that `closeIn` zooms to so that the map fills the viewport. */
const MAX_FILLING = 24;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Moves a grabbed spot of the map to a place on the screen, at a factor of the zoom it was grabbed at. */
export type Grip = (to: Point, factor: number) => void;

/** Places the board in the viewport. A spot is on the board, as layout.ts measures it; a place is in the window's pixels. */
export class Camera {
  /** The width of a cell, in pixels. */
  cell = 1;
  onMove: (() => void) | undefined;
  layout = SQUARES;
  /** The width and height of the board. */
  private size: Point = [1, 1];
  /** 1 when the whole map just fits. */
  private zoom = 1;
  /** The spot in the middle of the viewport. */
  private centre: Point = [0, 0];

  constructor() {
    new ResizeObserver(() => this.look(this.centre)).observe(viewport);
  }

  /** Makes the board ready for a map of this size, and shows all of it. */
  frame(size: Point, layout: Layout): void {
    this.layout = layout;
    this.size = layout.extent(size);
    element("#board svg", SVGElement).setAttribute("viewBox", `0 0 ${this.size.join(" ")}`);
    this.fit();
  }

  /** Shows the whole map. */
  fit(): void {
    this.look([this.size[0] / 2, this.size[1] / 2], 1);
  }

  /** Shows the map around a cell, with cells of at least so many pixels, unless the whole map fits with larger ones. */
  closeIn(cell: Point, pixels: number): void {
    const fitted = this.fittedCell();
    if (fitted >= pixels) {
      this.fit();
      return;
    }
    const filling = Math.max(viewport.clientWidth / this.size[0], viewport.clientHeight / this.size[1]);
    const chosen = filling <= MAX_FILLING ? Math.max(filling, pixels) : pixels;
    this.look(this.layout.centre(cell), chosen / fitted);
    this.reveal(cell, 0);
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

  /**
   * Pans just far enough to show a cell, with a share of the viewport around it. The view then stays inside the map,
   * and a map that is smaller than the viewport is in the middle.
   */
  reveal(cell: Point, margin: number): void {
    const spot = this.layout.centre(cell);
    const [x, y] = this.reach().map((reach, axis) => {
      if (2 * reach >= this.size[axis]) return this.size[axis] / 2;
      const freedom = Math.max(reach * (1 - 2 * margin) - 0.5, 0);
      const centre = clamp(this.centre[axis], spot[axis] - freedom, spot[axis] + freedom);
      return clamp(centre, reach, this.size[axis] - reach);
    });
    this.look([x, y]);
  }

  spotAt([x, y]: Point): Point {
    const { left, top } = board.getBoundingClientRect();
    return [(x - left) / this.cell, (y - top) / this.cell];
  }

  /** The cells on the screen and a few around them, as `slice` takes them, for a map of this size. */
  visible([width, height]: Point): [left: number, right: number, top: number, bottom: number] {
    const [[x, y], [reachX, reachY]] = [this.centre, this.reach()];
    const [left, top] = this.layout.cellAt([x - reachX, y - reachY]);
    const [right, bottom] = this.layout.cellAt([x + reachX, y + reachY]);
    return [
      clamp(left - 1, 0, width),
      clamp(right + 2, 0, width),
      clamp(top - 1, 0, height),
      clamp(bottom + 2, 0, height),
    ];
  }

  /** Half the viewport's width and height, in cells. */
  private reach(): number[] {
    return [viewport.clientWidth, viewport.clientHeight].map((pixels) => pixels / 2 / this.cell);
  }

  private fittedCell(): number {
    const room = (pixels: number): number => Math.max(pixels - 2 * PADDING, 1);
    const [width, height] = this.size;
    const cell = Math.min(room(viewport.clientWidth) / width, room(viewport.clientHeight) / height);
    return cell < 10 ? cell : Math.min(Math.floor(cell), MAX_FITTED);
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
