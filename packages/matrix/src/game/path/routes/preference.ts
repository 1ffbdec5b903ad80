import { centerX, centerY } from "../../adjacency.js";
import { DX, DY, first, isDiagonal, opposite } from "../../directions.js";
import type { Layout } from "../graph/layout.js";
import { LINK } from "./route.js";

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

  /** The best of some directions in which to go back from a node. From there, the path goes on with the move `onward`. */
  best(node: number, directions: number, onward: number): number {
    let best = first(directions);
    if (directions === 1 << best) return best;
    const { layout } = this;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    const lastHeading = onward < LINK ? opposite(layout.heading(x, y, onward)) : -1;
    for (let left = directions, least = Infinity; left !== 0; left &= left - 1) {
      const rank = this.rank(x, y, first(left), lastHeading);
      if (rank >= least) continue;
      best = first(left);
      least = rank;
    }
    return best;
  }

  /** Ranks the step from (x, y) in direction `d`. The lowest is best. */
  private rank(x: number, y: number, d: number, lastHeading: number): number {
    const { layout } = this;
    const slanted = isDiagonal(d) ? 1 : 0;
    if (this.direct) {
      const offLine =
        this.offsetX(x + DX[d], y + DY[d]) * this.lineY - this.offsetY(x + DX[d], y + DY[d]) * this.lineX;
      return 2 * Math.abs(offLine) + slanted;
    }
    // Long runs look best. But where a diagonal is as cheap as a straight step, a run of them would swing wide.
    const swings = layout.squares && layout.lengths[0] === 1 ? slanted : 0;
    return 2 * swings + (layout.heading(x, y, d) === lastHeading ? 0 : 1);
  }

  private offsetX(x: number, y: number): number {
    return this.layout.across(centerX(this.layout.adjacency, x, y) - this.goalX);
  }

  private offsetY(x: number, y: number): number {
    return this.layout.down(centerY(this.layout.adjacency, x, y) - this.goalY);
  }
}
