import type { Layout } from "../graph/layout.js";
import type { Landmarks } from "./landmarks.js";

/** A lower bound on the cost from a node to the nearest goal. No step lowers it by more than the step costs. */
export class Estimate {
  // The box around the goals.
  private left = 0;
  private right = 0;
  private top = 0;
  private bottom = 0;
  private lowest = 0;
  private landmarks: Landmarks | undefined = undefined;

  constructor(private readonly layout: Layout) {}

  /** With no goals, the bound is 0. `lowest` is the lowest price, and `landmarks` must be aimed at the only goal. */
  aim(goals: readonly number[], lowest: number, landmarks: Landmarks | undefined): void {
    const { layout } = this;
    this.left = layout.width;
    this.top = layout.height;
    this.right = this.bottom = 0;
    for (const goal of goals) {
      this.left = Math.min(this.left, layout.x(goal));
      this.right = Math.max(this.right, layout.x(goal));
      this.top = Math.min(this.top, layout.y(goal));
      this.bottom = Math.max(this.bottom, layout.y(goal));
    }
    this.lowest = goals.length > 0 ? lowest : 0;
    this.landmarks = landmarks;
  }

  /** Where the map wraps, the coordinates may be one past an edge. */
  at(node: number, x: number, y: number): number {
    const { layout, left, right, top, bottom } = this;
    let across = Math.max(left - x, x - right, 0);
    let down = Math.max(top - y, y - bottom, 0);
    if (layout.wraps) {
      across = Math.min(across, layout.width - (right - left) - across);
      down = Math.min(down, layout.height - (bottom - top) - down);
    }
    const open = this.lowest * layout.distance(across, down);
    if (this.landmarks === undefined) return open;
    const bound = this.landmarks.bound(node);
    return bound > open ? bound : open;
  }
}
