import type { PointLike } from "../../../types.js";
import type { Board } from "../board.js";

/**
 * The cells that a mover covers along a path, or passes within `margin` cells of; and some more. It cuts the map into
 * bands of rows, and notes how far to the left and to the right the mover gets in each.
 */
export class Swath {
  /** The first row, and how many bits of a row's number lie within its band. */
  private readonly top: number;
  private readonly shift: number;
  private readonly lefts: number[];
  private readonly rights: number[];

  constructor(
    private readonly board: Board,
    path: readonly PointLike[],
    private readonly margin: number,
  ) {
    const tall = board.rules.footprint.rows + 2 * margin;
    let top = path[0][1];
    let bottom = top;
    for (let i = 1; i < path.length; i++) {
      top = Math.min(top, path[i][1]);
      bottom = Math.max(bottom, path[i][1]);
    }
    this.top = top - margin;
    // A band is a quarter as tall as the mover, or less.
    this.shift = Math.max(0, 29 - Math.clz32(tall));
    const bands = ((bottom - top + tall - 1) >> this.shift) + 1;
    this.lefts = new Array<number>(bands).fill(board.layout.width);
    this.rights = new Array<number>(bands).fill(-1);
    let from = 0;
    do from = this.coverStretch(path, from);
    while (from < path.length - 1);
  }

  /** The points that lie in it. */
  filter(points: readonly PointLike[]): PointLike[] {
    const { wrapsY, height } = this.board.layout;
    return points.filter(
      (point) => this.has(point[0], point[1]) || (wrapsY && this.has(point[0], point[1] + height)),
    );
  }

  private has(x: number, y: number): boolean {
    const { lefts, rights } = this;
    const { wrapsX, width } = this.board.layout;
    const band = (y - this.top) >> this.shift;
    if (band < 0 || band >= lefts.length) return false;
    return x <= rights[band] && (x >= lefts[band] || (wrapsX && x + width <= rights[band]));
  }

  /**
   * Covers the box around one step or more, as far as it stays no taller than a band. A box also holds the positions
   * beside a diagonal step, which can stop it. Gives the place in the path where it ended.
   */
  private coverStretch(path: readonly PointLike[], from: number): number {
    const { lefts, rights, margin, shift } = this;
    const { columns, rows } = this.board.rules.footprint;
    let left = path[from][0];
    let top = path[from][1];
    let right = left;
    let bottom = top;
    let to = from;
    for (; to < path.length - 1; to++) {
      const x = path[to + 1][0];
      const y = path[to + 1][1];
      if (to > from && (Math.max(bottom, y) - Math.min(top, y)) >> shift > 0) break;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    const last = (bottom + rows - 1 + margin - this.top) >> shift;
    for (let band = (top - margin - this.top) >> shift; band <= last; band++) {
      lefts[band] = Math.min(lefts[band], left - margin);
      rights[band] = Math.max(rights[band], right + columns - 1 + margin);
    }
    return to;
  }
}
