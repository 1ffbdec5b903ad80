import { ALL, DOWN, LEFT, RIGHT, UP, first, opposite } from "./directions.js";
import type { Layout } from "./layout.js";
import { Lowest } from "./lowest.js";
import { type Shapes, UNEVEN } from "./shapes.js";
import { Stops } from "./stops.js";
import type { Ground } from "./turns.js";

/** What a change did to the steps between open nodes. */
export const CLOSED = 1;
export const OPENED = 2;

/**
 * All that a search knows: which steps exist, and what they cost. The rules write `prices` and `forbidden`, and
 * `refresh` derives the rest.
 */
export class Graph implements Ground {
  /** The price of entering each node, or `Infinity` for a wall. A step costs that times its length. */
  readonly prices: Float64Array;
  /** The steps from each node that are ruled out though no wall is in the way. */
  readonly forbidden: Uint8Array | undefined;
  /** The steps from each open node, and the directions from which steps lead into it. */
  readonly moves: Uint8Array;
  readonly entries: Uint8Array;
  readonly shapes: Uint16Array;
  readonly stopsUp: Stops;
  readonly stopsLeft: Stops;
  readonly stopsRight: Stops;
  readonly stopsDown: Stops;
  readonly lowest: Lowest;
  readonly offsets: Int32Array;
  readonly lengths: Float64Array;
  readonly fourWay: boolean;
  /** How many nodes have a step, and how many of those are not even. */
  open = 0;
  uneven = 0;
  /** A diagonal that costs as much as two straight steps ties with them, which the tables do not allow for. */
  private readonly canBeEven: boolean;

  constructor(
    readonly layout: Layout,
    readonly tables: Shapes,
    forbids: boolean,
  ) {
    const { width, height, nodes } = layout;
    this.prices = new Float64Array(nodes).fill(Infinity);
    this.forbidden = forbids ? new Uint8Array(nodes) : undefined;
    this.moves = new Uint8Array(nodes);
    this.entries = forbids ? new Uint8Array(nodes) : this.moves;
    this.shapes = new Uint16Array(nodes);
    this.stopsUp = new Stops(height, width);
    this.stopsLeft = new Stops(width, height);
    this.stopsRight = new Stops(width, height);
    this.stopsDown = new Stops(height, width);
    this.lowest = new Lowest(this.prices);
    this.offsets = layout.offsets;
    this.lengths = layout.lengths;
    this.fourWay = layout.fourWay;
    this.canBeEven = layout.fourWay || layout.lengths[0] < 1.99;
  }

  isOpen(node: number): boolean {
    return node >= 0 && this.prices[node] !== Infinity;
  }

  /** The steps from any node, a wall too, since a mover may start on one. */
  exits(node: number): number {
    if (this.isOpen(node)) return this.moves[node];
    let walls = 0;
    for (let d = 0; d < 8; d++) if (!this.isOpen(this.layout.next(node, d))) walls |= 1 << d;
    return this.tables.moves[walls] & ~(this.forbidden?.[node] ?? 0);
  }

  refreshAll(): number {
    let changed = 0;
    for (let y = 0; y < this.layout.height; y++) changed |= this.refresh(y, 0, this.layout.width);
    return changed;
  }

  /** Follows a change at one node. Gives `CLOSED` and `OPENED`, as they apply. */
  refreshAround(node: number): number {
    const { layout } = this;
    const { width, height } = layout;
    const x = layout.x(node);
    const y = layout.y(node);
    let changed = 0;
    for (let row = y - 1; row <= y + 1; row++) {
      const at = row < 0 ? height - 1 : row < height ? row : 0;
      if (at !== row && !layout.wrapsY) continue;
      changed |= this.refresh(at, Math.max(0, x - 1), Math.min(width, x + 2));
      if (layout.wrapsX && x === 0) changed |= this.refresh(at, width - 1, width);
      if (layout.wrapsX && x === width - 1) changed |= this.refresh(at, 0, 1);
    }
    return changed;
  }

  /** Derives everything about part of a row. Preparing a map is mostly this loop, which is why it is spelled out. */
  private refresh(y: number, from: number, to: number): number {
    const { layout, prices, moves, shapes, forbidden } = this;
    const { width, height, stride, wrapsX, wrapsY } = layout;
    const up = wrapsY && y === 0 ? (height - 1) * stride : -stride;
    const down = wrapsY && y === height - 1 ? (1 - height) * stride : stride;
    let changed = 0;
    for (let x = from, node = layout.node(x, y); x < to; x++, node++) {
      const price = prices[node];
      let shape = 0;
      let steps = 0;
      if (price !== Infinity) {
        const left = node + (wrapsX && x === 0 ? width - 1 : -1);
        const right = node + (wrapsX && x === width - 1 ? 1 - width : 1);
        const others =
          +(prices[left + up] !== price) |
          (+(prices[node + up] !== price) << 1) |
          (+(prices[right + up] !== price) << 2) |
          (+(prices[left] !== price) << 3) |
          (+(prices[right] !== price) << 4) |
          (+(prices[left + down] !== price) << 5) |
          (+(prices[node + down] !== price) << 6) |
          (+(prices[right + down] !== price) << 7);
        const walls =
          others === 0
            ? 0
            : +(prices[left + up] === Infinity) |
              (+(prices[node + up] === Infinity) << 1) |
              (+(prices[right + up] === Infinity) << 2) |
              (+(prices[left] === Infinity) << 3) |
              (+(prices[right] === Infinity) << 4) |
              (+(prices[left + down] === Infinity) << 5) |
              (+(prices[node + down] === Infinity) << 6) |
              (+(prices[right + down] === Infinity) << 7);
        steps = this.tables.moves[walls];
        shape = others === walls && this.canBeEven ? walls : UNEVEN;
        if (forbidden !== undefined) {
          if (this.refreshEntries(forbidden, node, walls)) shape = UNEVEN;
          steps &= ~forbidden[node];
        }
      }
      const old = moves[node];
      if (steps !== old) {
        changed |= (old & ~steps ? CLOSED : 0) | (steps & ~old ? OPENED : 0);
        this.open += +(steps !== 0) - +(old !== 0);
        moves[node] = steps;
      }
      if (shape !== shapes[node]) this.reshape(node, x, y, shape);
    }
    return changed;
  }

  /** Tells whether any step from this node or an open neighbour is forbidden. */
  private refreshEntries(forbidden: Uint8Array, node: number, walls: number): boolean {
    let entries = this.tables.moves[walls];
    let nearby = forbidden[node];
    for (let open = ALL & ~walls; open !== 0; open &= open - 1) {
      const d = first(open);
      const theirs = forbidden[this.layout.next(node, d)];
      if (theirs & (1 << opposite(d))) entries &= ~(1 << d);
      nearby |= theirs;
    }
    this.entries[node] = entries;
    return nearby !== 0;
  }

  private reshape(node: number, x: number, y: number, shape: number): void {
    const old = this.shapes[node];
    this.shapes[node] = shape;
    this.uneven += +(shape === UNEVEN) - +(old === UNEVEN);
    // Shape 0 has no stops in a row; in a column, a four-way mover never jumps.
    const flipped = this.tables.stops[shape] ^ this.tables.stops[old];
    if (flipped & (1 << LEFT)) this.stopsLeft.flip(y, x);
    if (flipped & (1 << RIGHT)) this.stopsRight.flip(y, x);
    if (this.fourWay) return;
    if (flipped & (1 << UP)) this.stopsUp.flip(x, y);
    if (flipped & (1 << DOWN)) this.stopsDown.flip(x, y);
  }
}
