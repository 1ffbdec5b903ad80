import { centerX, centerY } from "../../adjacency.js";
import { DX, DY, isDiagonal } from "../../directions.js";
import { type Layout, shorter } from "../graph/layout.js";

/** Says which of several equally cheap steps makes the best looking path. It is asked on the way back from the goal. */
export class Preference {
  /** The goal, and the straight line from there to the start, in half cells. */
  private readonly goalX: number;
  private readonly goalY: number;
  private readonly lineX: number;
  private readonly lineY: number;

  constructor(
    private readonly layout: Layout,
    start: number,
    goal: number,
    private readonly direct: boolean,
  ) {
    this.goalX = layout.centerX(goal);
    this.goalY = layout.centerY(goal);
    this.lineX = this.offsetX(layout.x(start), layout.y(start));
    this.lineY = this.offsetY(layout.x(start), layout.y(start));
  }

  /** Ranks the step from (x, y) in direction `d`. The lowest is best, and no two directions have the same rank. */
  rank(x: number, y: number, d: number, lastHeading: number): number {
    const { layout } = this;
    const slanted = isDiagonal(d) ? 1 : 0;
    if (this.direct) {
      const offLine =
        this.offsetX(x + DX[d], y + DY[d]) * this.lineY - this.offsetY(x + DX[d], y + DY[d]) * this.lineX;
      return 8 * (2 * Math.abs(offLine) + slanted) + d;
    }
    // Long runs look best. But where a diagonal is as cheap as a straight step, a run of them would swing wide.
    const swings = layout.squares && layout.lengths[0] === 1 ? slanted : 0;
    return 8 * (2 * swings + (layout.heading(x, y, d) === lastHeading ? 0 : 1)) + d;
  }

  private offsetX(x: number, y: number): number {
    const { adjacency, wrapsX, width } = this.layout;
    const offset = centerX(adjacency, x, y) - this.goalX;
    return wrapsX ? shorter(offset, 2 * width) : offset;
  }

  private offsetY(x: number, y: number): number {
    const { adjacency, wrapsY, height } = this.layout;
    const offset = centerY(adjacency, x, y) - this.goalY;
    return wrapsY ? shorter(offset, 2 * height) : offset;
  }
}
