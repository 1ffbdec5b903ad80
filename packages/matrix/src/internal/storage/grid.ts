import type { Matrix, MatrixJSON } from "../../types.js";
import { savedForm } from "../saved.js";
import {
  BRANCH_BITS,
  BRANCH_MASK,
  CHUNK_BITS,
  CHUNK_MASK,
  CHUNK_SIZE,
  type Node,
  chunkAt,
  same,
} from "./tree.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const CORNER = 8;

/**
 * What a Matrix is at run time. Functions use only its fields, never its methods, so they also work on a structured
 * clone, which has lost them.
 */
export class Grid<A> implements Matrix<A> {
  declare readonly "~matrix": A;
  declare readonly width: number;
  declare readonly height: number;
  declare readonly shift: number;
  declare readonly root: Node;

  constructor(width: number, height: number, shift: number, root: Node) {
    this.width = width;
    this.height = height;
    this.shift = shift;
    this.root = root;
  }

  [Symbol.iterator](): Iterator<A> {
    let index = 0;
    return {
      next: () => {
        const done = index >= this.width * this.height;
        return { done, value: done ? undefined : read(this, index++) } as IteratorResult<A>;
      },
    };
  }

  // The mark that Vue's `markRaw` sets. Vue's proxies would make every object in a cell look changed.
  get __v_skip(): boolean {
    return true;
  }

  toJSON(): MatrixJSON<A> {
    return savedForm(this.width, this.height, allCells(this));
  }

  [INSPECT](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string = String,
  ): string {
    let text = `Matrix ${this.width}×${this.height}`;
    for (let y = 0; this.width > 0 && y < this.height && y <= CORNER; y++) {
      text += "\n ";
      let x = 0;
      for (; x < this.width && x < CORNER && y < CORNER; x++)
        text += ` ${inspect(read(this, y * this.width + x), { ...options, depth: 0, breakLength: 1e9 })}`;
      if (x < this.width) text += " …";
    }
    return text;
  }
}

export function isGrid<A>(value: Matrix<A>): value is Grid<A>;
export function isGrid(value: unknown): boolean;
export function isGrid(value: unknown): boolean {
  return typeof (value as Partial<Grid<unknown>> | undefined)?.shift === "number";
}

/**
 * The cell with this row-major number, which must be in range. This is `chunkAt`, unrolled over the six levels that
 * 2²⁶ cells need, which nearly halves the time of a read.
 */
export function read<A>({ root, shift }: Grid<A>, index: number): A {
  let node = root;
  if (shift >= 13) {
    if (shift >= 17) {
      if (shift >= 21) {
        if (shift >= 25) node = node[index >> 25] as Node;
        node = node[(index >> 21) & BRANCH_MASK] as Node;
      }
      node = node[(index >> 17) & BRANCH_MASK] as Node;
    }
    node = node[(index >> 13) & BRANCH_MASK] as Node;
  }
  if (shift >= 9) node = node[(index >> 9) & BRANCH_MASK] as Node;
  return (node[(index >> CHUNK_BITS) & BRANCH_MASK] as Node)[index & CHUNK_MASK] as A;
}

function writeBelow(node: Node, shift: number, index: number, value: unknown): Node {
  const slot = (index >> shift) & BRANCH_MASK;
  const old = node[slot] as Node;
  let child: Node;
  if (shift > CHUNK_BITS) {
    child = writeBelow(old, shift - BRANCH_BITS, index, value);
    if (child === old) return node;
  } else {
    if (same(old[index & CHUNK_MASK], value)) return node;
    child = old.slice();
    child[index & CHUNK_MASK] = value;
  }
  const copy = node.slice();
  copy[slot] = child;
  return copy;
}

/** A grid with one cell replaced, or `grid` itself if the value is already there. */
export function write<A>(grid: Grid<A>, index: number, value: A): Grid<A> {
  const root = writeBelow(grid.root, grid.shift, index, value);
  return root === grid.root ? grid : new Grid(grid.width, grid.height, grid.shift, root);
}

/** Copies the cells numbered `from` up to `to` into `target`, from `offset` on. */
export function copyInto<A>(grid: Grid<A>, from: number, to: number, target: A[], offset: number): void {
  while (from < to) {
    const chunk = chunkAt(grid.root, grid.shift, from);
    const first = from & CHUNK_MASK;
    const end = Math.min(CHUNK_SIZE, first + to - from);
    for (let i = first; i < end; i++) target[offset++] = chunk[i] as A;
    from += end - first;
  }
}

/** The cells numbered `from` up to `to`, in a new array. */
export function toArray<A>(grid: Grid<A>, from = 0, to = grid.width * grid.height): A[] {
  const cells = new Array<A>(to - from);
  copyInto(grid, from, to, cells, 0);
  return cells;
}

/**
 * Every cell, in the most compact kind of array that the engine has: made with no holes, and of small integers if the
 * cells are. `JSON.stringify` is ten times slower on any other, and `new Array` crawls beyond 2²⁵ slots.
 */
export function allCells<A>(grid: Grid<A>): A[] {
  const count = grid.width * grid.height;
  const zeros = [0];
  while (zeros.length ** 2 < count) zeros.push(0);
  const cells: unknown[] = zeros
    .slice(0, count % zeros.length)
    .concat(...new Array<number[]>((count / zeros.length) | 0).fill(zeros));
  let integers = true;
  for (let index = 0; index < count;) {
    const chunk = chunkAt(grid.root, grid.shift, index);
    for (let i = 0; i < chunk.length; i++) {
      const value = chunk[i];
      // Two stores, because one that has met any other value widens every array that it meets from then on.
      if ((integers &&= typeof value === "number" && Object.is(value | 0, value))) cells[index++] = value | 0;
      else cells[index++] = value;
    }
  }
  return cells as A[];
}
