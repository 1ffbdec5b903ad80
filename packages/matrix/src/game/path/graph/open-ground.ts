import { overlap } from "../../adjacency.js";
import { MAX_SCANNED_LINKS } from "../tuning.js";
import type { Box } from "./box.js";
import type { Layout } from "./layout.js";
import type { Links } from "./links.js";
import type { Rounding } from "./rounding.js";
import { usualCost } from "./steps.js";

/** The rounded cost of crossing the map as if it were all open, and all at the lowest price. No way without a link is cheaper. */
export class OpenGround {
  /** The cost of half a straight step. */
  private half = 0;
  /** A quarter of what one diagonal step saves over two straight ones. */
  private saving = 0;

  constructor(
    private readonly layout: Layout,
    private readonly links: Links,
  ) {}

  reprice(lowest: number, rounding: Rounding): void {
    const { lengths, fourWay } = this.layout;
    const straight = rounding.step(lowest);
    const diagonal = rounding.step(usualCost(lowest, lengths[0]));
    this.half = 0.5 * straight;
    this.saving = fourWay ? 0 : 0.25 * Math.max(0, 2 * straight - diagonal);
  }

  /** For a way that is this many half cells wide and high. */
  cost(across: number, down: number): number {
    return this.half * (across + down) - this.saving * overlap(this.layout.adjacency, across, down);
  }

  /** For the way between a box and a node. */
  between(box: Box, node: number): number {
    return this.cost(box.across(this.layout.centerX(node)), box.down(this.layout.centerY(node)));
  }

  /** The same way's length, in straight steps. */
  length(box: Box, node: number): number {
    return this.between(box, node) / (2 * this.half);
  }

  /** For the way from a box to the start of the nearest link. A way that takes a link costs more than this. */
  toNearestLink(box: Box): number {
    const { links } = this;
    if (links.count > MAX_SCANNED_LINKS) return 0;
    let least = Infinity;
    for (let link = links.count === 0 ? 0 : links.last; link > 0; link--)
      if (links.costs[link] < Infinity) least = Math.min(least, this.between(box, links.starts[link]));
    return least;
  }
}
