import type { Layout } from "./layout.js";

/** The rectangle around the centres of some nodes, measured in half cells. It may lie across a joined edge. */
export class Box {
  private left = 0;
  private top = 0;
  private width = 0;
  private height = 0;
  /** The way round the map, or 0 if there is none. */
  private readonly roundX: number;
  private readonly roundY: number;

  constructor(private readonly layout: Layout) {
    this.roundX = layout.wrapsX ? 2 * layout.width : 0;
    this.roundY = layout.wrapsY ? 2 * layout.height : 0;
  }

  /** Shrinks to one node. */
  at(node: number): this {
    const { layout } = this;
    this.left = layout.centerX(node);
    this.top = layout.centerY(node);
    this.width = this.height = 0;
    return this;
  }

  /** There must be at least one node. */
  around(nodes: readonly number[]): this {
    const { layout, roundX, roundY } = this;
    this.at(nodes[0]);
    for (let i = 1; i < nodes.length; i++) {
      const dx = beyond(layout.centerX(nodes[i]) - this.left, this.width, roundX);
      const dy = beyond(layout.centerY(nodes[i]) - this.top, this.height, roundY);
      this.width += Math.abs(dx);
      this.height += Math.abs(dy);
      if (dx < 0) this.left += this.left + dx < 0 ? dx + roundX : dx;
      if (dy < 0) this.top += this.top + dy < 0 ? dy + roundY : dy;
    }
    return this;
  }

  /** How many half cells lie between a centre and the box, along x. */
  across(x: number): number {
    return outside(x - this.left, this.width, this.roundX);
  }

  down(y: number): number {
    return outside(y - this.top, this.height, this.roundY);
  }

  /** Whether a node is at most `margin` cells away, both across and down. */
  isNear(node: number, margin: number): boolean {
    const { layout } = this;
    return (
      this.across(layout.centerX(node)) <= 2 * margin + 1 && this.down(layout.centerY(node)) <= 2 * margin + 1
    );
  }
}

/** How far an offset lies outside 0 to `size`: negative before it, and positive after it. */
function beyond(offset: number, size: number, round: number): number {
  if (round === 0) return offset < 0 ? offset : Math.max(0, offset - size);
  const ahead = offset < 0 ? offset + round : offset;
  return ahead - size <= round - ahead ? Math.max(0, ahead - size) : ahead - round;
}

/** The size of {@link beyond}. A search asks at every node, so the usual case has no branch. */
function outside(offset: number, size: number, round: number): number {
  if (round !== 0) return Math.abs(beyond(offset, size, round));
  const after = offset - size;
  return ((after & ~(after >> 31)) - (offset & (offset >> 31))) | 0;
}
