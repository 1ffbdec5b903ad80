// Turns the answers of the user's callbacks into numbers that the sweep can compare.
import { pointAt } from "../../internal/position.js";
import { type Grid, read } from "../../internal/storage/grid.js";
import { type Heights, badNumber } from "./options.js";

/** The density of an opaque cell. Densities are whole numbers, so that a sum is the same from both ends of a line. */
export const OPAQUE = 100_000_000;

/** The sum of densities that ends a line. It allows for rounding, even of numbers from a `Float32Array`. */
export const TOO_DENSE = OPAQUE - 10;

/** Eyes are raised by this share of their height, so that rounding cannot make an even slope hide itself. */
const LIFT = 1e-12;

export function densityOf<A>(isOpaque: (value: A) => unknown, value: A): number {
  const answer = isOpaque(value);
  if (typeof answer === "number" && answer > 0 && answer < 1) return Math.ceil(answer * (OPAQUE - 1)) | 0;
  return answer ? OPAQUE : 0;
}

function eyesAbove(ground: number, eye: number): number {
  return ground + eye + LIFT * (Math.abs(ground) + eye);
}

/** The heights of one cell at a time. Each is given as how much a line from the viewer's eyes rises to it in each step. */
export class Relief<A> {
  /** Where the eyes of a unit on the cell would be. */
  eyes = 0;
  top = 0;
  private readonly viewer: number;

  constructor(
    private readonly caller: string,
    private readonly grid: Grid<A>,
    private readonly heights: Heights<A>,
    viewerIndex: number,
  ) {
    this.viewer = eyesAbove(
      this.checked("ground", heights.ground(read(grid, viewerIndex)), viewerIndex),
      heights.eye,
    );
  }

  /** Moves to a cell that is `steps` away. An opaque one blocks at any height, so it needs no top. */
  measure(index: number, value: A, opaque: boolean, steps: number): void {
    const { heights, viewer } = this;
    const ground = this.checked("ground", heights.ground(value), index);
    const top = heights.top === undefined || opaque ? ground : this.checked("top", heights.top(value), index);
    const share = 1 / steps;
    this.eyes = (eyesAbove(ground, heights.eye) - viewer) * share;
    this.top = (top - viewer) * share;
  }

  private checked(name: string, height: number, index: number): number {
    if (Number.isFinite(height)) return height;
    throw this.badHeight(name, height, index);
  }

  private badHeight(name: string, height: unknown, index: number): Error {
    const cell = pointAt(this.grid, index).join(", ");
    return badNumber(this.caller, `heights.${name} of the cell at (${cell})`, "a finite number", height);
  }
}
