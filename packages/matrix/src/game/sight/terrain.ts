// Turns the answers of the user's callbacks into numbers that the sweep can compare.
import { pointAt } from "../../internal/position.js";
import { type Grid, read } from "../../internal/storage/grid.js";
import { type Heights, badNumber } from "./options.js";

/** The density of an opaque cell. Densities are whole numbers, so that a sum is the same from both ends of a line. */
export const OPAQUE = 100_000_000;

/** In place of a density: a cell that lines reach only between two walls. It ends them, and is not seen. */
export const SEALED = OPAQUE + 1;

/** The sum of densities that ends a line. It allows for rounding, even of numbers from a `Float32Array`. */
export const TOO_DENSE = OPAQUE - 10;

/** Eyes are raised by this share of their height, so that rounding cannot make an even slope hide itself. */
const LIFT = 1e-12;

export const densityOf = <A>(isOpaque: (value: A) => unknown, value: A): number => {
  const answer = isOpaque(value);
  if (typeof answer === "number" && answer > 0 && answer < 1) return Math.ceil(answer * (OPAQUE - 1)) | 0;
  return answer ? OPAQUE : 0;
};

const eyesAbove = (ground: number, eye: number): number => ground + eye + LIFT * (Math.abs(ground) + eye);

/**
 * What the cells of a row hold, for as many of them as one span crosses. A height is given as how much a line from the
 * viewer's eyes rises to it in each step.
 */
export class Row {
  readonly densities = [0];
  // The rest is used only with heights. A list that starts with a fraction need not change how it is stored.
  readonly tops = [0.5];
  /** Where the eyes of a unit on each cell would be. */
  readonly eyes = [0.5];
  /** 1 for each cell that no line reaches above its horizon, and otherwise 0. */
  readonly hidden = [0];
}

/** Reads the heights of cells. */
export class Relief<A> {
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

  /** Notes the heights of cell `i` of a row that is `steps` away. An opaque one blocks at any height, so it needs no top. */
  measure(row: Row, i: number, index: number, value: A, opaque: boolean, steps: number): void {
    const { heights, viewer } = this;
    const ground = this.checked("ground", heights.ground(value), index);
    const top = heights.top === undefined || opaque ? ground : this.checked("top", heights.top(value), index);
    const share = 1 / steps;
    row.eyes[i] = (eyesAbove(ground, heights.eye) - viewer) * share;
    row.tops[i] = (top - viewer) * share;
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
