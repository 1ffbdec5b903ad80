import { centerX, centerY } from "../../adjacency.js";
import type { Layout } from "./layout.js";

/** Stands for the way round a map that does not wrap. No map is half as wide as this. */
const NO_WAY_ROUND = 1 << 29;

/** The rectangle around the centres of some nodes, measured in half cells. It may lie across a joined edge. */
export class Box {
  private readonly left: number;
  private readonly top: number;
  private readonly width: number = 0;
  private readonly height: number = 0;
  private readonly roundX: number;
  private readonly roundY: number;

  /** There must be at least one node. */
  constructor(
    private readonly layout: Layout,
    nodes: readonly number[],
  ) {
    const roundX = (this.roundX = layout.wrapsX ? 2 * layout.width : NO_WAY_ROUND);
    const roundY = (this.roundY = layout.wrapsY ? 2 * layout.height : NO_WAY_ROUND);
    this.left = layout.centerX(nodes[0]);
    this.top = layout.centerY(nodes[0]);
    for (let i = 1; i < nodes.length; i++) {
      const x = layout.centerX(nodes[i]);
      const y = layout.centerY(nodes[i]);
      const across = outside(x - this.left, this.width, roundX);
      const down = outside(y - this.top, this.height, roundY);
      // It grows on the side that is nearer.
      if (outside(x - this.left, (this.width += across), roundX) > 0) this.left = x;
      if (outside(y - this.top, (this.height += down), roundY) > 0) this.top = y;
    }
  }

  /** The length of the way between a node and the box if the whole map were open, in straight steps. */
  distance(node: number): number {
    const { layout } = this;
    const y = layout.y(node);
    const x = (node - layout.node(0, y)) | 0;
    const across = outside(centerX(layout.adjacency, x, y) - this.left, this.width, this.roundX);
    const down = outside(centerY(layout.adjacency, x, y) - this.top, this.height, this.roundY);
    // A diagonal step covers both at once. So does a step between lanes of hexagons, but it goes only half a cell along them.
    const both = lesser(across << (1 - layout.flat), down << (1 - layout.pointy));
    return 0.5 * (across + down) - layout.saving * both;
  }

  /** Whether a node is at most `margin` cells away, both across and down. */
  isNear(node: number, margin: number): boolean {
    const { layout } = this;
    return (
      outside(layout.centerY(node) - this.top, this.height, this.roundY) <= 2 * margin + 1 &&
      outside(layout.centerX(node) - this.left, this.width, this.roundX) <= 2 * margin + 1
    );
  }
}

// A search asks at every node, so these have no branch. They are constants, so that the engine can inline them unchecked.

const lesser = (a: number, b: number): number => (b + ((a - b) & ((a - b) >> 31))) | 0;

/** How far an offset lies outside 0 to `size`, the shorter way round. */
const outside = (offset: number, size: number, round: number): number => {
  const ahead = (offset + (round & (offset >> 31))) | 0;
  const gap = lesser((ahead - size) | 0, (round - ahead) | 0);
  return gap & ~(gap >> 31);
};
