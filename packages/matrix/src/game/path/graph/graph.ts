import { ALL, DOWN, DX, DY, LEFT, RIGHT, UP, first, opposite } from "../../directions.js";
import type { Layout } from "./layout.js";
import { Lowest } from "./lowest.js";
import { type Shapes, UNEVEN } from "./shapes.js";
import { Stops } from "./stops.js";
import type { Ground } from "./turns.js";

/** What a change did: a step has come or gone, and some way may have become cheaper. */
export const REWIRED = 1;
export const EASED = 2;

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

  /** It starts with the ring of walls, and no other price. */
  constructor(
    readonly layout: Layout,
    readonly tables: Shapes,
    forbids: boolean,
  ) {
    const { width, height, stride, nodes } = layout;
    this.prices = new Float64Array(nodes).fill(Infinity, 0, stride).fill(Infinity, nodes - stride);
    for (let row = stride; row < nodes; row += stride) this.prices[row - 1] = this.prices[row] = Infinity;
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
    this.lowest.updateAll();
    let changed = 0;
    for (let y = 0; y < this.layout.height; y++) changed |= this.refresh(y, 0, this.layout.width);
    return changed;
  }

  /** Follows a change at one node. Tells what it did to the steps. */
  refreshAround(node: number): number {
    const { layout } = this;
    const { width, height } = layout;
    this.lowest.update(node);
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

  /**
   * Makes an open node a wall, and gives its price for `unblock`. Calls must be undone in reverse order. No node becomes
   * even on the way, which makes this much quicker than a change of price.
   */
  block(node: number): number {
    const price = this.prices[node];
    if (price !== Infinity) this.toggle(node, Infinity);
    return price;
  }

  unblock(node: number, price: number): void {
    if (price !== Infinity) this.toggle(node, price);
  }

  private toggle(node: number, price: number): void {
    const { layout, shapes } = this;
    this.prices[node] = price;
    const y = layout.y(node);
    const x = node - layout.node(0, y);
    // The node keeps its own shape and steps. Nothing leads to it, so they are not read.
    for (let open = ALL & ~shapes[node]; open !== 0; open &= open - 1) {
      const d = first(open);
      const next = layout.next(node, d);
      this.moves[next] = this.reshape(next, x + DX[d], y + DY[d], shapes[next] ^ (1 << opposite(d)));
    }
  }

  /** Works out the shapes of part of a row. Preparing a map is mostly this loop, which is why it is spelled out. */
  private refresh(y: number, from: number, to: number): number {
    const { layout, prices, moves, shapes } = this;
    const { width, height, stride, wrapsX, wrapsY } = layout;
    const up = wrapsY && y === 0 ? (height - 1) * stride : -stride;
    const down = wrapsY && y === height - 1 ? (1 - height) * stride : stride;
    // The middle of a plain is the commonest case by far.
    const plain = this.canBeEven && this.forbidden === undefined ? this.tables.moves[0] : -1;
    let gained = 0;
    let lost = 0;
    let open = 0;
    // A window of 3×3 slides along the row, a column at a time: its walls as a bit each, and for each column the
    // one price of its open cells, which is Infinity if it has none, and -1 if they differ.
    let window = 0;
    let left = 0;
    let middle = 0;
    const start = layout.node(0, y);
    for (let ahead = from - 1; ahead <= to; ahead++) {
      const at = start + (wrapsX ? (ahead + width) % width : ahead);
      const top = prices[at + up];
      const centre = prices[at];
      const bottom = prices[at + down];
      let right = centre;
      window = (window >> 1) & 0b011011011;
      if (top === centre && bottom === centre) window |= centre === Infinity ? 0b100100100 : 0;
      else {
        window |= (+(top === Infinity) << 2) | (+(centre === Infinity) << 5) | (+(bottom === Infinity) << 8);
        right = shared(shared(top, centre), bottom);
      }
      if (ahead > from) {
        const node = start + ahead - 1;
        const old = moves[node];
        let steps = 0;
        if (
          window === 0 &&
          left === middle &&
          right === middle &&
          middle > 0 &&
          plain > 0 &&
          shapes[node] === 0
        )
          steps = plain;
        else if (window & 0b10000) {
          if (shapes[node] !== 0) this.moveStops(node, ahead - 1, y, 0);
        } else {
          const even =
            (left === middle || left === Infinity) && (right === middle || right === Infinity) && middle > 0;
          const walls = (window & 0b1111) | ((window >> 5) << 4);
          const regular = plain > 0 || (this.canBeEven && !this.isRestricted(node, walls));
          steps = this.reshape(node, ahead - 1, y, even && regular ? walls : walls + UNEVEN);
        }
        moves[node] = steps;
        gained |= steps & ~old;
        lost |= old & ~steps;
        open += ((steps + ALL) >> 8) - ((old + ALL) >> 8);
      }
      left = middle;
      middle = right;
    }
    this.open += open;
    return gained !== 0 ? REWIRED | EASED : lost !== 0 ? REWIRED : 0;
  }

  /** Whether any step from this node or an open neighbour is forbidden. */
  private isRestricted(node: number, walls: number): boolean {
    const { forbidden } = this;
    if (forbidden === undefined) return false;
    let nearby = forbidden[node];
    for (let open = ALL & ~walls; open !== 0; open &= open - 1)
      nearby |= forbidden[this.layout.next(node, first(open))];
    return nearby !== 0;
  }

  /** Gives a node a shape, and returns the steps that follow from it. */
  private reshape(node: number, x: number, y: number, shape: number): number {
    if (shape !== this.shapes[node]) this.moveStops(node, x, y, shape);
    const steps = this.tables.moves[shape];
    return this.forbidden === undefined ? steps : this.forbid(node, steps, this.forbidden);
  }

  private forbid(node: number, steps: number, forbidden: Uint8Array): number {
    let entries = steps;
    for (let left = steps; left !== 0; left &= left - 1) {
      const d = first(left);
      if (forbidden[this.layout.next(node, d)] & (1 << opposite(d))) entries &= ~(1 << d);
    }
    this.entries[node] = entries;
    return steps & ~forbidden[node];
  }

  private moveStops(node: number, x: number, y: number, shape: number): void {
    const old = this.shapes[node];
    this.shapes[node] = shape;
    this.uneven += (shape >> 8) - (old >> 8);
    // Nothing jumps on a map that wraps, nor along a column in four ways.
    if (this.layout.wraps) return;
    const flipped = this.tables.stops[shape] ^ this.tables.stops[old];
    this.stopsLeft.flip(y, x, (flipped >> LEFT) & 1);
    this.stopsRight.flip(y, x, (flipped >> RIGHT) & 1);
    if (this.fourWay) return;
    this.stopsUp.flip(x, y, (flipped >> UP) & 1);
    this.stopsDown.flip(x, y, (flipped >> DOWN) & 1);
  }
}

/** The one price of two cells, of which either may be a wall; or -1. */
function shared(a: number, b: number): number {
  return a === b || b === Infinity ? a : a === Infinity ? b : -1;
}
