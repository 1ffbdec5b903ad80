// Sight as a programmer would write it for speed with no library: one line to each cell, over a typed array.
import type { Point } from "@scope/matrix";

/** Whether the line from a cell to one that is `dx` and `dy` away is clear. Halves round up, or down if `nudge` says so. */
type IsClear = (x: number, y: number, dx: number, dy: number, nudge: number) => boolean;

const UP = 0.5 + 1e-9;
const DOWN = 0.5 - 1e-9;

export function overHills(heights: Float64Array, side: number, eye: number): IsClear {
  return (x, y, dx, dy, nudge) => {
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    const stepX = dx / steps;
    const stepY = dy / steps;
    const start = heights[y * side + x];
    const rise = (heights[(y + dy) * side + x + dx] - start) / steps;
    for (let i = 1; i < steps; i++) {
      const cell = ((y + i * stepY + nudge) | 0) * side + ((x + i * stepX + nudge) | 0);
      if (heights[cell] > start + eye + i * rise + 1e-9) return false;
    }
    return true;
  };
}

export function throughSmoke(smoke: Float64Array, side: number): IsClear {
  return (x, y, dx, dy, nudge) => {
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    const stepX = dx / steps;
    const stepY = dy / steps;
    let sum = 0;
    for (let i = 1; i < steps; i++) {
      sum += smoke[((y + i * stepY + nudge) | 0) * side + ((x + i * stepX + nudge) | 0)];
      if (sum > 1 - 1e-9) return false;
    }
    return true;
  };
}

/** The circle must lie inside the map. */
export function plainView(x: number, y: number, radius: number, isClear: IsClear): Point[] {
  const seen: Point[] = [];
  for (let dy = -radius; dy <= radius; dy++) {
    for (let dx = -radius; dx <= radius; dx++) {
      if (dx * dx + dy * dy > radius * radius) continue;
      // Only a line of an even number of steps can run exactly between two cells.
      const even = Math.max(Math.abs(dx), Math.abs(dy)) % 2 === 0;
      if (isClear(x, y, dx, dy, UP) || (even && isClear(x, y, dx, dy, DOWN))) seen.push([x + dx, y + dy]);
    }
  }
  return seen;
}
