// The layout, which nothing outside this folder knows.
//
// Cells are numbered in row-major order and cut into chunks of 32. The chunks hang from a tree of plain arrays with
// 16 children each, so the bits of a cell's number spell the way to it. Only the last array of a level can be short.
// The shape thus depends on the size alone, and equal matrices are deeply equal whatever their history.
//
// At 1024×1024, a write copies arrays of 8, 16, 16, 16 and 32 slots, which is just under 1 KB.

export const CHUNK_BITS = 5;
export const CHUNK_SIZE = 32;
export const CHUNK_MASK = 31;
export const BRANCH_BITS = 4;
export const BRANCH_SIZE = 16;
export const BRANCH_MASK = 15;

/**
 * A branch or a chunk. Which it is follows from its depth, which types cannot express; so code in this folder keeps
 * a `shift`, the number of bits to drop from a cell's number at this level, and casts. A branch whose shift is
 * `CHUNK_BITS` holds chunks.
 */
export type Node = unknown[];

/** The shift of the root, which is always a branch. */
export function rootShift(count: number): number {
  let shift = CHUNK_BITS;
  while (count > BRANCH_SIZE << shift) shift += BRANCH_BITS;
  return shift;
}

export function chunkAt(root: Node, shift: number, index: number): Node {
  let node = root;
  for (; shift >= CHUNK_BITS; shift -= BRANCH_BITS) node = node[(index >> shift) & BRANCH_MASK] as Node;
  return node;
}

/** `Object.is`, spelled out because the engine calls it out of line. */
export function same(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || 1 / a === 1 / (b as number) : a !== a && b !== b;
}

/** `old` if it has the same cells as `made`, so that two versions share it; and otherwise `made`. */
export function reuseChunk(old: Node, made: Node): Node {
  for (let i = 0; i < made.length; i++) if (!same(old[i], made[i])) return made;
  return old;
}

/** {@link reuseChunk} for a branch. One loop for both would make the engine box the numbers in every chunk it met. */
export function reuseBranch(old: Node | undefined, made: Node): Node {
  if (old?.length !== made.length) return made;
  for (let i = 0; i < made.length; i++) if (old[i] !== made[i]) return made;
  return old;
}
